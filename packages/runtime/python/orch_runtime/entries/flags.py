"""The flags of a run."""

from __future__ import annotations

import os
from argparse import ArgumentParser, ArgumentTypeError, HelpFormatter, Namespace
from collections.abc import Callable, Sequence
from functools import partial

_FOR_ANY_RUN = ("max_passes", "set", "result", "unattended")
_FOR_SERVICES = ("model", "max_calls", "max_tokens", "dry_run")


def needs_stepping(flags: Namespace) -> bool:
    has_budget = flags.max_calls is not None or flags.max_tokens is not None
    return has_budget or any(
        value for flag, value in vars(flags).items() if flag not in (*_FOR_ANY_RUN, *_FOR_SERVICES)
    )


def service_options(flags: Namespace) -> dict[str, object]:
    return {flag: getattr(flags, flag) for flag in _FOR_SERVICES}


def parse_flags(arguments: Sequence[str]) -> Namespace:
    # Each flag is tried on a formatter, and one with no width would import `shutil` to ask for the terminal's.
    parser = ArgumentParser(
        description="Runs this ORCH program.", allow_abbrev=False, formatter_class=partial(HelpFormatter, width=80)
    )
    add = parser.add_argument
    add("--set", action="append", metavar="NAME=VALUE", help="give a global its starting value; @FILE reads it")
    add("--result", metavar="FILE", help="write the globals as JSON when the run succeeds (-: to standard output)")
    add("--max-passes", type=_at_least(0), metavar="N", help="stop a route after N passes (0: never)")
    add("--model", metavar="PROVIDER/NAME", help="use this model in place of those that the prompts name")
    add("--max-calls", type=_at_least(0), metavar="N", help="stop before more than N model calls")
    add("--max-tokens", type=_at_least(0), metavar="N", help="stop once the models have used N tokens")
    add("--verbose", action="store_true", help="show each rule, Task, Func and change on standard error")
    add("--trace", metavar="FILE", help="write the run's events as JSON Lines")
    add("--otel", action="store_true", help="export spans through OpenTelemetry")
    add("--jobs", type=_at_least(1), metavar="N", help="run up to N clones at a time")
    add("--executor", choices=("threads", "ray"), help="where the Funcs of clones run")
    add("--ray-address", metavar="ADDRESS", help="the Ray cluster to use, in place of a local one")
    saving = parser.add_mutually_exclusive_group()
    saving.add_argument("--state", metavar="FILE", help="save the run after each Task")
    saving.add_argument("--resume", metavar="FILE", help="go on with a saved run")
    saving.add_argument("--dry-run", action="store_true", help="print the first request to a model, and stop")
    add("--unattended", action="store_true", help="ask nothing at the terminal: a saved run stops and waits instead")
    add("--answer", action="append", metavar="TEXT", help="with --resume, the answer that the run waits for")
    add("--salvage", action="store_true", help="with --resume, go on from the last whole step of a damaged file")
    add("--accept-reworded", action="store_true", help="with --resume, let an answer count for a reworded question")
    add("--accept-changed-settings", action="store_true", help="with --resume, put changed settings into saved text")
    add("--working-directory", metavar="DIR", help="with --resume, where to go on, in place of the run's own directory")
    parser.formatter_class = HelpFormatter
    flags = parser.parse_args(arguments)
    # Keeping the last one, as for other flags, would give the answer to a later question to the one that waits.
    if len(set(flags.answer or ())) > 1:
        parser.error("a run waits for one --answer at a time: resume it once for each")
    flags.answer = flags.answer[0] if flags.answer else None
    for flag in ("answer", "salvage", "accept_reworded", "accept_changed_settings", "working_directory"):
        if not flags.resume and getattr(flags, flag) not in (None, False):
            parser.error(f"--{flag.replace('_', '-')} needs --resume")
    if "" in (flags.state, flags.resume, flags.trace, flags.result, flags.working_directory):
        parser.error("a file name cannot be empty")
    if flags.resume and flags.set:
        parser.error("--set gives starting values, and a run that is resumed has started")
    if flags.dry_run:
        # It ends with status 0, but memory is not yet the result.
        flags.result = None
    if flags.result not in (None, "-"):
        # A resume goes on in the run's own directory.
        flags.result = os.path.abspath(flags.result)
    return flags


def _at_least(least: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not text.isdecimal() or int(text) < least:
            raise ArgumentTypeError(f"expected a whole number, {least} or more")
        return int(text)

    return parse
