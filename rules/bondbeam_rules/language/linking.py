"""Compiles a project's codes together, so that each can use what another exports."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter

from bondbeam_rules.facts.problems import InputError, Problem
from bondbeam_rules.language.amendments import Layers
from bondbeam_rules.language.compiler import Compiler
from bondbeam_rules.language.diagrams import DiagramRule, compile_diagrams
from bondbeam_rules.language.rules import Definition, Rule, Supply
from bondbeam_rules.language.scopes import LOAD_AXES, LoadAxis
from bondbeam_rules.language.terms import Expression, Symbol
from bondbeam_rules.language.vocabulary import FactSymbol

_Key = tuple[str, str]
"""The id of a code, and the name of one of its rules."""


@dataclass(frozen=True)
class CompiledCode:
    layers: Layers
    rules: dict[str, Rule]
    """The compiled rules by name, in the order in which they are written."""
    diagrams: dict[LoadAxis, DiagramRule]


def compile_codes(codes: Sequence[Layers]) -> dict[str, CompiledCode]:
    """Compiles each code's rules and diagrams. Raises InputError, which lists every fault."""
    compilers = {layers.id: Compiler(layers) for layers in codes}
    exporter = _exporters(compilers)
    needs = {
        (code, name): [(code if used in compiler.layers.rules else exporter.get(used, ""), used) for used in names]
        for code, compiler in compilers.items()
        for name, names in compiler.needs.items()
    }
    needs = {key: [each for each in used if each in needs] for key, used in needs.items()}
    for code, name in _in_order(needs, compilers):
        if all(
            used in compilers[owner].rules for owner, used in needs[code, name]
        ):  # or its fault is already on record
            compilers[code].add(name)
            if exporter.get(name) == code and name in compilers[code].symbols:
                for other in compilers.values():
                    other.offer(name, compilers[code].symbols[name])
    diagrams = {}
    if not any(compiler.problems for compiler in compilers.values()):  # or a faulty rule would be called absent
        diagrams = {code: compile_diagrams(compiler) for code, compiler in compilers.items()}
    problems = [problem for compiler in compilers.values() for problem in compiler.problems]
    problems += _supply_faults([rule for each in compilers.values() for rule in each.rules.values()])
    if problems:
        raise InputError(sorted(problems, key=lambda problem: (problem.file, problem.line or 0)))
    return {
        code: CompiledCode(
            compiler.layers, {name: compiler.rules[name] for name in compiler.layers.rules}, diagrams[code]
        )
        for code, compiler in compilers.items()
    }


def _exporters(compilers: dict[str, Compiler]) -> dict[str, str]:
    exporter: dict[str, str] = {}
    for code, compiler in compilers.items():
        for name in compiler.exports:
            if exporter.setdefault(name, code) != code:
                raise InputError([Problem("codes", f"{exporter[name]} and {code} both give {name}; list one of them")])
    return exporter


def _in_order(needs: dict[_Key, list[_Key]], compilers: dict[str, Compiler]) -> list[_Key]:
    try:
        return list(TopologicalSorter(needs).static_order())
    except CycleError as error:
        cycle = error.args[1][::-1]
        message = f"depends on itself: {' -> '.join(name for _, name in cycle)}"
        raise InputError([compilers[cycle[0][0]].layers.rules[cycle[0][1]].problem((), message)]) from None


def _supply_faults(rules: Sequence[Rule]) -> Iterator[Problem]:
    supplies = [rule for rule in rules if isinstance(rule, Supply)]
    for index, supply in enumerate(supplies):
        for other in supplies[:index]:
            if other.axis == supply.axis or other.combinations != supply.combinations:
                yield supply.written.problem((), f"conflicts with {other.name} of {other.code}, over the load cases")
        if _reads_load_cases([*supply.facts.values(), *_symbols(supply.when)]):
            yield supply.written.problem((), "depends on itself: it makes load cases from a wall's load cases")


def _symbols(expressions: Sequence[Expression]) -> list[Symbol]:
    return [use.symbol for expression in expressions for use in expression.uses]


def _reads_load_cases(waiting: list[Symbol]) -> bool:
    seen: set[Symbol] = set()
    while waiting:
        if (symbol := waiting.pop()) not in seen:
            seen.add(symbol)
            if isinstance(symbol, FactSymbol) and symbol.root in LOAD_AXES:
                return True
            if isinstance(symbol, Definition):
                waiting += _symbols([each for branch in symbol.branches for each in branch.expressions])
    return False
