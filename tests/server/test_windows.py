"""`shaftcalc serve` as on Windows: without gunicorn, and without the POSIX modules."""

import json
import mimetypes
import signal
import subprocess
import sys

import pytest

from schemas import limits
from service.cad.sample import ROUND_BAR
from tests.support.server import BODY, HEAD, PATH, ROOT, call, check_refusal, connect, reply, running_server

NO_POSIX = """
import os, sys
sys.modules.update(dict.fromkeys(["fcntl", "grp", "pwd", "resource", "termios", "gunicorn"]))
del os.fork
from service.cli import main
main()
"""
PROGRAM = ("-c", NO_POSIX)


@pytest.fixture(scope="module")
def server():
    with running_server(program=PROGRAM, header_bytes=16_384, trusted_proxies="127.0.0.1", time_budget=3600) as running:
        yield running


def test_it_calculates_imports_and_counts(server):
    assert call(server.port, "POST", PATH, BODY)[0] == call(server.port, "POST", PATH, iter([BODY]))[0] == 200
    _, answer = call(server.port, "POST", "/v1/imports/step", ROUND_BAR.encode(), {})
    assert json.loads(answer)["results"]["length"]["value"] == pytest.approx(200)
    assert b'{route="/v1/imports/step",status="200"} 1.0' in call(server.port, "GET", "/metrics")[1]


def test_the_header_size_and_the_trusted_proxies_hold(server):
    headers = {"Authorization": "Negotiate " + "A" * 16_000, "X-Forwarded-For": "203.0.113.9"}
    assert call(server.port, "GET", "/v1/limits", headers=headers)[0] == 200
    assert json.loads(server.log.read_text().splitlines()[-1])["client"] == "203.0.113.9"


def test_the_sender_of_an_oversized_body_reads_its_413(server):
    assert json.loads(call(server.port, "POST", PATH, b" " * (limits.BODY_BYTES + 1))[1])["status"] == 413


@pytest.mark.parametrize(
    ("data", "status"),
    [
        (b"top-secret design\r\n\r\n", 400),
        (b"POST / HTTP/1.1\r\nTransfer-Encoding: top-secret\r\n\r\n", 400),
        (b"POST / HTTP/1.1\r\nContent-Length: 1000000000\r\n\r\n", 413),
        (b"GET / HTTP/1.1\r\nX: " + b"a" * 21_000 + b"\r\n\r\n", 431),
    ],
    ids=["line", "encoding", "long body", "long header"],
)
def test_what_waitress_refuses_is_a_problem_and_is_not_quoted_in_the_log(server, data, status):
    check_refusal(server, data, status)


def test_a_port_in_use_is_named(server):
    command = [sys.executable, *PROGRAM, "serve", "--port", str(server.port)]
    second = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=60, check=False)
    assert second.returncode == 1
    assert second.stderr.startswith(f"Error: Cannot listen on 127.0.0.1, port {server.port}")


def test_a_request_in_flight_outlives_control_c():
    head = HEAD.replace(b"Host", b"Expect: 100-continue\r\nHost")
    with running_server(program=PROGRAM) as server, connect(server.port, head) as caller:
        assert caller.recv(100).startswith(b"HTTP/1.1 100")
        server.process.send_signal(signal.SIGINT)
        while "Stopping" not in server.log.read_text():
            assert server.process.poll() is None
        with pytest.raises(ConnectionRefusedError):
            connect(server.port)
        caller.sendall(BODY)
        assert reply(caller)[0].status == 200
        assert server.process.wait(60) == 0


def test_a_silent_caller_is_dropped():
    with running_server(program=PROGRAM, read_timeout=1) as server, connect(server.port, HEAD + b"{") as caller:
        assert caller.recv(100) == b""


@pytest.mark.parametrize(
    ("path", "media_type"),
    [
        ("/", "text/html"),
        ("/static/js/main.js", "text/javascript"),
        ("/static/examples/bar.json", "application/json"),
        ("/docs", "text/html"),
        ("/docs/start.js", "text/javascript"),
        ("/docs/assets/swagger-ui-bundle.js", "text/javascript"),
        ("/docs/assets/swagger-ui.css", "text/css"),
        ("/docs/assets/favicon-32x32.png", "image/png"),
    ],
)
def test_a_files_type_is_not_the_systems_guess(client, monkeypatch, path, media_type):
    monkeypatch.setattr(mimetypes, "guess_type", lambda *_, **__: ("text/plain", None))
    with client.get(path) as response:
        assert response.mimetype == media_type
