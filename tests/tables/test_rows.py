"""What decides a row: its load case, a value that was not used, an empty cell, a title, and the time budget."""

import csv
import json

import pytest

from service.api.resources import load_cases
from service.core.errors import OutOfTimeError
from service.files import load_source
from tests.support.server import ROOT
from tests.tables.samples import (
    BASE,
    CLEAN,
    EXPECTED,
    HEADINGS,
    ROUTE,
    ROWS,
    answer,
    deflection,
    deflections,
    post,
    refusal,
    row_faults,
    workbook,
)

CANTILEVER = "/v1/load-cases/cantilever-end-load/deflection"
FAN = load_source(ROOT / "examples/fan-shaft.yaml").data


@pytest.mark.parametrize(
    ("case", "load", "divisor"),
    [
        ("cantilever", "1 kN", 3),
        ("cantilever-end-load", "1 kN", 3),
        ("Fixed-fixed", "1 kN", 192),
        ("Simply supported centre load", "1 kN", 48),
        ("", "1 kN", 48),
        ("cantilever uniform", "2 kN/m", 8),
    ],
)
def test_a_row_is_calculated_as_its_case(client, case, load, divisor):
    reply = answer(client, f"Case,load\n{case},{load}\n", BASE)
    assert deflections(reply) == pytest.approx([deflection() * 48 / divisor])
    assert reply["warnings"] == []


def test_the_answer_names_each_rows_calculation(client):
    table = "case,load [N]\ncantilever,1000\n,1000\n"
    assert [each["path"] for each in answer(client, table, BASE)["responses"]] == [CANTILEVER, ROUTE]
    text = post(client, table, BASE, "text/csv").text
    assert [row["calculation"] for row in csv.DictReader(text.splitlines())] == [CANTILEVER, ROUTE]
    assert post(client, text, BASE, "text/csv").text == text


@pytest.mark.parametrize(
    ("case", "code"),
    [
        ("overhung", "unknown_choice"),
        ("fixed", "unknown_choice"),
        ("cantilever-centrifugal", "conflict"),
        ("cantilever-uniform-load", "wrong_dimension"),
    ],
)
def test_a_case_that_cannot_be_honoured_refuses_its_row(client, case, code):
    assert [fault["code"] for fault in row_faults(answer(client, f"case,load [N]\n{case},1000\n", BASE))] == [code]


@pytest.mark.parametrize("table", ["case,load [N]\nLC 1,1000\n", "note: case,load [N]\ncantilever,1000\n"])
def test_numbered_cases_and_notes_pass_through(client, table):
    assert deflections(answer(client, table, BASE)) == pytest.approx([deflection()])


def test_load_cases_under_another_heading_are_refused(client):
    assert "Did you mean 'case'?" in refusal(client, "Mounting,load [N]\ncantilever,1000\n", BASE)["detail"]


@pytest.mark.parametrize(("heading", "verdict"), [("Size [mm]", "unproven"), ("note: Size [mm]", "pass")])
def test_a_value_that_a_check_did_not_use_is_a_doubt(client, heading, verdict):
    table = f"operating_speed [rpm],{heading}\n1450,12\n1450,\n"
    filled, empty = (
        each["body"]["results"] for each in answer(client, table, FAN, path="/v1/shafts/check")["responses"]
    )
    assert (filled["verdict"], empty["verdict"]) == (verdict, "pass")
    assert ("Cell B2 holds 12" in json.dumps(filled["doubts"])) == (verdict == "unproven")


@pytest.mark.parametrize(
    ("table", "path", "base"),
    [
        ("load [N],diameter [mm],bore [mm]\n1,,", ROUTE, BASE | {"section": None}),
        ("length [mm],load [N]\n1,", ROUTE.replace("deflection", "solve"), BASE | {"load": None}),
        ("operating_speed [rpm],material\n1,", "/v1/shafts/check", FAN | {"shaft": FAN["shaft"] | {"material": None}}),
    ],
)
def test_an_empty_cell_gets_one_error_that_names_it(client, table, path, base):
    (fault,) = row_faults(answer(client, table, base, path=path))
    assert fault["detail"].startswith(f"Cell B2: '{table.splitlines()[0].split(',')[1]}' is empty.")


def test_a_material_that_is_left_out_is_reported_as_that(api):
    faults = api.faults("/v1/shafts/check", FAN | {"shaft": FAN["shaft"] | {"material": None}})
    assert {pointer: fault["code"] for pointer, fault in faults.items()} == {"/shaft/material": "required"}


@pytest.mark.parametrize(
    "table",
    [
        workbook([HEADINGS, ROWS[0], ["Heavy"], HEADINGS, ROWS[1]], lambda sheet: sheet.merge_cells("A3:C3")),
        workbook([HEADINGS, ROWS[0], ["Heavy"], ROWS[1]], lambda sheet: sheet.merge_cells("A3:E3")),
        workbook([HEADINGS, ROWS[0], [], ["2. Heavy"], ["Revision B"], HEADINGS, ROWS[1]]),
    ],
    ids=["merged above headings", "merged", "after a gap"],
)
def test_the_title_of_a_second_block_is_no_row(client, table):
    reply = answer(client, table, BASE)
    assert deflections(reply) == pytest.approx(EXPECTED)
    assert "unused_row" in [warning["code"] for warning in reply["warnings"]]


def test_a_part_without_values_before_repeated_headings_is_still_a_row(client):
    assert answer(client, workbook([HEADINGS, ROWS[0], ["A-3"], HEADINGS, ROWS[1]]))["failed"] == 1


def test_a_row_that_runs_out_of_time_is_not_run(client, monkeypatch):
    def run_out(*arguments):
        raise OutOfTimeError

    monkeypatch.setattr(load_cases, "solve_load_case", run_out)
    reply = answer(client, CLEAN)
    assert (reply["not_run"], reply["failed"], reply["responses"][0]["body"]["errors"][0]["code"]) == (2, 0, "not_run")
