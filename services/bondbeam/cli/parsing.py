"""Holds what every command's parser does alike."""

import sys
from argparse import ArgumentParser, Namespace, _SubParsersAction
from collections.abc import Callable
from importlib import import_module
from typing import Any, NoReturn

from bondbeam.cli.exits import EXIT_FAILED


class Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        chooses = message.endswith(("required: COMMAND", "required: ACTION", "required: KIND"))
        (self.print_help if chooses else self.print_usage)(sys.stderr)
        self.exit(EXIT_FAILED, f"{self.prog}: {message}\n")  # argparse's own 2 would read as a refused project

    def parse_args(self, args: Any = None, namespace: Any = None) -> Any:
        found: Namespace = super().parse_args(args, namespace)
        if isinstance(formats := getattr(found, "format", None), tuple):  # as `finish` left it, so it was not given
            output = getattr(found, "output", None)  # commands share a `--format`, and some have no `--output`
            suffix = output.suffix.lower().removeprefix(".") if output else ""
            found.format = suffix if suffix in formats else "text"
        return found


def later(module: str, function: str) -> Callable[[Namespace], int]:
    """Gives a command's function, whose module is imported only if that command is the one to run."""
    return lambda arguments: int(getattr(import_module(f"bondbeam.cli.{module}"), function)(arguments))


def finish(parser: ArgumentParser, output: ArgumentParser) -> None:
    """Heads each command's help with its summary. Where it has the shared `--output`, that can set its `--format`."""
    for action in parser._actions:
        if isinstance(action, _SubParsersAction):
            for summary in action._choices_actions:
                command, words = action.choices[summary.dest], summary.help or ""
                command.description = command.description or f"{words[:1].upper()}{words[1:]}."
                finish(command, output)
        elif action.dest == "format" and output._actions[0] in parser._actions:
            action.default = tuple(action.choices or ())
            action.help = (action.help or "").replace("default: text", "default: as an --output ends, or else text")
