import sys
from http.server import BaseHTTPRequestHandler, HTTPServer
from threading import Thread

from opentelemetry.proto.collector.trace.v1.trace_service_pb2 import ExportTraceServiceRequest

from projects import one_agent

FAILING = 'Func f(n) { return 1 / n }\nTask t { log("hello")  f(0) }\nRoute { on_start : t }'


def test_spans_reach_a_collector(orch):
    spans = []

    class Collector(BaseHTTPRequestHandler):
        def do_POST(self):
            request = ExportTraceServiceRequest.FromString(self.rfile.read(int(self.headers["Content-Length"])))
            spans.extend(
                span for batch in request.resource_spans for scope in batch.scope_spans for span in scope.spans
            )
            self.send_response(200)
            self.end_headers()

    with HTTPServer(("127.0.0.1", 0), Collector) as server:
        Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        dotenv = f"OTEL_EXPORTER_OTLP_TRACES_ENDPOINT=http://127.0.0.1:{server.server_port}/v1/traces"
        project = orch(one_agent(FAILING, "Include env", _env=dotenv))
        status = project.command("--otel", env={"no_proxy": "127.0.0.1"})[0]
        server.shutdown()

    assert (status, [span.name for span in spans]) == (1, ["func f", "task t", "agent A", "run main.orch"])
    assert [span.parent_span_id for span in spans] == [span.span_id for span in spans[1:]] + [b""]
    assert spans[0].status.message == "ZeroDivisionError: division by zero"
    assert [event.name for event in spans[1].events] == ["log"]


def test_a_missing_package_takes_one_line_to_explain(orch):
    for flag, package in (("--otel", "opentelemetry-sdk"), ("--executor=ray", "ray")):
        status, output, errors = orch(one_agent(FAILING)).command(flag, python=(sys.executable, "-S"))
        assert (status, output, errors.count("\n"), f"pip install {package}" in errors) == (2, "", 1, True)
