"""The HTML report, driven in Chromium. `opened` fails a test on any console message or request."""

import re

import pytest
from playwright.sync_api import expect

import bondbeam
from bondbeam.audit.reading import read_report
from bondbeam.reports import overview
from bondbeam.reports.html import page as page_module
from bondbeam.reports.html import render_html, traces
from bondbeam.reports.text import NOTICE
from browsing import chromium, opened
from support import AMENDMENT, checked, conventional, load_case, result

SCRIPT, FORMULA, IMPORT = "</script><script>alert(1)</script>", "=1+1", "#import"
CASE, NOTE = '"><img src=x onerror=alert(2)>', "<iframe src=x></iframe> {{ 7 * 7 }}"
LIBRARY = bondbeam.Library([AMENDMENT])


@pytest.fixture(scope="module")
def report():
    def wall(name, y, **fields):
        return conventional(id=name, direction="x", centre={"x": "3 m", "y": f"{y} m"}, **fields)["walls"][0]

    data = conventional() | {
        "name": "<i>Depot</i>",
        "exclude": ["out_of_plane"],
        "walls": [
            {"id": IMPORT},
            wall(FORMULA, 0, length="7000 mm"),
            wall(SCRIPT, 6, in_plane=[load_case(CASE, M="9000 kN*m"), load_case()]),
        ],
        "attestations": [{"check": "load-path", "who": "<u>Me</u>", "when": "2026-01-02", "note": NOTE}],
    }
    return checked(data | {"codes": [*data["codes"], LIBRARY.own[0].id]}, library=LIBRARY)


@pytest.fixture(scope="module")
def small():
    """Makes a small project use several blocks and packed sheets, as a large one does."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(page_module, "PLAIN_SHEETS", 1)
        patch.setattr(traces, "_SUBJECTS_IN_BLOCK", 2)
        yield


@pytest.fixture(scope="module")
def file(report, small, tmp_path_factory):
    path = tmp_path_factory.mktemp("html") / "report.html"
    path.write_bytes(render_html(report, LIBRARY).encode())
    return path


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


def number(report, check, subject):
    return report.results.index(result(report, check, subject))


def test_a_saved_report_gives_the_same_bytes(report, file):
    assert render_html(read_report(report.to_json()), LIBRARY).encode() == file.read_bytes()


def test_the_file_refers_to_nothing_outside_itself(file):
    html = file.read_text(encoding="utf-8")
    assert "default-src 'none'" in html
    assert "unsafe-" not in html
    assert {each for each in re.findall(r'(?:href|src)="([^"]*)"', html) if each[0] != "#"} == {"data:,"}


def test_the_first_screen_and_the_findings_read_without_a_script(browser, file, report):
    counts = overview.counts(report)
    with opened(browser, file, script=False) as page:
        verdict = page.inner_text("#verdict")
        assert all(each in verdict for each in ("NON-COMPLIANT", "not checked: out_of_plane", NOTICE, *counts.caveats))
        assert page.locator(".count b").all_inner_texts() == [
            str(each) for each in (*counts.statuses.values(), *counts.evidence.values())
        ]
        assert page.locator("#ranking tbody th").all_inner_texts() == [SCRIPT, FORMULA, IMPORT]
        bare = page.locator("#ranking tbody tr").last
        assert "Incomplete" in bare.inner_text()
        assert bare.locator(".pass, .compliant").count() == 0
        box = bare.bounding_box()
        assert box["y"] + box["height"] < 768
        attention, basis = page.inner_text("#attention"), page.inner_text("#basis")
        assert all(each.title in attention for each in report.results if each.status not in ("pass", "not_applicable"))
        assert "walls[0].thickness" in page.inner_text("#missing")
        assert all(each in basis for each in (NOTE, "<u>Me</u>", "is overridden by", report.interpretations[0].name))
        assert report.provenance.input_sha256 in page.inner_text("#provenance")


def test_filter_open_a_trace_and_follow_it_to_a_fact(browser, file, report):
    flexure = result(report, "in-plane-flexure", SCRIPT)
    with opened(browser, file) as page:
        page.click("a[href='#status-fail']")
        expect(page.locator("#tally")).to_contain_text(f"{overview.counts(report).statuses['fail']} of ")
        page.select_option("[name=subject]", SCRIPT)
        page.select_option("[name=clause]", f"{flexure.code} {flexure.clause}")
        row = page.locator("#rows > details")
        expect(row).to_have_count(1)
        row.locator("summary").click()
        expect(row.locator(".line").nth(1)).to_contain_text("9000")
        assert row.locator(".line math msub").count() > 0
        assert CASE in row.locator("summary").first.inner_text()
        row.locator(".step a.fact").first.click()
        expect(page.locator("tr.target")).to_contain_text("walls[2].in_plane[0].")
        expect(page.locator("tr.target")).to_be_in_viewport()
        shown = row.locator(".step").count()
        row.locator(".step").last.locator("a.input:not(.fact)").last.click()
        expect(row.locator(".step")).to_have_count(shown + 1)
        row.get_by_text("Show every step").click()
        expect(row.get_by_text("Show every step")).to_be_hidden()
        assert row.locator(".step").count() >= len(flexure.steps)
        assert row.locator(".worksheet td").count() > 0
        assert "walls[2].masonry.fm" in row.locator(".facts").inner_text()
        page.uncheck("[value=fail]")
        expect(row).to_have_count(0)


def test_links_lead_to_results_walls_and_values(browser, file, report):
    with opened(browser, file, f"#result-{number(report, 'in-plane-shear', IMPORT)}") as page:
        expect(page.locator(".result.target .trace")).to_contain_text("walls[0].role")
        page.locator("#plan [data-wall='1']").dispatch_event("click")
        sheet = page.locator(".sheet:visible")
        expect(sheet.locator("h3")).to_contain_text(f"Wall {FORMULA}")
        assert sheet.locator("svg").count() == 2
        sheet.locator(f"a[href='#result-{number(report, 'in-plane-shear', FORMULA)}']").click()
        expect(page.locator(".result.target > summary")).to_contain_text(FORMULA)
        page.locator("#building .values li", has_text="Base shear").locator("a").first.click()
        expect(page.locator("dialog .step")).to_contain_text("Base shear")
        assert page.title() == "<i>Depot</i>: NON-COMPLIANT"
        assert page.locator("img, iframe, u, script:not([type])").count() == 1


def test_every_result_opens(browser, file, report):
    with opened(browser, file) as page:
        built = """async () => {
            const { rows } = new Results(await unpack(byId("index")));
            return Promise.all(rows.map(async (row) => (await Trace.ofResult(row)).textContent));
        }"""
        texts = page.evaluate(built)
        assert len(texts) == len(report.results)
        assert [each for each in texts if re.search(r"undefined|\bnull\b|\[object", each)] == []


def test_printing_drops_the_controls_and_keeps_an_opened_trace(browser, file, report):
    with opened(browser, file, f"#result-{number(report, 'in-plane-flexure', SCRIPT)}") as page:
        page.wait_for_selector(".trace")
        page.emulate_media(media="print")
        assert page.locator("nav:visible, button:visible, select:visible").count() == 0
        assert page.locator(".result:visible").count() == 1
        assert page.locator(".sheet:visible").count() == 1
        assert "Each of the other 2" in page.inner_text("#walls")
