"""esdkit serve"""

import ipaddress
import threading
import webbrowser

import click

from ..errors import extra
from ..registry.library import Library
from .options import library_option
from .terminal import paragraph, say


@click.command("serve")
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8713, show_default=True, metavar="N",
    help="The port to listen on; 0 takes a free one.",
)  # fmt: skip
@click.option(
    "--host", default="127.0.0.1", show_default=True, metavar="ADDRESS",
    help="The address to listen on. Any other lets other computers in.",
)  # fmt: skip
@click.option(
    "--allow-host", "names", multiple=True, metavar="NAME", help="Answer to this host name too."
)
@click.option("--no-browser", is_flag=True, help="Do not open the page.")
@library_option
def command(
    port: int, host: str, names: tuple[str, ...], no_browser: bool, library: Library
) -> None:
    """Open a page in the browser, for scenarios and assessments."""
    with extra("web"):
        from ..web.app import create_app
        from ..web.server import address_of, listen, serve

    _ = library.paths  # A folder that cannot be read is reported here and now.
    with listen(host, port) as listener:
        bound, address = listener.getsockname()[0], address_of(listener)
        app = create_app(library, (host, bound, *names))
        say(f"esdkit is at {address}   (Ctrl+C stops it)")
        if not ipaddress.ip_address(bound).is_loopback:
            warning = "Other computers can reach it, with no password and no encryption."
            paragraph(warning, colour="yellow")
        if not no_browser:
            # In a thread, since a browser in the terminal would hold up the server.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        serve(app, listener)
