"""Request ids, log lines, metric labels and turns."""

import json
import os
import re
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from prometheus_client.parser import text_string_to_metric_families

from service.api.resources import load_cases
from service.app import create_app
from service.server.logs import JsonFormatter
from service.server.metrics import Metrics
from service.settings import Settings
from tests.support.server import ROOT

PATH = "/v1/load-cases/simply-supported-center-load/deflection"
BEAM = {"load": "1 kN", "length": "512 mm", "material": {"modulus": "200 GPa"}, "section": {"diameter": "25 mm"}}


@pytest.fixture
def logged():
    return create_app(Settings()).test_client()


@pytest.mark.parametrize(("sent", "pattern"), [(None, "[0-9a-f]{32}"), ("plm-7", "plm-7"), ('a"b <i>', "[0-9a-f]{32}")])
def test_one_id_is_in_the_header_the_problem_and_the_log(logged, capsys, sent, pattern):
    response = logged.post(PATH, json=BEAM | {"secret_design": 1}, headers={"X-Request-ID": sent} if sent else {})
    log = capsys.readouterr().err
    assert re.fullmatch(pattern, response.headers["X-Request-ID"])
    assert response.headers["X-Request-ID"] == response.json["request_id"] == json.loads(log)["request_id"]
    assert "secret_design" not in log


def test_a_path_stays_text_in_the_log(logged, capsys):
    logged.get('/x%0A{"level":"error"}')
    assert json.loads(capsys.readouterr().err)["path"] == '/x\n{"level":"error"}'


def test_a_fault_in_the_service_is_logged_without_the_request(logged, monkeypatch, caplog):
    def fail(case, beam, *rest):
        raise KeyError(f"length {beam.length}")

    monkeypatch.setattr(load_cases, "solve_load_case", fail)
    problem = logged.post(PATH, json=BEAM).json
    line = JsonFormatter().format(caplog.records[0])
    assert (problem["status"], problem["request_id"]) == (500, json.loads(line)["request_id"])
    assert json.loads(line)["exception"] == "KeyError"
    assert "length 0.512" not in line + json.dumps(problem)


def test_metric_labels_are_routes_not_paths(logged):
    for index in range(3):
        logged.get(f"/made-up-{index}")
    text = logged.get("/metrics").text
    assert 'shaftcalc_requests_total{route="unmatched",status="404"} 3.0' in text
    assert "made-up" not in text


def test_a_request_without_a_turn_is_503_while_health_still_answers(monkeypatch):
    app = create_app(Settings(concurrency=1, time_budget=0.05))
    entered, leave, solve = threading.Event(), threading.Event(), load_cases.solve_load_case

    def hold(*arguments):
        entered.set()
        leave.wait(60)
        return solve(*arguments)

    monkeypatch.setattr(load_cases, "solve_load_case", hold)
    with ThreadPoolExecutor() as pool:
        first = pool.submit(app.test_client().post, PATH, json=BEAM)
        assert entered.wait(60)
        second, health = app.test_client().post(PATH, json=BEAM), app.test_client().get("/healthz")
        leave.set()
    assert (first.result().status_code, second.status_code, health.status_code) == (200, 503, 200)
    assert second.headers["Retry-After"]
    assert app.test_client().post(PATH, json=BEAM).status_code == 200


def test_the_histogram_counts_each_duration_in_every_bucket_that_holds_it():
    metrics = Metrics()
    for status, seconds in ((200, 0.001), (200, 0.25), (422, 64)):
        metrics.record("/a", status, seconds)
    samples = [
        each for family in text_string_to_metric_families(metrics.exposition().decode()) for each in family.samples
    ]
    buckets = {each.labels["le"]: each.value for each in samples if each.name.endswith("_bucket")}
    assert [buckets[bound] for bound in ("0.001", "0.1", "0.5", "30.0", "+Inf")] == [1, 1, 2, 2, 3]
    assert [each.value for each in samples if each.name.endswith(("_total", "_count", "_sum"))] == [2, 1, 3, 64.251]


def test_under_another_server_a_lost_metrics_folder_costs_only_counts(tmp_path):
    script = """
import os, shutil
from service.wsgi import app
client = app.test_client()
shutil.rmtree(os.environ["PROMETHEUS_MULTIPROC_DIR"])
assert [client.get(path).status_code for path in ("/metrics", "/healthz", "/healthz")] == [200] * 3
assert 'route="/healthz",status="200"} 2.0' in client.get("/metrics").text
"""
    environment = os.environ | {"PROMETHEUS_MULTIPROC_DIR": str(tmp_path)}
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, env=environment, check=True)
