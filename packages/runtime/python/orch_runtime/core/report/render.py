"""A failure as text, in the layout of the compiler's diagnostics."""

from __future__ import annotations

import os
import re
from typing import TextIO
from unicodedata import combining, east_asian_width

from .failure import Failure
from .frames import Frame

_CONTROL = re.compile("[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_LONGEST_CYCLE = 8
_MOST_FRAMES = 24
_LONGEST_LINE = 300
_LONGEST_MESSAGE = 4000
RED, BLUE, BOLD, DIM = "1;31", "34", "1", "2"


def wants_colour(stream: TextIO) -> bool:
    if os.environ.get("NO_COLOR"):
        return False
    if "FORCE_COLOR" in os.environ:
        return os.environ["FORCE_COLOR"] not in ("0", "false")
    return stream.isatty() and os.environ.get("TERM") != "dumb"


def paint(text: str, style: str, colour: bool) -> str:
    return f"\x1b[{style}m{text}\x1b[0m" if colour else text


def printable(text: str, longest: int = _LONGEST_LINE) -> str:
    """Return one line that cannot move the cursor or recolour the terminal."""
    text = _CONTROL.sub(lambda found: ascii(found[0])[1:-1], text).replace("\t", "    ")
    return text if len(text) <= longest else text[: longest - 1] + "…"


def render(failure: Failure, colour: bool = False) -> str:
    sections = [(f"error[{failure.code}]", failure), *failure.causes]
    return "\n\n".join("\n".join(_section(title, section, colour)) for title, section in sections)


def as_json(failure: Failure) -> dict[str, object]:
    frames = [{"file": frame.file, "line": frame.line} for frame in failure.frames]
    return {"code": failure.code, "message": failure.message, "report": render(failure), "frames": frames}


def _section(title: str, failure: Failure, colour: bool) -> list[str]:
    margin = " " * max((len(str(frame.line)) for frame in failure.frames), default=1)
    bar = paint(f"{margin} │", BLUE, colour)
    message = failure.message[:_LONGEST_MESSAGE] + ("…" if len(failure.message) > _LONGEST_MESSAGE else "")
    message = "\n  ".join(printable(line, _LONGEST_MESSAGE) for line in message.split("\n"))
    lines = [paint(title, RED, colour) + paint(f": {message}", BOLD, colour)]
    for index, frame in enumerate(_fold(failure.frames)):
        if isinstance(frame, str):
            lines.append(paint(f"{margin} · {frame}", BLUE, colour))
            continue
        text = printable(frame.text).rstrip()
        lines.append(
            paint(f"{margin} {'├' if index else '┌'}─ ", BLUE, colour) + f"{printable(frame.file)}:{frame.line}"
        )
        lines += [] if index else [bar]
        lines.append(paint(f"{frame.line:>{len(margin)}} │", BLUE, colour) + f" {text}".rstrip())
        if frame.label or not index:
            underline = ("-" if index else "^") * _width(text.lstrip())
            marks = paint(f"{underline} {printable(frame.label)}".strip(), BLUE if index else RED, colour)
            lines.append(f"{bar} {' ' * (len(text) - len(text.lstrip()))}{marks}")
    if failure.frames and failure.notes:
        lines.append(bar)
    return lines + [f"{margin} = {printable(note)}" for note in failure.notes]


def _width(text: str) -> int:
    return sum(2 if east_asian_width(character) in "WF" else 1 for character in text if not combining(character))


def _fold(frames: list[Frame]) -> list[Frame | str]:
    """Show each cycle of a recursion once, and only both ends of what is still too long."""
    folded: list[Frame | str] = []
    at = 0
    while at < len(frames):
        size, times = _cycle(frames, at)
        folded += frames[at : at + size]
        if times > 1:
            folded.append(
                f"the {'frame above repeats' if size == 1 else f'{size} frames above repeat'} {times - 1} more times"
            )
        at += size * times
    if len(folded) > _MOST_FRAMES:
        half = _MOST_FRAMES // 2
        folded[half:-half] = ["more frames are left out"]
    return folded


def _cycle(frames: list[Frame], at: int) -> tuple[int, int]:
    for size in range(1, _LONGEST_CYCLE + 1):
        cycle, times = frames[at : at + size], 1
        while frames[at + size * times : at + size * (times + 1)] == cycle:
            times += 1
        if times > 2:
            return size, times
    return 1, 1
