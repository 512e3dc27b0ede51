"""Data for the page's script, in compressed blocks that it opens only when they are wanted."""

import base64
import json
import zlib
from typing import Any


class RecordBlock:
    """A list of records that are compressed together. Each string is kept once, and records refer to it by number."""

    def __init__(self) -> None:
        self.records: list[Any] = []
        self._strings = {"": 0}

    def string(self, text: str | None) -> int:
        return self._strings.setdefault(text or "", len(self._strings))

    def packed(self) -> str:
        """Gives the block as compressed JSON in base 64, which holds nothing that could end its HTML element."""
        content = {"strings": list(self._strings), "records": self.records}
        return base64.b64encode(zlib.compress(json.dumps(content, separators=(",", ":")).encode())).decode()


class RecordStore:
    """A set of blocks, in which each record has one number as its address.

    The address is the record's index in its block times the number of blocks, plus that block's index.
    """

    def __init__(self, count: int) -> None:
        self.blocks = [RecordBlock() for _ in range(count)]

    def add(self, block: int, record: Any) -> int:
        records = self.blocks[block].records
        records.append(record)
        return (len(records) - 1) * len(self.blocks) + block
