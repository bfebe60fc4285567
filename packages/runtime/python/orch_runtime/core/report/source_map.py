"""From lines of generated Python to lines of the project."""

from __future__ import annotations

import json
import re
from functools import lru_cache

_BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"


class SourceMap:
    def __init__(self, text: str) -> None:
        data = json.loads(text)
        self._contents: dict[str, str | None] = dict(zip(data["sources"], data.get("sourcesContent", ()), strict=False))
        self._lines: dict[str, list[str]] = {}
        self._origins: dict[int, tuple[str, int]] = {}
        source = line = 0
        for generated, segments in enumerate(data["mappings"].split(";"), start=1):
            for fields in map(_decode, segments.split(",")):
                if len(fields) >= 4:
                    source, line = source + fields[1], line + fields[2]
                    self._origins.setdefault(generated, (data["sources"][source], line + 1))

    def origin(self, generated_line: int) -> tuple[str, int] | None:
        """Return the file and line that a generated line came from, or None for glue."""
        return self._origins.get(generated_line)

    def text(self, file: str, line: int) -> str:
        if file not in self._lines:
            self._lines[file] = re.split(r"\r\n?|\n", self._contents.get(file) or "")
        return "".join(self._lines[file][line - 1 : line])


read_source_map = lru_cache(maxsize=4)(SourceMap)


@lru_cache(maxsize=1024)
def _decode(segment: str) -> tuple[int, ...]:
    numbers, value, shift = [], 0, 0
    for digit in map(_BASE64.index, segment):
        value |= (digit & 31) << shift
        shift += 5
        if digit < 32:
            numbers.append(-(value >> 1) if value & 1 else value >> 1)
            value = shift = 0
    return tuple(numbers)
