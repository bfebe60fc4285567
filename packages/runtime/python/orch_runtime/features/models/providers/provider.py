"""What all providers have in common: one try of a request, and the tries that follow a passing failure."""

from __future__ import annotations

import re
import time

from ....core.errors import OrchError
from ..transport.response import NoReplyError
from .refusal import RefusedError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..messages import OnText, Reply, Request
    from ..settings import Settings

TRIES = 5
FIRST_PAUSE = 0.5
_LONGEST_RETRY_AFTER = 300


class Provider:
    """One model on one server, for one run."""

    key = ""
    key_setting = ""
    address = ""
    """The server's host, for messages."""

    def __init__(self, name: str, model: str, settings: Settings) -> None:
        self.name = name
        self.model = model
        self.settings = settings
        self._quiet_until = 0.0

    def body(self, request: Request, streaming: bool) -> dict[str, Any]:
        """Return the request as this provider gets it."""
        raise NotImplementedError

    def try_once(self, body: dict[str, Any], on_text: OnText | None) -> Reply:
        raise NotImplementedError

    def adapt(self, body: dict[str, Any], refusal: RefusedError) -> bool:
        """Leave out from now on what the server has refused, if the request can do without. Say whether it can."""
        return False

    def close(self) -> None:
        """Let go of the connections."""

    def send(self, request: Request, on_text: OnText | None, on_pause: OnText) -> Reply:
        failures = 0
        while True:
            while (left := self._quiet_until - time.monotonic()) > 0:
                time.sleep(left)
            body = self.body(request, streaming=on_text is not None)
            try:
                return self.try_once(body, on_text)
            except NoReplyError as error:
                if isinstance(error, RefusedError) and self.adapt(body, error):
                    continue
                failure = error
            failures += 1
            if failure.lasting or failures == TRIES or (failure.retry_after or 0) > _LONGEST_RETRY_AFTER:
                raise self._error(failure, failures)
            on_pause(self._without_secrets(str(failure)))
            if failure.retry_after is None:
                time.sleep(_pause_after(failures))
            else:
                # All clones keep to it, since the limit is the account's.
                self._quiet_until = max(self._quiet_until, time.monotonic() + failure.retry_after)

    def require_key(self) -> None:
        if not self.key:
            message = f"the model `{self.model}` needs a key, and `{self.key_setting}` is not set"
            raise OrchError("missing-setting", message, f"add {self.key_setting}=… to .env, or export it")

    def read_key(self, *names: str) -> None:
        self.key_setting, self.key = names[0], self.settings.get(*names)
        if not (self.key.isascii() and self.key.isprintable()):
            raise OrchError("invalid-setting", f"`{names[0]}` holds characters that no key has", "copy the key again")

    def _error(self, failure: NoReplyError, tries: int) -> OrchError:
        hint = failure.hint
        what = "answered" if isinstance(failure, RefusedError) else "gave no reply:"
        if failure.status == 401 and self.key_setting:
            hint = f"{'check' if self.key else 'set'} {self.key_setting}"
        elif (failure.retry_after or 0) > _LONGEST_RETRY_AFTER:
            hint = f"it asks for a pause of {failure.retry_after:.0f} s, which is too long to wait for"
        said = self._without_secrets(str(failure))[:2000]
        message = f"`{self.model}` at {self.address} {what} {said}"
        return OrchError("model-error", message + (f" (tried {tries} times)" if tries > 1 else ""), hint)

    def _without_secrets(self, text: str) -> str:
        if self.key:
            whole_word = rf"(?<!\w){re.escape(self.key)}(?!\w)" if len(self.key) < 8 else re.escape(self.key)
            text = re.sub(whole_word, f"[secret {self.key_setting}]", text)
        return self.settings.mask(text)


def _pause_after(failures: int) -> float:
    """Clones that failed together should not all come back together. The program's own `random` is left alone."""
    from random import Random

    return FIRST_PAUSE * 2.0 ** (failures - 1) * Random().uniform(0.75, 1)


def options_of(request: Request, renamed: dict[str, str]) -> dict[str, Any]:
    """Spell a prompt's `config` as HTTP APIs do. `version` picks a model, and a key in a file is never sent."""
    return {
        renamed.get(key) or re.sub(r"(?<=[a-z0-9])([A-Z])", r"_\1", key).lower(): value
        for key, value in request.get("config", {}).items()
        if value is not None and key not in ("version", "apiKey", "stream")
    }
