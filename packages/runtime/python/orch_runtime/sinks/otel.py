"""`--otel`: the run, and each agent, Task and Func in it, as an OpenTelemetry span."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Mapping
from typing import TYPE_CHECKING

from ..errors import WAITING, missing_package
from ..watch.events import Event

if TYPE_CHECKING:
    from opentelemetry.sdk.trace.export import SpanExporter
    from opentelemetry.trace import Span

_PACKAGES = "opentelemetry-sdk opentelemetry-exporter-otlp-proto-http"
_ENVELOPE = ("type", "time", "span", "parent")


class OtelSpans:
    """The standard `OTEL_*` variables say where spans go. They are read once `.env` is loaded."""

    def __init__(self) -> None:
        try:
            import opentelemetry.sdk.trace  # noqa: F401
        except ImportError:
            raise missing_package("--otel", _PACKAGES) from None
        _exporter_class()
        self._spans: dict[int | None, Span] = {}

    def __call__(self, event: Event) -> None:
        from opentelemetry.trace import StatusCode, set_span_in_context

        if event["type"] == "run-start":
            self._begin(event["entry"])
        elif event["type"] == "start":
            parent = set_span_in_context(self._spans.get(event["parent"], self._spans[None]))
            name = f"{event['kind']} {event['name']}"
            self._spans[event["span"]] = self._tracer.start_span(name, parent, attributes=_attributes(event))
        elif event["type"] == "end":
            span = self._spans.pop(event["span"])
            span.set_attributes(_attributes(event))
            if "error" in event:
                span.set_status(StatusCode.ERROR, event["error"])
            span.end()
        elif event["type"] == "run-end":
            self._end(event["status"])
        elif event["type"] == "memory":
            self._start_exporting()
        elif event["type"] != "rule" or event["fired"]:
            self._spans.get(event["span"], self._spans[None]).add_event(event["type"], _attributes(event))

    def _begin(self, entry: str) -> None:
        from opentelemetry.sdk.resources import Resource
        from opentelemetry.sdk.trace import TracerProvider
        from opentelemetry.trace.propagation.tracecontext import TraceContextTextMapPropagator

        named = "OTEL_SERVICE_NAME" in os.environ or "service.name=" in os.environ.get("OTEL_RESOURCE_ATTRIBUTES", "")
        self._provider = TracerProvider(resource=Resource.create({} if named else {"service.name": "orch"}))
        self._tracer = self._provider.get_tracer("orchlang")
        self._exporting = False
        caller = TraceContextTextMapPropagator().extract({"traceparent": os.environ.get("TRACEPARENT", "")})
        self._spans[None] = self._tracer.start_span(f"run {entry}", caller)

    def _start_exporting(self) -> None:
        from opentelemetry.sdk.trace.export import BatchSpanProcessor, ConsoleSpanExporter

        if not self._exporting:
            self._exporting = True
            exporter_class = _exporter_class()
            exporter = (
                ConsoleSpanExporter(out=sys.stderr) if exporter_class is ConsoleSpanExporter else exporter_class()
            )
            self._provider.add_span_processor(BatchSpanProcessor(exporter, max_queue_size=1 << 16))

    def _end(self, status: int) -> None:
        from opentelemetry.trace import StatusCode

        self._start_exporting()
        self._spans[None].set_attribute("orch.status", status)
        if status not in (0, WAITING):
            self._spans[None].set_status(StatusCode.ERROR)
        while self._spans:
            self._spans.popitem()[1].end()
        self._provider.shutdown()


def _exporter_class() -> type[SpanExporter]:
    from importlib import import_module

    from opentelemetry.sdk.trace.export import ConsoleSpanExporter

    if os.environ.get("OTEL_TRACES_EXPORTER") == "console":
        return ConsoleSpanExporter
    protocol = os.environ.get("OTEL_EXPORTER_OTLP_TRACES_PROTOCOL") or os.environ.get("OTEL_EXPORTER_OTLP_PROTOCOL")
    transport = "grpc" if protocol == "grpc" else "http"
    try:
        module = import_module(f"opentelemetry.exporter.otlp.proto.{transport}.trace_exporter")
    except ImportError:
        raise missing_package("--otel", _PACKAGES.replace("http", transport)) from None
    exporter_class: type[SpanExporter] = module.OTLPSpanExporter
    return exporter_class


def _attributes(event: Mapping[str, object]) -> dict[str, str | int | float]:
    return {
        f"orch.{key}": value if isinstance(value, str | int | float) else json.dumps(value, ensure_ascii=False)
        for key, value in event.items()
        if key not in _ENVELOPE and value is not None
    }
