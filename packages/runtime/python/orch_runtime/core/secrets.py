"""Which values of the environment are secret, and the one place that masks them."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Mapping
from urllib.parse import quote, quote_plus

_CREDENTIAL_NAME = re.compile(r"KEY|TOKEN|SECRET|PASS|CREDENTIAL|PRIVATE|(?<![A-Z])(?:AUTH|PIN|.+_PWD)(?![A-Z])", re.I)
_SYSTEM_NAME = re.compile(
    r"LANG(?:UAGE)?|LC_\w+|\w*TERM\w*|TZ|USER(?:NAME)?|LOGNAME|HOSTNAME|XDG_\w+|npm_\w+|_|(?i:no_proxy)"
)
_SWITCH = re.compile(r"true|false|none|null|\d{1,5}", re.I)
_PLAIN = re.compile(r"[-+]?\d{1,9}(?:\.\d{1,9})?|[^\W\d_][a-z]{0,14}|[A-Z]{1,15}")
_LONG_WORD = re.compile(r"""[^\s,;"'\[\]]{12,}""")
_URL_PASSWORD = re.compile(r"://[^/:@\s]*:([^/\s]{4,})@")


def is_credential(name: str) -> bool:
    return bool(_CREDENTIAL_NAME.search(name))


def is_secret(name: str, value: str) -> bool:
    if len(value.strip()) < 4 or _SWITCH.fullmatch(value) or _is_path(value):
        return False
    if is_credential(name):
        return True
    return len(value) >= 8 and not _PLAIN.fullmatch(value) and not _SYSTEM_NAME.fullmatch(name)


def _is_path(value: str) -> bool:
    return any(os.path.isabs(part) and os.path.exists(part) for part in value.split(os.pathsep)[:8] if len(part) > 1)


class Secrets:
    def __init__(self, settings: Mapping[str, str], earlier: Secrets | None = None) -> None:
        """A key that has been replaced may still be in use, so the `earlier` ones stay secret."""
        known = [*os.environ.items(), *settings.items()]
        self.names: dict[str, str] = dict(earlier.names) if earlier else {}
        """The name of the setting that holds each secret value."""
        self.names |= {value: name for name, value in known if is_secret(name, value)}
        self._spellings = {spelling: name for value, name in self.names.items() for spelling in _spellings(name, value)}
        self._any_spelling = any_of(self._spellings)

    def mask(self, text: str) -> str:
        return self._any_spelling.sub(lambda found: f"[secret {self._spellings[found[0]]}]", text)


def any_of(texts: Mapping[str, str], whole_word_below: int = 0) -> re.Pattern[str]:
    """Return a pattern for any key of `texts`. Where one holds another, the longer wins."""
    patterns = (
        rf"(?<!\w){re.escape(text)}(?!\w)" if len(text) < whole_word_below else re.escape(text)
        for text in sorted(texts, key=len, reverse=True)
    )
    return re.compile("|".join(patterns) or "(?!)")


def _spellings(name: str, value: str) -> set[str]:
    """Return a secret and the parts that are often used alone: as they are, and as `repr`, JSON and URLs write them."""
    words = _LONG_WORD.findall(value) if is_credential(name) else []
    spellings = set()
    for text in (value, value.strip(), *_URL_PASSWORD.findall(value), *words):
        data = text.encode(errors="backslashreplace")
        spellings |= {text, repr(text)[1:-1], repr(text + '"')[1:-2], repr(data)[2:-1], json.dumps(text)[1:-1]}
        spellings |= {quote(data), quote(data, safe=""), quote_plus(data)}
    return spellings
