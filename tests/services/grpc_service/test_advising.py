"""Pushover and Suggest."""

import codecs

import grpc
import pytest
import yaml
from grpc_status import rpc_status

import bondbeam
from bondbeam.cli import main
from bondbeam.client import Client
from bondbeam.nonlinear import pushover
from bondbeam.reports.figures.pushover import render_pushover_svg
from bondbeam.suggesting import SuggestOptions, read_options, suggest
from bondbeam.v1 import project_pb2, pushover_pb2, report_pb2, suggestions_pb2
from bondbeam.v1 import service_pb2 as pb
from bondbeam.wire.projects import project_to_message
from bondbeam.wire.statuses import problems_in
from bondbeam.wire.suggest_options import suggest_options_from_message, suggest_options_to_message
from records_support import trial
from records_support.serving import ending, served, stub_of
from support import AMENDMENT, ROOT, conventional, load_case

SLENDER = ROOT / "examples" / "slender-walls.yaml"
STRAY = b"\x98\x06\x01"  # field 99
SHEARED = conventional(in_plane=[load_case(V="400 kN")])
QUICK = {"lock": ["vertical", "strength", "joint_reinforcement"], "catalogue": {"beam_bars": ["15M"]}, "count": 2}


@pytest.fixture(scope="module")
def library():
    return bondbeam.Library.holding([*bondbeam.Library([AMENDMENT]).packs.values(), *trial.LIBRARY.packs.values()])


def refused(method, request):
    with pytest.raises(grpc.RpcError) as error:
        method(request)
    assert error.value.code() == grpc.StatusCode.INVALID_ARGUMENT
    return {problem.path: problem.message for problem in problems_in(rpc_status.from_call(error.value))}


def sheds(*thicknesses):
    """Under the trial pack, a wall fails below 190 mm."""
    walls = [{"id": f"W{number}", "thickness": f"{each} mm"} for number, each in enumerate(thicknesses, 1)]
    return bondbeam.parse(trial.stated() | {"walls": walls}, library=trial.LIBRARY)


def test_a_pushover_has_the_librarys_bytes(client):
    data = yaml.safe_load(SLENDER.read_text())
    gym = data["walls"][0]
    crushed = gym | {"id": "Crushed", "out_of_plane": [gym["out_of_plane"][0] | {"P_top": "9000 kN/m"}]}
    data["walls"] += [crushed, {"id": "Vague", "type": "tall"}, gym | {"id": "Plain", "vertical": "none"}]
    project = bondbeam.parse(data)
    local = pushover(project)
    assert [each.status for each in local.walls] == [*["analysed"] * 3, "missing_data", "unsupported"]
    assert client.pushover(project).to_json() == local.to_json()
    asked = {"walls": ["Vague", "Gym"], "units": "us"}
    assert client.pushover(project, **asked).to_json() == pushover(project, **asked).to_json()


def test_the_plot_comes_on_request_and_what_is_unknown_is_unset(stub, message):
    project = bondbeam.load(SLENDER)
    reply = stub.Pushover(pb.PushoverRequest(project=project_to_message(project), walls=["Gym"], plot=True))
    assert reply.svg == render_pushover_svg(pushover(project, walls=["Gym"]))
    reply = stub.Pushover(pb.PushoverRequest(project=message))
    (wall,) = reply.pushover.walls
    assert wall.status == pushover_pb2.PUSHOVER_STATUS_MISSING_DATA
    assert not any((reply.HasField("svg"), wall.HasField("end"), wall.HasField("case"), wall.curve))


@pytest.mark.parametrize(
    ("options", "units", "outcome"),
    [
        (QUICK | {"weights": {"steel": 0}}, "us", "cheapest"),
        ({"lock": ["vertical", "horizontal", "thickness"], "effort": 20}, None, "impossible"),
    ],
)
def test_suggestions_have_the_librarys_bytes(client, options, units, outcome):
    project, asked = bondbeam.parse(SHEARED), {"options": read_options(options), "units": units}
    local = suggest(project, **asked)
    assert local.walls[0].outcome == outcome
    assert client.suggest(project, **asked).to_json() == local.to_json()


def test_the_revised_project_is_ready_for_check(stub):
    thin = project_to_message(sheds(140, 240))
    reply = stub.Suggest(pb.SuggestRequest(project=thin))
    assert reply.revised_project == project_to_message(sheds(190, 240))
    assert stub.Check(pb.CheckRequest(project=reply.revised_project)).report.verdict == report_pb2.VERDICT_COMPLIANT
    locked = stub.Suggest(pb.SuggestRequest(project=thin, options={"lock": [suggestions_pb2.LOCK_THICKNESS]}))
    assert (locked.revised_project, locked.suggestions.revision.verdict) == (thin, report_pb2.VERDICT_NON_COMPLIANT)


def test_every_option_travels_and_unset_is_not_zero():
    lengths = ["spacings", "beam_spacings", "wires", "wire_spacings", "thicknesses"]
    catalogue = {name: [f"{number} in", "400 mm"] for number, name in enumerate(lengths, 1)}
    catalogue |= {"bars": ["#5"], "beam_bars": ["15M"], "beam_counts": [2], "groutings": ["none", "full"]}
    catalogue |= {"unit_strengths": ["3250 psi"], "masonry_strengths": ["13.5 MPa"]}
    weights = {"steel": 0, "grout": 1.5, "block": 2, "strength": 7}
    every = {"walls": ["A"], "lock": ["detailing"], "catalogue": catalogue, "weights": weights, "count": 7, "effort": 9}
    for options in map(read_options, (every, {}, {"catalogue": {"bars": []}})):
        assert suggest_options_from_message(suggest_options_to_message(options)) == options
    assert suggest_options_from_message(suggestions_pb2.SuggestOptions(catalogue={}, weights={})) == SuggestOptions()
    free = suggest_options_from_message(suggestions_pb2.SuggestOptions(weights={"steel": 0})).weights
    assert (free.steel, free.grout) == (0, 400)


@pytest.mark.parametrize(
    ("options", "field", "words"),
    [
        ({"walls": ["W2"]}, "walls", "'W2' is not a wall"),
        ({"lock": [0]}, "lock[0]", "LOCK_UNSPECIFIED is not one of"),
        ({"lock": [1, 99]}, "lock[1]", "enum number 99"),
        ({"count": 0}, "count", "greater than zero"),
        ({"effort": -1}, "effort", "greater than zero"),
        ({"weights": {"steel": float("nan")}}, "weights.steel", "finite"),
        ({"catalogue": {"bars": {}}}, "catalogue.bars", "is empty; leave it unset"),
        ({"catalogue": {"bars": {"values": ["16M"]}}}, "catalogue.bars[0]", "not a bar size"),
        ({"catalogue": {"beam_counts": {"values": [1] * 25}}}, "catalogue.beam_counts", "limit of 24"),
        ({"catalogue": {"wires": {"values": [{"value": 4}]}}}, "catalogue.wires[0]", "needs a unit"),
        ({"catalogue": {"wires": {"values": [{"unit": "mm"}]}}}, "catalogue.wires[0]", "needs a value"),
    ],
)
def test_a_faulty_option_is_refused_by_field(stub, message, options, field, words):
    ((path, description),) = refused(stub.Suggest, pb.SuggestRequest(project=message, options=options)).items()
    assert path == f"options.{field}" and words in description


def test_all_the_faults_of_a_request_come_at_once(stub, message):
    assert [*refused(stub.Pushover, pb.PushoverRequest(units=9))] == ["units", "project"]
    assert [*refused(stub.Pushover, pb.PushoverRequest(project=message, walls=["W2"]))] == ["walls"]
    message.walls[0].thickness.CopyFrom(project_pb2.Quantity(value=190, unit="kN"))
    faulty = pb.SuggestRequest(project=message, units=9, options={"count": 21})
    assert [*refused(stub.Suggest, faulty)] == ["options.count", "units", "walls[0].thickness"]


def test_an_unknown_field_is_refused_at_any_depth(stub, message):
    pushing = pb.PushoverRequest(project=message)
    request = pb.SuggestRequest(project=message, options={"catalogue": {"wires": {"values": [{}]}}})
    options, catalogue = request.options, request.options.catalogue
    for part in pushing, request, options, options.weights, catalogue, catalogue.bars, catalogue.wires.values[0]:
        part.MergeFromString(STRAY)
    faults = refused(stub.Suggest, request)
    inner = "weights", "catalogue", "catalogue.bars", "catalogue.wires[0]"
    assert faults.keys() == {"", "options", *(f"options.{each}" for each in inner)}
    assert all("field 99" in each for each in (*faults.values(), refused(stub.Pushover, pushing)[""]))


def test_too_much_work_is_refused_and_a_part_of_it_is_not(stub, client, message):
    for number in range(1000):
        message.walls.add(id=f"N{number}")
    assert "1,000 walls in one call, not 1,001" in refused(stub.Pushover, pb.PushoverRequest(project=message))["walls"]
    assert len(stub.Pushover(pb.PushoverRequest(project=message, walls=["N1"])).pushover.walls) == 1
    project = sheds(140, 140, 190)
    assert len(client.suggest(project, options=read_options({"effort": 50_000})).walls) == 2
    request = pb.SuggestRequest(project=project_to_message(project), options={"effort": 50_001})
    assert "the 2 failing walls is over" in refused(stub.Suggest, request)["options.effort"]
    request.options.walls.append("W2")
    assert [each.wall for each in stub.Suggest(request).suggestions.walls] == ["W2"]


def test_the_cases_to_push_are_bounded(client, monkeypatch):
    monkeypatch.setattr("bondbeam.server.advising.MAX_PUSHED_CASES", 2)
    with pytest.raises(bondbeam.InputError, match=r"walls: .* at most 2 out_of_plane cases in one call, not 3"):
        client.pushover(bondbeam.load(SLENDER))


def test_nothing_is_recorded_and_a_reply_is_held_to_the_limit(tmp_path):
    with served(tmp_path, max_parsed_mib=0.002) as server, stub_of(server) as stub, Client(server.address) as client:
        assert client.suggest(sheds(140)).walls and client.pushover(sheds(140)).walls
        assert client.list_reports().records == ()
        many = project_to_message(sheds(*[140] * 30))
        for method, kind in (stub.Suggest, pb.SuggestRequest), (stub.Pushover, pb.PushoverRequest):
            assert ending(lambda: method(kind(project=many))) == ("RESOURCE_EXHAUSTED", "REPORT_TOO_LARGE")  # noqa: B023


def test_the_client_raises_what_the_library_does(client, project):
    for pushing, suggesting in (client.pushover, client.suggest), (pushover, suggest):
        with pytest.raises(TypeError, match="list of ids"):
            pushing(project, walls="W1")
        with pytest.raises(TypeError, match="read_options"):
            suggesting(project, options={"count": 1})
        with pytest.raises(bondbeam.InputError, match=r"^walls: 'W2' is not a wall"):
            suggesting(project, options=read_options({"walls": ["W2"]}))


@pytest.mark.parametrize("flags", [["--wall", "Gym"], ["--wall", "Gym", "--format", "svg"], ["--wall", "Gim"]])
def test_the_pushover_command_says_the_same_through_a_server(server, capsys, flags):
    command = ["pushover", str(SLENDER), *flags]
    local = main(command), capsys.readouterr()
    assert (main([*command, "--server", server.address]), capsys.readouterr()) == local


def test_the_suggest_command_rewrites_a_file_whose_code_only_the_server_has(server, tmp_path, capsys):
    path, fixed, pack = tmp_path / "shed.yaml", tmp_path / "fixed.yaml", tmp_path / "trial.yaml"
    content = codecs.BOM_UTF8 + b"# Mine.\r\n" + yaml.safe_dump(trial.stated(140)).replace("\n", "\r\n").encode()
    path.write_bytes(content)
    command = ["suggest", str(path), "--output", str(fixed), "--format", "json"]
    remote = main([*command, "--server", server.address]), capsys.readouterr()
    assert (remote[0], fixed.read_bytes()) == (0, content.replace(b"140 mm", b"190 mm"))
    assert remote[1].out == suggest(trial.project(140), library=trial.LIBRARY).to_json()
    for flags, words in (
        (["--effort", "100001"], "--effort: 100,001 times the 1 failing wall is over"),
        (["--wall", "W2"], "--wall: 'W2' is not a wall"),
        (["--pack", str(pack)], "the packs are the server's"),
    ):
        assert main([*command, "--server", server.address, *flags]) == 4
        assert words in capsys.readouterr().err
