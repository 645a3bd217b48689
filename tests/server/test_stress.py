"""Callers that leave or never read, a server with too much to do, and a temporary folder that is lost."""

import json
import os
import re
import shutil
import signal
import socket
import sys
import time

import pytest

from schemas import limits
from service.api import outbox
from service.api.resources import load_cases
from service.app import create_app
from service.children import processor_time, run_child
from service.settings import Settings
from service.web.report.pdf import process
from tests.support.api import checked
from tests.support.documents import EXAMPLES
from tests.support.patience import PATIENT, patient_client
from tests.support.server import BODY, HEAD, PATH, call, connect, reply, running_server

ENDLESS = """
import sys, time
from service.api.resources import load_cases
from service.cli import main

def solve(case, beam, unknown, work, real=load_cases.solve_load_case):
    # A beam of 1 m never ends, and one of 2 m asks ten times whether it may go on.
    print('{{"message": "started"}}', file=sys.stderr, flush=True)
    for _ in range({{1: 10**6, 2: 10}}.get(beam.length, 0)):
        work.check_time()
        time.sleep(0.15)
    return real(case, beam, unknown, work)

load_cases.solve_load_case = solve
{before}
main()
"""
SERVERS = {"gunicorn": "", "waitress": "sys.modules['fcntl'] = None"}
BEAM = json.loads(BODY)


def request(path, document, version="1.1"):
    body = json.dumps(document).encode()
    head = f"POST {path} HTTP/{version}\r\nHost: x\r\nContent-Type: application/json\r\nContent-Length: {len(body)}"
    return head.encode() + b"\r\n\r\n" + body


def await_log(server, text, count):
    """The limit only keeps a failure from hanging."""
    for _ in range(6000):
        if server.log.read_text().count(text) >= count:
            return
        time.sleep(0.02)
    raise AssertionError(f"The log lacks {text}")


def serving(name, **settings):
    program = ("-c", ENDLESS.format(before=SERVERS[name]))
    return running_server(program=program, concurrency=1, time_budget=PATIENT, **settings)


@pytest.mark.parametrize("name", SERVERS)
def test_work_stops_when_its_caller_has_gone_and_so_does_waiting_for_a_turn(name):
    endless = BEAM | {"length": "1 m"}
    batch = {"requests": [{"path": PATH, "body": endless}] * 2}
    with serving(name) as server:
        for count, data in enumerate((request(PATH, endless, "1.0"), request("/v1/batch", batch)), start=1):
            with connect(server.port, data):
                await_log(server, "started", count)
            await_log(server, '"status":499', count)
        if name == "gunicorn":  # waitress drops a request that has not begun, with no log line.
            with connect(server.port, request(PATH, endless)):
                await_log(server, "started", 3)
                connect(server.port, HEAD + BODY).close()
                await_log(server, '"status":499', 3)
        assert call(server.port, "POST", PATH, BODY)[0] == 200


def test_a_caller_that_has_finished_sending_or_outlasts_the_read_timeout_has_not_gone():
    slow = BEAM | {"length": "2 m"}
    with serving("gunicorn") as server, connect(server.port, request(PATH, slow)) as caller:
        caller.shutdown(socket.SHUT_WR)
        assert reply(caller)[0].status == 200
    with serving("gunicorn", read_timeout=1) as server, connect(server.port, request(PATH, slow, "1.0")) as caller:
        assert reply(caller)[0].status == 200


def test_unread_answers_are_bounded_and_hold_up_no_small_one(monkeypatch):
    monkeypatch.setattr(outbox, "PIECE_BYTES", 20_000)
    monkeypatch.setattr(limits, "BATCH_RESPONSE_BYTES", 150_000)
    client = create_app(Settings(concurrency=1, time_budget=PATIENT, cors_origins=("*",))).test_client()
    large = {"json": {"requests": [{"path": PATH, "body": BEAM}] * 100}, "headers": {"Origin": "https://plm.example"}}
    unread, refused = client.post("/v1/batch", **large), client.post("/v1/batch", **large)
    assert (unread.status_code, refused.status_code, checked(refused)["errors"][0]["code"]) == (200, 503, "busy")
    assert refused.headers["Access-Control-Allow-Origin"]
    assert client.post(PATH, json=BEAM).status_code == 200
    assert len(unread.data) == unread.content_length
    dropped = client.post("/v1/batch", **large)
    dropped.close()
    assert dropped.status_code == client.post("/v1/batch", **large).status_code == 200


@pytest.mark.parametrize(("is_working", "status", "code"), [(True, 422, "time_budget"), (False, 503, "busy")])
def test_a_request_is_blamed_only_for_the_time_that_it_had_a_processor(monkeypatch, is_working, status, code):
    def run_out(case, beam, unknown, work):
        started = time.thread_time()
        while is_working and time.thread_time() < started + 0.5:
            pass
        time.sleep(0.5 * (not is_working))
        work.check_time()

    monkeypatch.setattr(load_cases, "solve_load_case", run_out)
    client = create_app(Settings(time_budget=0.4, access_log=False)).test_client()
    response = client.post(PATH, json=BEAM)
    assert (response.status_code, checked(response)["errors"][0]["code"]) == (status, code)


def test_a_child_gets_all_of_its_job_and_its_processor_time_counts():
    script = "import sys, time\nwhile time.process_time() < 0.5: pass\nprint(len(sys.stdin.buffer.read()))"
    before = processor_time()
    child = run_child([sys.executable, "-c", script], bytes(2**22), {}, time.monotonic() + PATIENT, lambda: False)
    assert (child.status, int(child.output)) == (0, 2**22)
    assert processor_time() - before >= 0.49


@pytest.mark.parametrize("name", ["SIGTERM", "SIGINT", "SIGKILL"])
def test_a_typesetter_that_is_stopped_from_outside_is_503(monkeypatch, name):
    monkeypatch.setattr(process, "_COMMAND", (sys.executable, "-c", f"import signal as s; s.raise_signal(s.{name})"))
    path = "/v1/shafts/report"
    response = patient_client().post(path, json=EXAMPLES[path], headers={"Accept": "application/pdf"})
    assert (response.status_code, response.headers["Retry-After"]) == (503, "5")
    assert "stopped from outside" in checked(response)["detail"]


def test_a_lost_temporary_folder_and_a_new_worker_cost_nothing(tmp_path):
    folder = tmp_path / "temporary"
    folder.mkdir()
    with running_server(variables={"TMPDIR": str(folder)}) as server:
        assert call(server.port, "POST", PATH, BODY)[0] == 200
        assert list(folder.iterdir()) == []
        shutil.rmtree(folder)
        table = b"load [N],length [mm],diameter [mm],material\n1,500,25,steel"
        accept = {"Accept": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"}
        status, workbook = call(server.port, "POST", f"/v1/tables?path={PATH}", table, accept)
        assert (status, workbook[:2]) == (200, b"PK")
        os.kill(int(re.search(r"Booting worker with pid: (\d+)", server.log.read_text())[1]), signal.SIGKILL)
        await_log(server, "Booting worker", 2)
        assert call(server.port, "POST", PATH, BODY)[0] == 200
        assert f'{{route="{PATH}",status="200"}} 2.0'.encode() in call(server.port, "GET", "/metrics")[1]
