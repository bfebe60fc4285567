"""JSON as models write it. Slips of spelling are forgiven, but nothing that is missing is made up."""

from __future__ import annotations

import json
import re

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

_DEEPEST = 100
_MOST_DIGITS = 4000
_WORDS = {"true": True, "false": False, "null": None, "none": None}
_CLOSING_QUOTES = {'"': '"', "'": "'", "\u201c": "\u201d"}
_ESCAPES = {"n": "\n", "t": "\t", "r": "\r", "b": "\b", "f": "\f", "\n": ""} | {each: each for each in "\"'\\/"}

# These are compiled on first use, since most replies are clean JSON.
_GAP = r"\s+|(?://|#(?=\s)).*|/\*[\s\S]*?(?:\*/|\Z)"
_NUMBER = r"[-+]?(?:(?:0|[1-9][0-9]*)(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_BARE_KEY = r"[\w$][\w$ .-]*"
_BARE_VALUE = r"""(?:(?!\s(?://|#\s)|/\*)[^,{}\[\]"\n])+"""
_AFTER_A_STRING = r"""[ \t]*(?:[,:}\]\r\n]|//|/\*|#\s|\Z)|[ \t]+["']"""


class BrokenJsonError(ValueError):
    def __init__(self, reason: str, at: int = 0) -> None:
        super().__init__(reason)
        self.at = at


def _entries(pairs: list[tuple[str, object]]) -> dict[str, object]:
    entries = dict(pairs)
    if len(entries) < len(pairs):
        for key, value in pairs:
            if entries[key] != value:
                raise BrokenJsonError(f"`{key}` is given twice, with different values")
    return entries


def _whole_number(digits: str) -> int:
    if len(digits) > _MOST_DIGITS:
        raise BrokenJsonError("a number is too long")
    return int(digits)


def _fraction(digits: str) -> float:
    value = float(digits)
    if value - value != 0:
        raise BrokenJsonError(f"{digits[:20]} is not a finite number")
    return value


parse_exactly = json.JSONDecoder(
    object_pairs_hook=_entries, parse_int=_whole_number, parse_float=_fraction, parse_constant=_fraction
).decode


def number_in(text: str) -> int | float | None:
    """Return the number that is all of the text."""
    if len(text) > _MOST_DIGITS or not re.fullmatch(_NUMBER, text):
        return None
    if text.lstrip("+-").isdigit():
        return int(text)
    return value if (value := float(text)) - value == 0 else None


def parse_loosely(text: str) -> object:
    """Return the value that is all of the text."""
    parser = _Parser(text, 0)
    value = parser.value(0)
    if parser.peek():
        raise parser.broken("more follows the value")
    return value


def mended_arguments(arguments: str) -> str:
    try:
        return json.dumps(arguments_in(arguments), ensure_ascii=False)
    except BrokenJsonError:
        return "{}"


def arguments_in(text: str) -> dict[str, object]:
    try:
        value = parse_exactly(text.strip() or "{}")
    except (ValueError, RecursionError):
        try:
            value = parse_loosely(text)
        except BrokenJsonError as error:
            raise BrokenJsonError(f"the arguments are not JSON: {error}") from None
    if value is not None and not isinstance(value, dict):
        raise BrokenJsonError("the arguments must be a JSON object")
    return value or {}


def collections_in(text: str) -> Iterator[object]:
    """Yield each outermost object or list in the text, or the error that spoils it. No character is read twice."""
    ends, at = _matching_brackets(text), 0
    opening = re.compile(r"[{\[]")
    while found := opening.search(text, at):
        parser = _Parser(text, found.start())
        try:
            yield parser.value(0)
            at = parser.at
        except BrokenJsonError as error:
            # What lies inside a broken value is only a part of it. A stray bracket in a sentence has no inside.
            if parser.has_read_json:
                yield error
            end = ends.get(found.start(), len(text) if parser.has_read_json else found.end())
            at = max(end, error.at)


def _matching_brackets(text: str) -> dict[int, int]:
    ends, opened = {}, []
    for found in re.finditer(r"[{}\[\]]", text):
        if found[0] in "{[":
            opened.append(found.start())
        elif opened:
            ends[opened.pop()] = found.end()
    return ends


class _Parser:
    def __init__(self, text: str, at: int) -> None:
        self.text = text
        self.at = at
        self.has_read_json = False

    def broken(self, reason: str) -> BrokenJsonError:
        return BrokenJsonError(reason if self.at < len(self.text) else "it ends before the value is closed", self.at)

    def peek(self) -> str:
        while self._take(_GAP):
            pass
        return self.text[self.at : self.at + 1]

    def value(self, depth: int) -> object:
        first = self.peek()
        if depth > _DEEPEST:
            raise self.broken("it is nested too deeply")
        if first == "{":
            pairs = [(self._key(), self.value(depth + 1)) for _ in self._members("}")]
            try:
                return _entries(pairs)
            except BrokenJsonError as error:
                raise BrokenJsonError(str(error), self.at) from None
        if first == "[":
            return [self.value(depth + 1) for _ in self._members("]")]
        return self._string() if first in _CLOSING_QUOTES else self._bare_value()

    def _members(self, closing: str) -> Iterator[None]:
        self.at += 1
        while self.peek() != closing:
            yield
            end = self.at
            if self.peek() == ",":
                self.at += 1
                self.has_read_json = True
            elif self.peek() != closing and "\n" not in self.text[end : self.at]:
                raise self.broken(f"a comma or `{closing}` is missing before {self._next_words()}")
        self.at += 1

    def _key(self) -> str:
        key = self._string() if self.peek() in _CLOSING_QUOTES else self._take(_BARE_KEY).rstrip() or None
        if key is None or self.peek() != ":":
            raise self.broken(f"a key and a colon are missing before {self._next_words()}")
        self.at += 1
        self.has_read_json = True
        return key

    def _bare_value(self) -> object:
        words = self._take(_BARE_VALUE).strip()
        if not words.strip(".\u2026"):
            raise self.broken(f"a value is missing before {self._next_words()}")
        number = number_in(words)
        return _WORDS.get(words.lower(), words) if number is None else number

    def _string(self) -> str:
        """A quote that more words follow, as in 'it's', is part of the text."""
        closing = _CLOSING_QUOTES[self.text[self.at]]
        self.at += 1
        self.has_read_json = True
        pieces = []
        while True:
            pieces.append(self._take(rf"[^\\{closing}]+"))
            if self.at >= len(self.text):
                raise self.broken("a string is not closed")
            if self.text[self.at] == "\\":
                pieces.append(self._escape())
                continue
            self.at += 1
            if re.compile(_AFTER_A_STRING).match(self.text, self.at):
                return "".join(pieces)
            pieces.append(closing)

    def _escape(self) -> str:
        if units := self._take(r"(?:\\u[0-9a-fA-F]{4})+"):
            return str(json.loads(f'"{units}"'))
        escaped = self.text[self.at + 1 : self.at + 2]
        self.at += 2
        return _ESCAPES.get(escaped, "\\" + escaped)

    def _take(self, pattern: str) -> str:
        found = re.compile(pattern).match(self.text, self.at)
        self.at = found.end() if found else self.at
        return found[0] if found else ""

    def _next_words(self) -> str:
        return repr(self.text[self.at : self.at + 20])
