"""Reads a report's `formula`, `substituted` or `when` into a tree, which keeps the text's own brackets."""

import re
from collections.abc import Callable
from typing import Literal, NamedTuple

from bondbeam_rules.facts.units import REPORT_UNITS

Kind = Literal["number", "name", "string", "prefix", "infix", "power", "brackets", "call", "index", "aside"]


class Node(NamedTuple):
    """A node of a formula's tree.

    `marks` are a number and its unit, a name, a string, the operators between `parts`, or two brackets.
    """

    kind: Kind
    marks: tuple[str, ...]
    parts: tuple["Node", ...] = ()


RELATIONS = ("<", "<=", "==", "!=", ">=", ">", "in", "not in")
_CLOSING = {"(": ")", "[": "]", "{": "}"}
_DEEPEST = 12
_IN_FORMULAS = "mm2", "in2", "m/s2", "N*m^2"
_UNITS = "|".join(map(re.escape, sorted({*REPORT_UNITS, *_IN_FORMULAS} - {"", "in"}, key=len, reverse=True)))
_INCH = r"in(?! ?[\[?]| (?!and\b|or\b|in\b|not\b)[A-Za-z])"  # the unit, and not the test of membership
_TOKEN = re.compile(
    rf"""(?P<space>\s*)(?:
      (?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)(?:[ ](?P<unit>{_UNITS}|{_INCH.replace(" ", "[ ]")})\b)?
    | (?P<string>"[^"]*"|'[^']*')
    | (?P<mark>(?:not[ ]in|not|and|or|in)\b|\*\*|[<>=!]=|[-+*/<>=,:;()\[\]{{}}])
    | (?P<name>[A-Za-z_]\w*(?:\.\w+)*|\?)
    )""",
    re.VERBOSE | re.ASCII,
)


class _UnreadableError(ValueError):
    pass


def parse(text: str) -> Node | None:
    """Parses a formula into a tree. Gives None where the text is not an expression."""
    try:
        return _Parser(text.strip()).whole()
    except _UnreadableError:
        return None


class _Parser:
    def __init__(self, text: str) -> None:
        self.text, self.end, self.depth = text, 0, 0
        self.token = _TOKEN.match(text)

    @property
    def mark(self) -> str:
        return (self.token and self.token["mark"]) or ""

    @property
    def spaced(self) -> bool:
        return bool(self.token and self.token["space"])

    def take(self) -> re.Match[str]:
        if not (token := self.token):
            raise _UnreadableError
        self.end = token.end()
        self.token = _TOKEN.match(self.text, self.end)
        return token

    def whole(self) -> Node:
        node = self.sequence()
        if self.end < len(self.text):
            raise _UnreadableError
        return node

    def infix(self, operators: tuple[str, ...], operand: Callable[[], Node]) -> Node:
        marks, parts = [], [operand()]
        while self.mark in operators:
            marks.append(self.take()["mark"])
            parts.append(operand())
        return Node("infix", tuple(marks), tuple(parts)) if marks else parts[0]

    def nested(self, inner: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > _DEEPEST:
            raise _UnreadableError
        node = inner()
        self.depth -= 1
        return node

    def sequence(self) -> Node:
        return self.infix((",", ";"), lambda: self.infix((":", "="), self.logic))

    def logic(self) -> Node:
        return self.infix(("or",), lambda: self.infix(("and",), self.condition))

    def condition(self) -> Node:
        """Parses a condition, which may be followed by a space and the same with its numbers, in brackets."""
        if self.mark == "not":
            return Node("prefix", (self.take()["mark"],), (self.nested(self.condition),))
        node = self.infix(RELATIONS, lambda: self.infix(("+", "-"), lambda: self.infix(("*", "/"), self.signed)))
        return Node("aside", (), (node, self.brackets())) if self.mark == "(" else node

    def signed(self) -> Node:
        if self.mark in ("-", "+"):
            return Node("prefix", (self.take()["mark"],), (self.nested(self.signed),))
        base = self.atom()
        if self.mark != "**":
            return base
        self.take()
        return Node("power", (), (base, self.nested(self.signed)))

    def atom(self) -> Node:
        if self.mark in _CLOSING:
            node = self.brackets()
        elif (token := self.take())["number"]:
            return Node("number", (token["number"], token["unit"] or ""))
        elif token["string"]:
            return Node("string", (token["string"][1:-1],))
        elif token["name"]:
            node = Node("name", (token["name"],))
            if self.mark == "(" and not self.spaced:
                node = Node("call", node.marks, (self.brackets(),))
        else:
            raise _UnreadableError
        keys = []
        while self.mark == "[" and not self.spaced:
            keys.append(self.brackets())
        return Node("index", (), (node, *keys)) if keys else node

    def brackets(self) -> Node:
        opening = self.take()["mark"]
        inside = () if self.mark == _CLOSING[opening] else (self.nested(self.sequence),)
        if self.take()["mark"] != _CLOSING[opening]:
            raise _UnreadableError
        return Node("brackets", (opening, _CLOSING[opening]), inside)
