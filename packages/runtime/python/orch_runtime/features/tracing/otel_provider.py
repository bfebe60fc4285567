"""Sets up OpenTelemetry's SDK as its specification of environment variables says, where the SDK alone does not."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from importlib import import_module

from opentelemetry.context import Context
from opentelemetry.sdk.resources import Resource
from opentelemetry.sdk.trace import TracerProvider
from opentelemetry.sdk.trace.export import BatchSpanProcessor, ConsoleSpanExporter, SpanExporter
from opentelemetry.trace.propagation.tracecontext import TraceContextTextMapPropagator

from ...core.errors import missing_package

_EXPORTERS, _PROTOCOLS = ("otlp", "console", "none"), ("http/protobuf", "grpc")
_CHOICES = {
    "OTEL_SDK_DISABLED": ("true", "false"),
    "OTEL_TRACES_EXPORTER": _EXPORTERS,
    "OTEL_EXPORTER_OTLP_PROTOCOL": _PROTOCOLS,
    "OTEL_EXPORTER_OTLP_TRACES_PROTOCOL": _PROTOCOLS,
    "OTEL_EXPORTER_OTLP_COMPRESSION": ("gzip", "deflate", "none"),
    "OTEL_EXPORTER_OTLP_TRACES_COMPRESSION": ("gzip", "deflate", "none"),
}
_WHOLE_NUMBER_NAME = re.compile(r"OTEL_(?:\w+_LIMIT|BSP_\w+)")
_DEFAULTS = {"OTEL_SPAN_EVENT_COUNT_LIMIT": "10000", "OTEL_BSP_MAX_QUEUE_SIZE": "65536"}
"""Each line of output is an event, and a quick program makes spans faster than they are sent."""


def check_exporters() -> None:
    with _tidy_variables(warn=lambda _: None):
        _exporters()


def create_provider() -> TracerProvider:
    with _tidy_variables(warn=lambda text: print(f"warning: {text}", file=sys.stderr)):
        in_attributes = re.search(
            r"(?:^|,)\s*service\.name\s*=\s*[^,\s]", os.environ.get("OTEL_RESOURCE_ATTRIBUTES", "")
        )
        named = in_attributes or "OTEL_SERVICE_NAME" in os.environ
        provider = TracerProvider(resource=Resource.create({} if named else {"service.name": "orch"}))
        for exporter in _exporters():
            provider.add_span_processor(BatchSpanProcessor(exporter()))
    return provider


def callers_context() -> Context:
    is_off = _words(os.environ.get("OTEL_PROPAGATORS", "")) == ["none"]
    carrier = {key: os.environ.get(key.upper(), "") for key in ("traceparent", "tracestate")}
    return TraceContextTextMapPropagator().extract({} if is_off else carrier)


def _exporters() -> list[Callable[[], SpanExporter]]:
    names = _words(os.environ.get("OTEL_TRACES_EXPORTER", "otlp"))
    if os.environ.get("OTEL_SDK_DISABLED") == "true" or "none" in names:
        return []
    return [_otlp_exporter() if name == "otlp" else partial(ConsoleSpanExporter, out=sys.stderr) for name in names]


def _otlp_exporter() -> Callable[[], SpanExporter]:
    protocol = os.environ.get("OTEL_EXPORTER_OTLP_TRACES_PROTOCOL") or os.environ.get("OTEL_EXPORTER_OTLP_PROTOCOL")
    transport = "grpc" if protocol == "grpc" else "http"
    try:
        module = import_module(f"opentelemetry.exporter.otlp.proto.{transport}.trace_exporter")
    except ImportError:
        raise missing_package("--otel", f"opentelemetry-sdk opentelemetry-exporter-otlp-proto-{transport}") from None
    exporter_class: type[SpanExporter] = module.OTLPSpanExporter
    return exporter_class


@contextmanager
def _tidy_variables(warn: Callable[[str], object]) -> Iterator[None]:
    """The SDK reads the environment itself. Afterwards, the program finds it as it was."""
    given = {name: value for name, value in os.environ.items() if name.startswith("OTEL_")}
    tidy = _DEFAULTS | {name: valid for name, value in given.items() if (valid := _valid_part(name, value, warn))}
    _replace_variables(list(given), tidy)
    try:
        yield
    finally:
        _replace_variables(list(tidy), given)


def _replace_variables(old: Sequence[str], new: dict[str, str]) -> None:
    for name in old:
        os.environ.pop(name, None)
    os.environ.update(new)


def _valid_part(name: str, value: str, warn: Callable[[str], object]) -> str:
    """An empty value counts as unset, a choice is read in any case, and what is not understood is ignored aloud."""
    value = value.strip()
    if value and name in _CHOICES:
        words = _words(value) if _CHOICES[name] is _EXPORTERS else [value.lower()]
        for word in words:
            if word not in _CHOICES[name]:
                warn(f"{name}={word} is not supported, and is ignored; it takes {', '.join(_CHOICES[name])}")
        return ",".join(word for word in words if word in _CHOICES[name])
    if value and _WHOLE_NUMBER_NAME.fullmatch(name):
        least = 1 if name.endswith(("_SIZE", "_DELAY")) else 0
        if not value.isdecimal() or int(value) < least:
            warn(f"{name} is ignored; it takes a whole number, {least} or more")
            return ""
    return value


def _words(text: str) -> list[str]:
    return list(dict.fromkeys(word.strip().lower() for word in text.split(",") if word.strip()))
