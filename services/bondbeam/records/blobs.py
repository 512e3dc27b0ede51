"""Holds content as it is stored and sent: compressed with Zstandard, and known by its hash.

A report shrinks about thirtyfold, so only a worker that parses one ever holds the whole of it.
"""

import hashlib
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

import zstandard

PIECE = 2**20
_MAGIC = zstandard.FRAME_HEADER


class Blob(NamedTuple):
    size: int
    sha256: str
    """The size and the hash are those of the content before it is compressed."""
    frame: bytes

    def pieces(self) -> Iterator[bytes]:
        return _pieces(self.frame)

    def content(self) -> bytes:
        """Raises ValueError unless it has the stated size and hash."""
        with suppress(zstandard.ZstdError):
            content = zstandard.decompress(self.frame, max(self.size, 1))
            if (len(content), hashlib.sha256(content).hexdigest()) == (self.size, self.sha256):
                return content
        raise ValueError("its content does not match its hash")


def blob_of(pieces: Iterable[bytes]) -> Blob:
    size, digest, compressor, frame = 0, hashlib.sha256(), zstandard.ZstdCompressor(level=3).compressobj(), []
    for piece in pieces:
        size += len(piece)
        digest.update(piece)
        frame.append(compressor.compress(piece))
    return Blob(size, digest.hexdigest(), b"".join([*frame, compressor.flush()]))


def stored_blob(stored: bytes, sha256: str) -> Blob | None:
    """Reads stored content, or gives None if it does not have that hash. The first schema's rows are in zlib."""
    with suppress(zstandard.ZstdError, zlib.error):
        blob = _measured(stored) if stored.startswith(_MAGIC) else blob_of([zlib.decompress(stored)])
        if blob.sha256 == sha256:
            return blob
    return None


def _measured(frame: bytes) -> Blob:
    size, digest = 0, hashlib.sha256()
    for piece in _pieces(frame):
        size += len(piece)
        digest.update(piece)
    return Blob(size, digest.hexdigest(), frame)


def _pieces(frame: bytes) -> Iterator[bytes]:
    with zstandard.ZstdDecompressor().stream_reader(frame) as reader:
        while piece := reader.read(PIECE):
            yield piece
