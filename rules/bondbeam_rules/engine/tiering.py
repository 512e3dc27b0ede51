"""What is evaluated often is written out as a Python function. That takes as long as about thirty evaluations.

The function handles the usual case, and hands any other to the same code that ran before it was written.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from types import CodeType, FunctionType
from typing import TYPE_CHECKING, Any

from bondbeam_rules.engine.cells import Way
from bondbeam_rules.engine.frames import Frame
from bondbeam_rules.language.inlining import Inliner, reads
from bondbeam_rules.language.rules import Branch
from bondbeam_rules.language.scopes import Scope
from bondbeam_rules.language.terms import Call, Term, Use
from bondbeam_rules.language.values import unknown_among

if TYPE_CHECKING:
    from bondbeam_rules.engine.program import Program

HOT_AFTER = 30


class Function:
    """The source of a function of a frame `f`. `scope` is that frame's, if it is always the same."""

    def __init__(self, program: "Program", scope: Scope | None = None) -> None:
        self._program, self._lines, self._depth = program, ["def run(f):"], 1
        self._locals: dict[Use | Scope, str] = {} if scope is None else {scope: "f"}
        self.inliner = Inliner(lambda use: f"{self._locals[use]}.known")
        self.constant = self.inliner.constant

    def line(self, text: str) -> None:
        self._lines.append(" " * self._depth + text)

    @contextmanager
    def block(self, header: str) -> Iterator[None]:
        self.line(header)
        outer, self._depth = self._locals.copy(), self._depth + 1
        yield
        self._locals, self._depth = outer, self._depth - 1

    def cell(self, use: Use) -> str:
        """The name of a local that holds its cell."""
        if use not in self._locals:
            source = self._program[use]
            if source.scope not in self._locals:
                self._locals[source.scope], scope = self.inliner.name("w"), self.constant(source.scope)
                self.line(f"{self._locals[source.scope]} = f.wider.get({scope}) or f.widened({scope})")
            self._locals[use], key, frame = self.inliner.name("c"), self.constant(source), self._locals[source.scope]
            self.line(f"{self._locals[use]} = {frame}.cells.get({key}) or {key}.work({frame})")
        return self._locals[use]

    def fetch(self, term: Term) -> None:
        for use in reads(term):
            self.cell(use)

    def evaluate(self, target: str, term: Term) -> None:
        self.fetch(term)
        if isinstance(term.form, Use):
            self.line(f"{target} = {self.cell(term.form)}.value")
        else:
            self.line(f"try: {target} = {self.inliner.source(term)}")
            self.line(f"except DOUBTS: {target} = {self._with_unknowns(term)}")

    def _with_unknowns(self, term: Term) -> str:
        """The term's own `evaluate`; or, where it applies one function to what it reads, the part that it needs."""
        whole = f"{self.constant(term.evaluate)}(f)"
        if not isinstance(term.form, Call) or any(isinstance(a.form, Call) or a.operands for a in term.form.arguments):
            return whole
        values = "".join(f"{self.cell(use)}.value, " for use in reads(term))
        return f"u if (u := {self.constant(unknown_among)}(({values}))) is not None else {whole}"

    def drawn_on(self, way: Way) -> tuple[str, str, str]:
        """The source of a cell's way, uses and basis."""
        name, cells = self.constant(way), [self.cell(use) for use in way.uses]
        self.line(f"key = ({name}, {''.join(f'{each}.basis, ' for each in cells)})")
        return name, f"({''.join(f'{each}, ' for each in cells)})", "f.bases.known.get(key) or f.bases.merged(key)"

    def choose(
        self, branches: tuple[Branch, ...], taken: Callable[[Branch], None], otherwise: Callable[..., Any]
    ) -> None:
        """`taken` writes what a branch does, which ends in a return. With any doubt, `otherwise` is called."""
        give_up = f"return {self.constant(otherwise)}(f)"

        def test(branch: Branch, index: int) -> None:
            if index < len(branch.when):
                self.evaluate("t", branch.when[index].term)
                with self.block("if t is True:"):
                    test(branch, index + 1)
            elif branch.formulas:
                taken(branch)
            else:
                self.line(give_up)

        for branch in branches:
            test(branch, 0)
            if branch.when:
                self.line(f"if t is not False: {give_up}")
        self.line(give_up)

    def compiled(self, **names: Any) -> Callable[[Frame], Any]:
        space = {"__builtins__": {"type": type}, **self.inliner.constants, **names}
        return FunctionType(_code("\n".join(self._lines)).replace(), space)  # a copy, for Python to tune by itself


@lru_cache(maxsize=2048)
def _code(source: str) -> CodeType:
    """The source has only made-up names and fixed operators (see `inlining`), so many rules have the same one."""
    return next(each for each in compile(source, "<rule>", "exec").co_consts if isinstance(each, CodeType))


def tiered(
    plain: Callable[[Frame], Any], written: Callable[[], Callable[[Frame], Any]], install: Callable[[Any], None]
) -> None:
    """Installs a function that calls `plain`, until it has been called enough to put a written one in its own place."""
    calls = 0

    def counted(frame: Frame) -> Any:
        nonlocal calls
        if (calls := calls + 1) <= HOT_AFTER:
            return plain(frame)
        try:
            function = written()
        except (SyntaxError, RecursionError, MemoryError):  # nested more deeply than Python's compiler allows
            function = plain
        install(function)
        return function(frame)

    install(counted)


class Quick:
    """A term that is no part of a definition's value, such as a check's condition."""

    run: Callable[[Frame], Any]

    def __init__(self, term: Term, program: "Program") -> None:
        def written() -> Callable[[Frame], Any]:
            function = Function(program)
            function.evaluate("value", term)
            function.line("return value")
            return function.compiled()

        tiered(term.evaluate, written, lambda function: setattr(self, "run", function))
