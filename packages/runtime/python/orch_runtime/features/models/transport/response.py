"""What a server answers, whoever fetched it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

MOST_BYTES = 64 * 2**20
"""Of one reply as it is sent. A streamed one takes about 300 for each token."""
SECONDS_OF_SILENCE = 600


class NoReplyError(Exception):
    """The server gave no whole answer. Unless the cause is `lasting`, another try may get one."""

    status = 0
    retry_after: float | None = None
    """The pause that the server asks for."""

    def __init__(self, reason: str, lasting: bool = False, hint: str | None = None) -> None:
        super().__init__(reason)
        self.lasting = lasting
        self.hint = hint


class Response:
    def __init__(self, status: int, header: Callable[[str], str | None], pieces: Iterable[bytes]) -> None:
        self.status = status
        self.header = header
        self._pieces = pieces

    @property
    def is_stream(self) -> bool:
        return "event-stream" in (self.header("content-type") or "")

    def text(self) -> str:
        return b"".join(self._limited()).decode(errors="replace")

    def events(self) -> Iterator[str]:
        """Yield the data of each server-sent event."""
        data: list[str] = []
        for line in self._lines():
            if line.startswith(b"data:"):
                data.append(line[5:].strip().decode(errors="replace"))
            elif data and not line.strip():
                yield "\n".join(data)
                data = []
        if data:
            yield "\n".join(data)

    def _lines(self) -> Iterator[bytes]:
        unended: list[bytes] = []
        for piece in self._limited():
            *ended, rest = piece.split(b"\n")
            for line in ended:
                yield b"".join([*unended, line])
                unended = []
            unended.append(rest)
        yield b"".join(unended)

    def _limited(self) -> Iterator[bytes]:
        size = 0
        for piece in self._pieces:
            if (size := size + len(piece)) > MOST_BYTES:
                raise NoReplyError(f"the reply is larger than the limit of {MOST_BYTES >> 20} MB", lasting=True)
            yield piece
