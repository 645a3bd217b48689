"""A full disk, Ctrl+C and a reader that leaves cost no file and no finished work."""

import csv
import itertools
import json
import os
import resource
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from schemas import limits
from service.api.pipeline import Calculation
from service.files.saving import write_whole
from tests.support.server import ROOT
from tests.tables.samples import CLEAN, EXPECTED, ROUTE
from tests.terminal.test_commands import BAR, FILES, run

ENVIRONMENT = os.environ | {"PYTHONPATH": str(ROOT), "PYTHONDONTWRITEBYTECODE": "1", "SHAFTCALC_TIME_BUDGET": "3600"}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in (FILES | {"bar.yaml": BAR.replace("SIZES", "diameter: 20 mm"), "table.csv": CLEAN}).items():
        Path(name).write_text(text, encoding="utf-8")


def launch(line, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    return subprocess.run([sys.executable, "-m", "service", *line.split()], env=ENVIRONMENT, check=False, **options)


def fill_the_disk():
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))


def interrupt_after(monkeypatch, finished):
    calls, real = itertools.count(), Calculation.answer

    def answer(*arguments):
        if next(calls) == finished:
            raise KeyboardInterrupt
        return real(*arguments)

    monkeypatch.setattr(Calculation, "answer", answer)


@pytest.mark.parametrize(
    "line",
    [
        "size bar.yaml --output bar.yaml",
        f"table {ROUTE} table.csv --output old.xlsx",
        "check pass.yaml --junit old.xml",
    ],
)
def test_a_full_disk_leaves_every_file_as_it_was(line):
    for name in ("old.xlsx", "old.xml"):
        Path(name).write_text("last night's results" * 20)
    before = {path: path.read_bytes() for path in Path().iterdir()}
    result = launch(line, preexec_fn=fill_the_disk)
    assert (result.returncode, b"Nothing was changed" in result.stderr) == (2, True)
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


def test_a_full_disk_under_standard_output_is_told():
    with Path("out.json").open("wb") as file:
        result = launch("schema", stdout=file, preexec_fn=fill_the_disk)
    assert (result.returncode, b"Standard output cannot be written" in result.stderr) == (2, True)


def test_a_file_keeps_its_link_and_its_permissions():
    Path("link.yaml").symlink_to("bar.yaml")
    Path("bar.yaml").chmod(0o640)
    write_whole(Path("link.yaml"), b"new")
    assert (Path("link.yaml").is_symlink(), Path("bar.yaml").read_bytes()) == (True, b"new")
    assert Path("bar.yaml").stat().st_mode & 0o777 == 0o640


def test_a_pipe_is_written_to_and_not_replaced():
    os.mkfifo("pipe")
    reader = os.open("pipe", os.O_RDONLY | os.O_NONBLOCK)
    write_whole(Path("pipe"), b"new")
    assert os.read(reader, 10) == b"new"
    os.close(reader)


def test_ctrl_c_keeps_the_finished_checks_and_marks_the_rest(monkeypatch):
    interrupt_after(monkeypatch, 1)
    result = run("check pass.yaml fail.yaml unproven.yaml --json --junit a.xml")
    first, *rest = map(json.loads, result.stdout.splitlines())
    assert (result.exit_code, first["results"]["verdict"]) == (130, "pass")
    assert [(each["file"], each["errors"][0]["code"]) for each in rest] == [
        ("fail.yaml", "not_run"),
        ("unproven.yaml", "not_run"),
    ]
    assert [suite.get("errors") for suite in ElementTree.parse("a.xml").getroot()] == ["0", "1", "1"]
    assert "2 of 3 files were not checked" in result.stderr


def test_ctrl_c_keeps_the_finished_rows_and_marks_the_rest(monkeypatch):
    interrupt_after(monkeypatch, 1)
    result = run(f"table {ROUTE} table.csv --output out.csv")
    done, left = csv.DictReader(Path("out.csv").read_text().splitlines())
    assert (result.exit_code, left["status"]) == (130, "503")
    assert float(done["deflection [mm]"]) == pytest.approx(1000 * EXPECTED[0])
    assert result.stderr.endswith("1 answered, 1 not run\n")


@pytest.mark.parametrize("line", ["size bar.yaml", "run /v1/shafts/check pass.yaml", "check pass.yaml"])
def test_ctrl_c_is_never_taken_for_a_refusal(monkeypatch, line):
    interrupt_after(monkeypatch, 0)
    assert run(line).exit_code == 130


@pytest.mark.parametrize("option", ["", "--json"])
def test_a_reader_that_has_left_costs_neither_the_file_nor_the_status(option):
    reader, writer = os.pipe()
    os.close(reader)
    result = launch(f"check pass.yaml fail.yaml --junit a.xml {option}", stdout=writer)
    os.close(writer)
    assert (result.returncode, result.stderr, len(ElementTree.parse("a.xml").getroot())) == (3, b"", 2)


def test_the_command_line_has_no_limit_on_the_size_of_a_tables_answer(monkeypatch):
    monkeypatch.setattr(limits, "BATCH_RESPONSE_BYTES", 100)
    result = run(f"table {ROUTE} table.csv --json")
    assert (result.exit_code, json.loads(result.stdout)["succeeded"]) == (0, 2)


def test_junit_has_times_that_add_up():
    run("check pass.yaml fail.yaml --junit a.xml")
    root = ElementTree.parse("a.xml").getroot()
    for whole in (root, *root):
        assert float(whole.get("time")) == pytest.approx(sum(float(each.get("time")) for each in whole), abs=0.005)


def test_a_pipe_gets_each_path_on_one_line():
    name = "a-long-name-" * 10 + ".yaml"
    Path("pass.yaml").rename(name)
    assert run(f"check {name} fail.yaml", COLUMNS=None).stdout.count(name) == 2
