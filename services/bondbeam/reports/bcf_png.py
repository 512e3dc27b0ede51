"""Writes a picture of a few flat colours as PNG.

It is compressed here, and not by zlib, because versions of zlib give different bytes for the same picture.
"""

import struct
import zlib
from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

Pixels = NDArray[np.uint8]
"""Indices into a palette, by row from the top and by column."""

_LONGEST_COPY = 258


def png(pixels: Pixels, palette: Sequence[str]) -> bytes:
    """Encodes the pixels as a PNG file. `palette` holds hexadecimal colours such as `ff8000`."""
    height, width = pixels.shape
    # Filter 2 stores each row as its difference from the one above, which is mostly zero.
    rows = np.insert(np.diff(pixels, axis=0, prepend=np.uint8(0)), 0, 2, axis=1)
    chunks = {
        b"IHDR": struct.pack(">IIBBBBB", width, height, 8, 3, 0, 0, 0),
        b"PLTE": bytes.fromhex("".join(palette)),
        b"IDAT": _deflated(rows.ravel()),
        b"IEND": b"",
    }
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))
        for name, data in chunks.items()
    )


def _deflated(data: Pixels) -> bytes:
    """Returns a zlib stream of one block with the fixed codes of RFC 1951, in which only runs are compressed."""
    starts = np.concatenate([[0], np.flatnonzero(np.diff(data)) + 1])
    runs = map(_run, data[starts].tolist(), np.diff(starts, append=len(data)).tolist())
    bits = "110" + "".join(runs) + _code(256)  # the last block, with fixed codes; and its end
    packed = int(bits[::-1], 2).to_bytes((len(bits) + 7) // 8, "little")
    return b"\x78\x01" + packed + struct.pack(">I", zlib.adler32(data.tobytes()))


@cache
def _run(value: int, count: int) -> str:
    """Returns the bits of a byte, and of its repeats as copies from one byte back."""
    whole, rest = divmod(count - 1, _LONGEST_COPY)
    return _code(value) + _copy(_LONGEST_COPY) * whole + (_copy(rest) if rest >= 3 else _code(value) * rest)


def _copy(length: int) -> str:
    extra = max((length - 3).bit_length() - 3, 0)
    step, offset = divmod(length - 3, 2**extra)
    if length == _LONGEST_COPY:
        return _code(285) + "00000"
    return _code(257 + 4 * extra + step) + (f"{offset:0{extra}b}"[::-1] if extra else "") + "00000"


def _code(symbol: int) -> str:
    if symbol < 256:
        return f"{symbol + 48:08b}" if symbol < 144 else f"{symbol + 256:09b}"
    return f"{symbol - 256:07b}" if symbol < 280 else f"{symbol - 88:08b}"
