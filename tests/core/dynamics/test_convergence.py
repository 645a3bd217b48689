import math

import numpy as np
import pytest

from service.core.beam.collocation import gauss_rule
from service.core.beam.mesh import Beam, Mesh
from service.core.beam.structure import DEFLECTION, TILT, Structure
from service.core.dynamics.critical_speeds import critical_speeds
from service.core.dynamics.preconditioner import precondition
from service.core.dynamics.rotor import Inertia
from service.core.errors import InputError
from service.core.shaft.model import Disk, Segment, Shaft, Support
from service.core.work import Work
from tests.core.dynamics.exact import assert_spectrum
from tests.core.dynamics.rotors import MASS_PER_LENGTH, MASSLESS, RIGIDITY, STEEL, plain, random_rotor


def unit_beam(elements, order, supports, shear_flexibility=0.0):
    """A beam whose length, rigidity and mass per length are 1, on a mesh of the test's choosing."""
    rule, boundaries = gauss_rule(order), np.linspace(0, 1, elements + 1)
    ones = np.ones((elements + 1, order))
    beam = Beam(ones, 0 * ones, ones, shear_flexibility * ones)
    mesh = Mesh(rule, np.diff(boundaries, prepend=0)[:, None], boundaries, np.arange(elements + 1), beam, ones[1:, 0])
    return Structure(mesh, supports, np.array([round(each.position * elements) for each in supports]))


@pytest.mark.parametrize("order", [2, 3, 4])
def test_the_error_falls_as_the_element_length_to_twice_the_order(order):
    def error(elements):
        structure = unit_beam(elements, order, (Support(0.0), Support(1.0)))
        motions = structure.move(structure.compatible(np.eye(structure.size)))[:, DEFLECTION, :, :-1]
        weighted = motions * np.sqrt(structure.mesh.length * structure.mesh.rule.weights)
        second = np.linalg.svdvals(weighted.reshape(structure.size, -1))[1]
        return abs(1 / second / (2 * math.pi) ** 2 - 1)

    assert math.log2(error(8) / error(16)) == pytest.approx(2 * order, abs=0.15)


def test_the_preconditioner_inverts_the_stiffness_with_tilt_springs():
    supports = (
        Support(0.1, stiffness=50.0),
        Support(0.5, "fixed", 1e3),
        Support(0.9, tilt_stiffness=2.0),
        Support(1.0),
    )
    structure, random = unit_beam(50, 3, supports, 0.01), np.random.default_rng(1)
    springs = np.zeros(structure.shape)
    springs[TILT, :, -1] = random.uniform(0, 1e3, 51)
    residuals, ones = structure.compatible(random.normal(size=(2, structure.size))), np.ones(2)
    directions = precondition(structure, Inertia(0 * springs, springs), residuals, ones, ones, 1e3)
    assert directions + structure.strain(structure.move(directions) * springs) == pytest.approx(residuals, abs=1e-8)


def test_many_large_thin_disks_whose_backward_modes_bury_the_forward_ones():
    disks = tuple(Disk((index + 0.5) / 60, 5.0, 0.4, 0.2) for index in range(60))
    shaft = plain(disks=disks)
    forward = [each.speed for each in critical_speeds(shaft, "timoshenko", 2, Work()).forward]
    assert_spectrum(shaft, "timoshenko", forward, lambda whirl: whirl)


def test_timoshenko_tends_to_euler_bernoulli_as_the_square_of_the_depth():
    def gap(diameter):
        shaft = Shaft((Segment(1.0, diameter),), (Support(0.0, "fixed"),), STEEL)
        frequency = critical_speeds(shaft, "timoshenko", 1, Work()).natural_frequencies[0]
        return 1 - frequency / (1.8751040687119611**2 * diameter / 4 * math.sqrt(210e9 / 7850))

    assert 0 < gap(0.002) < 1e-5
    assert gap(0.02) / gap(0.002) == pytest.approx(100, rel=0.01)


@pytest.mark.parametrize("seed", range(60, 90))
def test_dunkerley_and_rayleigh_bracket_the_first_frequency_of_point_masses(seed):
    shaft = random_rotor(seed, cones=True)
    points = tuple(Disk(each.position, each.mass) for each in shaft.disks)
    shaft = Shaft(shaft.segments, shaft.supports, shaft.material, disks=points)
    result = critical_speeds(shaft, "timoshenko" if seed % 2 else "euler-bernoulli", 1, Work())
    assert result.dunkerley * (1 - 1e-7) <= result.natural_frequencies[0] <= result.rayleigh * (1 + 1e-7)


def test_rayleigh_reverses_the_weight_on_an_overhang():
    """Masses at mid-span and at the tip, with the handbook's influence coefficients."""
    span, overhang, masses = 0.7, 0.3, np.array([30.0, 10.0])
    coupling = -overhang * span**2 / 16
    flexibility = np.array([[span**3 / 48, coupling], [coupling, overhang**2 * (span + overhang) / 3]]) / RIGIDITY
    deflections = np.abs(flexibility @ (masses * [1, -1]))
    shaft = plain((Support(0.0), Support(span)), MASSLESS, disks=(Disk(span / 2, 30.0), Disk(1.0, 10.0)))
    result = critical_speeds(shaft, "euler-bernoulli", 1, Work())
    assert result.rayleigh == pytest.approx(math.sqrt(masses @ deflections / (masses @ deflections**2)))
    assert result.dunkerley == pytest.approx((masses @ flexibility.diagonal()) ** -0.5)


@pytest.mark.parametrize("mirrored", [False, True])
def test_rayleigh_gives_a_disk_on_a_support_to_the_side_with_the_lower_bound(mirrored):
    """The same with a spring under the overhang and a mass on it, which adds the lever rule to the coefficients."""
    span, overhang, spring, masses = 0.7, 0.3, 2e7, np.array([30.0, 40.0, 10.0])
    coupling, levers = -overhang * span**2 / 16, np.array([span / 2, span, 1.0]) / span
    bending = [[span**3 / 48, 0, coupling], [0, 0, 0], [coupling, 0, overhang**2 * (span + overhang) / 3]]
    flexibility = np.array(bending) / RIGIDITY + np.outer(levers, levers) / spring
    weights = masses * np.array([[1, 1, 1], [1, 1, -1], [1, -1, -1]])
    bounds = [math.sqrt(each @ flexibility @ each / (masses @ (flexibility @ each) ** 2)) for each in weights]
    places = [1 - x if mirrored else x for x in (0.0, span / 2, span, 1.0)]
    disks = tuple(map(Disk, places[1:], masses))
    shaft = plain((Support(places[0]), Support(places[2], stiffness=spring)), MASSLESS, disks=disks)
    assert min(bounds[1:]) < 0.99 * bounds[0]
    assert critical_speeds(shaft, "euler-bernoulli", 1, Work()).rayleigh == pytest.approx(min(bounds))


def test_dunkerley_adds_the_bare_shaft():
    result = critical_speeds(plain(disks=(Disk(0.5, 8.0),)), "euler-bernoulli", 1, Work())
    assert result.dunkerley == pytest.approx(((MASS_PER_LENGTH / math.pi**4 + 8 / 48) / RIGIDITY) ** -0.5)


def test_soft_bearings_give_the_free_beam_above_the_rigid_modes():
    supports = (Support(0.0, stiffness=1.0), Support(1.0, stiffness=1.0))
    frequencies = critical_speeds(plain(supports), "euler-bernoulli", 3, Work()).natural_frequencies
    expected = np.sqrt(np.array([2, 6, 4.730040744862704**4 * RIGIDITY]) / MASS_PER_LENGTH)
    assert frequencies == pytest.approx(expected, rel=1e-5)


def test_modes_too_far_apart_for_double_precision_are_warned_of_and_not_invented():
    work, shaft = Work(), plain(material=MASSLESS, disks=(Disk(0.5, 1e3), Disk(0.25, 1e-16)))
    result = critical_speeds(shaft, "euler-bernoulli", 2, work)
    assert result.natural_frequencies == pytest.approx([math.sqrt(48 * RIGIDITY / 1e3)])
    assert [each.code for each in work.warnings] == ["modes_unresolved"]


def test_a_frequency_that_rounding_blurs_is_warned_of():
    work, shaft = Work(), plain(material=MASSLESS, disks=(Disk(0.5, 1e3), Disk(0.25, 1e-8)))
    assert critical_speeds(shaft, "euler-bernoulli", 2, work).error_estimate > 1e-4
    assert [each.code for each in work.warnings] == ["not_converged"]


def test_a_mesh_past_the_limit_is_refused_before_it_is_built():
    shaft = Shaft((Segment(1000.0, 1e-3),), (Support(0.0), Support(1000.0)), STEEL, operating_speed=1e4)
    with pytest.raises(InputError, match="mesh_too_large"):
        critical_speeds(shaft, "timoshenko", 1, Work())
