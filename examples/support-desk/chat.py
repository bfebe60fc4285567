"""A client for any OpenAI-compatible chat endpoint, which slows down when it is told to."""

import json
import time
from email.utils import mktime_tz, parsedate_tz
from threading import Lock
from urllib.error import HTTPError
from urllib.request import Request, urlopen

_TRIES = 5
_SECONDS_TO_ANSWER = 120
_LONGEST_WAIT = 120
_BUSY = (429, 503)


class ChatError(Exception):
    pass


class _Pause:
    """A rate limit is on the account, so one clone's Retry-After holds for all of them, and for a Task's next try."""

    def __init__(self) -> None:
        self._until = 0.0
        self._lock = Lock()

    def extend(self, seconds: float) -> None:
        with self._lock:
            self._until = max(self._until, time.monotonic() + seconds)

    def wait(self) -> None:
        while (seconds := self._until - time.monotonic()) > 0:
            if seconds > _LONGEST_WAIT:
                raise ChatError(f"the endpoint asks for a pause of {seconds:.0f} s")
            time.sleep(seconds)


_pause = _Pause()


def complete(url: str, model: str, key: str | None, prompt: str) -> str:
    if not url.strip().startswith(("http://", "https://")):
        raise ChatError("CHAT_URL must start with http:// or https://")
    body = json.dumps({"model": model, "messages": [{"role": "user", "content": prompt}]}).encode()
    request = Request(url.strip().rstrip("/") + "/chat/completions", body, {"Content-Type": "application/json"})
    if key:
        # A redirect must not take the key to another host.
        request.add_unredirected_header("Authorization", f"Bearer {key}")
    for attempt in range(_TRIES):
        _pause.wait()
        try:
            with urlopen(request, timeout=_SECONDS_TO_ANSWER) as response:
                return _content(response.read())
        except HTTPError as error:
            with error:
                if error.code not in _BUSY:
                    raise ChatError(f"the endpoint answered {error.code}: {_text(error.read())}") from None
                _pause.extend(_seconds_in(error.headers.get("Retry-After", ""), otherwise=2**attempt))
    raise ChatError(f"the endpoint was still busy after {_TRIES} tries")


def _seconds_in(retry_after: str, otherwise: float) -> float:
    """The header holds seconds or a date."""
    try:
        return float(retry_after)
    except ValueError:
        date = parsedate_tz(retry_after)
        return mktime_tz(date) - time.time() if date else otherwise


def _content(body: bytes) -> str:
    try:
        return str(json.loads(body)["choices"][0]["message"]["content"] or "")
    except (ValueError, LookupError, TypeError):
        raise ChatError(f"this is not a chat completion: {_text(body)}") from None


def _text(body: bytes) -> str:
    return " ".join(body.decode(errors="replace").split())
