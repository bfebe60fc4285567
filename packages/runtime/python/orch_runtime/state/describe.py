"""Tells `orch resume` which project a state file belongs to, since Node cannot read SQLite."""

from __future__ import annotations

import json
import sys
from io import FileIO

from ..errors import OrchError
from ..program import Program
from ..report.failure import describe_failure
from ..report.render import render, wants_colour
from .saved_run import open_to_resume


def serve(program: Program, arguments: list[str], channel: FileIO) -> None:
    try:
        resuming = open_to_resume(arguments[0], salvage=True)
    except OrchError as error:
        print(render(describe_failure(error, program, {}), wants_colour(sys.stderr)), file=sys.stderr)
        sys.exit(error.status)
    resuming.store.close()
    channel.write(json.dumps(resuming.about["entry"]).encode())
