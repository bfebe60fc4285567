"""`--otel`: the run, and each agent, Task and Func in it, as an OpenTelemetry span."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from time import time_ns

from opentelemetry.trace import Span, SpanKind, StatusCode, set_span_in_context

from ...core.errors import WAITING
from .events import Event, ModelRequest, ToolUse
from .otel_genai import request_span, tool_span
from .otel_provider import callers_context, check_exporters, create_provider

_ENVELOPE = ("type", "time", "span", "parent")
_TYPE_AND_MESSAGE = re.compile(r"(\w+)(?:: (.*))?", re.S)


class OtelSpans:
    def __init__(self) -> None:
        check_exporters()
        self._spans: dict[int | None, Span] = {}
        self._has_failed = False
        self._early: list[Event] | None = []
        """The `OTEL_*` variables may stand in `.env`, so events wait here until that is surely loaded."""

    def __call__(self, event: Event) -> None:
        if event["type"] == "run-start":
            self._started_at = time_ns() - round(event["time"] * 1e9)
        if self._early is None:
            self._export(event)
            return
        self._early.append(event)
        if event["type"] in ("memory", "run-end"):
            early, self._early = self._early, None
            self._provider = create_provider()
            self._tracer = self._provider.get_tracer("orchlang")
            for each in early:
                self._export(each)

    def _export(self, event: Event) -> None:
        time = self._started_at + round(event["time"] * 1e9)
        if event["type"] == "run-start":
            self._spans[None] = self._tracer.start_span(f"run {event['entry']}", callers_context(), start_time=time)
        elif event["type"] == "start":
            parent = set_span_in_context(self._spans.get(event["parent"], self._spans[None]))
            name, attributes = f"{event['kind']} {event['name']}", _attributes(event)
            self._spans[event["span"]] = self._tracer.start_span(name, parent, attributes=attributes, start_time=time)
        elif event["type"] == "end":
            span = self._spans.pop(event["span"])
            span.set_attributes(_attributes(event))
            if "error" in event:
                _record_failure(span, event["error"], time)
            span.end(time)
        elif event["type"] == "model" or event["type"] == "tool":
            if not event.get("replayed"):
                self._export_finished(event, time)
        elif event["type"] == "run-end":
            self._end(event["status"], time)
        elif event["type"] != "memory" and (event["type"] != "rule" or event["fired"]):
            self._spans.get(event["span"], self._spans[None]).add_event(event["type"], _attributes(event), time)
            if event["type"] == "error":
                _record_failure(self._spans[None], event["message"], time, {"exception.stacktrace": event["report"]})
                self._has_failed = True

    def _export_finished(self, event: ModelRequest | ToolUse, time: int) -> None:
        if event["type"] == "model":
            (name, attributes), kind, error = request_span(event), SpanKind.CLIENT, event.get("error")
        else:
            (name, attributes), kind = tool_span(event), SpanKind.INTERNAL
            error = event["result"].removeprefix("Error: ") if event["failed"] else None
        parent = set_span_in_context(self._spans.get(event["span"], self._spans[None]))
        span = self._tracer.start_span(name, parent, kind, attributes, start_time=time - round(event["duration"] * 1e9))
        if error:
            _record_failure(span, error, time)
        span.end(time)

    def _end(self, status: int, time: int) -> None:
        self._spans[None].set_attribute("orch.status", status)
        if status not in (0, WAITING) and not self._has_failed:
            self._spans[None].set_status(StatusCode.ERROR)
            self._spans[None].set_attribute("error.type", str(status))
        while self._spans:
            self._spans.popitem()[1].end(time)
        self._provider.shutdown()


def _record_failure(span: Span, summary: str, time: int, more: Mapping[str, str] | None = None) -> None:
    """The summary of a Python exception begins with its type. The runtime's own errors are only a sentence."""
    found = _TYPE_AND_MESSAGE.fullmatch(summary)
    kind, message = (found[1], found[2] or "") if found else ("OrchError", summary)
    span.set_status(StatusCode.ERROR, summary)
    span.set_attribute("error.type", kind)
    span.add_event("exception", {"exception.type": kind, "exception.message": message, **(more or {})}, time)


def _attributes(event: Mapping[str, object]) -> dict[str, str | int | float]:
    return {
        f"orch.{key}": value if isinstance(value, str | int | float) else json.dumps(value, ensure_ascii=False)
        for key, value in event.items()
        if key not in _ENVELOPE and value is not None
    }
