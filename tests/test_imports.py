"""No package has a circle of imports inside it. An import for types alone, or inside a function, counts too."""

from collections import defaultdict
from graphlib import CycleError, TopologicalSorter
from itertools import takewhile

import grimp
import pytest

PACKAGES = "bondbeam", "bondbeam_rules", "bondbeam_core"


@pytest.fixture(scope="module")
def imports():
    graph = grimp.build_graph(*PACKAGES, exclude_type_checking_imports=False, cache_dir=None)
    return [(module, used) for module in graph.modules for used in graph.find_modules_directly_imported_by(module)]


def circle_in(imports):
    uses = defaultdict(set)
    for module, used in imports:
        uses[module].add(used)
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as error:
        return error.args[1]
    return None


def between_siblings(imports):
    """Counts an import as one between the two folders or files, of one folder, in which its ends lie."""
    for module, used in imports:
        one, other = module.split("."), used.split(".")
        if (depth := len(list(takewhile(lambda pair: pair[0] == pair[1], zip(one, other, strict=False))))) < min(
            len(one), len(other)
        ):
            yield ".".join(one[: depth + 1]), ".".join(other[: depth + 1])


def test_no_module_imports_itself_through_others(imports):
    assert len(imports) > 1000
    assert circle_in(imports) is None


def test_no_folder_imports_itself_through_its_siblings(imports):
    assert circle_in(between_siblings(imports)) is None


def test_a_circle_between_folders_is_found_though_their_modules_have_none():
    imports = [("a.reports.text", "a.records.filing"), ("a.records.archive", "a.reports.formats")]
    assert circle_in(imports) is None
    assert set(circle_in(between_siblings(imports))) == {"a.reports", "a.records"}
