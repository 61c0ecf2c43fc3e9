"""Real servers on the loopback interface, and a stand-in that can misbehave in front of them."""

import socket
import subprocess
import sys
import threading
import time
import urllib.error
import urllib.request
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from types import SimpleNamespace

from tests.conftest import program

VIRTUOSO_LIMIT = 300  # rows
DROP = (0, {})


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def running(command, port, **options):
    process = subprocess.Popen(
        list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, **options
    )
    try:
        for _ in range(1200):
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            assert process.poll() is None, f"{command[0]} has ended"
            time.sleep(0.05)
        yield process
    finally:
        process.kill()
        process.wait()


def post(url, data, kind):
    request = urllib.request.Request(url, data, {"Content-Type": kind})
    with urllib.request.urlopen(request) as response:
        return response.read()


class Oxigraph:
    def __init__(self, port):
        self.root = f"http://127.0.0.1:{port}"
        self.query, self.update = f"{self.root}/query", f"{self.root}/update"

    def load(self, path, graph):
        post(f"{self.root}/store?graph={graph}", path.read_bytes(), "text/turtle")


@contextmanager
def oxigraph():
    port = free_port()
    path = program(str(Path(sys.executable).with_name("oxigraph")), "oxigraph")
    with running([path, "serve", "--bind", f"127.0.0.1:{port}"], port):
        yield Oxigraph(port)


class Virtuoso:
    """Updates need the user "writer" with the password "secret", by digest."""

    def __init__(self, port, sql_port, folder):
        self.query = f"http://127.0.0.1:{port}/sparql"
        self.update = f"{self.query}-auth"
        self._sql_port, self._folder = sql_port, folder

    def sql(self, statements):
        command = [
            program("isql-vt"),
            f"127.0.0.1:{self._sql_port}",
            "dba",
            "dba",
            f"exec={statements}",
        ]
        done = subprocess.run(command, capture_output=True, text=True, check=True)
        assert "Error" not in done.stdout + done.stderr, done.stdout + done.stderr

    def load(self, path, graph):
        (copy := self._folder / "data.ttl").write_bytes(path.read_bytes())
        self.sql(f"DB.DBA.TTLP(file_to_string_output('{copy}'), '', '{graph}')")


@contextmanager
def virtuoso(folder):
    port, sql_port = free_port(), free_port()
    (folder / "virtuoso.ini").write_text(
        f"[Parameters]\nServerPort = 127.0.0.1:{sql_port}\nCheckpointSyncMode = 0\n"
        f"DisableUnixSocket = 1\nDirsAllowed = {folder}\n"
        f"[HTTPServer]\nServerPort = 127.0.0.1:{port}\nServerThreads = 4\n"
        f"[SPARQL]\nResultSetMaxRows = {VIRTUOSO_LIMIT}\n"
    )
    with running([program("virtuoso-t"), "+foreground"], port, cwd=folder):
        server = Virtuoso(port, sql_port, folder)
        server.sql("DB.DBA.USER_CREATE('writer', 'secret'); GRANT SPARQL_UPDATE TO \"writer\"")
        yield server


@contextmanager
def in_front_of(url, answer):
    """`answer(number, headers)` gives a status with headers and perhaps a body, `DROP` to close
    the connection, or None to pass the request on."""
    seen = []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            body = self.rfile.read(int(self.headers["Content-Length"]))
            seen.append(self.headers)
            given = answer(len(seen), self.headers)
            if given == DROP:
                return
            status, headers, data = (*(given or (200, {})), b"")[:3]
            passed = {name: self.headers[name] for name in ("Content-Type", "Accept")}
            if given is None:
                response = fetch(url, body, **passed)
                status, data = response.status, response.text.encode()
            self.send_response(status)
            for name, value in {**headers, "Content-Length": len(data)}.items():
                for own in value if isinstance(value, list) else [value]:
                    self.send_header(name, str(own))
            self.end_headers()
            self.wfile.write(data)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/sparql", seen
        server.shutdown()


@contextmanager
def static_files(folder):
    port = free_port()
    with running([sys.executable, "-m", "http.server", port, "-b", "127.0.0.1"], port, cwd=folder):
        yield f"http://127.0.0.1:{port}/"


@contextmanager
def served(*arguments, **options):
    """`rakm-ld serve`."""
    port = free_port()
    command = [sys.executable, "-m", "rakm_ld", "serve", *arguments, "--port", port]
    with running(command, port, **options):
        yield f"http://127.0.0.1:{port}/"


def fetch(url, data=None, **headers):
    """The response, whatever its status, with its body as `text`."""
    named = {name.replace("_", "-"): value for name, value in headers.items()}
    try:
        response = urllib.request.urlopen(urllib.request.Request(url, data, named))
    except urllib.error.HTTPError as error:
        response = error
    with response:
        return SimpleNamespace(
            status=response.status,
            url=response.url,
            headers=response.headers,
            kind=response.headers.get_content_type(),
            text=response.read().decode(),
        )
