"""Posts to one address from Pyodide. A worker may wait for a request, but then gets the reply in one piece."""

from __future__ import annotations

from collections.abc import Mapping

from js import XMLHttpRequest
from pyodide.ffi import JsException

from .response import SECONDS_OF_SILENCE, NoReplyError, Response


def post_through_browser(url: str, headers: Mapping[str, str], body: bytes) -> Response:
    """The browser itself takes the key off a request that is redirected to another host."""
    request = XMLHttpRequest.new()
    try:
        request.open("POST", url, False)
        request.timeout = SECONDS_OF_SILENCE * 1000
        for name, value in headers.items():
            request.setRequestHeader(name, value)
        request.send(body.decode())
    except JsException:
        hint = "see that the server is running, and that it allows requests from this page (CORS)"
        raise NoReplyError("the browser could not reach it", lasting=True, hint=hint) from None
    lines = (line.partition(":") for line in request.getAllResponseHeaders().splitlines())
    received = {name.lower(): value.strip() for name, _, value in lines}
    return Response(request.status, received.get, [request.responseText.encode()])
