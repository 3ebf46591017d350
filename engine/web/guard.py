"""Keeps other sites away from the page, and the user's data out of caches and logs."""

import ipaddress
import logging
import traceback
from collections.abc import Collection
from dataclasses import dataclass
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MAX_UPLOAD = 20 * 2**20
MAX_BODY = 2**20

_LOOPBACK = ("localhost", "127.0.0.1", "::1")
_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": (
        "default-src 'self'; connect-src 'self' data:; base-uri 'none'; form-action 'self'; "
        "frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    # With no-referrer, a browser would send the page's own forms with `Origin: null`.
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


@dataclass(frozen=True)
class Guard:
    app: ASGIApp
    #: The names that it answers to besides the loopback ones.
    hosts: Collection[str] = ()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        started = False

        async def send_guarded(message: Message) -> None:
            nonlocal started
            if message["type"] == "http.response.start":
                started = True
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        try:
            await (self._refusal(scope) or self.app)(scope, receive, send_guarded)
        except Exception as error:
            # Its message could quote an input, so only its kind and place are logged.
            place = "".join(traceback.format_tb(error.__traceback__)[-5:])
            logging.getLogger("esdkit").error("A fault in esdkit: %s\n%s", type(error), place)
            if not started:
                await _refuse(500, "A fault in esdkit.")(scope, receive, send_guarded)

    def _refusal(self, scope: Scope) -> JSONResponse | None:
        headers = Headers(scope=scope)
        host = headers.get("host", "")
        if not self._answers_to(host):
            return _refuse(400, "This server does not answer to that name; --allow-host adds one.")
        if headers.get("origin", f"http://{host}") not in (f"http://{host}", f"https://{host}"):
            return _refuse(403, "Requests from other sites are refused.")
        if "transfer-encoding" in headers:
            return _refuse(411, "A request must state its Content-Length.")
        limit = MAX_UPLOAD if scope["path"].endswith("/batch") else MAX_BODY
        if int(headers.get("content-length", 0)) > limit:
            return _refuse(413, f"This is larger than the limit of {limit // 2**20} MB.")
        return None

    def _answers_to(self, host: str) -> bool:
        """A foreign name is how another site would read the page, by pointing its name here."""
        try:
            name = urlsplit(f"//{host}").hostname or ""
            if "@" in host or "/" in host:
                return False
            if name in _LOOPBACK or name in self.hosts:
                return True
            ipaddress.ip_address(name)
        except ValueError:
            return False
        return "0.0.0.0" in self.hosts or "::" in self.hosts


def _refuse(status: int, message: str) -> JSONResponse:
    return JSONResponse({"error": message}, status)
