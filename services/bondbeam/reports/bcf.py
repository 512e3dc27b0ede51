"""The findings as BCF 2.1: a topic for each wall, and each other subject, that fails or is undecided."""

import io
import uuid
import zipfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from bondbeam.reports.bcf_viewpoint import global_ids, viewpoint
from bondbeam.reports.layout import headline, listed, verdict_word
from bondbeam.reports.summary import DOUBT
from bondbeam.reports.text import NOTICE
from bondbeam_rules.engine.report import GAPS, Report, Result, Subject
from bondbeam_rules.facts.document import parse_document
from bondbeam_rules.facts.problems import printable
from bondbeam_rules.facts.validation import validate_project
from bondbeam_rules.facts.wall import Wall

_NAMESPACE = uuid.UUID("6f1d1c0e-58b4-4b0c-9a43-2f6a7be0d5a1")
_DATE = "1980-01-01T00:00:00Z"  # BCF requires one, and a report has none
_VIEWPOINT = "viewpoint.bcfv"


def render_bcf(report: Report) -> bytes:
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as files:  # not compressed, since versions of zlib give different bytes
        for name, root in _files(report):
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = 3, 0o644 << 16
            indent(root)
            files.writestr(entry, tostring(root, encoding="UTF-8", xml_declaration=True))
    return archive.getvalue()


def _files(report: Report) -> Iterator[tuple[str, Element]]:
    version = Element("Version", VersionId="2.1")
    SubElement(version, "DetailedVersion").text = "2.1"
    yield "bcf.version", version
    project = validate_project(parse_document(report.provenance.input, "the report's input"), lambda _: ())
    walls = {wall.id: wall for wall in project.walls}
    findings: dict[str, list[Result]] = defaultdict(list)
    for result in report.results:
        if result.status == "fail" or result.status in GAPS:
            findings[result.subject].append(result)
    for index, subject in enumerate((each for each in report.subjects if each.id in findings), 1):
        wall = walls.get(subject.id)
        # The same wall has the same topic in every revision.
        topic = uuid.uuid5(_NAMESPACE, f"{(wall and wall.ifc_guid) or report.project}\n{subject.id}")
        markup = Element("Markup")
        markup.append(_topic(report, subject, wall, findings[subject.id], str(topic), index))
        if wall and global_ids(wall):
            view = str(uuid.uuid5(topic, "viewpoint"))
            SubElement(SubElement(markup, "Viewpoints", Guid=view), "Viewpoint").text = _VIEWPOINT
            yield f"{topic}/{_VIEWPOINT}", viewpoint(wall, view)
        yield f"{topic}/markup.bcf", markup


def _topic(
    report: Report, subject: Subject, wall: Wall | None, results: Sequence[Result], guid: str, index: int
) -> Element:
    failed = [each.check for each in results if each.status == "fail"]
    name = "The building" if subject.kind == "building" else f"{subject.kind.capitalize()} {subject.id}"
    fields = {
        "Title": printable(f"{name} fails {listed(failed, 3)}" if failed else f"{name} is not fully checked"),
        "Priority": "High" if failed else "Normal",
        "Index": str(index),
        "CreationDate": _DATE,
        "CreationAuthor": "Bondbeam",
        "Description": "\n".join(map(printable, _description(report, wall, results))),
    }
    topic = Element("Topic", Guid=guid, TopicType="Error" if failed else "Warning", TopicStatus="Open")
    for tag, text in fields.items():
        SubElement(topic, tag).text = text
    return topic


def _description(report: Report, wall: Wall | None, results: Sequence[Result]) -> Iterator[str]:
    for status in ("fail", "unsupported", "needs_review"):
        yield from (f"{headline(each)}. {each.title}. {each.reason}" for each in results if each.status == status)
    if wall:
        yield from (f"{DOUBT}: {each}" for each in (wall.doubt, wall.revised) if each)
    if waiting := [each for each in results if each.status == "missing_data"]:
        yield f"Missing data for {listed(each.check for each in waiting)}."
        yield f"Needs {listed((path for each in waiting for path in each.missing), 40)}."
    yield ""
    excluded = f", excluding {', '.join(report.excluded)}" if report.excluded else ""
    codes = ", ".join(code.id for code in report.codes)
    yield f"The project is {verdict_word(report.verdict)} under {codes}{excluded}."
    yield f"Bondbeam {report.provenance.version}, input sha256:{report.provenance.input_sha256}"
    yield NOTICE
