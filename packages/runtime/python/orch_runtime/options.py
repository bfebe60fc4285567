"""The flags of a run."""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Sequence

from .program import Program
from .run import DEFAULT_MAX_PASSES, Run


def create_run(program: Program, arguments: Sequence[str]) -> Run:
    parser = ArgumentParser()
    parser.add_argument("--max-passes", type=int, default=DEFAULT_MAX_PASSES)
    parser.add_argument("--verbose", action="store_true")
    return Run(program, parser.parse_args(arguments).max_passes)
