"""What a server's error means: whether to ask again, when, and what it said."""

from __future__ import annotations

import json
import re
import time

from ..transport.response import NoReplyError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..transport.response import Response

_OUT_OF_MONEY = r"insufficient_quota|billing_hard_limit|billing_not_active|budget_exceeded|spend_limit|PerDay"
_STATUS_OF_TYPE = {"overloaded_error": 529, "api_error": 500, "server_error": 500, "rate_limit_error": 429}


class RefusedError(NoReplyError):
    def __init__(self, status: int, body: str, header: Callable[[str], str | None] = lambda _: None) -> None:
        super().__init__(f"{status}: {_message_in(body)}".removesuffix(": "))
        self.status = status
        self.retry_after = _retry_after(header, body)
        # Google uses OpenAI's words for an empty account also for a limit by the minute, but then names a pause.
        is_spent = re.search(_OUT_OF_MONEY, body) or ("exceeded your current quota" in body and not self.retry_after)
        self.lasting = bool(is_spent) or not (status in (408, 409, 429) or status >= 500)
        self.hint = "the account's quota is used up, so asking again would not help" if is_spent else None
        if 300 <= status < 400:
            self.hint = "a redirect is not followed, since the key would go along: set the new address yourself"

    @staticmethod
    def of(response: Response) -> RefusedError:
        body = response.text()
        moved = response.header("location") if 300 <= response.status < 400 else None
        return RefusedError(response.status, f"moved to {moved}" if moved else body, response.header)

    @staticmethod
    def inside(answer: dict[str, Any]) -> RefusedError:
        """An error that came after the status 200 had been sent."""
        error = answer["error"] if isinstance(answer["error"], dict) else {}
        code = error.get("code")
        status = code if isinstance(code, int) else _STATUS_OF_TYPE.get(str(error.get("type")), 200)
        return RefusedError(status, json.dumps(answer))

    def names(self, pattern: str) -> bool:
        """Say whether the server finds fault with such a field of the request."""
        return self.status in (400, 404, 415, 422, 500, 501) and bool(re.search(pattern, str(self), re.I))


def _message_in(body: str) -> str:
    try:
        found: Any = json.loads(body)
    except (ValueError, RecursionError):
        return " ".join(re.sub(r"<[^<>]*>", " ", body).split())
    field = ""
    while found and not isinstance(found, str):
        if isinstance(found, list):
            found = found[0]
        elif isinstance(found, dict) and (key := next(filter(found.get, ("error", "message", "detail")), None)):
            field, found = found.get("param") or field, found[key]
        else:
            return json.dumps(found, ensure_ascii=False)
    return f"{found or ''}" + (f" ({field})" if field and str(field) not in str(found) else "")


def _retry_after(header: Callable[[str], str | None], body: str) -> float | None:
    in_body = re.search(r'"retryDelay":\s*"([\d.]+)s"', body)
    stated = header("retry-after")
    for text, unit in ((header("retry-after-ms"), 0.001), (stated, 1), (in_body and in_body[1], 1)):
        if text and re.fullmatch(r"[0-9]+(?:\.[0-9]+)?", text.strip()):
            return float(text) * unit
    if not stated:
        return None
    from email.utils import parsedate_to_datetime

    try:
        return max(parsedate_to_datetime(stated).timestamp() - time.time(), 0)
    except (ValueError, OverflowError):
        return None
