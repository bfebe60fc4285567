"""The run's end of a remote Func call. A clone's thread sends the call off, and answers its questions until it ends."""

from __future__ import annotations

import os
import sys
from collections.abc import Mapping
from inspect import isasyncgenfunction, isgeneratorfunction
from itertools import count
from typing import TYPE_CHECKING, Any

from ..errors import OrchError
from ..memory import Agent, Owner, instance_name
from .carried_error import untransferable
from .cluster import Cluster
from .ray_parts import define_ray_parts
from .shipment import pack
from .transfer import Ledger
from .worker import Outcome

if TYPE_CHECKING:
    from ..watch.funcs import WatchedFunc
    from ..watch.strand import Strand
    from ..watch.watched_run import WatchedRun

_TRIES = 4
_SECONDS_BETWEEN_CHECKS = 0.2


class RayWorkers:
    def __init__(self, address: str | None, jobs: int | None) -> None:
        self._cluster = Cluster(address)
        self._jobs = jobs
        self._call_numbers = count()

    def connect(self, run: WatchedRun) -> None:
        self._cluster.connect()
        self._run, self._ray = run, self._cluster.ray
        self._owners: dict[str | None, Owner] = {instance_name(owner): owner for owner in run.owners()}
        self._shipment = self._ray.put(pack(run, self._ray.get_runtime_context().get_node_id()))
        self._remote_call, mailbox = define_ray_parts(self._ray)
        self._mailbox = mailbox.remote()
        run.jobs = self._jobs or max(int(self._ray.cluster_resources().get("CPU", 1)), 1)

    def close(self) -> None:
        self._cluster.close()

    def takes(self, func: WatchedFunc, strand: Strand) -> bool:
        return strand.turn is not None and not isgeneratorfunction(func.body) and not isasyncgenfunction(func.body)

    def call(
        self, func: WatchedFunc, caller: Agent, arguments: tuple[object, ...], keywords: Mapping[str, object]
    ) -> object:
        lost = (
            self._ray.exceptions.WorkerCrashedError,
            self._ray.exceptions.NodeDiedError,
            self._ray.exceptions.OutOfMemoryError,
        )
        for _ in range(_TRIES):
            ledger = Ledger()
            data = _send(ledger, (arguments, dict(keywords)), f"an argument of Func {func.name}")
            try:
                outcome = self._converse(func, caller, ledger, data)
            except lost:
                # Nothing of a call takes effect before it has ended, so it can simply be made again.
                continue
            return self._take_in(outcome, ledger)
        raise OrchError("ray", f"the Ray worker died in each of {_TRIES} calls of Func {func.name}")

    def _converse(self, func: WatchedFunc, caller: Agent, ledger: Ledger, data: bytes) -> Outcome:
        ray, mailbox, call = self._ray, self._mailbox, next(self._call_numbers)
        question = mailbox.next_question.remote(call)
        ending = self._remote_call.remote(self._shipment, mailbox, call, func.number, caller.agent_id, data)
        try:
            while (ready := ray.wait([ending, question], timeout=_SECONDS_BETWEEN_CHECKS)[0]) != [ending]:
                self._run.strand().check()
                if ready:
                    question = mailbox.next_question.remote(call, (self._answer(ledger, *ray.get(question)),))
        except BaseException:
            ray.cancel(ending, force=True)
            raise
        finally:
            mailbox.hang_up.remote(call)
        outcome: Outcome = ray.get(ending)
        return outcome

    def _answer(self, ledger: Ledger, kind: str, *details: Any) -> object:
        if kind == "setting":
            return os.environ.get(details[0])
        if kind == "input":
            print(details[0], end="", flush=True)
            return input(details[1])
        owner, name = self._owners[details[0]], details[1]
        return _send(ledger, getattr(owner, owner._variables[name].slot), f"the value of `{name}`")

    def _take_in(self, outcome: Outcome, ledger: Ledger) -> object:
        if outcome.stdout:
            print(outcome.stdout, end="", flush=True)
        sys.stderr.write(outcome.stderr)
        result = None
        if outcome.data:
            try:
                result, assigned, changes = ledger.receive(outcome.data)
                ledger.apply(changes)
            except Exception as refusal:
                raise untransferable("what this Func returned or changed", refusal) from None
            for instance, name, value in assigned:
                setattr(self._owners[instance], self._owners[instance]._variables[name].slot, value)
        if outcome.error:
            raise outcome.error.rebuild()
        return result


def _send(ledger: Ledger, value: object, what: str) -> bytes:
    try:
        return ledger.send(value)
    except Exception as refusal:
        raise untransferable(what, refusal) from None
