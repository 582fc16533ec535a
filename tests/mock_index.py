"""A package index on loopback, which can also act as the proxy in front of itself."""

import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit


class _Answer(BaseHTTPRequestHandler):
    def do_GET(self):
        index = self.server
        index.requests.append((self.path, self.headers["Proxy-Authorization"]))
        _, kind, name, *_ = urlsplit(self.path).path.split("/")
        fault = index.faults.get(kind)
        if fault == "hang up":
            return
        if fault == "sign in":
            self._send(200, b'<!DOCTYPE html><a href="/login">Sign in</a>')
        elif fault:
            self._send(fault, b"")
        elif kind == "files":
            self._send(200, (index.folder / name).read_bytes())
        else:
            wheels = index.folder.glob(f"{name.replace('-', '_')}-*.whl")
            links = "".join(f'<a href="/files/{w.name}">{w.name}</a>' for w in wheels)
            self._send(200 if links else 404, f"<!DOCTYPE html>{links}".encode())

    def _send(self, status, body):
        self.send_response(status)
        self.send_header("Content-Type", "text/html")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        """The requests are kept in a list instead."""


class Index(ThreadingHTTPServer):
    """It serves the wheels in ``folder``.

    ``faults`` may give "simple" (the lists) or "files" an HTTP status, "hang up" or "sign in".
    ``requests`` holds each address as it was asked for, with any login for a proxy.
    """

    def __init__(self, folder):
        super().__init__(("127.0.0.1", 0), _Answer)
        self.folder, self.faults, self.requests = folder, {}, []
        self.url = f"http://127.0.0.1:{self.server_port}/simple/"


@contextmanager
def serving(folder):
    with Index(folder) as index:
        threading.Thread(target=index.serve_forever, args=(0.02,)).start()
        try:
            yield index
        finally:
            index.shutdown()
