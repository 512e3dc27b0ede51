"""The `bondbeam` program."""

import gc
import sys


def run() -> None:
    """A check takes under a second, of which the cycle collector would otherwise have a fifth."""
    gc.set_threshold(200_000)
    from bondbeam.cli import main

    status = main()
    gc.freeze()  # or it would go through everything once more, as Python exits
    sys.exit(status)


if __name__ == "__main__":
    run()
