"""Data for the page's script, in compressed blocks that it opens only when they are wanted."""

import base64
import json
import zlib
from typing import Any


class Block:
    """Records, in which a number may stand for one of `strings`. Each string is kept once."""

    def __init__(self) -> None:
        self.records: list[Any] = []
        self._strings = {"": 0}

    def string(self, text: str | None) -> int:
        return self._strings.setdefault(text or "", len(self._strings))

    def packed(self) -> str:
        """Base 64 holds nothing that could end the element that carries it."""
        content = {"strings": list(self._strings), "records": self.records}
        return base64.b64encode(zlib.compress(json.dumps(content, separators=(",", ":")).encode())).decode()


class Store:
    """Several blocks. A record's address is its place in its block times their number, plus that block's index."""

    def __init__(self, count: int) -> None:
        self.blocks = [Block() for _ in range(count)]

    def add(self, block: int, record: Any) -> int:
        records = self.blocks[block].records
        records.append(record)
        return (len(records) - 1) * len(self.blocks) + block
