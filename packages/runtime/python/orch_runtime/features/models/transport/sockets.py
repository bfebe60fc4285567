"""Posts to one address, over connections that are kept open. No redirect is followed, since a key would go along."""

from __future__ import annotations

import socket
from collections.abc import Iterator, Mapping
from urllib.parse import quote, urlsplit

from ..settings import Settings
from .http1 import Head
from .response import SECONDS_OF_SILENCE, NoReplyError, Response
from .routing import basic_authorization, certificates, proxy_for

_SECONDS_TO_CONNECT = 10


class _Connection:
    def __init__(self, opened: socket.socket) -> None:
        self.socket = opened
        self.reader = opened.makefile("rb")

    def close(self) -> None:
        self.reader.close()
        self.socket.close()


class Connections:
    def __init__(self, url: str, headers: Mapping[str, str], settings: Settings) -> None:
        parts = urlsplit(url)
        self._proxy = proxy_for(parts, settings)
        self._tls = certificates(settings) if parts.scheme == "https" else None
        self._host, self._port = _ascii(parts.hostname or ""), parts.port or (443 if self._tls else 80)
        host = f"[{self._host}]" if ":" in self._host else self._host
        target = quote(parts.path + (f"?{parts.query}" if parts.query else ""), safe="%/?&=:@+,;")
        fields = {"Host": f"{host}:{parts.port}" if parts.port else host, "Accept-Encoding": "identity"}
        fields |= {"User-Agent": "orchlang", **basic_authorization("Authorization", parts), **headers}
        for_proxy = basic_authorization("Proxy-Authorization", self._proxy) if self._proxy else {}
        if self._proxy and not self._tls:
            target, fields = f"http://{fields['Host']}{target}", fields | for_proxy
        self._opening = _opening(f"POST {target}", fields)
        self._tunnel = _opening(f"CONNECT {host}:{self._port}", {"Host": f"{host}:{self._port}", **for_proxy})
        self._idle: list[_Connection] = []

    def post(self, body: bytes) -> Response:
        request = b"%sContent-Length: %d\r\n\r\n%s" % (self._opening, len(body), body)
        try:
            try:
                return self._exchange(self._idle.pop(), request)
            except IndexError:
                pass
            except OSError as error:
                if isinstance(error, TimeoutError):
                    raise
                # The server has closed a connection that lay idle, and so the older ones too.
                self.close()
            return self._exchange(self._connect(), request)
        except (OSError, UnicodeError) as error:
            raise self._no_reply(error) from None

    def close(self) -> None:
        try:
            while True:
                self._idle.pop().close()
        except IndexError:
            return

    def _connect(self) -> _Connection:
        host, port = (self._proxy.hostname or "", self._proxy.port or 80) if self._proxy else (self._host, self._port)
        # Given text, Python would import a codec for host names.
        opened = socket.create_connection((_ascii(host).encode(), port), _SECONDS_TO_CONNECT)  # type: ignore[arg-type]
        try:
            opened.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            if self._tls and self._proxy:
                opened.sendall(self._tunnel + b"\r\n")
                with opened.makefile("rb") as reader:
                    if (status := Head(reader).status) >= 300:
                        raise NoReplyError(f"the proxy {host} answered {status}", lasting=status < 500)
            if self._tls:
                opened = self._tls.wrap_socket(opened, server_hostname=self._host)
        except BaseException:
            opened.close()
            raise
        opened.settimeout(SECONDS_OF_SILENCE)
        return _Connection(opened)

    def _exchange(self, connection: _Connection, request: bytes) -> Response:
        try:
            connection.socket.sendall(request)
            head = Head(connection.reader)
        except BaseException:
            connection.close()
            raise
        return Response(head.status, head.headers.get, self._pieces(connection, head))

    def _pieces(self, connection: _Connection, head: Head) -> Iterator[bytes]:
        is_reusable = False
        try:
            yield from head.body(connection.reader)
            # A server may send 408 on a connection that it has given up.
            is_reusable = head.keeps_alive and head.status != 408
        except OSError as error:
            raise self._no_reply(error) from None
        finally:
            if is_reusable:
                self._idle.append(connection)
            else:
                connection.close()

    def _no_reply(self, error: Exception) -> NoReplyError:
        reason = getattr(error, "strerror", None) or str(error)
        if self._proxy:
            reason += f" (through the proxy {self._proxy.hostname})"
        if "CERTIFICATE_VERIFY_FAILED" in reason:
            return NoReplyError(reason, lasting=True, hint="to trust your own authority, set SSL_CERT_FILE")
        return NoReplyError(reason, hint="see that the server is running, and that its address is right")


def _ascii(host: str) -> str:
    return host if host.isascii() else host.encode("idna").decode()


def _opening(request: str, fields: Mapping[str, str]) -> bytes:
    return "".join([f"{request} HTTP/1.1\r\n", *(f"{name}: {value}\r\n" for name, value in fields.items())]).encode()
