import json
import ssl
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from ipaddress import ip_network
from types import SimpleNamespace

import pytest

from orders.webhooks.endpoints import register_endpoint
from orders.webhooks.events import Event
from tests.api.conftest import back_office, erp, rival  # noqa: F401


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        self.server.calls.append(SimpleNamespace(path=self.path, headers=self.headers, body=body))
        answer = self.server.answers.pop(0) if self.server.answers else 204
        if callable(answer):
            return answer(self.wfile)
        self.send_response(answer)
        self.send_header("Location", f"{self.server.url}/elsewhere")
        return self.end_headers()

    do_GET = do_POST

    def log_message(self, *arguments):
        pass


class Receiver(ThreadingHTTPServer):
    """Gives each of `answers` in turn, a status or a function that writes a reply, and then 204."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.url, self.calls, self.answers = f"http://127.0.0.1:{self.server_port}", [], []

    def use_tls(self, certificate, key):
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        context.load_cert_chain(certificate, key)
        self.socket = context.wrap_socket(self.socket, server_side=True)
        self.url = self.url.replace("http:", "https:")

    def subscribe(self, caller, events=Event.values, path="/events"):
        return register_endpoint(caller.client, self.url + path, list(events))

    def events(self, path="/events"):
        return [json.loads(call.body) for call in self.calls if call.path == path]

    def types(self, path="/events"):
        return [event["type"] for event in self.events(path)]


@pytest.fixture
def receiver(settings):
    settings.WEBHOOK_ALLOWED_NETWORKS = [ip_network("127.0.0.1/32")]
    with Receiver() as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()
