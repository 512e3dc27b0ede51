"""Settings, logs, metrics and the drain, as an operator meets them."""

import json
import logging
import os
import re
import signal
import sys
import threading
import warnings
from dataclasses import fields

import pytest

from bondbeam.cli import main, serving_options
from bondbeam.cli.arguments import parser
from bondbeam.client import Client
from bondbeam.server import ServeError, Settings
from bondbeam.server.logs import logging_to_stderr
from bondbeam.server.tokens import issue
from bondbeam.v1 import service_pb2 as pb
from records_support import trial
from records_support.replicas import Replica
from records_support.serving import ending, eventually, health, is_running, metric, scraped, served, streamed, stub_of
from support import ROOT

SECRET = "Xyzzy"


def chosen(*flags):
    return serving_options.chosen(parser().parse_args(["serve", *flags]))


def test_a_flag_comes_before_its_variable(monkeypatch):
    monkeypatch.delenv("BONDBEAM_DATABASE")
    variables = {"WORKERS": "3", "DRAIN_SECONDS": "7", "INSECURE": "False", "NO_MIGRATE": "1", "TOKENS": ""}
    for name, value in (variables | {"PORT": "tcp://192.0.2.1:50051"}).items():
        monkeypatch.setenv(f"BONDBEAM_{name}", value)
    assert chosen("--workers", "0") == {"workers": 0, "drain_seconds": 7, "insecure": False, "no_migrate": True}


@pytest.mark.parametrize(("name", "value"), [("WORKERS", "-1"), ("INSECURE", "perhaps"), ("LOG_LEVEL", "loud")])
def test_a_faulty_variable_is_named(monkeypatch, capsys, name, value):
    monkeypatch.setenv(f"BONDBEAM_{name}", value)
    assert main(["serve", "--port", "0"]) == 4
    assert capsys.readouterr().err.startswith(f"bondbeam: BONDBEAM_{name}: it is ")


def test_every_setting_has_a_flag_and_the_help_and_the_manual_give_its_default():
    manual = (ROOT / "docs" / "operating.md").read_text(encoding="utf-8")
    rows = {
        name: re.search(rf"(?m)^\| [^|]*`--{name.replace('_', '-')}\b.*", manual) for name in serving_options.OPTIONS
    }
    assert all(rows.values())
    for field in fields(Settings):
        help = serving_options.OPTIONS[field.name].help
        if field.default:
            assert help.endswith(f"default: {field.default}")
            assert f"| {field.default} |" in rows[field.name][0]


def test_the_log_and_the_metrics_count_calls_and_hold_nothing_of_them(tmp_path, capsys, monkeypatch):
    token = issue("acme", tmp_path / "tokens")
    with (
        logging_to_stderr("debug"),
        served(tmp_path, tokens=tmp_path / "tokens", metrics_port=0) as server,
        Client(server.address, token=token) as client,
        stub_of(server) as stub,
    ):
        id = client.submit(trial.project(name=SECRET), project_label=SECRET, revision=SECRET).record.id
        unknown = trial.project().model_copy(update={"codes": (SECRET.lower(),)})
        monkeypatch.setattr("bondbeam.api.check", lambda project, **_: {}[project.name])
        assert all(isinstance(each, Exception) for each in client.submit_many([unknown, trial.project(name=SECRET)]))
        own, wrong = ([("authorization", f"Bearer {each}")] for each in (token, SECRET))
        assert ending(lambda: stub.GetReport(pb.GetReportRequest(id=SECRET), metadata=own))[0] == "NOT_FOUND"
        assert ending(lambda: stub.ListRules(pb.ListRulesRequest(), metadata=wrong))[0] == "UNAUTHENTICATED"
        logging.getLogger("grpc._server").error("Exception calling application: %s", SECRET)
        with warnings.catch_warnings(action="always"):
            warnings.warn(SECRET, stacklevel=1)
        address = server.metrics_address
        assert metric(address, "bondbeam_calls_total", method="CheckStream", code="OK") == 2
        assert metric(address, "bondbeam_calls_total", reason="TOKEN_REFUSED") == 1
        assert metric(address, "bondbeam_call_seconds_count") == metric(address, "bondbeam_calls_total") == 4
        for code in ("OK", "INVALID_ARGUMENT", "INTERNAL"):
            assert metric(address, "bondbeam_stream_projects_total", code=code) == 1
        assert [metric(address, f"bondbeam_{name}") for name in ("database_up", "recording_seconds_count")] == [1, 1]
        metrics = scraped(address)
    log = capsys.readouterr().err
    assert [each for each in (SECRET.lower(), token.lower(), id) if each in (log + metrics).lower()] == []
    assert "acme" not in metrics
    events = list(map(json.loads, log.splitlines()))
    assert [(each["level"], each["code"], each.get("tenant")) for each in events if "code" in each] == [
        ("info", "OK", "acme"),
        ("info", "INVALID_ARGUMENT", "acme"),
        ("error", "INTERNAL", "acme"),
        ("info", "OK", "acme"),
        ("info", "NOT_FOUND", "acme"),
        ("warning", "UNAUTHENTICATED", None),
    ]
    assert {"grpc._server", "py.warnings"} <= {each.get("logger") for each in events}
    manual = (ROOT / "docs" / "operating.md").read_text(encoding="utf-8")
    names = re.findall(r"# TYPE (bondbeam_\w+)(?<!_created) ", metrics)
    assert [name for name in names if f"`{name}`" not in manual] == []


def test_workers_that_cannot_start_stop_the_start(tmp_path, monkeypatch):
    monkeypatch.setattr("bondbeam.server.workers._START", "raise SystemExit(1)")
    with pytest.raises(ServeError, match="the workers did not start"):
        served(tmp_path, workers=2)
    with pytest.raises(ValueError, match="workers must not be negative"):
        Settings(workers=-1)


@pytest.mark.parametrize("setting", ["health_port", "metrics_port"])
def test_a_side_port_in_use_stops_the_start(server, tmp_path, setting):
    with pytest.raises(ServeError, match="already in use"):
        served(tmp_path, **{setting: int(server.address.rpartition(":")[2])})


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
def test_sigterm_drains_the_server(tmp_path):
    (pack := tmp_path / "trial.yaml").write_text(trial.PACK % 190)
    variables = {"BONDBEAM_PACK": pack, "BONDBEAM_WORKERS": 1, "BONDBEAM_DATABASE": tmp_path / "records.sqlite"}
    with Replica(tmp_path / "log", "--drain-seconds", 600, **variables) as replica, stub_of(replica.ready()) as stub:
        *_, worker = pids = replica.pids()
        os.kill(worker, signal.SIGSTOP)
        under_way = stub.Check.future(streamed(trial.project()).check)
        eventually(lambda: metric(replica.metrics, "bondbeam_busy_workers") == 1)
        for pid in pids:  # as systemd does
            os.kill(pid, signal.SIGTERM)
        eventually(lambda: health(replica.health) == "NOT_SERVING")
        assert health(replica.health, "liveness") == "SERVING"
        with stub_of(replica) as late:
            assert ending(lambda: late.Check(streamed(trial.project()).check, timeout=5))[0] != "OK"
        os.kill(worker, signal.SIGCONT)
        assert under_way.result(60).record.number == 1
        assert replica.process.wait(60) == 0
        assert [each["calls_cut_off"] for each in replica.events("stopped")] == [0]
        eventually(lambda: not any(map(is_running, pids)))


def test_a_call_that_outlasts_the_drain_is_told_to_try_again(tmp_path):
    release = threading.Event()
    with served(tmp_path) as server, stub_of(server) as stub:
        upload = stub.Import.future(iter(release.wait, True))
        eventually(lambda: server._guard.calls.taken == 1)
        server.stop(0.1)
        assert ending(upload.result)[0] == "UNAVAILABLE"
        release.set()
