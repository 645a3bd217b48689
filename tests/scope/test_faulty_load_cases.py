"""Load cases that are refused."""

import pytest

from tests.scope.twisted import CHECK, FULL_AND_HALF, LOADED, START, twisted
from tests.support.shafts import bar


@pytest.mark.parametrize(
    ("cases", "pointer", "code"),
    [
        ([START], "", "required"),
        ([{"name": "a", "share": 1}, {"name": "b"}], "/1/share", "required"),
        ([{"name": "a"}, START | {"share": 1}], "/1/share", "conflict"),
        ([{"name": "a", "gears": [{"name": "in", "torque": "1 N*m"}]}], "/0/gears/0/name", "unknown_name"),
        ([{"name": "a", "moments": [{"name": "out", "x": "1 N*m"}]}], "/0/moments/0/x", "conflict"),
        ([{"name": "a", "moments": [{"name": "in"}] * 2}], "/0/moments/1/name", "ambiguous_name"),
        ([{"name": "a", "limits": {"bearing_life": "1 h"}}], "/0/limits/bearing_life", "conflict"),
        ([{"name": "a", "min_speed": "11 rad/s"}], "/0/min_speed", "conflict"),
        ([{"name": "a", "forces": [{"name": "new", "position": "2 m"}]}], "/0/forces/0/position", "off_shaft"),
        ([{"name": "a", "forces": [{"name": "new", "at": "nowhere"}]}], "/0/forces/0/at", "unknown_name"),
        (
            [{"name": "a", "operating_speed": "0 rpm", "moments": [{"name": "in", "power": "1 W"}]}],
            "/0/moments/0/power",
            "power_without_speed",
        ),
    ],
)
@pytest.mark.parametrize("path", [CHECK, "/v1/shafts/deflection"])
def test_a_faulty_case_is_refused_at_its_field(api, path, cases, pointer, code):
    faults = api.faults(path, twisted(60, {"load_cases": cases, "load_case": cases[0]["name"]}))
    assert {at: each["code"] for at, each in faults.items()} == {f"/load_cases{pointer}": code}


def test_a_spectrum_and_too_much_work_are_refused(api):
    assert "/duty/spectrum" in api.faults(
        CHECK, bar({"load_cases": FULL_AND_HALF, "duty": {"spectrum": [{"share": 1}]}})
    )
    forces = [{"position": f"{each} mm", "y": "1 N"} for each in range(1000)]
    many = bar({"load_cases": [{"name": f"case {each}"} for each in range(50)]}, forces=forces)
    assert api.faults(CHECK, many)["/load_cases"]["code"] == "too_many_load_cases"


def test_a_limit_that_cannot_be_checked_is_refused_in_a_case_that_shares_its_loads(api):
    cases = [{"name": "one"}, {"name": "two", "limits": {"gear_slope": "0.001 rad"}}]
    assert api.faults(CHECK, bar({"load_cases": cases}))["/load_cases/1/limits/gear_slope"]["code"] == "no_gears"


def test_an_item_that_another_stands_at_cannot_be_moved_by_a_case(api):
    cases = [{"name": "far", "forces": [{"name": "load", "position": "0.8 m"}]}]
    body = bar({"load_cases": cases}, **LOADED)
    assert api.results(CHECK, body)["checks"]
    limits = {"deflections": [{"at": "load", "max": "1 mm"}]}
    assert api.faults(CHECK, body | {"limits": limits})["/load_cases/0/forces/0/name"]["code"] == "conflict"


def test_a_fault_of_the_layout_names_a_load_case_only_if_that_case_made_it(api):
    far = {"name": "far", "position": "2 m", "y": "1 N"}
    of_shaft = api.faults(CHECK, bar({"load_cases": FULL_AND_HALF}, forces=[far]))
    of_case = api.faults(CHECK, bar({"load_cases": [{"name": "own", "forces": [far]}]}))
    assert of_shaft["/shaft/forces/0/position"]["detail"].startswith("2000 mm is 1000 mm past the end")
    assert of_case["/load_cases/0/forces/0/position"]["detail"].startswith("In the load case 'own': 2000 mm")
