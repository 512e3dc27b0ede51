"""Holds the client's call that imports a model or a table."""

from collections.abc import Iterator, Sequence

from bondbeam.client.connection import Connection
from bondbeam.importers.options import ImportOptions
from bondbeam.importers.outcome import Imported, Progress
from bondbeam.v1 import service_pb2
from bondbeam.wire.imports import imported_from_message, options_to_message

_CHUNK = 2**20


class ImportCalls(Connection):
    def import_file(
        self,
        content: bytes,
        options: ImportOptions,
        *,
        file: str = "",
        codes: Sequence[str] = (),
        progress: Progress | None = None,
    ) -> Imported:
        """Imports a file on the server.

        The `data` is a whole project, for `bondbeam.parse`. `progress` is told of the bytes that are sent.
        """
        if not isinstance(content, bytes) or not isinstance(options, ImportOptions) or isinstance(codes, str):
            raise TypeError(
                "this takes a file's bytes; ScheduleOptions, EtabsOptions or IfcOptions; and a list of codes"
            )
        head = options_to_message(options, file=file, size=len(content), codes=codes)

        def requests() -> Iterator[service_pb2.ImportRequest]:
            yield service_pb2.ImportRequest(options=head)
            for start in range(0, len(content), _CHUNK):
                yield service_pb2.ImportRequest(chunk=content[start : start + _CHUNK])
                if progress:
                    progress(min(start + _CHUNK, len(content)), len(content))

        with self._reply(self._stub.Import, requests) as reply:
            return imported_from_message(reply)
