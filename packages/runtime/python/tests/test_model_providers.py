import json
import os
import shutil
import ssl
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from model_server import HANG_UP, KEY, ModelServer, Raw, calls, refused, said, streamed
from orch_runtime import Program
from orch_runtime.core.errors import OrchError
from orch_runtime.core.run import Run
from orch_runtime.features.models.providers.anthropic_messages import wire_messages
from orch_runtime.features.models.session import Session
from orch_runtime.features.models.tools.toolbox import as_message

HELLO = [{"role": "user", "content": "hello"}]
SCHEMA = {"type": "object", "properties": {"n": {"type": "integer"}}, "required": ["n"]}
TOOL = {"name": "find", "description": "Finds.", "parameters": SCHEMA}


@pytest.fixture
def ask(models, tmp_path):
    run = Run(Program("main.orch", "", "", str(tmp_path)))

    def ask(model="openai/m", on_text=None, messages=HELLO, **more):
        return run.services.get(Session).ask("p", {"model": model, "messages": messages, **more}, on_text)

    yield ask
    run.close()


def failure(action, *arguments, **keywords):
    with pytest.raises(OrchError) as raised:
        action(*arguments, **keywords)
    return f"[{raised.value.code}] {raised.value.message} | {raised.value.hint}"


def test_each_provider_gets_its_own_key_and_path(ask, models):
    models.will_answer("a", "b", "c")
    assert [ask(model)["text"] for model in ("openai/a/b", "ollama/c:7b", "googleai/d")] == ["a", "b", "c"]
    assert [(each.path, each.headers["Authorization"], each.body["model"]) for each in models.received] == [
        ("/v1/chat/completions", f"Bearer {KEY}-OPENAI", "a/b"),
        ("/v1/chat/completions", None, "c:7b"),
        ("/v1beta/openai/chat/completions", f"Bearer {KEY}-GEMINI", "d"),
    ]


def test_what_is_missing_is_told_before_any_request(ask, models, monkeypatch):
    os.environ |= {"GEMINI_API_KEY": "", "GOOGLE_API_KEY": "", "OPENAI_BASE_URL": "localhost:1"}
    monkeypatch.setitem(sys.modules, "anthropic", None)
    monkeypatch.setitem(sys.modules, "torch", None)
    assert "[no-model]" in failure(ask, None)
    assert "did you mean `openai`" in failure(ask, "opnai/m")
    assert "PROVIDER/MODEL" in failure(ask, "gpt-4o")
    assert "add GEMINI_API_KEY" in failure(ask, "googleai/m")
    assert "`OPENAI_BASE_URL` is not an http" in failure(ask)
    assert "pip install anthropic" in failure(ask, "anthropic/m")
    assert "pip install transformers torch" in failure(ask, "huggingface/m")
    assert not models.received


def test_a_request_is_what_the_official_package_sends(ask, models):
    import openai
    import pydantic

    models.will_answer('{"n": 1}', '{"n": 1}')
    picture = "data:image/png;base64,AAAA"
    config = {"temperature": 0.5, "topP": 0.9, "maxOutputTokens": 9, "stopSequences": ["."], "presencePenalty": 1}
    content = ["look", {"url": picture, "content_type": "image/png"}]
    ask(messages=[{"role": "user", "content": content}], config=config, schema=SCHEMA)
    parts = [{"type": "text", "text": "look"}, {"type": "image_url", "image_url": {"url": picture}}]
    with openai.OpenAI() as client:
        client.chat.completions.parse(
            model="m",
            messages=[{"role": "user", "content": parts}],
            response_format=pydantic.create_model("result", n=int),
            temperature=0.5,
            top_p=0.9,
            max_tokens=9,
            stop=["."],
            presence_penalty=1,
        )
    ours, theirs = models.bodies
    schema = theirs["response_format"]["json_schema"]["schema"]
    del schema["title"], schema["properties"]["n"]["title"], theirs["stream"]
    assert ours == theirs


def test_a_connection_is_kept_open_and_replaced_when_the_server_closes_it(ask, models):
    models.will_answer(lambda _: "ok")
    ask()
    models.closes_connections = True
    assert [ask()["text"] for _ in range(3)] == ["ok"] * 3
    ports = [each.port for each in models.received]
    assert ports[0] == ports[1] != ports[2] != ports[3]


def test_passing_failures_are_tried_five_times(ask, models):
    models.will_answer(HANG_UP, refused(408), refused(409), refused(503), "at last", *[refused(500, "down")] * 6)
    assert ask()["text"] == "at last"
    assert "answered 500: down (tried 5 times)" in failure(ask)
    assert len(models.received) == 10


@pytest.mark.parametrize(
    ("answer", "told"),
    [
        (refused(429, "No money", code="insufficient_quota"), "quota is used up"),
        (Raw('[{"error": {"message": "Spent", "details": [{"quotaId": "RequestsPerDay"}]}}]', 429), "429: Spent"),
        (refused(429, "Later", {"Retry-After": "86400"}), "86400 s"),
        (refused(401, f"Bad key {KEY}-OPENAI"), "Bad key [secret OPENAI_API_KEY] | check OPENAI_API_KEY"),
        (Raw({"error": "no such model"}, 404), "404: no such model"),
        (Raw({"error": {"code": 402, "message": "Pay"}}), "402: Pay"),
        (Raw("<h1>Welcome</h1>"), "not a model's answer"),
        (Raw({"choices": []}), "not a model's answer"),
        (Raw("", 307, (("Location", "http://127.0.0.1:1/"),)), "redirect is not followed"),
    ],
)
def test_lasting_failures_are_told_at_once(ask, models, answer, told):
    models.will_answer(answer, "unused")
    message = failure(ask)
    assert message.startswith("[model-error]")
    assert told in message
    assert len(models.received) == 1


def test_each_way_that_http_ends_a_body(ask, models):
    body, ok = json.dumps(said("é").body, ensure_ascii=False).encode(), b"HTTP/1.1 200 OK\r\n"
    chunks = b"".join(b"1;note\r\n%c\r\n" % byte for byte in body)
    chunked = ok + b"Transfer-Encoding: chunked\r\n\r\n" + chunks + b"0\r\nTrailer: x\r\n\r\n"
    models.will_answer(chunked, b"HTTP/1.1 100 Continue\r\n\r\nHTTP/1.0 200 OK\n\n" + body)
    assert [ask()["text"], ask()["text"]] == ["é", "é"]
    broken = [chunked[:-20], ok + b"Content-Length: 999\r\n\r\n" + body, ok + b"Content-Length: -1\r\n\r\n", ok]
    models.will_answer(*broken, b"SSH-2.0\r\n")
    assert "not HTTP (tried 5 times)" in failure(ask)


def test_a_reply_has_a_size_limit(ask, models, monkeypatch):
    monkeypatch.setattr("orch_runtime.features.models.transport.response.MOST_BYTES", 1 << 20)
    models.will_answer("x" * (1 << 20), "fine")
    assert "larger than the limit of 1 MB" in failure(ask)
    assert ask()["text"] == "fine"


def test_retry_after_holds_for_all_threads(ask, models, monkeypatch):
    times, pauses, sleep = [], [], time.sleep
    monkeypatch.setattr(time, "sleep", lambda seconds: (pauses.append(seconds), sleep(seconds)))
    models.will_answer(
        refused(429, headers={"retry-after-ms": "300"}), lambda _: times.append(time.monotonic()) or "ok"
    )
    started = time.monotonic()
    with ThreadPoolExecutor() as pool:
        pool.submit(ask)
        while not pauses:
            sleep(0.005)
        ask()
    assert len(times) == 2
    assert min(times) - started >= 0.3


def test_fields_that_a_server_refuses_are_changed_for_the_rest_of_the_run(ask, models):
    renamed = refused(400, "'max_tokens' is not supported. Use 'max_completion_tokens' instead.")
    models.will_answer(renamed, refused(400, "Unsupported", param="response_format"), "a", "b")
    assert [ask(config={"maxOutputTokens": 5}, schema=SCHEMA)["text"] for _ in "ab"] == ["a", "b"]
    assert models.bodies[2:] == [{"model": "m", "messages": HELLO, "max_completion_tokens": 5}] * 2


def test_a_stream_that_breaks_off_is_not_a_reply(ask, models):
    models.will_answer(streamed("on", finish=None), streamed("on", "ce"), "whole")
    shown = []
    assert ask(on_text=shown.append)["text"] == "once"
    reply = ask(on_text=shown.append)
    assert (shown, reply["input_tokens"]) == (["on", "\n", "on", "ce", "whole"], 7)


def test_streamed_tool_calls_are_joined_and_their_signatures_sent_back(ask, models):
    def piece(arguments, name=None, **fields):
        return {"tool_calls": [{"function": {"name": name, "arguments": arguments}, **fields}]}

    signed = {"extra_content": {"google": {"thought_signature": "s"}}}
    in_pieces = [piece("", "f", index=0, id="a"), piece("{", "g", index=1, id="b"), piece("{}", index=0)]
    models.will_answer(streamed(*in_pieces, piece("}", index=1)), streamed(piece("{}", "f", **signed), piece({}, "g")))
    numbered, unnumbered = ask(on_text=print), ask(on_text=print)
    assert [tuple(call.values()) for call in numbered["tool_calls"]] == [("a", "f", "{}"), ("b", "g", "{}")]
    models.will_answer("done")
    ask(messages=[*HELLO, as_message(unnumbered)])
    first, second = models.bodies[-1]["messages"][1]["tool_calls"]
    assert (first["extra_content"], second["function"]) == (signed["extra_content"], {"name": "g", "arguments": "{}"})
    assert first["id"] != second["id"]


def test_refusals_and_empty_content(ask, models):
    filtered = Raw({"choices": [{"finish_reason": "content_filter"}]})
    models.will_answer(said(None, refusal="No."), filtered, said(None, "length"), calls(("f", {})))
    replies = [ask() for _ in range(4)]
    assert [(each["text"], each["finish"]) for each in replies] == [
        ("No.", "refusal"),
        ("", "refusal"),
        ("", "length"),
        ("", "stop"),
    ]
    assert replies[1]["input_tokens"] > 0


def test_a_proxy_is_used_unless_the_host_is_excepted(ask, models):
    with ModelServer() as proxy:
        proxy.will_answer("by proxy")
        models.will_answer("direct")
        os.environ |= {"http_proxy": proxy.url.replace("//", "//me:pw@"), "no_proxy": "example.org"}
        assert ask("openai/a")["text"] == "by proxy"
        os.environ["no_proxy"] = "example.org, 127.0.0.0/8"
        assert ask("openai/b")["text"] == "direct"
    assert proxy.received[0].path == f"{models.url}/v1/chat/completions"
    assert proxy.received[0].headers["Proxy-Authorization"] == "Basic bWU6cHc="


@pytest.mark.skipif(not shutil.which("openssl"), reason="it makes the certificate")
def test_a_certificate_has_to_be_trusted_and_a_proxy_sees_no_key(ask, models):
    make = "openssl req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=test -addext"
    subprocess.run([*make.split(), "subjectAltName=IP:127.0.0.1"], check=True, capture_output=True)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain("cert", "key")
    with ModelServer(tls) as server:
        server.will_answer("trusted")
        os.environ["OPENAI_BASE_URL"] = server.url
        assert "set SSL_CERT_FILE" in failure(ask, "openai/a")
        os.environ["SSL_CERT_FILE"] = "cert"
        assert ask("openai/b")["text"] == "trusted"
        server.will_answer("tunnelled")
        os.environ |= {"https_proxy": models.url, "no_proxy": "example.org"}
        assert ask("openai/c")["text"] == "tunnelled"
    assert [(each.path, each.headers["Authorization"]) for each in models.received] == [(server.url[8:], None)]


def test_settings_may_stand_in_a_file_that_the_program_does_not_include(ask, models, tmp_path):
    (tmp_path / ".env").write_text("OPENAI_API_KEY=from-the-file\n")
    models.will_answer("ok")
    ask()
    assert models.received[0].headers["Authorization"] == "Bearer from-the-file"
    assert os.environ["OPENAI_API_KEY"] != "from-the-file"


def claude(*content, stop="end_turn"):
    usage = {"input_tokens": 4, "cache_read_input_tokens": 6, "output_tokens": 2}
    return Raw({"type": "message", "role": "assistant", "content": list(content), "stop_reason": stop, "usage": usage})


def test_anthropic_has_blocks_for_tools_and_gets_its_thoughts_back(ask, models):
    thought = {"type": "thinking", "thinking": "hm", "signature": "s"}
    uses = [{"type": "tool_use", "id": f"t{n}", "name": "find", "input": {"n": n}} for n in (1, 2)]
    models.will_answer(refused(529, "Overloaded"), claude(thought, *uses, stop="tool_use"), claude(stop="max_tokens"))
    messages = [{"role": "system", "content": "Be brief."}, *HELLO]
    reply = ask("anthropic/c", messages=messages, tools=[TOOL])
    results = [{"role": "tool", "tool_call_id": f"t{n}", "content": "x", "failed": n == 2} for n in (1, 2)]
    messages += [as_message(reply), *results]
    last = ask("anthropic/c", messages=messages, tools=[TOOL], schema=SCHEMA, config={"stopSequences": ["."]})
    assert (last["finish"], last["input_tokens"]) == ("length", 10)
    result = {"type": "tool_result", "content": "x"}
    assert models.received[-1].path == "/v1/messages"
    assert f"{KEY}-ANTHROPIC" in str(models.received[-1].headers)
    assert models.bodies[-1] == {
        "model": "c",
        "max_tokens": 8192,
        "stop_sequences": ["."],
        "system": [{"type": "text", "text": "Be brief."}],
        "messages": [
            {"role": "user", "content": [{"type": "text", "text": "hello"}]},
            {"role": "assistant", "content": [thought, *uses]},
            {
                "role": "user",
                "content": [result | {"tool_use_id": "t1"}, result | {"tool_use_id": "t2", "is_error": True}],
            },
        ],
        "tools": [{"name": "find", "description": "Finds.", "input_schema": SCHEMA}],
        "output_config": {"format": {"type": "json_schema", "schema": SCHEMA | {"additionalProperties": False}}},
    }


def test_anthropic_streams_and_follows_no_redirect(ask, models):
    def block(index, start, *deltas):
        began = {"type": "content_block_start", "index": index, "content_block": start}
        return [began, *({"type": "content_block_delta", "index": index, "delta": each} for each in deltas)]

    events = [
        {"type": "message_start", "message": {"usage": {"input_tokens": 5, "output_tokens": 1}}},
        *block(0, {"type": "text", "text": ""}, {"text": "Let me "}, {"text": "look."}),
        *block(1, {"type": "tool_use", "id": "t", "name": "f", "input": {}}, *({"partial_json": x} for x in '{"n":1}')),
        {"type": "message_delta", "delta": {"stop_reason": "tool_use"}, "usage": {"output_tokens": 9}},
    ]
    with ModelServer() as other:
        busy = Raw([{"type": "error", "error": {"type": "overloaded_error", "message": "Busy"}}])
        models.will_answer(busy, Raw(events), Raw("", 307, (("Location", other.url),)))
        shown = []
        reply = ask("anthropic/c", shown.append)
        assert "redirect" in failure(ask, "anthropic/c")
    assert (shown, reply["input_tokens"], reply["output_tokens"]) == (["Let me ", "look."], 5, 9)
    assert json.loads(reply["tool_calls"][0]["arguments"]) == {"n": 1}
    assert not other.received


@pytest.mark.parametrize(("written", "sent"), [("", {}), ("{n: 1}", {"n": 1}), ("[1", {})])
def test_anthropic_gets_an_object_for_whatever_arguments_a_history_holds(written, sent):
    call = {"id": "c", "name": "find", "arguments": written}
    [turn] = wire_messages([{"role": "assistant", "content": "", "tool_calls": [call]}])["messages"]
    assert turn["content"][0]["input"] == sent
