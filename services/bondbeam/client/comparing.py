"""Holds the client's calls that compare codes and draw P-M diagrams."""

from collections.abc import Iterator, Sequence
from typing import Any

from bondbeam.arguments import require_comparable, require_plane
from bondbeam.client.checking import asked
from bondbeam.client.connection import Connection
from bondbeam.v1 import diagram_pb2, service_pb2
from bondbeam.wire.contents import next_part, received, record_from_json
from bondbeam.wire.naming import numbers_of
from bondbeam.wire.records import record_from_message
from bondbeam_rules.engine.compare.models import Comparison
from bondbeam_rules.engine.diagrams.models import Diagram
from bondbeam_rules.facts.problems import printable
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.units import UnitSystem
from bondbeam_rules.language.scopes import LoadAxis

_PLANES: dict[str, Any] = numbers_of(LoadAxis, diagram_pb2.Plane.DESCRIPTOR)


class ComparisonCalls(Connection):
    def compare(
        self,
        project: Project,
        *,
        sides: Sequence[Sequence[str]] = (),
        walls: Sequence[str] = (),
        storey: str | None = None,
        seismic: bool | None = None,
        units: UnitSystem | None = None,
    ) -> Comparison:
        """Does as `bondbeam.compare`, with the server's rule packs."""
        require_comparable(sides, walls)
        request = service_pb2.CompareRequest(
            **asked(project, units),
            sides=[service_pb2.CodeList(codes=map(printable, codes)) for codes in sides],
            walls=map(printable, walls),
            storey=storey and printable(storey),
            seismic=seismic,
        )

        def read(parts: Iterator[service_pb2.CompareStreamResponse]) -> Comparison:
            return record_from_json(received(next_part(parts, "compared").compared.content, parts), Comparison)

        streamed = service_pb2.CompareStreamRequest(compare=request, encoding=service_pb2.ENCODING_ZSTD)
        return self._streamed(self._stub.CompareStream, streamed, read)

    def interaction_diagram(
        self,
        project: Project,
        wall: str,
        plane: LoadAxis,
        *,
        code: str | None = None,
        storey: str | None = None,
        seismic: bool | None = None,
        units: UnitSystem | None = None,
    ) -> Diagram:
        """Does as `bondbeam.interaction_diagram`, with the server's rule packs."""
        require_plane(plane)
        request = service_pb2.InteractionDiagramRequest(
            **asked(project, units),
            wall=printable(wall),
            plane=_PLANES[plane],
            code=code and printable(code),
            storey=storey and printable(storey),
            seismic=seismic,
        )
        with self._reply(self._stub.InteractionDiagram, request) as reply:
            return record_from_message(reply.diagram, Diagram)
