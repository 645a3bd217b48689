"""What /v1/comparisons calls a change, and what it calls worse."""

import pytest

from tests.library.samples import LIBRARY, SHAFT, STEEL, document, on_bearings, ruled
from tests.library.test_rules import DIN, EACH, RATED, SEAL

PATH = "/v1/comparisons"
FORCE = SHAFT["forces"][0]
FIT = {"hub_diameter": "80 mm", "length": "40 mm", "interference": "40 um", "friction": 0.12}
EQUIPPED = RATED | {
    "material": {"name": "C45 +QT"},
    "supports": [each | {"stiffness": "200 kN/mm", "damping": "5000 N*s/m"} for each in RATED["supports"]],
    "gears": [{"position": "200 mm", "pitch_diameter": "200 mm", "torque": "20 N*m", "mass": "2 kg", "fit": FIT}],
    "moments": [{"position": "500 mm", "x": "-20 N*m"}],
    "sleeves": [
        {"start": "350 mm", "end": "450 mm", "mass": "2 kg", "air_gap": "2 mm", "magnetic_stiffness": "1 N/mm"}
    ],
}
RUN, START = {"name": "run"}, {"name": "start", "load_factor": 2}


@pytest.fixture(scope="module")
def compare(api):
    return lambda before, after, **options: api.results(PATH, {"before": before, "after": after, **options})


def changes(results):
    return [(each["pointer"], each.get("before"), each.get("after")) for each in results["changes"]]


def segments(*sizes, names=()):
    listed = [{"length": f"{length} mm", "diameter": f"{diameter} mm"} for length, diameter in sizes]
    return {"segments": [each | {"name": name} for each, name in zip(listed, names, strict=True)] if names else listed}


def test_a_default_that_is_stated_is_no_change(compare):
    shaft = {
        "material": {"name": "1.7225", "modulus": "210 GPa"},
        "gravity": {"y": "-1 g"},
        "segments": [SHAFT["segments"][0] | {"bore": "0 mm", "diameter_end": "4 cm"}],
        "forces": [FORCE | {"z": "0 N"}],
        "disks": [],
        **on_bearings(type="pinned", locating=False, offset_y="0 mm"),
    }
    stated = {
        "limits": {"yield_factor": 1.5, "speed_margin": 0.2, "subcritical": False, "deflections": []},
        "fatigue": {"reliability": 0.99, "surface": "machined", "method": "shigley"},
        "duty": {"service_factor": 1, "peak_factor": 1},
        "orders": [2, 1],
        "modes": 3,
        "output_units": "us",
        "title": None,
    }
    plain, full = document({"material": "42CrMo4"}), document(shaft, **stated)
    for results in (compare(plain, full), compare(full, plain)):
        assert (results["changes"], results["reasons"]) == ([], [])


def test_values_are_text_in_the_output_units(compare):
    after = document({"material": "S355", "forces": [{"name": "belt", "at": "body", "z": "1 lbf"}]}, title="Rev B")
    after["shaft"] |= segments((600, 50.8), names=["body"])
    assert changes(compare(document({"material": "S235"}), after, output_units="us")) == [
        ("/shaft/material", "S235", "S355"),
        ("/shaft/segments/0/diameter", "1.5748 in", "2 in"),
        ("/shaft/forces/0", None, "name: belt, at: body, z: 1 lbf"),
        ("/shaft/forces", "name: hydraulic, position: 11.811 in, y: -179.847 lbf", None),
        ("/title", None, "Rev B"),
    ]


def test_a_seat_that_grows_is_one_change(compare):
    def with_seat(length, offset="0 mm"):
        supports = [{"position": "0 mm"}, {"at": {"name": "b", "side": "end"}}]
        loads = {"forces": [{"at": {"name": "b", "offset": offset}, "y": "-1 kN"}], "supports": supports}
        loads["distributed_loads"] = [{"at": "b", "y": "-1 N/mm"}]
        return document(segments((length, 40), (300, 40), names="ab") | loads)

    assert changes(compare(with_seat(300), with_seat(360))) == [("/shaft/segments/0/length", "300 mm", "360 mm")]
    assert changes(compare(with_seat(300), with_seat(300, "5 mm"))) == [("/shaft/forces/0/at/offset", "0 mm", "5 mm")]
    placed = document({"forces": [{"name": "hydraulic", "y": "-800 N", "at": "body"}]})
    assert changes(compare(document(), placed)) == [("/shaft/forces/0/at", "300 mm", "body")]


@pytest.mark.parametrize(
    ("before", "after", "pointers"),
    [
        (segments((200, 40), (400, 50)), segments((200, 40), (100, 45), (400, 50)), ["/1"]),
        (segments((300, 40), (300, 50)), segments((300, 50), (300, 40)), ["/0/diameter", "/1/diameter"]),
        (segments((300, 40), (300, 50), names="ab"), segments((300, 50), (300, 40), names="ba"), [""]),
        (segments((300, 40), (300, 50), names="ab"), segments((300, 40), (300, 50), names="ac"), ["/1/name"]),
    ],
)
def test_segments_keep_their_order(compare, before, after, pointers):
    found = changes(compare(document(before), document(after)))
    assert [each[0].removeprefix("/shaft/segments") for each in found] == pointers


def test_an_edit_of_a_library_is_one_change_and_each_side_has_its_own(compare):
    before = document({"material": "WN 1204", **on_bearings(bearing={"designation": "X-17"})}, library=LIBRARY)
    weaker = LIBRARY | {"bearings": [LIBRARY["bearings"][0] | {"static_rating": "1 kN"}]}
    results = compare(before, before | {"library": weaker})
    assert changes(results) == [("/library/bearings/0/static_rating", "25000 N", "1000 N")]
    assert results["reasons"][0] == "Static factor of Bearing “A” went from 1.6 % to 40 % of its limit."


@pytest.mark.parametrize(("section", "name", "strict", "loose"), EACH, ids=[each[1] for each in EACH])
def test_every_loosening_is_worse_even_where_no_check_moves_much(compare, section, name, strict, loose):
    def stating(value):
        fields = {"duty": {"life": "9000 h"} if name == "damage" else {}, "eccentricity": "1 um"}
        fields["fatigue"] = DIN if name in ("method", "roughness", "blank_diameter", "load_case") else {}
        return document(EQUIPPED, **fields | {section: fields.get(section, {}) | {name: value}})

    reasons = compare(stating(strict), stating(loose), tolerance=1000)["reasons"]
    is_of_the_part = name in ("surface", "roughness", "blank_diameter")
    assert any(each.startswith(f"{section}.{name}") for each in reasons) != is_of_the_part


@pytest.mark.parametrize(
    ("before", "after", "words"),
    [
        ({"limits": {"max_deflection": "1 mm"}}, {}, "limits.max_deflection was dropped"),
        ({"limits": {"yield_factor": 2}}, {}, "yield_factor was loosened, from 2 to 1.5"),
        ({}, {"limits": {"yield_factor": 1.4}}, "yield_factor was loosened, from 1.5 to 1.4"),
        ({"limits": {"deflections": [SEAL]}}, {}, "deflections “seal” was dropped"),
        ({"duty": {"service_factor": 2}}, {"duty": {"service_factor": 2, "peak_factor": 1.5}}, "peak_factor was"),
        ({"duty": {"changes": 1e6}}, {}, "duty.changes was dropped"),
        ({}, {"fatigue": {"endurance_limit": "300 MPa"}}, "endurance_limit was added"),
        ({"self_weight": True}, {}, "self_weight was loosened"),
        ({"theory": "timoshenko"}, {}, "theory was loosened"),
        ({}, {"second_order": False}, "second_order was loosened"),
        ({}, {"orders": [1]}, "orders was loosened, from 1, 2 to 1"),
        ({"eccentricity": "1 um"}, {}, "no longer covers unbalance"),
        ({}, {"waive": ["long_key"]}, "Every doubt long_key is now waived"),
        ({}, {"waivers": [{"code": "long_key", "item": "A", "reason": "x"}]}, "A waiver of long_key was added"),
        ({"load_cases": [RUN, START]}, {"load_cases": [START]}, "“run” was dropped"),
        ({"load_cases": [RUN]}, {}, "“run” was dropped"),
        ({"load_cases": [RUN, START]}, {"load_cases": [RUN, START | {"occasional": True}]}, "made occasional"),
        ({"load_cases": [START]}, {"load_cases": [START | {"load_factor": 1.9}]}, "load_factor was loosened"),
        ({}, {"load_cases": [RUN | {"load_factor": 0.5}]}, "load_factor was loosened"),
        ({"load_cases": [RUN, START]}, {"load_cases": [RUN | {"limits": {"yield_factor": 1}}, START]}, "“run”, limits"),
        (
            {"load_cases": [START, RUN | {"occasional": True, "limits": {"max_deflection": "1 mm"}}]},
            {"load_cases": [START, RUN | {"occasional": True}]},
            "“run”, limits.max_deflection was dropped",
        ),
    ],
)
def test_asking_less_is_worse_and_asking_more_is_not(compare, before, after, words):
    before, after = document(**before), document(**after)
    assert any(words in each for each in compare(before, after, tolerance=1000)["reasons"])
    back = compare(after, before, tolerance=1000)["reasons"]
    assert [each for each in back if "verdict went" not in each and "“run” was dropped" not in each] == []


def test_a_default_that_a_method_brings_is_a_loosening(compare):
    shaft = {"material": "C45 +QT"}
    reasons = compare(document(shaft), document(shaft, fatigue=DIN), tolerance=1000)["reasons"]
    assert "limits.fatigue_factor was loosened, from 1.5 to 1.2." in reasons


def test_rules_that_are_dropped_or_ask_less_are_worse(compare):
    rules = {"limits": {"yield_factor": 2}, "never_waive": ["long_key"]}
    own = {"limits": {"yield_factor": 3}}
    before = ruled(rules, **own)
    assert compare(before, document(**own))["reasons"] == ["The rules “pumps” were dropped."]
    assert compare(before, ruled({"limits": {"yield_factor": 1.8}}, **own))["reasons"] == [
        "In the rules, limits.yield_factor was loosened, from 2 to 1.8.",
        "The rules now allow a waiver of long_key.",
    ]
    assert compare(document(**own), before)["reasons"] == []


def test_a_limit_at_an_item_may_be_loosened_too(compare):
    before = document(on_bearings(bearing_type="deep-groove-ball"))
    results = compare(before, document(on_bearings(bearing_type="deep-groove-ball", max_slope="0.002 rad")))
    assert results["reasons"][0] == "The limit of Slope at Bearing “A” was loosened, from 0.001 rad to 0.002 rad."
    assert not compare(before, document(on_bearings(bearing_type="self-aligning-ball")))["worse"]


def test_a_waiver_that_comes_to_point_at_another_item_is_new(compare):
    def waiving(index, *names):
        disks = [{"name": name, "position": f"{ord(name)} mm", "mass": "1 kg"} for name in names]
        waiver = {"code": "mounting_unknown", "pointer": f"/shaft/disks/{index}", "reason": "integral"}
        return document({"disks": disks}, waivers=[waiver])

    assert compare(waiving(0, *"ab"), waiving(1, *"ba"))["reasons"] == []
    assert compare(waiving(0, *"ab"), waiving(0, *"ba"))["worse"]
    assert compare(waiving(2, *"ab"), waiving(2, *"ab"))["reasons"] == []
    assert "A waiver of mounting_unknown" in " ".join(compare(waiving(2, *"ab"), waiving(2, *"abc"))["reasons"])


def test_a_rise_counts_beyond_the_tolerance_and_a_failure_always(compare):
    def loaded(share):
        """The deflection is 0.136 mm under 800 N."""
        return document({"forces": [FORCE | {"y": f"{-800 * share} N"}]}, limits={"max_deflection": "0.13641852 mm"})

    assert not compare(loaded(0.5), loaded(0.549))["worse"]
    assert compare(loaded(0.5), loaded(0.551))["worse"]
    assert not compare(loaded(0.5), loaded(0.551), tolerance=0.1)["worse"]
    assert compare(loaded(0.99), loaded(1.01))["reasons"][1] == "Maximum deflection now fails."
    assert not compare(loaded(1.2), loaded(1.2))["worse"]


def test_faults_and_warnings_point_into_their_side(api):
    off = document({"forces": [{"at": {"name": "B", "offset": "1 m"}, "y": "1 N"}]})
    faults = api.faults(PATH, {"before": off, "after": document(speeds={"end": 3})})
    assert faults.keys() == {"/before/shaft/forces/0/at", "/after/speeds/end"}
    assert api.faults(PATH, {"before": []}).keys() == {"/before", "/after"}
    odd = document({"material": STEEL | {"density": "7.85 kg/m^3"}})
    warnings = api.warnings(PATH, {"before": document(), "after": odd})
    assert warnings["unusual_value"]["pointer"] == "/after/shaft/material/density"


def test_a_batch_takes_comparisons(api):
    body = {"before": document(), "after": document(waive=["long_key"])}
    (response,) = api.answer("/v1/batch", {"requests": [{"path": PATH, "body": body}]})["responses"]
    assert response["body"] == api.answer(PATH, body)


def test_the_same_spectrum_at_a_lower_speed_is_worse(compare):
    slow = document(duty={"spectrum": [{"share": 1, "speed": "100 rpm"}]})
    assert compare(document(), slow)["reasons"] == ["duty.spectrum was made lighter."]
    assert "duty.spectrum was made lighter." not in compare(slow, document())["reasons"]


@pytest.mark.parametrize(
    ("shaft", "place", "is_moved"),
    [
        ({}, {"position": "0 mm"}, True),
        ({}, {"at": "A"}, True),
        ({}, {"at": "hydraulic"}, False),
        ({"forces": [FORCE | {"position": "250 mm"}]}, {"position": "250 mm"}, False),
        (segments((620, 40), names=["body"]), {"position": "310 mm"}, False),
    ],
)
def test_a_limit_that_moves_other_than_with_its_seat_is_worse(compare, shaft, place, is_moved):
    before = document(limits={"deflections": [{"position": "300 mm", "max": "1 mm"}]})
    reasons = compare(before, document(shaft, limits={"deflections": [place | {"max": "1 mm"}]}))["reasons"]
    assert any(each.startswith("limits.deflections.0 was moved") for each in reasons) == is_moved


def test_typed_torsional_frequencies_are_worse_when_added_or_changed(compare):
    none, some, others = (document(torsional_frequencies=each) for each in (None, ["900 Hz"], ["950 Hz"]))
    assert [each.split(",")[0] for pair in ((none, some), (some, others)) for each in compare(*pair)["reasons"]] == [
        "torsional_frequencies were added",
        "torsional_frequencies were changed",
    ]
    assert compare(some, some)["reasons"] == compare(some, none)["reasons"] == []
