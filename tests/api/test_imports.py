"""POST /v1/imports/step and `shaftcalc import`."""

import io
import json
import math
import sys
import tempfile

import pytest
from click.testing import CliRunner

from schemas.limits import STEP_FILE_BYTES
from service.app import create_app
from service.cad import importer, process, protocol
from service.cad.reading import read_shaft
from service.cad.sample import ROUND_BAR
from service.cli import main
from service.core.errors import InputError
from service.settings import Settings
from tests.cad.parts import PARTS, crank
from tests.cad.solids import box, moved, placement, step_file, stepped, together, turned
from tests.support.api import checked
from tests.support.quantities import check_steps, si

PATH = "/v1/imports/step"
BAR = ROUND_BAR.encode()


@pytest.fixture(autouse=True)
def _without_a_child(monkeypatch):
    """Saves the kernel's start-up on every call. tests/cad/test_process.py covers the child."""

    def read(text, solid, reverse, *limits):
        try:
            return protocol.decode(protocol.encode(read_shaft(text, solid, reverse)))
        except InputError as refusal:
            return protocol.decode(protocol.encode(refusal))

    monkeypatch.setattr(importer, "read_in_child", read)


@pytest.fixture
def post(client):
    def send(data=BAR, query="", content_type="application/octet-stream", status=200):
        response = client.post(PATH + query, data=data, content_type=content_type)
        assert response.status_code == status, response.text
        return checked(response)

    return send


def form(text=BAR, name="file", **fields):
    return {"data": {name: (io.BytesIO(text), "bar.step"), **fields}, "content_type": "multipart/form-data"}


@pytest.mark.parametrize("content_type", ["application/octet-stream", "model/step", "Model/STEP; charset=utf-8", None])
def test_a_raw_body(post, content_type):
    answer = post(content_type=content_type)
    millimetres = {"length": {"value": 200, "unit": "mm"}, "diameter": {"value": 25, "unit": "mm"}}
    assert answer["results"]["segments"] == [millimetres]
    assert si(answer["results"]["cad_volume"]) == pytest.approx(math.pi / 4 * 0.025**2 * 0.2)
    assert answer["warnings"] == answer["results"]["notches"] == []


def test_a_large_form_is_read_without_a_temporary_file(post, monkeypatch):
    head = b'--edge\r\nContent-Disposition: form-data; name="file"; filename="bar.step"\r\n\r\n'
    monkeypatch.setattr(tempfile, "TemporaryFile", lambda *_, **__: pytest.fail("spooled to disk"))
    answer = post(head + BAR + b" " * 2**21 + b"\r\n--edge--\r\n", content_type="multipart/form-data; boundary=edge")
    assert si(answer["results"]["length"]) == 0.2


def test_a_form_may_hold_the_options_and_the_file_as_text(post):
    answer = post({"file": ROUND_BAR, "output_units": "si"}, content_type="multipart/form-data")
    assert answer["results"]["length"] == {"value": 0.2, "unit": "m"}


@pytest.mark.parametrize("units", ["metric", "si", "us"])
@pytest.mark.parametrize(
    "build",
    [
        *(PARTS[name].build for name in ("countershaft", "hollow cone", "undercut", "cross hole")),
        PARTS["groove across a hexagon's corners"].build,
        crank,
        lambda: turned((0, 0), (0, 30), (55, 30), (70, 12, 2), (85, 30), (120, 30), (120, 0)),
        lambda: turned((0, 0), (0, 10), (50, 10), (68, 0)),
    ],
)
def test_the_answer_posts_straight_into_a_shaft(post, api, build, units):
    answer = post(step_file(moved(build(), placement(1))), f"?output_units={units}")
    results = answer["results"]
    check_steps(answer["steps"])
    shaft = {
        "material": {"name": "AISI 1045 CD", "density": "7850 kg/m^3"},
        "segments": results["segments"],
        "notches": results["notches"],
        "supports": [{"position": "0 mm"}, {"position": results["length"]}],
    }
    mass = si(api.results("/v1/shafts/deflection", {"shaft": shaft})["mass"])
    assert mass == pytest.approx(7850 * si(results["segment_volume"]))
    assert api.results("/v1/shafts/strength", {"shaft": shaft})["min_yield_factor"] > 1


def test_inches_come_back_as_typed(post):
    results = post(step_file(moved(PARTS["inch sizes"].build(), placement(2)), "INCH"), "?output_units=us")["results"]
    sizes = [(segment["length"]["value"], segment["diameter"]["value"]) for segment in results["segments"]]
    assert sizes == [(3, 1.25), (7 / 16, 1), (2, 39 / 64)]


def test_millimetres_come_back_as_typed(post):
    [segment] = post(step_file(moved(stepped((27.4, 3.99)), placement(3))))["results"]["segments"]
    assert (segment["length"]["value"], segment["diameter"]["value"]) == (27.4, 3.99)


def test_warnings_give_each_features_place_and_the_lost_volume(post):
    warnings = {each["code"]: each["message"] for each in post(step_file(PARTS["teeth"].build()))["warnings"]}
    assert warnings["simplified_feature"].startswith("Teeth (12 of them) from x = 20 mm to 50 mm: reduced to the root")
    assert "difference of -" in warnings["volume_mismatch"]


@pytest.mark.parametrize(
    ("name", "code", "place"),
    [("bolted flange", "excess_metal", (0, 12)), ("deep groove with R5", "soft_notch", (65, 75))],
)
def test_a_difference_from_the_solid_is_listed_and_warned_of(post, name, code, place):
    answer = post(step_file(PARTS[name].build()))
    [difference] = answer["results"]["differences"]
    assert (difference["type"], difference["start"]["value"], difference["end"]["value"]) == (code, *place)
    [message] = [each["message"] for each in answer["warnings"] if each["code"] == code]
    assert "from x = {} mm to {} mm: {}".format(*place, difference["detail"]) in message


@pytest.mark.parametrize("name", ["filleted relief groove at a spline", "relief groove at a ring thread"])
def test_a_relief_groove_is_rated_no_higher_than_the_groove_typed_in(post, api, name):
    def fatigue_factor(segments, notches):
        shaft = {
            "material": {"name": "AISI 1045 CD"},
            "segments": segments,
            "notches": notches,
            "supports": [{"position": "0 mm"}, {"position": "124 mm"}],
            "forces": [{"position": "102 mm", "y": "20 kN"}],
        }
        return api.results("/v1/shafts/strength", {"shaft": shaft})["min_fatigue_factor"]

    results = post(step_file(PARTS[name].build()))["results"]
    groove = {"type": "groove", "position": "102 mm", "radius": "1 mm", "depth": "3 mm", "length": "4 mm"}
    typed = fatigue_factor([{"length": "124 mm", "diameter": "50 mm"}], [groove])
    assert 0.8 * typed < fatigue_factor(results["segments"], results["notches"]) <= typed


def test_an_improbable_size_is_questioned(post):
    assert [each["code"] for each in post(BAR.replace(b".MILLI.", b"$"))["warnings"]] == ["unusual_value"]


def test_options_pick_a_solid_and_an_end(post):
    both = step_file(together(box((0, 50, 0), (5, 60, 7)), stepped((60, 40), (50, 30))))
    faults = post(both, status=422)["errors"]
    assert {fault["pointer"] for fault in faults} == {"/solid"}
    assert "solid=1: 'part', about 110 mm by 40 mm by 40 mm" in faults[2]["detail"]
    answer = post(both, "?solid=1&reverse=true&show_work=false")
    assert [si(segment["diameter"]) for segment in answer["results"]["segments"]] == [0.03, 0.04]
    assert answer["steps"] == []


def test_every_faulty_option_is_listed(post):
    faults = post(query="?solid=-1&reverse=maybe&output_units=cgs&soild=1", status=422)["errors"]
    assert {fault["pointer"] for fault in faults} == {"/solid", "/reverse", "/output_units", "/soild"}


@pytest.mark.parametrize(
    ("options", "status", "code"),
    [
        (lambda: {"data": b"solid cube\nendsolid"}, 422, "not_step"),
        (lambda: {"data": b""}, 422, "not_step"),
        (lambda: {"query": "?solid=0&solid=1"}, 400, "duplicate_key"),
        (lambda: {"content_type": "application/json"}, 415, "unsupported_media_type"),
        (lambda: {"data": bytes(STEP_FILE_BYTES + 1)}, 413, "too_large"),
        (lambda: form(bytes(STEP_FILE_BYTES + 1)), 413, "too_large"),
        (lambda: form(name="upload"), 422, "required"),
        (lambda: {"content_type": "multipart/form-data"}, 400, "invalid_multipart"),
        (lambda: {"content_type": "multipart/form-data; boundary=edge"}, 400, "invalid_multipart"),
    ],
)
def test_a_bad_request_is_refused(post, options, status, code):
    assert post(**options(), status=status)["errors"][0]["code"] == code


def test_without_the_extra_the_answer_is_the_install_command(post, monkeypatch):
    monkeypatch.setitem(sys.modules, "OCP", None)
    assert 'pip install "cadquery-ocp-novtk' in post(status=501)["detail"]


def test_a_worker_whose_kernel_stays_busy_asks_for_a_retry(monkeypatch):
    monkeypatch.setattr(importer, "read_in_child", process.read_in_child)
    with process._ONE_CHILD:
        response = create_app(Settings(time_budget=0.05)).test_client().post(PATH, data=BAR)
    assert (response.status_code, checked(response)["errors"][0]["code"]) == (503, "import_busy")
    assert response.headers["Retry-After"]


def test_the_command_prints_the_answer_or_exits_with_1():
    answered = CliRunner().invoke(main, ["import", "-", "--output-units", "si", "--solid", "0"], input=BAR)
    assert (answered.exit_code, json.loads(answered.stdout)["results"]["length"]) == (0, {"value": 0.2, "unit": "m"})
    refused = CliRunner().invoke(main, ["import", "-"], input=BAR[:500])
    assert refused.exit_code == 1
    assert "cut short" in refused.stderr
