"""Converts content of any size to a header and chunks, and back."""

from collections.abc import Iterator
from typing import TypeVar

from pydantic import ValidationError

from bondbeam.records.blobs import PIECE, Blob
from bondbeam.records.entries import own_report
from bondbeam.v1 import service_pb2 as pb
from bondbeam.wire.records import UnreadableError, require_known_fields
from bondbeam_rules.engine.report import Record, Report

MAX_REQUEST_BYTES = 32 * 2**20

R = TypeVar("R", bound=Record)
Part = TypeVar("Part", pb.CheckStreamResponse, pb.CompareStreamResponse, pb.DownloadReportResponse)


def content_of(blob: Blob, encoding: pb.Encoding.ValueType) -> pb.Content:
    encoded_size = len(blob.frame) if encoding == pb.ENCODING_ZSTD else blob.size
    return pb.Content(size=blob.size, sha256=blob.sha256, encoding=encoding, encoded_size=encoded_size)


def chunks_of(blob: Blob, encoding: pb.Encoding.ValueType) -> Iterator[bytes]:
    if encoding == pb.ENCODING_ZSTD:
        return (blob.frame[start : start + PIECE] for start in range(0, len(blob.frame), PIECE))
    return blob.pieces()


def next_part(parts: Iterator[Part], *kinds: str) -> Part:
    """Raises UnreadableError unless there is one, of one of these kinds."""
    if (part := next(parts, None)) is None:
        raise UnreadableError("it is cut short")
    require_known_fields(part)
    if part.WhichOneof("part") not in kinds:
        raise UnreadableError(f"it has no {kinds[0]} where one is due")
    return part


def received(content: pb.Content, parts: Iterator[Part]) -> bytes:
    """Reads content that was asked for in Zstandard, from the parts that follow its header. Raises UnreadableError."""
    chunks, size = [], 0
    while size < content.encoded_size:
        chunks.append(next_part(parts, "chunk").chunk)
        size += len(chunks[-1])
    try:
        return Blob(content.size, content.sha256, b"".join(chunks)).content()
    except ValueError as error:
        raise UnreadableError(str(error)) from None


def report_from_json(content: bytes) -> Report:
    """Reads a report. Another release's may hold what is unknown here, so it is parsed at once."""
    return own_report(content) or record_from_json(content, Report)


def record_from_json(content: bytes, model: type[R]) -> R:
    try:
        return model.model_validate_json(content, strict=True)
    except ValidationError:
        raise UnreadableError(f"its {model.__name__.lower()} is not as this version holds one") from None
