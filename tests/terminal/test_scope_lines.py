"""What the commands print of coverage, of notes and of waivers."""

import json
from xml.etree import ElementTree

from click.testing import CliRunner

from service.cli import main
from tests.web.shafts import BENT, NOTED, idlers


def run(document, *arguments):
    return (
        CliRunner().invoke(main, ["check", "-", *arguments], input=json.dumps(document), env={"COLUMNS": None}).stdout
    )


def test_one_line_says_what_was_not_checked_and_all_gives_the_reasons():
    (line,) = (each for each in run(NOTED).splitlines() if each.startswith("Not checked"))
    assert "deflection, slope, twist" in line
    assert "fatigue" not in line
    assert "Skipped" not in run(NOTED)
    assert "creep: No method here covers creep." in run(NOTED, "--all")
    assert "Skipped" in run(NOTED, "--all")


def test_notes_are_printed_on_request_and_always_in_json():
    assert ["torque_imbalance" in run(NOTED, *each) for each in ([], ["--all"], ["--json"])] == [False, True, True]


def test_a_void_warning_that_is_a_doubt_is_told_once():
    assert run(BENT, "--all").count("large_deflection") == 1


def test_a_waivers_reason_is_printed_as_typed_and_goes_into_junit(tmp_path):
    document = idlers(waivers=[{"code": "mass_unknown", "item": "B", "reason": "Lighter than Gear 0"}])
    assert "Gear “B”. Reason: Lighter than Gear 0" in run(document, "--junit", str(tmp_path / "a.xml"))
    skipped = ElementTree.parse(tmp_path / "a.xml").iter("skipped")
    assert [each.get("message") for each in skipped] == ["Reason: Lighter than Gear 0"]


def test_a_table_gives_its_notes_with_all(tmp_path):
    (tmp_path / "base.json").write_text(json.dumps(NOTED))
    line = ["table", "/v1/shafts/check", "-", "--base", str(tmp_path / "base.json")]
    plain, full = (
        CliRunner().invoke(main, line + more, input="part,diameter [mm]\nA,30\n") for more in ([], ["--all"])
    )
    assert ["torque_imbalance" in each.stdout for each in (plain, full)] == [False, True]
    assert ["names no field" in each.stderr for each in (plain, full)] == [False, True]
