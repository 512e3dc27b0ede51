"""Every command in the README and docs/ runs as written. Each page is one sitting, beside a copy of examples/."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path
from unittest.mock import patch

import pytest

from bondbeam.cli import main
from bondbeam.cli.arguments import parser
from manual import PAGES, blocks, check_without_running, commands, parsers, prose, subcommands
from records_support.replicas import Replica
from support import ROOT

EXIT_CODES = {
    r"check examples/(vancouver-residence|slender-walls)\.yaml": 1,
    r"suggest examples/vancouver-residence\.yaml": 3,
    r"compare examples/two-codes\.yaml": 3,
    r"check (walls|project)\.yaml$": 3,
    r"check faulty\.yaml": 2,
    r"diff examples/one-wall\.yaml revised\.yaml": 1,
}
"""Any other command must exit with 0."""

NOT_RUN = {
    r"^python3 -m venv |^pip install ": "it needs the network; `make package` installs the wheel in a new environment",
    r"^docker |\bkubectl ": "it needs a daemon or a cluster; tests/deploy holds its files to their schemas",
    r"^npm install |\bnode examples/": "`make node` installs it, and tests/deploy runs the client against a server",
    r"\bpytest .*tests/benchmarks/": "it is a benchmark",
}
"""These get `check_without_running`."""

_SHELL_SYNTAX = re.compile(r"[$|&;<>`*]")
_PORT = "50051"


def listed(command, table):
    return next((value for pattern, value in table.items() if re.search(pattern, command)), None)


class Sitting:
    """Runs `bondbeam` in this process where no shell is needed. A server gets a free port for its usual one."""

    def __init__(self, stack, capture):
        self._stack, self._capture, self._server = stack, capture, None

    def run(self, block):
        """Gives all that the block printed."""
        self._capture.readouterr()
        if block.language == "python":
            exec(block.text, {"__name__": "__main__"})
        else:
            for command in commands(block.text):
                if listed(command, NOT_RUN):
                    check_without_running(command)
                else:
                    assert self._exit_code(command) == (listed(command, EXIT_CODES) or 0), command
        return "".join(self._capture.readouterr())

    def _exit_code(self, command):
        if command.startswith("bondbeam serve"):
            arguments = shlex.split(command.removesuffix("&").replace(_PORT, "0"))[2:]
            self._server = self._stack.enter_context(Replica("server.log", *arguments, BONDBEAM_WORKERS=0)).ready()
            return 0
        if command == "kill $!":
            self._server.process.terminate()
            return self._server.process.wait(60)
        if "--server " in command or _PORT in command:
            assert self._server and _PORT in command, f"{command}: the page has not started that server"
            command = command.replace(_PORT, self._server.address.rpartition(":")[2])
        if command.startswith("bondbeam ") and not _SHELL_SYNTAX.search(re.sub("'.*?'", "", command)):
            return main(shlex.split(command)[1:])
        return self._in_bash(command)

    def _in_bash(self, command):
        """Its variables stay for later commands. A failure within `$(...)` counts, though `export` would hide it."""
        script = f"{re.sub(r'^export (?=[A-Z_]+=)', '', command)}\ncode=$?; env -0 > variables; exit $code"
        code = subprocess.run(["bash", "-o", "pipefail", "-ac", script], stdin=subprocess.DEVNULL).returncode
        os.environ.update(each.split("=", 1) for each in Path("variables").read_text().split("\0")[:-1])
        return code


@pytest.fixture
def sitting(tmp_path, monkeypatch, capfd):
    shutil.copytree(ROOT / "examples", tmp_path / "examples", ignore=shutil.ignore_patterns("node_modules"))
    (tmp_path / "deploy").mkdir()
    monkeypatch.chdir(tmp_path)
    variables = {name: value for name, value in os.environ.items() if not name.startswith("BONDBEAM_")} | {
        "BONDBEAM_DATABASE": str(tmp_path / "default.sqlite"),
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
    }
    with patch.dict(os.environ, variables, clear=True), ExitStack() as stack:
        yield Sitting(stack, capfd)


@pytest.mark.parametrize("name", [name for name in PAGES if blocks(name)])
def test_a_page_runs_as_written_and_shows_real_output(name, residence_checked_once, sitting):
    printed = ""
    for block in blocks(name):
        if block.language in ("sh", "python"):
            printed = sitting.run(block)
        elif block.language == "text":
            assert block.text in printed
        else:
            assert block.language in ("yaml", "json", "csv", ""), "a command goes in an sh or python block"
            assert not re.search(r"^(\$ |bondbeam )", block.text, re.MULTILINE), "a command goes in an sh block"


def test_every_listed_command_is_still_in_the_manual():
    written = [
        each for name in PAGES for block in blocks(name) if block.language == "sh" for each in commands(block.text)
    ]
    assert [pattern for pattern in EXIT_CODES | NOT_RUN if not any(re.search(pattern, each) for each in written)] == []


def snippets(name):
    return re.findall(r"`([^`]+)`", prose(name).replace("\n", " "))


@pytest.mark.parametrize("name", PAGES)
def test_the_commands_and_flags_in_prose_exist(name):
    top = parser()
    flags = {flag for each in parsers(top) for flag in each._option_string_actions}
    for snippet in snippets(name):
        if re.match(r"(bondbeam|make|pip|pytest|python|PYTHONPATH=\S+) ", snippet):
            check_without_running(snippet)
        elif snippet.startswith(("--", *(f"{each} " for each in subcommands(top)))):
            assert set(re.findall(r"--[a-z][\w-]*", snippet)) <= flags, snippet


@pytest.mark.parametrize(
    "command",
    [
        "bondbeam chek",
        "bondbeam check FILE --form json",
        "bondbeam check FILE --format xml",
        "bondbeam records list|put",
        "bondbeam import --sheet",
        "bondbeam study examples/studies/absent.yaml",
        "make absent",
        "make fuzz ABSENT=1",
        "pip install '.[pdf,absent]'",
        "kubectl create secret tls name --cert deploy/secrets/absent.crt",
        "PYTHONPATH=tools python -m thesis.absent",
    ],
)
def test_a_faulty_command_is_noticed_without_running_it(command):
    with pytest.raises(AssertionError):
        check_without_running(command)
