"""A report's long lists, held as the JSON that the engine wrote. They become objects only if someone reads them."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property
from itertools import pairwise
from typing import Annotated, Any, Generic, TypeVar, get_args, overload

from pydantic import BaseModel, GetCoreSchemaHandler, TypeAdapter
from pydantic_core import CoreSchema, core_schema

T = TypeVar("T", bound=BaseModel)

PLAIN_BYTES = 16 * 2**20
"""Of one list. What follows is compressed, to about a twentieth."""


@cache
def _adapter(model: type[T]) -> TypeAdapter[tuple[T, ...]]:
    return TypeAdapter(tuple[model, ...])  # type: ignore[valid-type]


class Pieces:
    """Stretches of a JSON array, each of whole items, with no comma at either end."""

    def __init__(self, *pieces: bytes) -> None:
        self._plain, self._size = [piece for piece in pieces if piece], 0
        self._packed, self._ends = bytearray(), [0]
        self._compressor: Any = None

    def add(self, items: Iterable[str]) -> None:
        if not (piece := ",".join(items).encode()):
            return
        if self._size <= PLAIN_BYTES:
            self._plain.append(piece)
            self._size += len(piece)
        else:
            self._compressor = self._compressor or self._codec("ZstdCompressor")
            self._packed += self._compressor.compress(piece)
            self._ends.append(len(self._packed))

    def _codec(self, kind: str) -> Any:
        """Walls are much alike, so the last plain piece is the dictionary for the rest."""
        import zstandard

        words = zstandard.ZstdCompressionDict(self._plain[-1], dict_type=zstandard.DICT_TYPE_RAWCONTENT)
        return getattr(zstandard, kind)(dict_data=words)

    @property
    def large(self) -> bool:
        return bool(self._packed)

    def __iter__(self) -> Iterator[bytes]:
        yield from self._plain
        if self._packed:
            unpack = self._codec("ZstdDecompressor").decompress
            yield from (unpack(self._packed[start:end]) for start, end in pairwise(self._ends))

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_compressor": None}


class Rows(Sequence[T], Generic[T]):
    """Reads, and compares, as the tuple of its items."""

    def __init__(self, model: type[T], pieces: Pieces) -> None:
        self._model, self._pieces = model, pieces

    @cached_property
    def _items(self) -> tuple[T, ...]:
        return tuple(self._read())

    def _read(self, hint: bytes = b"") -> Iterator[T]:
        for piece in self._pieces:
            if hint in piece:
                yield from _adapter(self._model).validate_json(b"[%b]" % piece)

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[T, ...]: ...
    def __getitem__(self, index: int | slice) -> T | tuple[T, ...]:
        return self._items[index]

    def __iter__(self) -> Iterator[T]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __add__(self, other: Sequence[T]) -> tuple[T, ...]:
        return (*self, *other)

    def __radd__(self, other: Sequence[T]) -> tuple[T, ...]:
        return (*other, *self)

    def __eq__(self, other: object) -> bool:
        return self._items == tuple(other) if isinstance(other, Rows | tuple) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._items)

    def __repr__(self) -> str:
        return repr(self._items)


def passing(items: Sequence[T], hint: bytes = b"") -> Iterator[T]:
    """Goes through a list of any length in little memory. A long one is read afresh each time.

    Items whose JSON lacks the `hint` may be left out.
    """
    if isinstance(items, Rows) and items._pieces.large and "_items" not in vars(items):
        return items._read(hint)
    return iter(items)


def json_of(items: Sequence[T]) -> Iterator[bytes]:
    """What stands between the brackets of their JSON array."""
    pieces = items._pieces if isinstance(items, Rows) else (each.model_dump_json().encode() for each in items)
    for index, piece in enumerate(pieces):
        if index:
            yield b","
        yield piece


class _TupleOrRows:
    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        as_tuple = handler.generate_schema(tuple[get_args(source)[0], ...])  # type: ignore[misc]
        return core_schema.json_or_python_schema(
            as_tuple,
            core_schema.no_info_wrap_validator_function(
                lambda value, validate: value if isinstance(value, Rows) else validate(value), as_tuple
            ),
            serialization=core_schema.wrap_serializer_function_ser_schema(
                lambda value, write: write(tuple(value)), schema=as_tuple
            ),
        )


Many = Annotated[Sequence[T], _TupleOrRows()]
"""The type of a field that holds a tuple, or Rows."""
