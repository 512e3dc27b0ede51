import hashlib
import io
import re
import unicodedata

import pypdf
import pytest
import typst

import bondbeam
from bondbeam.reports.pdf.glyphs import COVERED
from bondbeam.reports.pdf.working import LineNumbering
from bondbeam.reports.text import NOTICE
from support import CASES, checked, conventional, load_case, report_of, result, step

NAME = '#import "x" <script> =1+1 $a$ 墙'


def squeezed(text):
    """Without the spaces and styles that typesetting chooses."""
    return re.sub(r"\s|\u200b", "", unicodedata.normalize("NFKC", text))


@pytest.fixture(scope="module")
def report():
    data = conventional(id=NAME, in_plane=[load_case("#panic()", V="2000 kN")])
    return checked(
        data
        | {"name": "#lorem(5) *Hall*", "exclude": ["out_of_plane", "seismic", "detailing"], "codes": ["csa-s304-14"]}
    )


@pytest.fixture(scope="module")
def content(report):
    return bondbeam.render(report, "pdf")


@pytest.fixture(scope="module")
def pages(content):
    """The first few, since reading a page of formulas is slow."""
    return [squeezed(page.extract_text()) for page in pypdf.PdfReader(io.BytesIO(content)).pages[:5]]


def test_the_first_page_has_the_verdict_and_the_engineers_block(pages):
    wanted = (
        "NON-COMPLIANT",
        "not checked: out of plane, seismic, detailing",
        "FAIL",
        "Responsible engineer",
        "Signature",
        NOTICE,
    )
    assert [each for each in wanted if squeezed(each) not in pages[0]] == []


def test_every_page_is_letter_paper_with_its_number_and_the_inputs_hash(report, content, pages):
    digest = hashlib.sha256(report.provenance.input.encode()).hexdigest()
    sheets = pypdf.PdfReader(io.BytesIO(content)).pages
    assert all(f"Page{at}of{len(sheets)}" in page and digest[:16] in page for at, page in enumerate(pages, 1))
    assert {tuple(page.mediabox) for page in sheets} == {(0, 0, 612, 792)}
    assert all(each in "".join(pages) for each in (digest, *(pack.sha256 for pack in report.provenance.packs)))


def test_it_has_contents_and_every_assumption_and_interpretation(report, pages):
    assert all(each in pages[1] for each in ("Contents", "Failures", "Assumptions", "Interpretations"))
    texts = {text for each in report.results for text in each.assumptions} | {e.text for e in report.interpretations}
    assert [text for text in texts if squeezed(text) not in "".join(pages)] == []


def test_a_users_text_stays_text(pages):
    assert "#lorem(5)*Hall*" in pages[0]
    assert squeezed(NAME.replace("墙", "[U+5899]")) in pages[0]
    assert "#panic()" in pages[2]


def test_the_same_report_gives_the_same_bytes(report, content):
    assert bondbeam.render(bondbeam.read_report(report.to_json()), "pdf") == content
    assert b"CreationDate" not in content


def test_the_fonts_have_every_character_that_is_not_spelt_out():
    characters = " ".join(re.findall(f"[{COVERED}]", "".join(map(chr, range(0x3000)))))
    source = b'#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"))\n#sys.inputs.all'
    # PDF/A refuses a missing glyph.
    typst.compile(source, sys_inputs={"all": characters}, ignore_system_fonts=True, pdf_standards="a-2b", timestamp=0)


def test_every_result_can_be_followed_down_to_printed_lines():
    report = report_of(CASES / "torsion-one-storey.yaml")
    numbering = LineNumbering(report)
    groups = [group for chapter in numbering.chapters for group in chapter.groups]
    printed = [each for group in groups for each in (*group.steps, group.result) if each]
    numbers = [*map(numbering.line, printed), *numbering.fact_lines.values()]
    assert sorted(numbers) == list(range(1, len(numbers) + 1))
    assert {line for each in printed for line in numbering.sources(each)} <= set(numbers)
    at = {numbering.line(each): each for each in printed}
    for each in (*report.steps, *(each for each in report.results if each.status != "not_applicable")):
        shown = at[numbering.line(each)]
        assert (shown.formula, shown.substituted, shown.when) == (each.formula, each.substituted, each.when)


def test_like_walls_share_lines_only_as_far_as_their_numbers_agree():
    data = conventional(in_plane=[load_case()])
    data["walls"].append(data["walls"][0] | {"id": "twin", "in_plane": [load_case(P="500 kN")]})
    report, first = checked(data), data["walls"][0]["id"]
    numbering = LineNumbering(report)
    assert numbering.line(step(report, "A_g", first)) == numbering.line(step(report, "A_g", "twin"))
    assert numbering.line(step(report, "M_r", first)) != numbering.line(step(report, "M_r", "twin"))
    assert numbering.line(step(report, "M_r", "twin")) in numbering.sources(result(report, "in-plane-flexure", "twin"))
