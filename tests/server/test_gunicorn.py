"""A real server, with slow, oversized and broken callers."""

import json
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest
from click.testing import CliRunner

from schemas import limits
from service.cli import main
from service.hosting.startup import THREADS
from tests.support.server import BODY, HEAD, PATH, call, check_refusal, connect, reply, running_server


@pytest.fixture(scope="module")
def server():
    with running_server(workers=2, read_timeout=600) as running:
        yield running


def test_slow_and_idle_connections_block_nobody(server):
    with ExitStack() as stalled:
        for data in (b"", HEAD[:20], HEAD + BODY[:5], b"GET /healthz HTTP/1.0\r\n\r\n") * 10:
            stalled.enter_context(connect(server.port, data))
        assert call(server.port, "GET", "/healthz")[0] == call(server.port, "POST", PATH, BODY)[0] == 200


def test_a_late_request_is_cut_off():
    with (
        running_server(read_timeout=1) as server,
        connect(server.port, HEAD + b"{") as body,
        connect(server.port, b"PO") as head,
    ):
        assert reply(body)[1]["errors"][0]["code"] == "incomplete_body"
        assert head.recv(100) == b""


def test_a_connection_serves_requests_back_to_back_pipelined_and_after_a_pause(server):
    with connect(server.port) as caller:
        for pause in (0, 0, 0.1, 0):
            time.sleep(pause)
            caller.sendall(HEAD + BODY)
            assert reply(caller)[0].status == 200
        caller.sendall((HEAD + BODY) * 2 + HEAD.replace(b"Host", b"Connection: close\r\nHost") + BODY)
        with caller.makefile("rb") as answers:
            assert answers.read().count(b"HTTP/1.1 200 OK") == 3


def test_a_busy_connection_outlasts_the_read_timeout():
    """The limit is on each request, and a thread that stays with its caller must start it afresh."""
    with running_server(read_timeout=1) as server, connect(server.port) as caller:
        end = time.monotonic() + 2
        while time.monotonic() < end:
            caller.sendall(HEAD + BODY)
            assert reply(caller)[0].status == 200


def test_more_busy_connections_than_threads_are_all_answered():
    def ask_often(port):
        with connect(port) as caller:
            while len(answered) < THREADS + 16:
                caller.sendall(HEAD + BODY)
                assert reply(caller)[0].status == 200
                answered.add(caller)

    answered = set()
    with running_server() as server, ThreadPoolExecutor(THREADS + 16) as pool:
        list(pool.map(ask_often, [server.port] * (THREADS + 16)))


def test_a_chunked_body_is_read(server):
    assert call(server.port, "POST", PATH, iter([BODY[:9], BODY[9:]]))[0] == 200


@pytest.mark.parametrize("chunked", [False, True])
def test_the_sender_of_an_oversized_body_reads_its_413(server, chunked):
    body = b" " * (2 * limits.BODY_BYTES)
    status, problem = call(server.port, "POST", PATH, iter([body]) if chunked else body)
    assert (status, json.loads(problem)["errors"][0]["code"]) == (413, "too_large")


@pytest.mark.parametrize(
    ("data", "status"),
    [
        (b"top-secret design\r\n\r\n", 400),
        (b"GET / HTTP/1.1\r\nX-API-Key top-secret\r\n\r\n", 400),
        (b"GET /" + b"a" * 9000 + b" HTTP/1.1\r\n\r\n", 414),
        (b"GET / HTTP/1.1\r\nX: " + b"a" * 9000 + b"\r\n\r\n", 431),
        (HEAD.replace(b"Content-Length: %d" % len(BODY), b"Transfer-Encoding: chunked") + b"top-secret\r\n", 400),
    ],
    ids=["line", "header", "long address", "long header", "chunk"],
)
def test_broken_http_gets_a_problem_and_is_not_quoted_in_the_log(server, data, status):
    check_refusal(server, data, status)


def test_workers_give_different_request_ids(server):
    def request_id(_):
        with connect(server.port, HEAD + BODY) as caller:
            return reply(caller)[0].headers["X-Request-ID"]

    with ThreadPoolExecutor(8) as pool:
        assert len(set(pool.map(request_id, range(200)))) == 200


def test_metrics_add_up_across_workers(server):
    for _ in range(40):
        call(server.port, "GET", "/v1/limits")
    for _ in range(6):
        assert (
            b'shaftcalc_requests_total{route="/v1/limits",status="200"} 40.0' in call(server.port, "GET", "/metrics")[1]
        )


def test_a_request_in_flight_outlives_sigterm():
    with (
        running_server() as server,
        connect(server.port, HEAD.replace(b"Host", b"Expect: 100-continue\r\nHost")) as caller,
    ):
        assert caller.recv(100).startswith(b"HTTP/1.1 100")
        server.process.terminate()
        while "Handling signal: term" not in server.log.read_text():
            assert server.process.poll() is None
        caller.sendall(BODY)
        assert reply(caller)[0].status == 200
        caller.close()
        assert server.process.wait(60) == 0


def test_under_script_name_health_answers_with_the_prefix_and_without():
    with running_server(variables={"SCRIPT_NAME": "/tools/shafts", "SHAFTCALC_WORKER": "1"}) as server:
        assert call(server.port, "GET", "/healthz")[0] == call(server.port, "GET", "/tools/shafts/healthz")[0] == 200
        assert call(server.port, "POST", "/tools/shafts" + PATH, BODY)[0] == 200
        assert "Did you mean SHAFTCALC_WORKERS?" in server.log.read_text()


def test_a_start_with_no_temporary_folder_names_the_fix(monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "absent"))
    result = CliRunner().invoke(main, ["serve", "--port", "0"])
    assert result.exit_code == 1
    assert "--tmpfs /tmp" in result.stderr
