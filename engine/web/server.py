"""Listens on a port and serves the application."""

import errno
import gc
import socket
from contextlib import suppress

import uvicorn
from starlette.types import ASGIApp

from ..errors import Error, quoted

_LONGEST_ADDRESS = 2**20
#: Python's usual 700 has the collector walk the loaded scenarios during many a keystroke.
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise Error(
                f"Port {port} is in use, perhaps by another esdkit serve. Stop that, or choose "
                "another port with --port; --port 0 takes a free one."
            ) from None
        raise Error(f"Cannot listen on {host}, port {port}: {error.strerror or error}.") from None
    except TypeError:  # How the socket module refuses a name that it cannot encode.
        raise Error(f"Cannot listen on {quoted(host)}: it is no host name or address.") from None
    # asyncio sets this only on sockets that it made. Without it, each answer can wait 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def serve(app: ASGIApp, listener: socket.socket) -> None:
    """Until it is interrupted. There is no access log, since an address holds the inputs."""
    config = uvicorn.Config(
        app,
        access_log=False,
        log_level="error",
        server_header=False,
        proxy_headers=False,
        http="h11",
        ws="none",
        h11_max_incomplete_event_size=_LONGEST_ADDRESS,
    )
    gc.freeze()  # Or the collector would walk all that was imported, between two keystrokes.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    with suppress(KeyboardInterrupt):
        uvicorn.Server(config).run([listener])
