import itertools
from dataclasses import replace
from types import SimpleNamespace

import pytest

from service.core import work as work_module
from service.core.design.case import DesignCase, Limits
from service.core.design.check import check_shaft
from service.core.design.doubts import trials
from service.core.design.resize import ResizeGroup
from service.core.design.size import size_shaft
from service.core.design.sizing import allowance
from service.core.errors import InputError, OutOfTimeError
from service.core.shaft.model import Notch, PointLoad, Segment, Shaft, Support
from service.core.work import Work
from tests.core.design.random_shafts import STEEL, passes, random_case, with_diameters

ENDS = (Support(0.0), Support(1.0))


def groups_of(count):
    return [ResizeGroup((index,), 0.01, 0.12) for index in range(count)]


def refusal(case, groups, **work):
    with pytest.raises(InputError) as caught:
        size_shaft(case, groups, None, Work(**work))
    return caught.value.faults


def test_too_much_is_refused_before_any_solve_with_the_groups_that_would_fit():
    forces = tuple(PointLoad(index / 1000, y=1) for index in range(1000))
    case = DesignCase(Shaft((Segment(0.001, 0.04),) * 1000, ENDS, STEEL, forces=forces))
    (fault,) = refusal(case, groups_of(30), deadline=0.0)
    assert (fault.code, fault.pointer) == ("sizing_too_large", "/resize")
    assert "groups to 11" in fault.values["fix"]
    assert refusal(case, groups_of(11), deadline=0.0)[0].code == "time_budget"


def test_long_notches_count_for_what_they_cross():
    shaft = Shaft((Segment(1.0, 0.04),), ENDS, STEEL, notches=(Notch(0.5, "keyseat", length=0.9),) * 300)
    (fault,) = refusal(DesignCase(shaft), groups_of(1), deadline=0.0)
    assert (fault.code, fault.pointer) == ("sizing_too_large", "/shaft")


@pytest.mark.parametrize("increment", [None, 0.001])
@pytest.mark.parametrize("units", [0, 10_000, 14_000])
def test_a_search_that_is_cut_short_gives_a_shaft_that_passes(monkeypatch, units, increment):
    monkeypatch.setattr(allowance, "_WHOLE_SEARCH", units)
    case, work = random_case(3, 6, bearings=3, turning=True), Work()
    sized = size_shaft(case, groups_of(6), increment, work)
    assert passes(with_diameters(case, sized.diameters))
    assert "search_cut_short" in [warning.code for warning in work.warnings]


def test_the_answer_is_the_same_however_little_time_is_left(monkeypatch):
    case = random_case(1, 4, turning=True)
    unhurried = size_shaft(case, groups_of(4), None, Work(), proven=True)
    monkeypatch.setattr(work_module, "time", SimpleNamespace(monotonic=lambda: 0.999))
    assert size_shaft(case, groups_of(4), None, Work(deadline=1.0), proven=True) == unhurried


def test_time_that_runs_out_at_any_point_of_a_check_is_an_error_and_no_verdict():
    case, asked = random_case(1, 4, turning=True), itertools.count()
    counting = Work()
    counting.is_abandoned = lambda: next(asked) < 0
    assert check_shaft(case, counting).verdict.doubts
    for last in range(0, next(asked), 3):
        work, calls = Work(), itertools.count()
        work.is_abandoned = lambda calls=calls, last=last: next(calls) == last
        with pytest.raises(OutOfTimeError):
            check_shaft(case, work)


def test_a_doubt_past_the_allowance_of_trials_is_not_cleared(monkeypatch):
    case = random_case(1, 4, turning=True)
    assert not all(doubt.decisive for doubt in check_shaft(case, Work()).verdict.doubts)
    monkeypatch.setattr(trials, "TRIALS_ALLOWANCE", 0)
    doubts = check_shaft(case, Work()).verdict.doubts
    assert all(doubt.decisive and "not tried" in doubt.assumed.message for doubt in doubts)


def test_a_refusal_admits_that_the_search_was_cut_short(monkeypatch):
    case = replace(random_case(1, 3), limits=Limits(max_deflection=1e-9))
    assert [fault.code for fault in refusal(case, groups_of(3))] == ["no_size_passes"]
    monkeypatch.setattr(allowance, "_WHOLE_SEARCH", 0)
    assert [fault.code for fault in refusal(case, groups_of(3))] == ["no_size_passes", "search_cut_short"]
