"""Where segments only stand in for the solid, its stress raisers are still rated."""

import math
import re

import pytest

from service.cad.reading import read_shaft
from service.cad.upload import step_text
from tests.cad.drawn import between_flats, drawn, notches_of, segments_of
from tests.cad.parts import bar, crank, groove, relieved_spline
from tests.cad.solids import cut, flats, fused, rod, step_file, stepped, turned


@pytest.mark.parametrize("radius", [(), (1,)])
@pytest.mark.parametrize("reverse", [False, True])
def test_a_relief_groove_is_kept_in_a_part_that_lies_along_x(radius, reverse):
    """Here the two walls of the groove are equal to the last digit."""
    shaft = read_shaft(step_text(step_file(relieved_spline(*radius))), reverse=reverse).shaft
    assert segments_of(shaft) == [(100, 50), (24, 47)][:: -1 if reverse else 1]
    assert ("groove", 22 if reverse else 102, *(radius or [None]), 1.5, 4) in notches_of(shaft)


@pytest.mark.parametrize(
    ("corners", "root", "middle"),
    [
        ([(69, 9), (70, 8), (71, 9)], 16, 70),
        (groove(64, 66, 18, 13, 0.5), 13, 65),
        (groove(69, 71, 18, 12.4, 1), 12.4, 70),
        (groove(69, 71, 18, 11, 1), 11, 70),
    ],
    ids=["V", "off the middle", "nearly down to the flats", "below the flats"],
)
def test_a_groove_that_flats_cross_is_a_notch_on_no_more_than_its_net_section(corners, root, middle):
    shaft = drawn(cut(bar(80, 18, *corners), *flats(60, 81, 12)), seed=4)
    [notch] = [each for each in shaft.notches if each.type == "groove"]
    assert (notch.position, notch.length) == pytest.approx((middle / 1000, 0.002))
    net = segments_of(shaft)[-1][1] - 2000 * (notch.depth or 0)
    assert 0.6 < math.pi * net**4 / 64 / between_flats(root / 2, min(6, root / 2)) <= 1 + 1e-6
    assert [each.type for each in shaft.simplified].count("groove") == 1


def test_a_crossed_groove_has_the_factors_of_its_whole_depth():
    shaft = drawn(cut(bar(80, 18, *groove(69, 71, 18, 12.4, 1)), *flats(60, 81, 12)))
    # Neuber's rule joins the factors of a shallow groove, 1 + 2√(h/r), and of a deep one.
    shallow, deep = 2 * math.sqrt(2.8), _hyperbolic_groove(6.2) - 1
    assert 1 <= shaft.notches[-1].kt / (1 + shallow * deep / math.hypot(shallow, deep)) < 1.15


def test_a_shoulder_that_flats_cross_is_a_notch():
    shaft = drawn(cut(turned((0, 0), (0, 9), (66, 9), (66, 7, 0.5), (80, 7), (80, 0)), *flats(60, 81, 12)))
    assert notches_of(shaft) == [("shoulder", 60), ("custom", 66, 0.5)]
    assert shaft.notches[-1].kt > 2


@pytest.mark.parametrize(
    ("shape", "radius", "root"),
    [
        (lambda: bar(120, 60, *groove(65, 75, 60, 20, 5)), 5, 20),
        (lambda: bar(120, 60, (55, 30), (70, 15, 2), (85, 30)), 2, 30 + 4 * (math.sqrt(2) - 1)),
        (lambda: cut(bar(120, 30), turned((60, 10, 10), (80, 10, 10), (80, 40), (60, 40))), 10, 20),
    ],
    ids=["U too deep for a groove", "wide V", "round neck"],
)
def test_a_neck_keeps_its_radius_and_has_the_factor_of_a_deep_groove(shape, radius, root):
    [neck] = [each for each in drawn(shape()).notches if each.name == "neck"]
    assert (neck.position, neck.radius) == pytest.approx((0.07, radius / 1000), abs=1e-7)
    assert 0.9 < neck.kt / _hyperbolic_groove(root / 2 / radius) < 1.2


def _hyperbolic_groove(sharpness, poisson=0.3):
    """Neuber's exact K_t for a deep groove in tension, from the root's distance from the axis over its radius."""
    root = math.sqrt(sharpness + 1)
    peak = sharpness * root + (0.5 + poisson) * sharpness + (1 + poisson) * (root + 1)
    return peak / (sharpness + 2 * poisson * root + 2)


@pytest.mark.parametrize("pin_bore", [0, 2])
def test_the_pin_of_a_hollow_crank_stands_on_the_axis(pin_bore):
    shape = cut(crank(), rod((50, 6.3, 0), (1, 0, 0), pin_bore, 14)) if pin_bore else crank()
    (length, diameter), *rest = segments_of(drawn(shape, seed=2))
    assert (length, rest) == (4, [(5, 19, 7), (18, 9, 7), (7, 9), (29, 5)])
    assert 0.9 < diameter**3 / ((4**4 - pin_bore**4) / 4) <= 1


def test_a_pin_between_two_hollow_webs_joins_them():
    web = cut(stepped((29, 5), (25, 9), (5, 19)), rod((36, 0, 0), (1, 0, 0), 7, 24))
    other = cut(rod((65, 0, 0), (1, 0, 0), 19, 5), rod((64, 0, 0), (1, 0, 0), 7, 7))
    segments = segments_of(drawn(fused(web, rod((59, 6.3, 0), (1, 0, 0), 4, 6), other)))
    assert segments[:3] == [(5, 19, 7), pytest.approx((6, 4), abs=0.05), (5, 19, 7)]


@pytest.mark.parametrize("seed", [0, 3])
@pytest.mark.parametrize("length", [70, 300])
def test_the_axis_is_that_of_the_journals_beside_a_larger_eccentric(seed, length):
    shape = fused(stepped((100 + length, 30)), rod((40, 5, 0), (1, 0, 0), 120, length))
    assert sorted(segments_of(drawn(shape, seed))) == [(40, 30), (60, 30), pytest.approx((length, 110), abs=0.2)]


def test_a_long_hole_off_the_axis_is_no_journal():
    shape = cut(stepped((100, 60)), rod((-1, 15, 0), (1, 0, 0), 6, 102))
    assert segments_of(drawn(shape)) == [pytest.approx((100, 60), rel=0.02)]


def test_a_groove_that_runs_out_in_an_end_face_is_a_groove():
    shape = cut(stepped((60, 24)), turned((56, 10, 2), (60, 10, 2), (60, 20), (56, 20)))
    [(kind, _, *sizes)] = notches_of(drawn(shape))
    assert (kind, sizes) == ("groove", [2, 2, 4])


def test_a_flat_is_told_with_the_stiffness_that_it_keeps():
    shaft = drawn(cut(bar(80, 18), *flats(60, 81, 12)))
    [flat] = [each for each in shaft.simplified if each.type == "flat"]
    stand_in, real = map(int, re.findall(r"(\d+) %", flat.treatment))
    assert stand_in == pytest.approx(100 * (min(size for _, size in segments_of(shaft)) / 18) ** 4, abs=1)
    assert real == pytest.approx(100 * between_flats(9, 6) / (math.pi * 9**4 / 4), abs=1)
