"""A proxy on loopback that notes what the QGIS desktop asks of the network, and forwards nothing."""

import socketserver
import threading
from contextlib import contextmanager


class _Refusal(socketserver.StreamRequestHandler):
    def handle(self):
        self.server.requests.append(self.rfile.readline().decode("latin-1").strip())
        self.wfile.write(b"HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n")


class Recorder(socketserver.ThreadingTCPServer):
    """``requests`` holds the first line of each."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Refusal)
        self.requests = []

    def settings(self):
        """For a profile's ini file, so that all of Qt's requests come here."""
        host, port = self.server_address
        lines = ["[proxy]", "proxyEnabled=true", "proxyType=HttpProxy"]
        lines += [f"proxyHost={host}", f"proxyPort={port}"]
        # A test's own servers are on loopback, which is not the network.
        lines.append(f"noProxyUrls=http://{host}")
        return "\n".join(lines)

    def variables(self):
        """For Python, GDAL and pip, which do not ask Qt."""
        address = "http://{}:{}".format(*self.server_address)
        lower = {"http_proxy": address, "https_proxy": address, "no_proxy": "127.0.0.1"}
        return {**lower, **{name.upper(): value for name, value in lower.items()}}


@contextmanager
def recording_proxy():
    with Recorder() as recorder:
        threading.Thread(target=recorder.serve_forever, args=(0.05,)).start()
        try:
            yield recorder
        finally:
            recorder.shutdown()
