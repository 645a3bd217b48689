import math
from dataclasses import replace

import numpy as np
import pytest

from service.core.design.case import DesignCase, LimitAt, Limits
from service.core.design.resize import ResizeGroup
from service.core.design.size import size_shaft
from service.core.design.sizing import stock
from service.core.errors import InputError, OutOfTimeError
from service.core.materials import Material, StrengthBand
from service.core.shaft.model import Disk, Notch, PointLoad, Segment, Shaft, Support
from service.core.strength.endurance import FatigueOptions
from service.core.work import Work
from tests.core.design.random_shafts import STEEL, lightest_by_exhaustion, random_case

ELASTIC = Material(210e9, density=7850)
SPAN = Shaft((Segment(1.0, 0.04),), (Support(0.0), Support(1.0)), STEEL, forces=(PointLoad(0.5, y=-2000),))


def case_of(shaft, **limits):
    return DesignCase(shaft, "euler-bernoulli", False, FatigueOptions(endurance_limit=200e6), Limits(**limits))


def size(case, low=0.005, high=0.2, increment=None):
    groups = [ResizeGroup((index,), low, high) for index in range(len(case.shaft.segments))]
    sized = size_shaft(case, groups, increment, Work(show=False))
    assert sized.check.passed
    return sized


def refusal(case, groups, increment=None):
    with pytest.raises(InputError) as caught:
        size_shaft(case, groups, increment, Work())
    return [(fault.code, fault.pointer) for fault in caught.value.faults]


def for_fatigue(moment):
    return (1.5 * 32 * moment / (math.pi * 200e6)) ** (1 / 3)


@pytest.mark.parametrize("count", [1, 8, 30])
def test_a_stepped_cantilever_reaches_the_lagrange_optimum(count):
    """The deflection is the sum of c / d^4, so the lightest equal-length steps have d in proportion to c^(1/6)."""
    shaft = Shaft(
        (Segment(1 / count, 0.03),) * count, (Support(0.0, "fixed"),), ELASTIC, forces=(PointLoad(1, y=1000),)
    )
    terms = -np.diff(np.linspace(1, 0, count + 1) ** 3) * 1000 * 64 / (3 * math.pi * 210e9)
    best = terms ** (1 / 6) * ((terms ** (1 / 3)).sum() / 1e-3) ** (1 / 4)
    sized = size(case_of(shaft, max_deflection=1e-3))
    assert sized.mass == pytest.approx(7850 * math.pi / 4 * (best**2).mean(), rel=2e-4)


def test_a_shaft_clamped_at_both_ends_is_sized_by_its_end_moment():
    shaft = replace(SPAN, supports=(Support(0.0, "fixed"), Support(1.0, "fixed")))
    assert size(case_of(shaft)).diameters == pytest.approx([for_fatigue(250)], rel=1e-4)


@pytest.mark.parametrize(
    ("given", "warned"), [((0.02, 0.04), ["/resize/0"]), ((0.04, 0.02), []), ((0.03, 0.03), [])], ids=str
)
def test_a_step_that_comes_out_facing_the_other_way_is_warned_of(given, warned):
    """A cantilever is lightest when it is thickest at its root."""
    segments = tuple(Segment(0.5, diameter) for diameter in given)
    shaft, work = Shaft(segments, (Support(0.0, "fixed"),), ELASTIC, forces=(PointLoad(1, y=1000),)), Work()
    groups = [ResizeGroup((index,), 0.005, 0.2) for index in range(2)]
    size_shaft(case_of(shaft, max_deflection=1e-3), groups, None, work)
    assert [each.pointer for each in work.warnings if each.code == "shoulder_lost"] == warned


def test_a_step_that_sizing_removes_is_warned_of():
    shaft, work = replace(SPAN, segments=(Segment(0.5, 0.04), Segment(0.5, 0.05))), Work()
    size_shaft(case_of(shaft), [ResizeGroup((0, 1), 0.005, 0.2)], None, work)
    lost = [each.values for each in work.warnings if each.code == "shoulder_lost"]
    assert lost == [{"position": (0.5, "length"), "change": "is gone"}]


def test_a_step_that_costs_more_than_it_saves_is_left_out():
    sized = size(case_of(replace(SPAN, segments=(Segment(0.4, 0.03), Segment(0.2, 0.05), Segment(0.4, 0.03)))))
    assert len(set(sized.diameters)) == 1
    assert sized.diameters[0] == pytest.approx(for_fatigue(500), rel=1e-4)


def test_a_segment_takes_a_fixed_neighbours_diameter_to_lose_the_step():
    case = case_of(replace(SPAN, segments=(Segment(0.45, 0.05), Segment(0.55, 0.035))))
    assert size_shaft(case, [ResizeGroup((0,), 0.01, 0.1)], None, Work()).diameters == (0.035,)


@pytest.mark.parametrize(("low", "ratio"), [(0.005, None), (0.0195, 1.2)])
def test_the_shaft_runs_above_its_critical_speed_where_that_is_lighter(low, ratio):
    """A Jeffcott rotor whose critical speed is the operating speed at 20 mm, and goes with the diameter squared."""
    speed = math.sqrt(48 * 210e9 * math.pi * 0.02**4 / 64 / 10)
    shaft = replace(SPAN, material=Material(210e9, density=0.0), operating_speed=speed, disks=(Disk(0.5, 10.0),))
    expected = low if ratio is None else 0.02 * math.sqrt(ratio)
    assert size(case_of(shaft), low).diameters == pytest.approx([expected], rel=1e-4)


def test_a_heat_treated_bar_is_sized_with_the_strength_of_its_own_size():
    bands = (StrengthBand(0.022, 900e6, None), StrengthBand(0.04, 500e6, None))
    shaft = replace(SPAN, material=replace(ELASTIC, name="banded", strength_by_size=bands))
    for factor, strength in ((1.5, 900e6), (2.0, 500e6)):
        expected = (factor * 32 * 500 / (math.pi * strength)) ** (1 / 3)
        assert size(case_of(shaft, yield_factor=factor)).diameters == pytest.approx([expected], rel=1e-4)
    # Past 40 mm the default yield check would be skipped, which is no way to pass it.
    heavy = case_of(replace(shaft, forces=(PointLoad(0.5, y=-20e3),)), max_deflection=1.0)
    assert refusal(heavy, [ResizeGroup((0,), 0.005, 0.2)]) == [("no_size_passes", "/limits/yield_factor")]


def test_a_thin_bar_is_sized_for_its_own_notch_sensitivity():
    """With the endurance limit given, the stronger band is the worse one."""
    bands = (StrengthBand(0.04, 900e6, 1100e6), StrengthBand(0.2, 500e6, 700e6))
    notched = replace(SPAN, forces=(PointLoad(0.5, y=-200),), notches=(Notch(0.5, "keyseat"),))
    banded = size(case_of(replace(notched, material=replace(ELASTIC, name="banded", strength_by_size=bands))))
    strong = size(case_of(replace(notched, material=replace(ELASTIC, yield_strength=900e6, tensile_strength=1100e6))))
    assert banded.diameters == pytest.approx(strong.diameters, rel=1e-4)


def test_bores_stay_and_cones_keep_their_shape():
    segments = (Segment(0.5, 0.04, 0.03, name="tube"), Segment(0.5, 0.04, diameter_end=0.02))
    shaft = replace(
        SPAN, segments=segments, forces=(PointLoad(0.5, y=-1),), notches=(Notch(0.2, "groove", depth=0.002),)
    )
    tube, cone = size(case_of(shaft)).segments
    assert (tube.name, tube.bore, tube.diameter) == ("tube", 0.03, pytest.approx(0.034 / 0.98))
    assert cone.diameter_end == pytest.approx(cone.diameter / 2)


@pytest.mark.parametrize(("seed", "bearings", "turning"), [(1, 2, False), (1, 3, False), (1, 2, True), (5, 3, True)])
def test_stock_sizes_match_exhaustive_search(seed, bearings, turning):
    case = random_case(seed, 3, bearings, turning)
    lightest = lightest_by_exhaustion(case, np.arange(2, 8) * 0.006)
    assert size(case, 0.012, 0.042, 0.006).mass == pytest.approx(lightest)
    assert size(case, 0.012, 0.042).mass <= lightest * (1 + 1e-4)


@pytest.mark.parametrize(("seed", "bearings"), [(1, 2), (3, 3)])
def test_the_search_for_large_problems_matches_exhaustive_search_too(seed, bearings, monkeypatch):
    monkeypatch.setattr(stock, "_LARGEST_GRID", 0)
    case = random_case(seed, 3, bearings)
    assert size(case, 0.012, 0.044, 0.004).mass == pytest.approx(lightest_by_exhaustion(case, np.arange(3, 12) * 0.004))


def test_the_same_request_gives_the_same_shaft():
    case = random_case(1, 2, 3)
    assert size(case).segments == size(case).segments


def test_the_check_that_cannot_be_met_is_named():
    case = case_of(SPAN, max_deflection=1e-5)
    for increment in (None, 0.005):
        assert refusal(case, [ResizeGroup((0,), 0.02, 0.05)], increment) == [
            ("no_size_passes", "/limits/max_deflection")
        ]


def test_groups_that_leave_no_choice_are_refused():
    case = case_of(replace(SPAN, segments=(Segment(0.5, 0.04, 0.03), Segment(0.5, 0.04))))
    assert refusal(case, [ResizeGroup((0, 0, 2), 0.01, 0.1)]) == [
        ("segment_repeated", "/resize/0/segments/1"),
        ("no_such_segment", "/resize/0/segments/2"),
    ]
    groups = [ResizeGroup((0,), 0.01, 0.03), ResizeGroup((1,), 0.041, 0.044)]
    assert refusal(case, groups, 0.005) == [("empty_range", "/resize/0/max"), ("empty_range", "/resize/1/max")]


def test_the_search_keeps_to_the_time_budget():
    with pytest.raises(OutOfTimeError):
        size_shaft(case_of(SPAN), [ResizeGroup((0,), 0.01, 0.1)], None, Work(deadline=0.0))


def test_a_check_that_could_be_met_is_not_blamed():
    segments = (Segment(0.2, 0.04), Segment(0.8, 0.04))
    shaft = Shaft(segments, (Support(0.0, "fixed"),), STEEL, forces=(PointLoad(1.0, y=100),))
    case = case_of(shaft, deflections=(LimitAt(0.2, 1e-7),))
    groups = [ResizeGroup((0,), 0.005, 0.05), ResizeGroup((1,), 0.005, 0.05)]
    assert refusal(case, groups) == [("no_size_passes", "/limits/deflections/0/max")]
