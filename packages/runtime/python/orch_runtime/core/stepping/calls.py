"""Funcs in a stepped run: each call is a span, and a feature may stand in for it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, nullcontext
from functools import cache, partial, wraps
from types import SimpleNamespace
from typing import TYPE_CHECKING

from ..hooks import FuncCall
from ..memory.owners import Agent
from ..program import RENAMED
from ..run import CO_COROUTINE
from .seams import Around, Call, Seams, Span, through
from .strand import Strand, current

if TYPE_CHECKING:
    from inspect import Signature

    from ..awaiting import EventLoops, Func


class Calls:
    def __init__(self, seams: Seams, strand_of: Callable[[Agent], Strand], loops: Callable[[], EventLoops]) -> None:
        self._seams = seams
        self._strand_of = strand_of
        self._loops = loops
        self._defined = 0

    def define(self, name: str, owner: str, body: Func) -> Func:
        """Return what the program calls in place of the body."""
        number, self._defined = self._defined, self._defined + 1

        signature = cache(partial(_signature_of, body))

        def describe(caller: Agent, arguments: tuple[object, ...], keywords: Mapping[str, object]) -> FuncCall | None:
            try:
                bound = signature().bind(None, *arguments, **keywords)
            except TypeError:
                return None
            bound.apply_defaults()
            named = {key.removeprefix(RENAMED): value for key, value in list(bound.arguments.items())[1:]}
            return FuncCall(name, owner, getattr(caller, "agent_id", None), named)

        def begin(caller: Agent, arguments: tuple[object, ...], keywords: Mapping[str, object]) -> Call:
            # On a thread that a Func started there is no current strand, but the caller has one.
            strand = current.get() or self._strand_of(caller)
            is_looked_at = self._seams.observer or self._seams.around_call
            described = describe(caller, arguments, keywords) if is_looked_at else None
            return Call(strand, name, body, number, caller, arguments, keywords, described)

        def call_plainly(caller: Agent, /, *arguments: object, **keywords: object) -> object:
            call = begin(caller, arguments, keywords)
            with self._during(call, owner) as span:
                span.result = through(self._layers(call), call, partial(body, caller, *arguments, **keywords))
            return span.result

        async def call_awaiting(caller: Agent, /, *arguments: object, **keywords: object) -> object:
            def complete() -> object:
                return self._loops().complete(body(caller, *arguments, **keywords))

            call = begin(caller, arguments, keywords)
            with self._during(call, owner) as span:
                if layers := self._layers(call):
                    span.result = await self._loops().in_thread(partial(through, layers, call, complete))
                else:
                    span.result = await body(caller, *arguments, **keywords)
            return span.result

        body.__name__ = body.__qualname__ = name
        if body.__code__.co_flags & CO_COROUTINE:
            return self._loops().callable_plainly(wraps(body)(call_awaiting))
        return wraps(body)(call_plainly)

    def _layers(self, call: Call) -> list[Around[Call, object]]:
        return [seam.around for seam in self._seams.around_call if seam.takes(call)]

    @contextmanager
    def _during(self, call: Call, owner: str) -> Iterator[Span]:
        observer, arguments = self._seams.observer, call.described.arguments if call.described else {}
        call.strand.is_heard()
        token = current.set(call.strand)
        try:
            observed = observer and observer.span(call.strand, "func", call.name, owner=owner, arguments=arguments)
            with observed or nullcontext(SimpleNamespace()) as span:
                yield span
                call.strand.is_heard()
        finally:
            current.reset(token)


def _signature_of(body: Func) -> Signature:
    """`inspect` is slow to import, and only a call that is looked at needs it."""
    from inspect import signature

    return signature(body)
