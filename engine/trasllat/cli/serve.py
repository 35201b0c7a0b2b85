import gc
import socket
import sys
from typing import Annotated

from trasllat.cli.parameters import Argument, Option
from trasllat.text.diagnostics import Location, error


def serve(
    pairs: Annotated[
        list[str] | None,
        Argument(metavar="[PAIR]...", help="Default: every bundled pair."),
    ] = None,
    host: Annotated[str, Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, Option(min=0, max=65535, help="0 takes any free port.")] = 2737,
) -> None:
    """Translate over HTTP, with the routes of Apertium APy."""
    try:
        import uvicorn

        from trasllat.cli.server.routes import application
    except ImportError as missing:
        advice = "in Trasllat's folder, run: pip install '.[server]'"
        raise error(Location("serve"), f"the server needs {missing.name}; {advice}") from None
    from trasllat.cli.server.service import Service
    from trasllat.pipeline.manifest import bundled_pairs

    service = Service(pairs or list(bundled_pairs()))
    # Unlike translation, requests leave cycles behind, so the collector goes back to Python's own pace.
    gc.freeze()
    gc.set_threshold(700, 10, 10)
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        )
    except OSError as cause:
        raise error(Location(f"{host}:{port}"), f"cannot listen here: {cause.strerror or cause}") from None
    address = f"[{host}]" if ":" in host else host
    print(f"Listening on http://{address}:{listener.getsockname()[1]}", file=sys.stderr, flush=True)
    # Requests are not logged: their addresses hold the users' text.
    config = uvicorn.Config(application(service), log_level="warning", h11_max_incomplete_event_size=1 << 20)
    uvicorn.Server(config).run([listener])
