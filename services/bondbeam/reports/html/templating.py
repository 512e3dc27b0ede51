"""The templates, with what they may call. Whatever is not marked as markup here is escaped."""

import base64
import hashlib
from functools import cache
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from bondbeam.reports import attestations, layout, overview
from bondbeam.reports.explanation import override_line
from bondbeam.reports.html import words
from bondbeam.reports.html.findings import shared_reason
from bondbeam.reports.html.sheets import grid
from bondbeam.reports.mathematics import mathml, value_text
from bondbeam.reports.mathematics.symbols import unit_words
from bondbeam.reports.svg import dotted
from bondbeam.reports.text import NOTICE
from bondbeam.reports.unconfirmed import TITLE as UNCONFIRMED
from bondbeam.reports.unconfirmed import is_excluded
from bondbeam_rules.engine.report import GAPS

_SCRIPTS = "store.js", "elements.js", "trace.js", "results.js", "page.js"


def _asset(name: str) -> str:
    return (files("bondbeam.reports.html") / "assets" / name).read_text(encoding="utf-8")


def _source(content: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(content.encode()).digest()).decode()}'"


@cache
def environment(advised: bool = False) -> Environment:
    """Builds the Jinja environment. Unless `advised`, it leaves out the script and styles for advice."""
    script = '"use strict";\n' + "\n".join(map(_asset, [*_SCRIPTS, *["advice.js"] * advised]))
    style = "".join(map(_asset, ["screen.css", "print.css", *["advice.css"] * advised]))
    policy = (
        f"default-src 'none'; script-src {_source(script)}; style-src {_source(style)}; img-src data:; "
        "base-uri 'none'; form-action 'none'"
    )
    templates = Environment(
        loader=PackageLoader("bondbeam.reports.html"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    templates.globals.update(
        script=Markup(script),
        style=Markup(style),
        policy=Markup(policy),
        math=lambda text: Markup(mathml(text)),
        picture=lambda figure: Markup(figure.svg),
        attestations=attestations,
        dotted=dotted,
        grid=grid,
        is_excluded=is_excluded,
        kind_of=lambda passage: type(passage).__name__,
        layout=layout,
        override_line=override_line,
        shared_reason=shared_reason,
        overview=overview,
        unit_words=unit_words,
        value_text=value_text,
        words=words,
        GAPS=GAPS,
        NOTICE=NOTICE,
        UNCONFIRMED=UNCONFIRMED,
    )
    return templates
