"""Reads an HTTP/1.1 response.

`http.client` hands each header to the `email` package. That takes as long as all else in a model call, and importing
it takes as long as the rest of a short run.
"""

from __future__ import annotations

from collections.abc import Iterator
from io import BufferedReader

_LONGEST_LINE = 1 << 16
_MOST_HEADERS = 200
_BYTES_AT_A_TIME = 1 << 16


class BrokenHttpError(OSError):
    pass


class Head:
    __slots__ = ("headers", "keeps_alive", "status")

    def __init__(self, reader: BufferedReader) -> None:
        for _ in range(_MOST_HEADERS):
            line = reader.readline(_LONGEST_LINE)
            if not line:
                raise ConnectionResetError("the server closed the connection")
            if not (line.startswith(b"HTTP/1.") and line[9:12].isdigit()):
                raise BrokenHttpError("what it sends is not HTTP")
            self.status, self.headers = int(line[9:12]), _headers(reader)
            # A lower one only says that the answer is on its way.
            if self.status >= 200:
                break
        self.keeps_alive = line.startswith(b"HTTP/1.1") and "close" not in self.headers.get("connection", "").lower()

    def body(self, reader: BufferedReader) -> Iterator[bytes]:
        """Yield it in pieces, each as soon as it has come."""
        if self.status in (204, 304):
            return
        if "chunked" in self.headers.get("transfer-encoding", "").lower():
            while size := _size(_line(reader).partition(";")[0], 16):
                yield from _exactly(reader, size)
                _line(reader)
            _headers(reader)
        elif "content-length" in self.headers:
            yield from _exactly(reader, _size(self.headers["content-length"], 10))
        else:
            self.keeps_alive = False
            while piece := reader.read1(_BYTES_AT_A_TIME):
                yield piece


def _headers(reader: BufferedReader) -> dict[str, str]:
    headers: dict[str, str] = {}
    for _ in range(_MOST_HEADERS):
        name, value = _line(reader).partition(":")[::2]
        if not name:
            return headers
        headers[name.lower()] = value.strip()
    raise BrokenHttpError("it sends too many headers")


def _line(reader: BufferedReader) -> str:
    line = reader.readline(_LONGEST_LINE)
    if not line.endswith(b"\n"):
        raise BrokenHttpError("a header is too long") if len(line) == _LONGEST_LINE else _lost()
    return line.decode("latin-1").rstrip("\r\n")


def _size(text: str, base: int) -> int:
    try:
        if (size := int(text[:20], base)) >= 0:
            return size
    except ValueError:
        pass
    raise BrokenHttpError("it sends a length that is no number")


def _exactly(reader: BufferedReader, size: int) -> Iterator[bytes]:
    while size:
        if not (piece := reader.read1(min(size, _BYTES_AT_A_TIME))):
            raise _lost()
        size -= len(piece)
        yield piece


def _lost() -> BrokenHttpError:
    return BrokenHttpError("the connection was lost in the middle of the reply")
