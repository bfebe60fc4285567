"""One run from its settings to its last message. It has the interpreter to itself."""

from __future__ import annotations

import json
import os
import sys
from typing import Any

from ...core import stopping
from ...core.errors import status_of
from ...core.program import Program
from ...core.report.failure import describe_failure
from ...core.report.render import as_json
from ...core.run import DEFAULT_MAX_PASSES
from ...core.secrets import Secrets
from ...core.settings import Settings
from ..assemble import Features, assemble, make_room_for_seams
from ..embedding import final_memory
from .link import HostError, Link
from .runs import HostedRun, SteppedHostedRun
from .streams import flush_output, redirect_input, redirect_output
from .values import decode, encode


def run_for_host(program: Program, settings_text: str, link: Link) -> None:
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    settings = json.loads(settings_text)
    os.environ.update(settings["env"])
    redirect_output(link)
    if settings["hasInput"]:
        redirect_input(link)

    run = _create_run(program, settings, link)
    ending: dict[str, object] = {"status": 0}
    try:
        run.execute()
    except BaseException as error:
        if stopping.signal_number:
            raise
        if status := status_of(error):
            ending = {"status": status, **_explain(error, run)}
    flush_output()
    link.tell("end", memory=encode(final_memory(run.memory)), **ending)


def _create_run(program: Program, settings: dict[str, Any], link: Link) -> HostedRun:
    start = (
        program,
        settings.get("maxPasses", DEFAULT_MAX_PASSES),
        decode(settings["memory"]),
        Settings(settings["env"]),
    )
    jobs = settings.get("jobs", 1)
    has_budget = "max_calls" in settings["services"] or "max_tokens" in settings["services"]
    if settings["events"] or jobs > 1 or has_budget or program.retries or program.converses:
        make_room_for_seams()
        listeners = [lambda event: link.tell("event", event=event)] if settings["events"] else []
        stepped = SteppedHostedRun(*start)
        assemble(stepped, Features(listeners=listeners, jobs=jobs))
        run: HostedRun = stepped
    else:
        run = HostedRun(*start)
    run.services.options |= settings["services"]
    if program.converses:
        from .person import let_host_converse

        let_host_converse(run.services, link, **settings["chat"])
    if settings.get("postsToModel"):
        run.services.options["post"] = lambda body: link.ask("model", "the request to the model", body=body)
    run.host = link if settings["hasHost"] else None
    return run


def _explain(error: BaseException, run: HostedRun) -> dict[str, object]:
    if isinstance(error, SystemExit):
        message = Secrets(run.settings.values).mask(f"the program called sys.exit({error.code!r})")
        return {"error": {"code": "exit", "message": message, "report": f"error[exit]: {message}", "frames": []}}
    failure = describe_failure(error, run.program, run.settings.values)
    where = {"instance": failure.instance, "task": failure.task}
    return {
        "error": as_json(failure) | {key: value for key, value in where.items() if value is not None},
        "failedId": error.request if isinstance(error, HostError) else None,
    }
