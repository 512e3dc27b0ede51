"""The README and the pages of docs/, and what can be said of a command without running it."""

import re
import shlex
import textwrap
import tomllib
from argparse import _SubParsersAction
from functools import cache
from typing import NamedTuple

from bondbeam.cli.arguments import parser
from support import ROOT

PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8")
    for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
}
_FENCED = re.compile(r"^ *```(.*)\n((?s:.*?))^ *```$", re.MULTILINE)
_MAKEFILE = (ROOT / "Makefile").read_text()
_EXTRAS = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["optional-dependencies"]


class Block(NamedTuple):
    language: str
    text: str
    lead: str
    """The line of prose before it."""


def blocks(name):
    page = PAGES[name]
    return [
        Block(found[1], textwrap.dedent(found[2]), page[: found.start()].rstrip().rpartition("\n")[2])
        for found in _FENCED.finditer(page)
    ]


def prose(name):
    return _FENCED.sub("", PAGES[name])


def commands(script):
    """Each on one line, without its comment."""
    lines = re.sub(r"\\\n *", "", script).splitlines()
    return [command for line in lines if (command := re.sub(r"(^|\s+)# .*", "", line).strip())]


def subcommands(of):
    return next((action.choices for action in of._actions if isinstance(action, _SubParsersAction)), {})


def parsers(top):
    return [top, *(each for child in subcommands(top).values() for each in parsers(child))]


@cache
def _lenient_parser():
    """The real one, with nothing required, since prose names only part of a command."""
    top = parser()
    for each in parsers(top):
        each.allow_abbrev = False
        for action in each._actions:
            action.required = False
    return top


def _spellings(words):
    """With each of `a|b` in turn, and a number for a placeholder such as N."""
    choices = [["1"] if re.fullmatch("[A-Z]", word) else word.split("|") for word in words]
    return [[each[min(index, len(each) - 1)] for each in choices] for index in range(max(map(len, choices), default=1))]


def _parses(at, words):
    if children := subcommands(at):
        if words and words[0] in children:
            return _parses(children[words[0]], words[1:])
        if not words or words[0] in at._option_string_actions:
            return True
        if words[0].isupper() or words[0].startswith("--"):  # it speaks of every kind
            return all(_parses(child, words[words[0].isupper() :]) for child in children.values())
        return False
    try:
        at.parse_args(words[:-1] if words and words[-1] in at._option_string_actions else words)
    except SystemExit:
        return False
    return True


def check_without_running(command):
    """The flags, targets, extras and files that it names exist."""
    words = shlex.split(command.replace("\\|", "|"))
    for path in re.findall(r"(?<![\w./-])(?:deploy|examples|tests|tools|rules|protos)/[\w./*-]+", command):
        made = path.startswith("deploy/secrets/") and re.search(rf"(out|--tokens) {path}\b", PAGES["docs/deploying.md"])
        assert made or any(ROOT.glob(path)), f"{command}: there is no {path}"
    if words[0] == "bondbeam":
        for spelling in _spellings([word.strip("[]") for word in words[1:]]):
            assert _parses(_lenient_parser(), spelling), f"{command}: the parser refuses it"
    elif words[0] == "make":
        for name, assigned, _ in (word.partition("=") for word in words[1:]):
            assert re.search(rf"^{name}{' [?]=' if assigned else ':'}", _MAKEFILE, re.MULTILINE), (
                f"{command}: no {name}"
            )
    elif words[0] == "pip":
        for extras in re.findall(r"\[(.*?)\]", command):
            assert set(extras.split(",")) <= _EXTRAS.keys(), f"{command}: no such extra"
    elif module := re.match(r"PYTHONPATH=(\S+) python -m ([\w.]+)", command):
        path = ROOT / module[1] / module[2].replace(".", "/")
        assert path.is_dir() or path.with_suffix(".py").is_file(), f"{command}: no such module"
