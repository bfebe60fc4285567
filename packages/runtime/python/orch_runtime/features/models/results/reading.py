"""Finds the one value in a reply that fits a schema."""

from __future__ import annotations

import re

from .fitting import TRUTHS, ForgivingFitter, MisfitError, referred_to, types_of
from .loose_json import BrokenJsonError, collections_in, parse_exactly, parse_loosely

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator

    from ..messages import Schema

_THOUGHTS = "think|thinking|thought|reasoning"
_NUMBER_IN_WORDS = r"(?<![\w.])-?[0-9]+(?:[.,][0-9]+)*\w*"


class Reader:
    def __init__(self, schema: Schema) -> None:
        self._fitter = ForgivingFitter(schema, "the reply")
        self._schema = referred_to(schema["$ref"], schema) if "$ref" in schema else schema
        self._types = set(types_of(self._schema)) - {"null"}

    def read(self, reply: str) -> object:
        """Return the value, or raise MisfitError with a reason that the model can act on."""
        try:
            value = parse_exactly(reply)
        except (ValueError, RecursionError):
            return self._search(_without_thoughts(reply).strip())
        if self._types == {"string"} and "enum" not in self._schema and not isinstance(value, str | None):
            return self._fitter.fit(reply.strip())
        return self._fit(value)

    def _search(self, text: str) -> object:
        if not text:
            raise MisfitError("the reply is empty")
        fenced = list(_fenced(text))
        if self._types == {"string"} and "enum" not in self._schema:
            return self._fitter.fit(_unquoted(fenced[0] if len(fenced) == 1 and text.startswith("```") else text))
        reasons: list[str] = []
        # The surest places come first. Where one holds something that fits, the others do not count.
        for candidates in (self._wholes([text]), self._wholes(fenced), collections_in(text)):
            if fitting := self._fitting(candidates, reasons):
                return fitting[0]
        if (not reasons or self._is_scalar()) and (fitting := self._fitting(self._in_words(text), reasons)):
            return fitting[0]
        raise MisfitError(reasons[-1] if reasons else "the reply holds no JSON")

    def _fitting(self, candidates: Iterable[object], reasons: list[str]) -> list[object]:
        fitting: list[object] = []
        is_broken = False
        for candidate in candidates:
            if isinstance(candidate, BrokenJsonError):
                reasons.append(f"the JSON is broken: {candidate}")
                is_broken = True
                continue
            try:
                value = self._fit(candidate)
            except MisfitError as misfit:
                reasons.append(str(misfit))
                continue
            if fitting and value != fitting[0]:
                raise MisfitError("the reply holds several different values, and must hold one")
            fitting.append(value)
        # The broken one may be the answer, and the whole one an example.
        return [] if is_broken else fitting

    def _fit(self, value: object) -> object:
        try:
            return self._fitter.fit(value)
        except MisfitError:
            # Models like to put a value under one key of their own, as in {"items": [...]}.
            if not (isinstance(value, dict) and len(value) == 1) or self._types == {"object"}:
                raise
            (inner,) = value.values()
            if self._types == {"array"} and not isinstance(inner, list):
                raise
            return self._fitter.fit(inner)

    def _wholes(self, texts: Iterable[str]) -> Iterator[object]:
        """Yield the texts that are each one value. Bare words are a sentence, and no value."""
        for text in texts:
            try:
                value = parse_loosely(text)
            except BrokenJsonError:
                continue
            if not isinstance(value, str) or text[0] in "\"'":
                yield value

    def _is_scalar(self) -> bool:
        return "enum" in self._schema or bool(self._types and not self._types & {"object", "array"})

    def _in_words(self, text: str) -> Iterator[object]:
        items = self._schema.get("items")
        if "enum" in self._schema or "string" in self._types or (isinstance(items, dict) and "enum" in items):
            yield text
        elif self._types & {"integer", "number"}:
            numbers = set(re.findall(_NUMBER_IN_WORDS, text))
            yield numbers.pop() if len(numbers) == 1 else text
        elif "boolean" in self._types:
            truths = {TRUTHS[word.lower()] for word in re.findall(r"(?ai)\b(?:true|false|yes|no(?! \w))\b", text)}
            is_denied = re.search(r"(?i)(?:\bnot|n't) (?:true|false)", text)
            yield truths.pop() if len(truths) == 1 and not is_denied else text
        elif "object" in self._types:
            # Lines of `key: value`, with the braces left out.
            yield from self._wholes([f"{{{text}\n}}"])


def _without_thoughts(reply: str) -> str:
    """Some chat templates open the block themselves, so that the reply has only its end."""
    opening = re.search(rf"(?i)<({_THOUGHTS})>", reply)
    closing = re.search(rf"(?i)</({opening[1] if opening else _THOUGHTS})>", reply)
    first = opening or closing
    if not first or _is_in_a_string(reply, first.start()):
        return reply
    return reply[: opening.start() if opening else 0] + (reply[closing.end() :] if closing else "")


def _is_in_a_string(text: str, at: int) -> bool:
    line = re.sub(r"\\.", "", text[text.rfind("\n", 0, at) + 1 : at])
    return line.count('"') % 2 == 1


def _fenced(text: str) -> Iterator[str]:
    for block in re.split(r"(?m)^[ \t]*```", text)[1::2]:
        if content := block.partition("\n")[2].strip():
            yield content


def _unquoted(text: str) -> str:
    try:
        value = parse_exactly(text)
    except (ValueError, RecursionError):
        return text
    return value if isinstance(value, str) else text
