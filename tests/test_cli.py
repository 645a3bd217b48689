"""The shaftcalc command."""

import json

import pytest
from click.testing import CliRunner

from service.api.examples import SHAFT
from service.api.spec import openapi_yaml
from service.cli import main

PATH = "/v1/load-cases/simply-supported-center-load/deflection"
BEAM = {"load": "1 kN", "length": "500 mm", "material": {"name": "steel"}, "section": {"diameter": "25 mm"}}


def run(*arguments, **options):
    return CliRunner().invoke(main, [str(argument) for argument in arguments], **options)


def test_run_answers_a_file_or_standard_input_as_the_server_does(api, tmp_path):
    file = tmp_path / "request.json"
    file.write_text(json.dumps(BEAM), encoding="utf-16")
    piped = json.dumps(BEAM)
    for result in (run("run", PATH, file), run("run", PATH, "-", input=piped), run("run", PATH[1:], input=piped)):
        assert result.exit_code == 0
        assert json.loads(result.stdout) == api.answer(PATH, BEAM)


def test_run_reads_a_file_that_is_named_as_yaml(api, tmp_path):
    file = tmp_path / "request.yml"
    file.write_text("load: 1 kN\nlength: 500 mm\nmaterial: {name: steel}\nsection: {diameter: 25 mm}\n")
    assert json.loads(run("run", PATH, file).stdout) == api.answer(PATH, BEAM)
    file.write_text("load: 1 kN\nload: 2 kN\n")
    refused = run("run", PATH, file)
    fault = json.loads(refused.stdout)["errors"][0]
    assert (refused.exit_code, fault["code"], fault["line"]) == (1, "duplicate_key", 2)


@pytest.mark.parametrize(("path", "text", "status"), [(PATH, "{}", 422), (PATH, "{", 400), ("/v1/nothing", "{}", 404)])
def test_run_exits_1_with_the_problem(path, text, status):
    result = run("run", path, input=text)
    assert (result.exit_code, json.loads(result.stdout)["status"]) == (1, status)
    assert result.stderr.startswith("error: ")


def test_a_missing_file_is_a_usage_error(tmp_path):
    assert run("run", PATH, tmp_path / "absent.json").exit_code == 2


def test_a_bad_setting_is_named():
    result = run("serve", env={"SHAFTCALC_WORKERS": "many"})
    assert result.exit_code == 2
    assert "SHAFTCALC_WORKERS must be a whole number from 1 to 256" in result.stderr


def test_openapi_prints_the_document():
    assert run("openapi").stdout == openapi_yaml()


@pytest.mark.parametrize("path", ["/v1/shafts/check", "/v1/shafts/report", "/v1/batch"])
@pytest.mark.parametrize(("limit", "status"), [("10 mm", 0), ("1 um", 3)])
def test_a_build_can_gate_on_the_verdict(path, limit, status):
    body = {"shaft": SHAFT, "limits": {"max_deflection": limit}}
    if path == "/v1/batch":
        body = {"requests": [{"path": PATH, "body": BEAM}, {"path": "/v1/shafts/check", "body": body}]}
    assert run("run", path, input=json.dumps(body)).exit_code == status


def test_run_fetches_a_listing_and_sends_step_files_to_import(api):
    assert json.loads(run("run", "/v1/materials").stdout) == api.get("/v1/materials")
    assert "shaftcalc import FILE" in run("run", "/v1/imports/step").stderr
