"""The examples that sit beside the rules."""

from collections import defaultdict
from pathlib import Path

import pytest

import bondbeam
from bondbeam_rules.engine.examples import examples_of
from bondbeam_rules.language.rules import Check
from support import AMENDMENT

LIBRARY = bondbeam.Library([AMENDMENT])
EXAMPLES = defaultdict(list)
for code in LIBRARY.packs:
    for example in examples_of(LIBRARY, code):
        EXAMPLES[f"{code}/{Path(example.rule.written.document.file).stem}"].append(example)
CHECKS = [rule for code in LIBRARY.packs for rule in LIBRARY.rules_of(code).values() if isinstance(rule, Check)]


@pytest.mark.parametrize("file", EXAMPLES)
def test_the_examples_of(file):
    problems = [str(problem) for example in EXAMPLES[file] if (problem := example.run())]
    assert problems == []


def test_every_check_has_an_example_on_each_side():
    one_sided = []
    for check in CHECKS:
        unmet = {"needs_review" if branch.otherwise_review else "fail" for branch in check.branches if branch.formulas}
        if unmet and not {"pass", *unmet} <= {example.expect for example in check.written.examples}:
            one_sided.append(f"{check.code} {check.name}")
    assert one_sided == []
