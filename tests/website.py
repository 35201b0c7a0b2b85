"""A web server on the loopback interface, whose pages a test writes."""

import threading
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


class Website:
    """A page is its markup, `(status, headers, body)`, or a function that is given the socket's file."""

    def __init__(self, port):
        self.root = f"http://127.0.0.1:{port}"
        self.pages = {}
        self.asked = []
        self.closing = threading.Event()


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        site = self.server.site
        site.asked.append(self.path)
        page = site.pages.get(self.path, (404, {}, b""))
        if isinstance(page, str):
            page = 200, {"Content-Type": "text/html; charset=utf-8"}, page.encode()
        with suppress(OSError):
            if callable(page):
                page(self.wfile)
                return
            self.send_response(page[0])
            for name, value in page[1].items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(page[2])

    def log_message(self, *arguments):
        pass


@contextmanager
def website():
    with ThreadingHTTPServer(("127.0.0.1", 0), _Handler) as server:
        server.site = Website(server.server_port)
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield server.site
        finally:
            server.site.closing.set()
            server.shutdown()
