"""Changes to bytes, to single values and to trees of plain data."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from random import Random
from typing import Any

import yaml

from bondbeam_rules.facts.document import parse_document

Slot = tuple[Any, Any]
"""A mapping or a list, and a key or an index of it."""

NUMBERS = (
    "0", "-0", "1", "-1", "2", "0.5", "20", "1e-9", "1e-7", "1e-300", "5e-324", "1e5", "1e9", "1e12", "1e15", "1e308",
    "-1e308", "1e999", "nan", "inf", "1/0", "7 5/8", "1,200", "1.200,5", "1_0", "0x10", "٣", "²", "9" * 70, "9" * 5000,
)  # fmt: skip
WORDS = (
    "", " ", "none", "true", "false", "null", "building", "unlimited", "<<", "x", "-", "{}", "{0}", "{", "%s", "a.b",
    "a[0]", "walls[9]", "a/b", "\n", "\0", "\x85", "\u2028", "\u202e", "\ufeff", "ß", "İ", "e\u0301", "😀", "=1+1",
    "20'-8\"", "1 mm^4*mm^4*mm^4*mm^4", "1 kN/m/m/m/m", "1 deg", "1 s", "a" * 200, "a" * 201, "2026-02-30",
)  # fmt: skip
_PIECES = (
    *(bytes([mark]) for mark in b"\0\t\n\r \"#%&'*,-:;<>?[\\]{|}\x1a\xff"), b"\r\n", b"\n---\n", b"\n...\n", b"&a ",
    b"*a", b"<<: ", b"!!str ", b"!%ff ", b"? ", b": ", b"- ", b"%YAML 1.3\n---\n", b"\\ud800", b"\\U00110000", b"\\x00",
    b"\xef\xbb\xbf", b"\xff\xfe", b"\xc2\x85", b"\xe2\x80\xa8", b"sep=;\n", b"1", b"1 ", b"1.", b"1,", b"(", b'" ',
)  # fmt: skip
NUMBER = re.compile(r"(?<![\w.])[0-9]+(?:\.[0-9]+)?")
_DUMPER: Any = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


def few(random: Random) -> range:
    """Mostly one change, so that most inputs get past the first guard."""
    return range(random.choice((1, 1, 1, 2, 2, 3, 6)))


def mutated_bytes(random: Random, content: bytes) -> bytes:
    for _ in few(random):
        start = random.randrange(len(content) + 1)
        end = start + random.choice((0, 0, 1, 1, 4, 40))
        piece = random.choice((*_PIECES, content[start:end] * 2, random.randbytes(1), b"", b""))
        if random.random() < 0.04:  # shows work that grows faster than the input
            piece *= random.choice((30, 1000, 100_000)) // (1 + len(piece) // 8)
        content = content[:start] + piece + (content[end:] if random.random() < 0.95 else b"")
    if random.random() < 0.05:
        content = content.decode(errors="replace").encode(random.choice(("utf-16", "utf-16-be", "utf-32", "utf-8-sig")))
    return content


def mutated_text(random: Random, text: str) -> str:
    """With another number where it has one, and so still of its kind; or else something odd."""
    if (numbers := list(NUMBER.finditer(text))) and random.random() < 0.85:
        old = random.choice(numbers)
        scaled = float(old[0]) * random.choice((-1, 1e-6, 1e-3, 0.1, 0.5, 0.999, 2, 10, 1e3, 1e6))
        return text[: old.start()] + random.choice((f"{scaled:.12g}", random.choice(NUMBERS))) + text[old.end() :]
    word = random.choice((*WORDS, *NUMBERS))
    return random.choice((word, word, text + word, word + text, text.upper()))


def slots(data: Any) -> Iterator[Slot]:
    for key in list(data) if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ():
        yield data, key
        yield from slots(data[key])


def copied(data: Any) -> Any:
    return json.loads(json.dumps(data))


def mutate_tree(
    random: Random, data: Any, donors: Sequence[Slot], text: Callable[[Random, str], str] = mutated_text
) -> None:
    """One change, in place. `donors` are the slots of other seeds, whose values are grafted under the same key."""
    if not (places := list(slots(data))):
        return
    parent, key = random.choice(places)
    value, draw = parent[key], random.random()
    if draw < 0.5 and isinstance(value, str):
        parent[key] = text(random, value)
    elif draw < 0.7 and isinstance(parent, dict):
        kin = [other for other, name in random.sample(donors, min(len(donors), 600)) if name == key]
        if kin:
            donor = random.choice(kin)
            name = random.choice((key, random.choice(list(donor))))
            parent[name] = copied(donor[name])
    elif draw < 0.82:
        del parent[key]
    elif draw < 0.9 and isinstance(parent, list):
        parent += copied([value] * random.choice((1, 1, 1, 2, 40, 1 + 20_000 // len(str(value) + " "))))
    elif draw < 0.9:
        parent[mutated_text(random, key)] = parent.pop(key)
    else:
        other, name = random.choice(places)
        parent[key] = copied(random.choice((None, [], {}, "none", [None], [value], {"x": value}, other[name])))


def read_tree(text: str) -> Any:
    """With every scalar as text, as Bondbeam's own reader has it."""
    return copied(parse_document(text).data)


def written(random: Random, data: Any) -> bytes:
    if random.random() < 0.7:
        return json.dumps(data, indent=1).encode()
    return str(yaml.dump(data, Dumper=_DUMPER, sort_keys=False, allow_unicode=True)).encode()
