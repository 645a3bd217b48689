"""`shaftcalc check` and `shaftcalc size`."""

import json
import math
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner
from flask import Response

from service.cli import main
from service.files import load_source
from tests.support.quantities import si
from tests.support.server import ROOT

FAN = (ROOT / "examples/fan-shaft.yaml").read_text(encoding="utf-8")
FILES = {
    "pass.yaml": FAN,
    "fail.yaml": FAN.replace("0.1 mm", "0.01 mm"),
    "unproven.yaml": FAN.replace("  operating_speed: 1450 rpm\n", ""),
    "refused.yaml": FAN.replace("diameter: 30 mm", "diameter: 30").replace("mass:", "mas:"),
    "broken.json": '{\n"shaft": {},\n}',
}
BAR = """\
# A bar, sized for its deflection alone.
shaft:
  material: {modulus: 200 GPa, density: 0 kg/m^3, yield_strength: 900 MPa, tensile_strength: 1000 MPa}
  operating_speed: 0 rpm
  segments:
    - {length: 1 m, SIZES}  # the only one
  supports: [{position: 0 m}, {position: 1 m}]
  forces: [{position: 0.5 m, y: -1 kN}]
theory: euler-bernoulli
limits: {max_deflection: 0.5 mm}
resize: [{segments: [0], min: 10 mm, max: 90 mm}]
"""
NEEDED = 64 / math.pi * 1000 / (48 * 200e9 * 0.5e-3)
"""The bar's d^4 - bore^4."""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        Path(name).write_text(text, encoding="utf-8")


def run(line, stdin=None, **environment):
    environment = {"COLUMNS": "80", "FORCE_COLOR": None, "TTY_COMPATIBLE": None, "NO_COLOR": None} | environment
    return CliRunner().invoke(main, line.split(), input=stdin, env=environment, catch_exceptions=False)


def test_the_readme_shows_the_example_and_what_is_printed_for_it(monkeypatch):
    monkeypatch.chdir(ROOT / "examples")
    result, readme = run("check fan-shaft.yaml"), (ROOT / "README.md").read_text(encoding="utf-8")
    assert (result.exit_code, result.stderr) == (0, "")
    assert "waive" not in FAN
    assert f"```yaml\n{FAN}```" in readme
    assert f"shaftcalc check fan-shaft.yaml\n{result.stdout}```" in readme


@pytest.mark.parametrize(
    ("files", "status"),
    [
        ("pass.yaml", 0),
        ("pass.yaml unproven.yaml", 4),
        ("unproven.yaml fail.yaml pass.yaml", 3),
        ("fail.yaml refused.yaml unproven.yaml", 1),
        ("broken.json", 1),
        ("absent.yaml", 2),
        ("--junit pass.yaml fail.yaml", 2),
        ("pass.yaml --report a.txt", 2),
        ("pass.yaml fail.yaml --report a.html", 2),
        ("pass.yaml --junit pass.yaml/a.xml", 2),
    ],
)
def test_the_exit_status(files, status):
    assert run(f"check {files}").exit_code == status


def test_an_error_gives_the_file_the_line_and_the_field():
    places = [line.split(": ")[:2] for line in run("check refused.yaml").stderr.splitlines()]
    assert places[0] == ["refused.yaml:5", "shaft.segments.0.diameter"]
    assert ["refused.yaml:10", "shaft.disks.0.mas"] in places
    assert run("check -", FAN.replace("480 mm", "600 mm")).stderr.startswith("<stdin>:8: shaft.supports.1.position: ")
    assert re.match(r"broken.json:[23]:\d+: JSON allows no comma", run("check broken.json").stderr)
    for text in ("[]", "words", "null"):
        Path("odd.json").write_text(text)
        assert run("check odd.json").exit_code == run("check -", text).exit_code == 1
    assert "Expected an object" in run("check odd.json").stderr


def test_a_long_verdict_fits_a_screen_and_counts_what_it_leaves_out():
    limits = ", ".join(f"{{position: {200 + step} mm, max: 1 um}}" for step in range(30))
    document = FILES["unproven.yaml"].replace("max_deflection: 0.1 mm", f"deflections: [{limits}]")
    lines = run("check -", document).stdout.splitlines()
    assert len(lines) <= 24
    assert max(map(len, lines)) <= 80
    assert "and 26 more, of which 22 fail: see --all" in lines
    assert lines[-1].startswith("FAIL")
    assert run("check --all -", document).stdout.count(" FAIL\n") == 30


def test_names_stay_text_and_colour_is_for_terminals():
    document = FAN.replace("{position: 20 mm,", '{name: "[red]<&:tada:", position: 20 mm,')
    assert "[red]<&:tada:" in run("check - --junit a.xml", document).stdout
    assert any("[red]<&" in case.get("name") for case in ElementTree.parse("a.xml").iter("testcase"))
    assert "\x1b" not in run("check - pass.yaml", FAN + '"\\e[2J": 1').output
    assert "\x1b[1;32mPASS" in run("check pass.yaml", FORCE_COLOR="1", TERM="xterm").stdout


def test_json_is_the_apis_answer_on_a_line_for_each_file(api):
    first, second = map(json.loads, run("check --json pass.yaml broken.json").stdout.splitlines())
    assert first == {"file": "pass.yaml"} | api.answer("/v1/shafts/check", load_source("pass.yaml").data)
    assert (second["file"], second["status"]) == ("broken.json", 400)


def test_junit_has_a_case_for_each_check_and_decisive_doubt():
    Path("waived.yaml").write_text(FILES["unproven.yaml"] + "waive: [speed_unknown]")
    run("check pass.yaml fail.yaml unproven.yaml waived.yaml refused.yaml --junit out/a.xml")
    root = ElementTree.parse("out/a.xml").getroot()
    counts = [[int(each.get(key)) for key in ("tests", "failures", "errors", "skipped")] for each in (*root, root)]
    assert counts == [[6, 0, 0, 0], [6, 1, 0, 0], [6, 1, 0, 0], [6, 0, 0, 1], [1, 0, 1, 0], [25, 2, 1, 1]]
    failed = [(case.get("name"), case.get("line")) for case in root.findall(".//failure/..")]
    assert failed == [
        ("Maximum deflection", "14"),
        ("Doubt speed_unknown at /shaft/operating_speed", "1"),
    ]


def test_a_failing_shaft_has_its_report_too():
    assert run("check fail.yaml --report a.html").exit_code == 3
    assert Path("a.html").read_text(encoding="utf-8").startswith("<!doctype html>")


@pytest.mark.parametrize(
    ("response", "words"),
    [
        (Response(b"%PDF-1.7", mimetype="application/pdf"), None),
        (Response('{"detail": "Install the extra."}', 501, mimetype="application/problem+json"), "Install the extra."),
        (Response("<p>", mimetype="text/html"), "text/html"),
    ],
)
def test_a_pdf_is_written_only_if_one_comes(monkeypatch, response, words):
    monkeypatch.setattr("service.terminal.checking.call", lambda *sent: {"application/pdf": response}[sent[-1]])
    result = run("check pass.yaml --report a.pdf")
    assert (result.exit_code, Path("a.pdf").exists()) == ((1, False) if words else (0, True))
    assert (words or "") in result.stderr


def test_sizing_changes_only_the_diameter_and_keeps_its_unit():
    text = (BAR.replace("SIZES", "diameter: Ø1 in") + "increment: 1/8 in\n").replace("\n", "\r\n")
    Path("bar.yaml").write_bytes(text.encode())
    result = run("size bar.yaml --output bar.yaml")
    inches = math.ceil(NEEDED**0.25 / 0.0254 * 8) / 8
    assert result.exit_code == 0
    assert Path("bar.yaml").read_bytes() == text.replace("Ø1 in", f"Ø{inches} in").encode()
    assert re.search(rf"Segment 0 +25.4 mm +{inches * 25.4:g} mm", result.stdout)
    assert re.search("Verdict +fail +pass", result.stdout)


def test_a_file_in_a_code_page_is_remarked_on_and_keeps_its_bytes():
    comment = "# Опора\n".encode("cp1251")
    Path("bar.yaml").write_bytes(comment + BAR.replace("SIZES", "diameter: 20 mm").encode())
    assert "read as Windows-1252" in run("size bar.yaml --output new.yaml").stderr
    assert Path("new.yaml").read_bytes().startswith(comment)


@pytest.mark.parametrize("output", ["new.yaml", "new.json"])
def test_a_sized_tube_keeps_its_bore_and_passes_as_written(output):
    assert run(f"size - --output {output}", BAR.replace("SIZES", "diameter: 40 mm, wall: 5 mm")).exit_code == 0
    (tube,) = load_source(output).data["shaft"]["segments"]
    diameter, wall = (float(tube[key].removesuffix(" mm")) / 1000 for key in ("diameter", "wall"))
    assert diameter - 2 * wall == pytest.approx(0.03, rel=1e-10)
    assert diameter == pytest.approx((NEEDED + 0.03**4) ** 0.25, rel=2e-3)
    assert run(f"check {output}").exit_code == 0


def test_a_sized_cone_trades_its_wall_for_bores_and_spares_the_given_file(api):
    Path("cone.yaml").write_text(BAR.replace("SIZES", "diameter: 40 mm, diameter_end: 30 mm, wall: 5 mm"))
    assert run("size cone.yaml --output cone.yaml").exit_code == 2
    assert "anew" in run("size cone.yaml --output new.yaml").stderr
    (cone,) = api.results("/v1/shafts/geometry", load_source("new.yaml").data)["segments"]
    assert (si(cone["bore"]), si(cone["bore_end"])) == pytest.approx((0.03, 0.02))
    assert si(cone["diameter_end"]) == pytest.approx(0.75 * si(cone["diameter"]))


def test_sizing_is_proven_against_the_doubts(api):
    """The pulley's mounting is not given, and the lightest bar has nothing to spare for a keyseat."""
    Path("bar.yaml").write_text(BAR.replace("SIZES", "diameter: 20 mm").replace("0.5 mm", "1 m"))
    document = load_source("bar.yaml").data
    pulley = {"position": "0.5 m", "pitch_diameter": "0.2 m", "torque": "50 N*m", "tension_ratio": 3, "mass": "0 kg"}
    document["shaft"] |= {"pulleys": [pulley], "moments": [{"position": "0 m", "x": "-50 N*m"}]}
    document["shaft"]["material"] = "AISI 1045 CD"
    assert api.results("/v1/shafts/size", document)["check"]["verdict"] == "unproven"
    assert run("size -", json.dumps(document)).exit_code == 0


def test_sizing_that_falls_short_says_so():
    bar = BAR.replace("SIZES", "diameter: 20 mm")
    result = run("size - --output new.yaml", bar.replace("90 mm", "21 mm"))
    assert (result.exit_code, Path("new.yaml").exists()) == (1, False)
    assert run("size -", bar.replace("operating_speed: 0 rpm", "")).exit_code == 4
    assert '"resize": [' in run("size pass.yaml").stderr
