"""Shows a progress bar, on a terminal only."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from bondbeam.importers.outcome import Progress

_DELAY = 0.5  # s; quick work shows no bar


@contextmanager
def progress_bar(title: str) -> Iterator[Progress]:
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from tqdm import tqdm  # type: ignore[import-untyped, unused-ignore]

    with tqdm(desc=title, file=sys.stderr, leave=False, delay=_DELAY, unit="", unit_scale=True) as bar:

        def advance(done: int, total: int) -> None:
            bar.total = total
            bar.update(done - bar.n)

        yield advance
