from dataclasses import replace

import numpy as np
import pytest

from service.core.beam import structure
from service.core.dynamics import subspace
from service.core.dynamics.bearings import reduced
from service.core.dynamics.bearings.stability import stability
from service.core.dynamics.campbell import campbell
from service.core.dynamics.critical_speeds import critical_speeds
from service.core.dynamics.effort import MAX_EFFORT, Effort
from service.core.dynamics.excitation import Excitation, Unbalance
from service.core.dynamics.speed_range import SpeedRange
from service.core.dynamics.subspace import Subspace
from service.core.dynamics.unbalance import unbalance_response
from service.core.errors import InputError
from service.core.shaft.coefficients import Pedestal, Seal
from service.core.shaft.model import Support
from service.core.work import Work
from tests.core.dynamics.rotors import MASS_PER_LENGTH, RIGIDITY, plain, random_rotor

SWEEP = SpeedRange(0.0, 2000.0, 2000)
MANY_BEARINGS = plain(
    tuple(
        Support(x, stiffness=1e7, stiffness_yz=1e5, pedestal=Pedestal(stiffness=1e8, mass=1.0))
        for x in np.linspace(0, 1, 50).tolist()
    ),
    operating_speed=1000.0,
)


def test_a_sweep_is_refused_before_it_begins_and_not_after():
    with pytest.raises(InputError):
        Effort().foresee(1.01 * MAX_EFFORT)
    effort = Effort()
    effort.spend(0.5 * MAX_EFFORT)
    effort.foresee(100 * MAX_EFFORT)
    with (work := Work()).admitted():
        Effort(work).foresee(100 * MAX_EFFORT)


def test_an_optional_sweep_may_overrun_the_limit_but_not_far():
    effort = Effort(work := Work())
    with work.optional():
        effort.spend(0.5 * MAX_EFFORT)
        effort.spend(0.6 * MAX_EFFORT)
        with pytest.raises(InputError):
            effort.foresee(MAX_EFFORT)


def test_a_basis_that_outgrows_its_room_is_refused(monkeypatch):
    monkeypatch.setattr(subspace, "_MOST_ENTRIES", 2000)
    with pytest.raises(InputError, match="mesh_too_large"):
        critical_speeds(plain(), "euler-bernoulli", 20, Work())


def test_a_basis_in_little_room_and_in_short_runs_finds_the_closed_form(monkeypatch):
    monkeypatch.setattr(subspace, "_MOST_ENTRIES", 8000)
    monkeypatch.setattr(structure, "_ENTRIES_AT_ONCE", 400)
    found = critical_speeds(plain(), "euler-bernoulli", 10, Work()).natural_frequencies
    assert found == pytest.approx([(n * np.pi) ** 2 * (RIGIDITY / MASS_PER_LENGTH) ** 0.5 for n in range(1, 11)], 1e-5)


@pytest.mark.parametrize(
    "analyse",
    [
        lambda: campbell(MANY_BEARINGS, "timoshenko", SWEEP, 3, Work()),
        lambda: stability(MANY_BEARINGS, "timoshenko", 20, Work(), replace(SWEEP, count=2)),
        lambda: unbalance_response(MANY_BEARINGS, "timoshenko", SWEEP, Excitation((Unbalance(0.5, 1e-3),)), [], Work()),
    ],
    ids=["campbell", "stability", "unbalance"],
)
def test_too_large_a_sweep_on_real_bearings_is_refused_before_any_mode_is_sought(monkeypatch, analyse):
    monkeypatch.delattr(Subspace, "seed")
    with pytest.raises(InputError) as refusal:
        analyse()
    assert [each.code for each in refusal.value.faults] == ["sweep_too_large"]


@pytest.mark.parametrize("theory", ["timoshenko", "euler-bernoulli"])
@pytest.mark.parametrize("seed", range(15))
def test_no_basis_is_smaller_than_was_foreseen(monkeypatch, seed, theory):
    """Otherwise a request that could be answered would be refused."""
    spare, start = [], reduced.Basis.__init__

    def measured(basis, rotor, links, count, *others):
        start(basis, rotor, links, count, *others)
        spare.append(basis.model.size - reduced.least_size(rotor, links, count))

    monkeypatch.setattr(reduced.Basis, "__init__", measured)
    shaft = random_rotor(seed)
    shaft = replace(shaft, operating_speed=500.0, seals=(Seal(shaft.length / 3, damping=10.0),) * (1 + seed % 3))
    stability(shaft, theory, 1 + seed % 7, Work())
    critical_speeds(shaft, theory, 1 + seed % 5, Work())
    assert min(spare) >= 0
