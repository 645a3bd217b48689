"""A batch answers each item as a single call would."""

import itertools
import json
from types import SimpleNamespace

import pytest

from schemas import limits
from service.api import batching
from service.api.resources import load_cases
from service.core.errors import OutOfTimeError
from tests.support.api import Api, validator
from tests.support.documents import EXAMPLES
from tests.support.patience import patient_client

PATH = "/v1/load-cases/simply-supported-center-load/deflection"
BEAM = {"load": "1 kN", "length": "500 mm", "material": {"modulus": "200 GPa"}, "section": {"diameter": "25 mm"}}
GOOD = {"path": PATH, "body": BEAM}


def statuses(reply):
    return [response["status"] for response in reply["responses"]]


def test_every_calculation_answers_as_it_does_alone():
    api = Api(patient_client())
    paths = [
        path
        for blueprint in api.client.application.blueprints.values()
        for path in getattr(blueprint, "calculations", ())
    ]
    items = [{"id": path, "path": path, "body": EXAMPLES[path]} for path in paths]
    reply = api.answer("/v1/batch", {"requests": items})
    assert len(items) > 56
    assert reply["responses"] == [
        {"id": item["id"], "status": 200, "body": api.answer(item["path"], item["body"])} for item in items
    ]


def test_the_example_holds_only_sound_items(api):
    assert statuses(api.answer("/v1/batch", EXAMPLES["/v1/batch"])) == [200, 200]


@pytest.mark.parametrize(
    ("item", "status", "pointer", "code"),
    [
        ({"id": "x", "path": PATH, "body": BEAM | {"load": 5}}, 422, "/load", "missing_unit"),
        ({"id": "x", "path": "/v1/nothing", "body": {}}, 404, "/requests/1/path", "not_found"),
        ({"id": "x", "path": "/v1/batch", "body": {"requests": []}}, 422, "/requests/1/path", "not_batchable"),
        ({"id": "x", "path": "/v1/units", "body": {}}, 422, "/requests/1/path", "not_batchable"),
        ({"id": "x", "body": BEAM}, 422, "/requests/1/path", "required"),
        ({"id": "x", "path": PATH, "body": []}, 422, "/requests/1/body", "invalid_type"),
        (None, 422, "/requests/1", "invalid_type"),
    ],
)
def test_one_bad_item_spoils_no_other(api, item, status, pointer, code):
    reply = api.answer("/v1/batch", {"requests": [GOOD, item, GOOD]})
    assert statuses(reply) == [200, status, 200]
    assert (reply["succeeded"], reply["failed"], reply["not_run"]) == (2, 1, 0)
    bad = reply["responses"][1]
    validator("#/components/schemas/Problem").validate(bad["body"])
    assert bad.get("id") == (item and "x")
    assert [(fault["pointer"], fault["code"]) for fault in bad["body"]["errors"]] == [(pointer, code)]


def test_a_number_as_id_comes_back_as_the_text_that_the_schema_promises(api):
    assert api.answer("/v1/batch", {"requests": [GOOD | {"id": 0}]})["responses"][0]["id"] == "0"


def test_the_batch_sets_defaults_that_an_item_overrides(api):
    own = {"path": PATH, "body": BEAM | {"output_units": "si", "show_work": True}}
    reply = api.answer("/v1/batch", {"requests": [GOOD, own], "output_units": "us", "show_work": False})
    bodies = [response["body"] for response in reply["responses"]]
    assert [(body["results"]["length"]["unit"], bool(body["steps"])) for body in bodies] == [("in", False), ("m", True)]


def test_the_most_items_are_taken_and_one_more_is_refused(api):
    body = {"requests": [GOOD] * limits.BATCH_REQUESTS, "show_work": False}
    assert json.loads(patient_client().post("/v1/batch", json=body).data)["succeeded"] == limits.BATCH_REQUESTS
    assert api.faults("/v1/batch", {"requests": [0] * (limits.BATCH_REQUESTS + 1)})["/requests"]["code"] == "too_many"


def test_items_past_the_time_budget_are_marked_not_run(api, monkeypatch):
    clock = itertools.chain([0, 0], itertools.repeat(float("inf")))
    monkeypatch.setattr(batching, "time", SimpleNamespace(monotonic=lambda: next(clock)))
    reply = api.answer("/v1/batch", {"requests": [GOOD | {"id": name} for name in "abcd"]})
    assert statuses(reply) == [200, 200, 503, 503]
    assert (reply["not_run"], reply["responses"][3]["id"]) == (2, "d")
    assert reply["responses"][3]["body"]["errors"][0]["code"] == "not_run"


def test_items_past_the_size_limit_are_marked_not_run(api, monkeypatch):
    monkeypatch.setattr(limits, "BATCH_RESPONSE_BYTES", 100)
    assert statuses(api.answer("/v1/batch", {"requests": [GOOD, GOOD]})) == [200, 503]


@pytest.mark.parametrize(("error", "expected"), [(OutOfTimeError(), [503, 503]), (KeyError("fault"), [500, 500])])
def test_an_item_that_breaks_off_has_its_own_status(api, monkeypatch, error, expected):
    def break_off(*arguments):
        raise error

    monkeypatch.setattr(load_cases, "solve_load_case", break_off)
    assert statuses(api.answer("/v1/batch", {"requests": [GOOD, GOOD]})) == expected


def test_a_first_item_that_runs_out_of_time_is_told_that_sending_it_again_is_no_use(api, monkeypatch):
    def run_out(*arguments):
        raise OutOfTimeError

    monkeypatch.setattr(load_cases, "solve_load_case", run_out)
    reply = api.answer("/v1/batch", {"requests": [GOOD, GOOD]})
    first, second = (response["body"]["errors"][0] for response in reply["responses"])
    assert (first["code"], second["code"], reply["not_run"], reply["failed"]) == ("not_run", "not_run", 2, 0)
    assert "alone" in first["detail"]
