"""A report's long lists, held as the JSON that the engine wrote. They become objects only if someone reads them."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property
from itertools import accumulate, pairwise
from typing import Annotated, Any, Generic, TypeVar, get_args, overload

from pydantic import BaseModel, GetCoreSchemaHandler, TypeAdapter
from pydantic_core import CoreSchema, core_schema

T = TypeVar("T", bound=BaseModel)

PLAIN_BYTES = 16 * 2**20
"""How much of one list is kept as plain bytes. What follows is compressed, to about a twentieth."""

_RUN, _LARGEST_DICTIONARY = 64, 2**20


@cache
def _adapter(model: type[T]) -> TypeAdapter[tuple[T, ...]]:
    return TypeAdapter(tuple[model, ...])  # type: ignore[valid-type]


class JsonPieces:
    """Stretches of a JSON array, each of whole items, with no comma at either end.

    Walls are much alike, so pieces are compressed in runs, with the first of each as the dictionary for the rest.
    """

    def __init__(self, *pieces: bytes) -> None:
        self._plain, self._size = [piece for piece in pieces if piece], 0
        self._runs: list[bytes] = []
        """The compressed pieces of each run, joined. Many small objects among large ones would fragment the heap."""
        self._lengths: list[list[int]] = []
        self._open: list[bytes] = []
        self._compressor: Any = None

    def add(self, items: Iterable[str]) -> None:
        if not (piece := ",".join(items).encode()):
            return
        self._size += len(piece)
        if self._size <= PLAIN_BYTES:
            self._plain.append(piece)
            return
        if not self._compressor or len(self._open) == _RUN:
            self.close()
            self._open = [_codec("ZstdCompressor").compress(piece)]
            self._compressor = _codec("ZstdCompressor", piece) if len(piece) <= _LARGEST_DICTIONARY else None
        else:
            self._open.append(self._compressor.compress(piece))

    def close(self) -> "JsonPieces":
        """Ends the run. What was added can be read only after this."""
        if self._open:
            self._runs.append(bytes(bytearray().join(self._open)))  # a copy even of one: it has spare room
            self._lengths.append(list(map(len, self._open)))
        self._open, self._compressor = [], None
        return self

    @property
    def large(self) -> bool:
        return bool(self._runs)

    def __iter__(self) -> Iterator[bytes]:
        yield from self._plain
        for run, lengths in zip(self._runs, self._lengths, strict=True):
            head, *rest = (run[start:end] for start, end in pairwise(accumulate(lengths, initial=0)))
            yield (first := _codec("ZstdDecompressor").decompress(head))
            yield from map(_codec("ZstdDecompressor", first).decompress, rest) if rest else ()


def _codec(kind: str, dictionary: bytes = b"") -> Any:
    import zstandard

    words = zstandard.ZstdCompressionDict(dictionary, dict_type=zstandard.DICT_TYPE_RAWCONTENT) if dictionary else None
    return getattr(zstandard, kind)(dict_data=words)


class JsonList(Sequence[T], Generic[T]):
    """A list that is held as JSON. It reads, and compares, as the tuple of its items."""

    def __init__(self, model: type[T], pieces: JsonPieces) -> None:
        self._model, self._pieces = model, pieces.close()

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
        return self._items == tuple(other) if isinstance(other, JsonList | tuple) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._items)

    def __repr__(self) -> str:
        return repr(self._items)


def streamed(items: Sequence[T], hint: bytes = b"") -> Iterator[T]:
    """Goes through a list of any length in little memory. A long one is read afresh each time.

    Items whose JSON lacks the `hint` may be left out.
    """
    if isinstance(items, JsonList) and items._pieces.large and "_items" not in vars(items):
        return items._read(hint)
    return iter(items)


def json_of(items: Sequence[T]) -> Iterator[bytes]:
    """Gives what stands between the brackets of their JSON array."""
    pieces = items._pieces if isinstance(items, JsonList) else (each.model_dump_json().encode() for each in items)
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
                lambda value, validate: value if isinstance(value, JsonList) else validate(value), as_tuple
            ),
            serialization=core_schema.wrap_serializer_function_ser_schema(
                lambda value, write: write(tuple(value)), schema=as_tuple
            ),
        )


Many = Annotated[Sequence[T], _TupleOrRows()]
"""The type of a field that holds a tuple, or JsonList."""
