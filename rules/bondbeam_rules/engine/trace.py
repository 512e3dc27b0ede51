"""Writes cells into a report as its steps, facts and interpretations."""

import zlib
from collections import defaultdict
from collections.abc import Iterable, Sequence

from bondbeam_rules.engine.cells import Cell
from bondbeam_rules.engine.frames import Frame, Frames
from bondbeam_rules.engine.layouts import StepLayout, id_part
from bondbeam_rules.engine.report.models import Interpretation
from bondbeam_rules.engine.spelling import escaped, string
from bondbeam_rules.language.rules import Definition, Rule
from bondbeam_rules.language.values import Unknown
from bondbeam_rules.solvers.interface import Solution


class _Page:
    """How a frame is named in JSON. `written` holds the ids and paths of its wall that are already in the report."""

    __slots__ = ("case", "names", "path", "subject", "written")

    def __init__(self, subject: str, labels: Sequence[str], written: set[str]) -> None:
        self.subject, self.written = subject, written
        self.case = string(", ".join(labels)) if labels else ""
        self.names = f'"subject":{string(subject)},"case":{self.case or "null"}'
        self.path = "/".join(map(id_part, (subject, *labels)))


class Trace:
    """`steps` and `facts` hold the JSON of those written since they were last emptied. Ids and paths are JSON too."""

    def __init__(self, frames: Frames) -> None:
        self.program, self.spelling = frames.program, frames.spelling
        self.steps: list[str] = []
        self.facts: list[str] = []
        self.interpretations: dict[tuple[str, str], Interpretation] = {}
        self._written: dict[int | None, set[str]] = {}
        self._closed: dict[int | None, bytes] = {}
        self._stand_ins: dict[int | None, dict[Cell, tuple[Cell, _Page]]] = defaultdict(dict)

    def close(self, wall: Frame) -> None:
        """A later value of the building may yet draw on this wall, so what it has in the report is kept, but small."""
        self._closed[wall.key[0]] = zlib.compress("\n".join(self._written.pop(wall.key[0], ())).encode(), 1)
        self._stand_ins.pop(wall.key[0], None)
        self.spelling.tidy()

    def page(self, frame: Frame) -> _Page:
        frame.page = page = self._page(frame, [*frame.labels.values()])
        return page

    def _page(self, frame: Frame, labels: Sequence[str]) -> _Page:
        if (wall := frame.key[0]) not in self._written:
            closed = self._closed.pop(wall, None)
            self._written[wall] = set(zlib.decompress(closed).decode().split("\n") if closed else ())
        return _Page(frame.subject, labels, self._written[wall])

    def record(self, cell: Cell) -> None:
        """Put a step in the report, once, after all that it uses. Its cell then has its `id` and what is `beneath`."""
        way, frame, spelling = cell.way, cell.frame, self.spelling
        layout: StepLayout = way.written or StepLayout(way, self.program)
        if layout.turns:
            stand_in, page = self._standing(cell)
            if stand_in is not cell:
                if not stand_in.id:
                    self.record(stand_in)
                cell.id, cell.beneath = stand_in.id, stand_in.beneath
                return
        else:
            page = frame.page or self.page(frame)
        uses, beneath, facts, tables = self.opened(cell.uses, page.subject) if cell.uses else ({}, {}, [], ())
        cell.id = name = f"{layout.id_start}{page.path}{layout.id_end}"
        beneath[name] = None
        cell.beneath = beneath
        if name in page.written:
            return
        page.written.add(name)
        if layout.interpretations:
            self.interpretations |= layout.interpretations
        value = cell.value
        reason = escaped(spelling.display.reason(value)) if type(value) is Unknown else ""
        sheets = ",".join(map(spelling.worksheet, value.sheets())) if type(value) is Solution else ""
        reported = layout.report and all(each.run(frame) is True for each in layout.report)
        substituted, when = layout.substituted.fixed, layout.when.fixed
        if substituted is None:
            substituted = layout.substituted.filled(frame)
        if when is None:
            when = layout.when.filled(frame)
        self.steps.append(
            f'{{"id":{name},{layout.opening}{page.names}{layout.naming}'
            f"{substituted}"
            f'","value":{spelling.value(value, way.type)},"unit":{spelling.units[layout.unit]},'
            f'"when":"{when}","reason":"{reason}",'
            f'"uses":[{",".join(uses)}],"facts":[{self.cited(facts) if facts else ""}],{layout.grounds(tables)},'
            f'"worksheets":[{sheets}],"design_value":{"true" if reported else "false"}}}'
        )

    def opened(
        self, cells: Sequence[Cell], subject: str
    ) -> tuple[dict[str, None], dict[str, None], list[Cell], tuple[Rule, ...]]:
        """Records the steps among some cells. Gives their ids, those with the subject's steps beneath them, and the
        facts and the tables among the cells."""
        uses: dict[str, None] = {}
        beneath: dict[str, None] = {}
        facts: list[Cell] = []
        tables: tuple[Rule, ...] = ()
        for cell in cells:
            kind = cell.way.kind
            if kind == "step":
                if not cell.id:
                    self.record(cell)
                uses[cell.id] = None
                if (cell.frame.page or self.page(cell.frame)).subject == subject:
                    beneath |= cell.beneath
                else:
                    beneath[cell.id] = None
            elif kind == "fact":
                facts.append(cell)
            elif kind == "bundle":
                inner = self.opened(cell.uses, subject)
                uses |= inner[0]
                beneath |= inner[1]
                facts += inner[2]
                tables += cell.basis.grounds.tables
        return uses, beneath, facts, tables

    def cited(self, facts: Iterable[Cell]) -> str:
        """Put facts in the report. Gives their paths."""
        paths = {}
        for cell in facts:
            if not cell.id:
                source = cell.way.fact
                assert source
                if not source.fact.trail:
                    continue
                cell.id = string(source.path(cell.frame) + source.fact.part)
            paths[cell.id] = cell
        for path, cell in paths.items():
            if path not in (written := (cell.frame.page or self.page(cell.frame)).written):
                written.add(path)
                source = cell.way.fact
                assert source
                kind, spelling = source.fact.type, self.spelling
                value, unit = spelling.value(cell.value, kind), spelling.units[kind.element.unit]
                self.facts.append(
                    f'{{"path":{path},"symbol":{string(source.fact.name)},"value":{value},"unit":{unit}}}'
                )
        return ",".join(paths)

    def _standing(self, cell: Cell) -> tuple[Cell, _Page]:
        """For a step that varies by direction. Where one calculation serves both, the first's stands for the two."""
        if cell not in (known := self._stand_ins[cell.frame.key[0]]):
            rule = cell.way.rule
            assert isinstance(rule, Definition)
            x, y = (frame.cell(rule) for frame in cell.frame.along("direction"))
            if x.way is y.way and x.value == y.value and self._inputs(x.uses) == self._inputs(y.uses):
                labels = [name for axis, name in x.frame.labels.items() if axis != "direction"]
                known[cell] = known.setdefault(x, (x, self._page(x.frame, labels)))
            else:
                known[cell] = cell, cell.frame.page or self.page(cell.frame)
        return known[cell]

    def _inputs(self, cells: Sequence[Cell]) -> tuple[list[object], list[object]]:
        """The steps among them, each once, and the facts' values."""
        steps: dict[object, None] = {}
        facts: list[object] = []
        for cell in cells:
            if cell.way.kind == "step":
                turns = "direction" in cell.frame.scope
                page = self._standing(cell)[1] if turns else cell.frame.page or self.page(cell.frame)
                steps[cell.way.rule, page.path] = None
            elif cell.way.kind == "fact":
                facts.append(cell.value)
            elif cell.uses:
                inner = self._inputs(cell.uses)
                steps |= dict.fromkeys(inner[0])
                facts += inner[1]
        return list(steps), facts
