"""Runs the `rules list`, `rules show` and `rules validate` commands."""

import re
from argparse import Namespace
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from bondbeam.reports.layout import heading, table, wrapped
from bondbeam_rules.engine.examples import examples_of
from bondbeam_rules.engine.library import Library
from bondbeam_rules.facts.problems import InputError, Problem
from bondbeam_rules.language.packs import read_pack
from bondbeam_rules.language.rules import Check, Definition, Rule

_PLURALS = {"supply": "supplies"}


def list_rules(arguments: Namespace) -> int:
    library = Library(arguments.pack)
    lines = []
    for code in [arguments.code.lower()] if arguments.code else (each.id for each in library.codes()):
        rules = [rule for rule in library.rules(code) if arguments.code or rule.kind == "check"]
        rows = [(r.name, r.kind if r.encoded else "not encoded", r.evidence, r.clause, r.title) for r in rules]
        lines += heading(f"{code}: {library.packs[code].header.title}")
        lines += table([("Name", "Kind", "Evidence", "Clause", "Title"), *rows])
        if arguments.code:
            lines += _vocabulary(library, code)
    print("\n".join(lines[1:]))
    return 0


def _vocabulary(library: Library, code: str) -> Iterator[str]:
    """Lists what an amendment can name, besides rules."""
    if meanings := _meanings(library, code):
        yield from (*heading("Symbols and imports"), *table(list(meanings.items())))
    if samples := dict.fromkeys(name for pack in library.ancestry(code)[1::-1] for name in pack.header.samples):
        yield from (*heading("Samples for examples"), *wrapped(", ".join(samples), hang=0))


def _meanings(library: Library, code: str) -> dict[str, str]:
    found: dict[str, str] = {}
    for pack in reversed(library.ancestry(code)):
        shared = [library.packs[name].header.parts[part].symbols for name, part in pack.header.includes.items()]
        found |= {name: f"the fact {fact}" for each in (*shared, pack.header.symbols) for name, fact in each.items()}
        found |= {name: f"imported from {each.origin}" for name, each in pack.header.imports.items()}
    return found


def show_rule(arguments: Namespace) -> int:
    """Prints a rule. The name may also be that of a symbol, an import or a clause."""
    library, code, name = Library(arguments.pack), arguments.code.lower(), arguments.name
    rules = library.rules_of(code)
    if name not in rules and (meaning := _meanings(library, code).get(name)):
        print(f"{name} is {meaning}")
        return 0
    cited = [each for each, rule in rules.items() if name[:1].isdigit() and _cites(rule, name)]
    found = (library.rule(code, each) for each in cited or [name])
    print("\n\n".join("\n".join([rule.text, *wrapped(f"Source: {rule.source}")]) for rule in found))
    return 0


def _cites(rule: Rule, clause: str) -> bool:
    """Says whether it or one of its cases cites that clause, or a part of it."""
    cases = rule.branches if isinstance(rule, Check | Definition) else ()
    cited = " ".join([rule.written.entry.clause, *(case.clause for case in cases)])
    return bool(re.search(rf"(?<![\w.]){re.escape(clause)}(?!\w)", cited))


def _library_with(target: str, packs: list[Path]) -> tuple[Library, str]:
    """A copy of a built-in pack stands in for it."""
    library = Library(packs)
    if not Path(target).exists():
        if target.lower() in library.packs:
            return library, target.lower()
        message = f"is no file or folder, and not a known code (known: {', '.join(library.packs)})"
        raise InputError([Problem("", message, file=target)])
    pack = read_pack(Path(target))
    if pack.id in Library().packs and not pack.header.amends:
        return Library.holding([*library.packs.values(), pack]), pack.id
    return Library([*packs, target]), pack.id


def validate_pack(arguments: Namespace) -> int:
    library, code = _library_with(arguments.target, arguments.pack)
    kinds = Counter(rule.kind for rule in library.rules(code))
    examples = list(examples_of(library, code))
    if problems := [problem for example in examples if (problem := example.run())]:
        raise InputError(problems)
    counts = ", ".join(
        f"{count} {kind if count == 1 else _PLURALS.get(kind, kind + 's')}"
        for kind, count in [*kinds.items(), ("passing example", len(examples))]
    )
    print(f"{code} is valid: {counts}")
    return 0
