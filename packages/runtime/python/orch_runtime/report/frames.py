"""The frames of a traceback that lie in the user's own files."""

from __future__ import annotations

import linecache
import os
from dataclasses import dataclass
from traceback import walk_tb
from types import FrameType

from ..imports import is_in_project
from ..memory import Agent
from ..program import Program
from ..routes import fire
from .source_map import read_source_map

REMOTE_FRAMES = "__orch_frames__"
"""An exception that came from another process has the frames that it passed there in this attribute."""


@dataclass(frozen=True)
class Frame:
    file: str
    line: int
    text: str
    label: str = ""
    instance: str | None = None
    task: str | None = None


def user_frames(error: BaseException, program: Program) -> list[Frame]:
    """Return them with the outermost first."""
    frames = [_user_frame(frame, line, program) for frame, line in walk_tb(error.__traceback__)]
    if isinstance(error, SyntaxError) and error.filename and error.lineno:
        frames.append(_locate(error.filename, error.lineno, program))
    return [*filter(None, frames), *vars(error).get(REMOTE_FRAMES, ())]


def source_frame(program: Program, file: str, line: int, label: str = "") -> Frame:
    return Frame(file, line, read_source_map(program.source_map).text(file, line), label)


def _user_frame(frame: FrameType, line: int, program: Program) -> Frame | None:
    if frame.f_code is fire.__code__:
        return source_frame(program, frame.f_locals["route"].file, frame.f_locals["rule"].line)
    place = _locate(frame.f_code.co_filename, line or frame.f_code.co_firstlineno, program)
    if place is None:
        return None
    name = frame.f_code.co_name
    if frame.f_code.co_filename != program.code_name:
        return Frame(place.file, place.line, place.text, "" if name.startswith("<") else f"in {name}")
    owner = frame.f_locals.get("self")
    instance = owner.agent_id if isinstance(owner, Agent) else None
    if instance and name.startswith("task_"):
        task = name.removeprefix("task_")
        return Frame(place.file, place.line, place.text, f"in Task {task} of {instance}", instance, task)
    if frame.f_code.co_varnames[:1] == ("_self",):
        return Frame(place.file, place.line, place.text, f"in Func {name}")
    return Frame(place.file, place.line, place.text, f"in {instance}" if instance else "", instance)


def _locate(path: str, line: int, program: Program) -> Frame | None:
    if path == program.code_name:
        origin = read_source_map(program.source_map).origin(line)
        return origin and source_frame(program, *origin)
    if is_in_project(path, program.folder) and os.path.isfile(path):
        file = os.path.relpath(path, program.folder).replace(os.sep, "/")
        return Frame(file, line, linecache.getline(path, line).rstrip("\n"))
    return None
