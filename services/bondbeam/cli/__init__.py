"""Runs the `bondbeam` command."""

import io
import os
import sys
from collections.abc import Sequence

from bondbeam.cli.arguments import parser
from bondbeam.cli.exits import EXIT_FAILED, EXIT_REFUSED, CommandError, discard_output
from bondbeam.importers.outcome import ImporterStoppedError, MissingExtraError
from bondbeam_rules.engine.library import UnknownRuleError
from bondbeam_rules.facts.problems import InputError, printable
from bondbeam_rules.language.rules import RuleError


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    arguments = parser().parse_args(argv)
    try:
        status: int = arguments.run(arguments)
        sys.stdout.flush()
    except InputError as error:
        count = len(error.problems)
        print(f"{error}\nbondbeam: refused, with {count} problem{'s' * (count != 1)}", file=sys.stderr)
        return EXIT_REFUSED
    except (CommandError, ImporterStoppedError, MissingExtraError, UnknownRuleError, RuleError) as error:
        print(f"bondbeam: {printable(str(error))}", file=sys.stderr)
        return EXIT_FAILED
    except BrokenPipeError:
        discard_output()
        return EXIT_FAILED
    except KeyboardInterrupt:
        return 130
    except Exception as error:  # Python's own exit code, 1, would read as a verdict
        if os.environ.get("BONDBEAM_DEBUG"):
            sys.excepthook(type(error), error, error.__traceback__)
        cause = printable(repr(error)[:300])
        print(f"bondbeam: internal error: {cause} (BONDBEAM_DEBUG=1 shows where)", file=sys.stderr)
        return EXIT_FAILED
    return status
