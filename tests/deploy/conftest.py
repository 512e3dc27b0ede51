"""The manifests' migration and server, as processes on loopback, with the secrets that the manual makes."""

import os
import re
import socket
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path
from types import SimpleNamespace

import pytest

from deployments import COMMANDS, MANUAL


def _free_ports(*names):
    with ExitStack() as held:
        return {
            name: str(held.enter_context(socket.create_server(("127.0.0.1", 0))).getsockname()[1]) for name in names
        }


@pytest.fixture(scope="session")
def deployed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("deployed")
    (folder / "deploy").mkdir()
    plain = {key: value for key, value in os.environ.items() if not re.fullmatch("(?i)BONDBEAM_.*|.*_proxy", key)}
    plain["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{plain['PATH']}"
    (script,) = re.findall(r"```sh\n(mkdir.*?)```", MANUAL, re.DOTALL)
    made = subprocess.run(
        ["bash", "-ec", f"{script}echo $BONDBEAM_TOKEN"], cwd=folder, env=plain, capture_output=True, text=True
    )
    assert made.returncode == 0 and made.stdout.strip(), made.stderr
    here = {"BONDBEAM_HOST": "127.0.0.1", "BONDBEAM_DATABASE": str(folder / "records.sqlite")}
    here |= _free_ports("BONDBEAM_PORT", "BONDBEAM_HEALTH_PORT", "BONDBEAM_METRICS_PORT")

    def started(kind):
        arguments, variables = COMMANDS[kind]
        mounted = {key: re.sub("^/etc/bondbeam/\\w+", "deploy/secrets", value) for key, value in variables.items()}
        environment = plain | mounted | here
        return subprocess.Popen(
            ["bondbeam", *arguments], cwd=folder, env=environment, stdout=subprocess.PIPE, text=True
        )

    with started("Job") as job:
        assert job.wait(120) == 0
    with started("Deployment") as server:
        try:
            assert server.stdout.readline().startswith("Listening on")
            yield SimpleNamespace(
                address=f"127.0.0.1:{here['BONDBEAM_PORT']}",
                health_port=here["BONDBEAM_HEALTH_PORT"],
                token=made.stdout.strip(),
                certificate=str(folder / "deploy/secrets/tls.crt"),
                environment=plain,
            )
            server.terminate()
            assert server.wait(40) == 0
        finally:
            server.kill()
