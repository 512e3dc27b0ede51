"""Reads the docstrings of a model's fields from its source, for the JSON Schema.

Pydantic can do this itself, but only as each model is defined, which would slow the start of every command.
"""

import ast
import inspect
from functools import cache
from itertools import pairwise
from textwrap import dedent

from pydantic import BaseModel


def field_docstrings(model: type[BaseModel]) -> dict[str, str]:
    """Gives the docstring of each field that has one, inherited fields included, by the field's name in a file."""
    written = {
        name: text
        for base in reversed(model.__mro__)
        if issubclass(base, BaseModel) and base is not BaseModel
        for name, text in _declared_in(base).items()
    }
    return {field.alias or name: written[name] for name, field in model.model_fields.items() if name in written}


@cache
def _declared_in(model: type[BaseModel]) -> dict[str, str]:
    try:
        definition = ast.parse(dedent(inspect.getsource(model))).body[0]
    except (OSError, TypeError):  # it was installed or defined without a source file
        return {}
    found = {}
    for statements in pairwise(ast.iter_child_nodes(definition)):
        match statements:
            case ast.AnnAssign(target=ast.Name(id=name)), ast.Expr(value=ast.Constant(value=str() as text)):
                found[name] = inspect.cleandoc(text)
    return found
