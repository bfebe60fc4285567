"""Has the program's host make each request. The address and the key are then the host's alone."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .response import Response


def post_through_host(host: Callable[[str], dict[str, Any]], body: bytes) -> Response:
    answer = host(body.decode())
    headers = {name.lower(): value for name, value in (answer.get("headers") or {}).items()}
    return Response(answer["status"], headers.get, [answer["body"].encode()])
