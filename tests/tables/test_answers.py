"""The table that comes back, over HTTP and on the command line."""

import csv
import datetime
import io
import json
import os
import subprocess
import sys

import pytest
from click.testing import CliRunner
from openpyxl import load_workbook

from service.api import resources
from service.api.spec import openapi_document
from service.api.tables.layout import Table
from service.api.tables.outputs import main_outputs, pick
from service.api.tables.sheet import Sheet
from service.app import create_app
from service.cli import main
from service.discovery import collect
from service.settings import Settings
from tests.support.server import ROOT
from tests.tables.samples import (
    BASE,
    CLEAN,
    EXPECTED,
    HEADINGS,
    ROUTE,
    ROWS,
    XLSX,
    answer,
    deflection,
    deflections,
    post,
    refusal,
    workbook,
)

FORMULAS = ["=1+1", "+SUM(A1)", "-2+3", "@A1", " =A1", "#N/A", "<b>&amp;"]
FAMILY = ["/v1/shafts/check", str(ROOT / "examples/countershaft-family.csv")]
FAMILY += ["--base", str(ROOT / "examples/gearbox-countershaft.json")]


def records(text, separator=","):
    return list(csv.DictReader(io.StringIO(text, newline=""), delimiter=separator))


def test_csv_comes_back_in_its_own_dialect(client):
    sent = CLEAN.replace(",", ";").replace(".", ",").replace("\n", "\r\n").replace("A-1", "Ø25") + "bad;x;1;1;200\r\n"
    response = post(client, sent.encode("cp1252"), accept="text/csv")
    assert response.content_type == "text/csv; charset=windows-1252"
    text = response.data.decode("cp1252")
    assert all(new.startswith(old) for old, new in zip(sent.split("\r\n"), text.split("\r\n"), strict=True))
    *sound, bad = records(text, ";")
    assert "." not in sound[0]["deflection [mm]"]
    assert [float(row["deflection [mm]"].replace(",", ".")) / 1000 for row in sound] == pytest.approx(EXPECTED)
    assert (sound[0]["status"], bad["status"], bad["error"][:8]) == ("200", "422", "Cell B4:")


def test_a_workbook_comes_back_with_numbers_dates_and_places(client):
    made = datetime.datetime(2026, 3, 1)
    data = workbook([["Rollers"], [], [*HEADINGS, "made"], [*ROWS[0], made]])
    response = post(client, data, route="/v1/tables/file", outputs="deflection,max moment", output_units="si")
    assert response.mimetype == XLSX
    title, _, headings, row = load_workbook(io.BytesIO(response.data)).active.values
    assert title[0] == "Rollers"
    assert headings[6:] == ("status", "deflection [m]", "max_moment [N*m]", "warnings", "error")
    assert row[:9] == (*ROWS[0], made, 200, pytest.approx(EXPECTED[0]), pytest.approx(1000 * 0.5 / 4))


def test_a_cell_that_starts_like_a_formula_stays_text(client):
    table = "part,load [N]\n" + "".join(f'"{text}",1000\n' for text in (*FORMULAS, "-5"))
    parts = [row["part"] for row in records(post(client, table, BASE, "text/csv").text)]
    assert parts == [*(f"'{text}" for text in FORMULAS[:5]), *FORMULAS[5:], "-5"]
    sheet = load_workbook(io.BytesIO(post(client, table, BASE, XLSX).data)).active
    assert [(cell.value, cell.data_type) for cell in sheet["A"][1:-1]] == [(text, "s") for text in FORMULAS]
    assert sheet["B2"].value == 1000


@pytest.mark.parametrize("accept", ["text/csv", XLSX])
def test_an_answer_can_be_sent_again(client, accept):
    once = post(client, CLEAN, accept=accept).data
    assert deflections(answer(client, once)) == pytest.approx(EXPECTED)
    assert post(client, once, accept="text/csv").text.count("status") == 1


def test_a_result_that_only_some_rows_give_has_a_heading_of_its_own(client):
    table = "deflection [mm],load [N]\n,1000\n1,\n"
    base, path = BASE | {"load": None}, ROUTE.replace("deflection", "solve")
    rows = records(post(client, table, base, "text/csv", path=path).text)
    assert float(rows[1]["results.load [N]"]) == pytest.approx(1 / deflection())


def test_a_series_gives_its_ends_and_its_greatest_value(client):
    base = json.loads((ROOT / "examples/gearbox-countershaft.json").read_text())
    outputs = "diagrams.position.first,position.last,position.max"
    text = post(
        client, "segments.0.length [mm]\n40", base, "text/csv", path="/v1/shafts/deflection", outputs=outputs
    ).text
    assert [float(cell) for cell in text.splitlines()[1].split(",")[2:5]] == pytest.approx([0, 305, 305])


def test_every_route_has_main_results(api):
    for resource in collect(resources, "blueprint"):
        for path, calculation in resource.calculations.items():
            example = openapi_document()["paths"][path]["post"]["requestBody"]["content"]["application/json"]["example"]
            results = api.client.post(path, json=example).json["results"]
            values = [pick(results, output) for output in main_outputs(calculation.results, Table(Sheet(), 1, {}))]
            assert any(value is not None for value in values), path
            assert not any(isinstance(value, list) for value in values), path


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"path": "/v1/shafts/chek"}, "Did you mean /v1/shafts/check"),
        ({"path": "/v1/shafts/report"}, "takes and answers JSON"),
        ({"outputs": "deflexion"}, "Did you mean 'deflection'"),
        ({"output_unit": "us"}, "Did you mean 'output_units'"),
    ],
)
def test_a_faulty_option_is_refused(client, options, words):
    assert words in refusal(client, CLEAN, **options)["detail"]


def test_a_workbook_in_a_part_without_a_file_name_is_read(client):
    body = b'--b\r\nContent-Disposition: form-data; name="file"\r\n\r\n' + workbook() + b"\r\n--b--\r\n"
    how = {"query_string": {"path": ROUTE}, "content_type": "multipart/form-data; boundary=b"}
    assert deflections(client.post("/v1/tables", data=body, **how).json) == pytest.approx(EXPECTED)
    assert client.post("/v1/tables", data=body[:-20], **how).json["errors"][0]["code"] == "invalid_multipart"


def test_rows_past_the_time_budget_are_marked():
    reply = answer(create_app(Settings(time_budget=1e-9, access_log=False)).test_client(), CLEAN)
    assert (reply["not_run"], reply["responses"][0]["body"]["errors"][0]["code"]) == (2, "not_run")


def test_the_command_leads_a_check_with_its_verdict_and_exits_by_the_worst():
    run = CliRunner().invoke(main, ["table", *FAMILY])
    units, *rows = records(run.stdout)
    assert list(units)[5:7] == ["status", "verdict"]
    assert (rows[-1]["verdict"], run.exit_code) == ("fail", 3)
    assert "\x1b" not in run.output


def test_the_command_writes_what_is_sound_and_names_what_is_not(tmp_path):
    output = tmp_path / "out.xlsx"
    run = CliRunner().invoke(main, ["table", ROUTE, "-", "--output", str(output), "--json"], CLEAN + "B,x,1,1,200")
    assert run.exit_code == 1
    assert ":4: Cell B4: 'x'" in run.stderr
    assert json.loads(run.stdout)["succeeded"] == 2
    assert [cell.value for cell in load_workbook(output).active["F"]] == ["status", 200, 200, 422]


@pytest.mark.parametrize("output", ["table.csv", "out.ods", "absent/out.csv"])
def test_the_command_refuses_an_output_before_it_works(tmp_path, output):
    table = tmp_path / "table.csv"
    table.write_text(CLEAN)
    assert CliRunner().invoke(main, ["table", ROUTE, str(table), "--output", str(tmp_path / output)]).exit_code == 2
    assert table.read_text() == CLEAN


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="no pseudo-terminals here")
def test_a_terminal_gets_a_progress_bar_and_a_grid():
    screen, terminal = os.openpty()
    command = [sys.executable, "-m", "service", "table", ROUTE, "-"]
    environment = os.environ | {"TERM": "xterm", "COLUMNS": "80"}
    table = CLEAN.replace("A-1", "[red]A").encode()
    subprocess.run(command, input=table, stdout=terminal, stderr=terminal, env=environment, check=True, timeout=60)
    shown = os.read(screen, 2**16).decode()
    os.close(screen)
    os.close(terminal)
    assert all(text in shown for text in ("2 rows", "[red]A", f"{EXPECTED[0] * 1000:.5g}"))
