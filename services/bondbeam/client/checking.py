"""The client's calls that work from the server's packs of today."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from bondbeam.arguments import require_comparable, require_plane, require_project
from bondbeam.client.batches import BatchCalls, Submission
from bondbeam.client.errors import ServiceError
from bondbeam.records.filing import label
from bondbeam.v1 import diagram_pb2, report_pb2, service_pb2
from bondbeam.wire.contents import next_part, received, record_from_json
from bondbeam.wire.naming import numbers_of
from bondbeam.wire.projects import project_to_message
from bondbeam.wire.records import record_from_message
from bondbeam_rules.engine.compare.models import Comparison
from bondbeam_rules.engine.diagrams.models import Diagram
from bondbeam_rules.engine.report import Code, Report, RuleInfo
from bondbeam_rules.facts.problems import InputError, printable
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.units import UnitSystem
from bondbeam_rules.language.scopes import LoadAxis

_UNITS: dict[str, Any] = numbers_of(UnitSystem, report_pb2.UnitSystem.DESCRIPTOR)
_PLANES: dict[str, Any] = numbers_of(LoadAxis, diagram_pb2.Plane.DESCRIPTOR)


class CheckingCalls(BatchCalls):
    def check(self, project: Project, *, units: UnitSystem | None = None, trace_all: bool = False) -> Report:
        """As `bondbeam.check`, with the server's rule packs. The server records the report."""
        return self.submit(project, units=units, trace_all=trace_all).report

    def submit(
        self,
        project: Project,
        *,
        project_label: str | None = None,
        revision: str | None = None,
        units: UnitSystem | None = None,
        trace_all: bool = False,
    ) -> Submission:
        """As `check`, with the record too. It is filed under `project_label`, or else the project's name."""
        request = _check_request(project, project_label, revision, units, trace_all)

        def read(parts: Iterator[service_pb2.CheckStreamResponse]) -> Submission:
            if isinstance(answer := self._answer(parts, 0), Exception):
                raise answer
            return answer

        return self._streamed(self._stub.CheckStream, [request], read)

    def submit_many(
        self,
        projects: Iterable[Project],
        *,
        revision: str | None = None,
        units: UnitSystem | None = None,
        trace_all: bool = False,
    ) -> Iterator[Submission | InputError | ServiceError]:
        """Checks projects on all of the server's workers, and gives an answer for each, in order.

        A project that cannot be checked gives its error, which is not raised. Each answer has `timeout` seconds.
        Another thread reads `projects`, only as far ahead as the connection's buffers allow.
        """
        return self._answers(_check_request(project, None, revision, units, trace_all) for project in projects)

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
        """As `bondbeam.compare`, with the server's rule packs."""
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
        """As `bondbeam.interaction_diagram`, with the server's rule packs."""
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

    def codes(self) -> tuple[Code, ...]:
        with self._reply(self._stub.ListRules, service_pb2.ListRulesRequest()) as reply:
            return tuple(record_from_message(code, Code) for code in reply.codes)

    def rules(self, code: str) -> tuple[RuleInfo, ...]:
        """A code's rules, with their `text` empty; `rule` gives it."""
        with self._reply(self._stub.ListRules, service_pb2.ListRulesRequest(code=printable(code))) as reply:
            return tuple(record_from_message(rule, RuleInfo) for rule in reply.rules)

    def rule(self, code: str, name: str) -> RuleInfo:
        request = service_pb2.GetRuleRequest(code=printable(code), name=printable(name))
        with self._reply(self._stub.GetRule, request) as reply:
            return record_from_message(reply.rule, RuleInfo)


def _check_request(
    project: Project, project_label: str | None, revision: str | None, units: UnitSystem | None, trace_all: bool
) -> service_pb2.CheckStreamRequest:
    check = service_pb2.CheckRequest(
        **asked(project, units),
        trace_all=trace_all,
        project_label=None if project_label is None else label(project_label, "project_label"),
        revision=None if revision is None else label(revision, "revision"),
    )
    return service_pb2.CheckStreamRequest(check=check, encoding=service_pb2.ENCODING_ZSTD)


def asked(project: Project, units: UnitSystem | None) -> dict[str, Any]:
    """The fields that every request about a project has."""
    require_project(project, units)
    return {"project": project_to_message(project), "units": _UNITS[units] if units else None}
