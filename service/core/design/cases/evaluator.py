"""Evaluates a design in each of its load cases, before any doubt."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import accumulate

from service.core.budget import Budget
from service.core.design.analyses import Store
from service.core.design.case import DesignCase, LoadCase
from service.core.design.cases.across import over_all
from service.core.design.cases.gathering import gathered, in_case, with_checks
from service.core.design.cases.record import record_cases
from service.core.design.cost import duty_loads, refuse_costly, trial_cost
from service.core.design.evaluator import CheckedShaft, evaluate
from service.core.errors import InputError, OutOfTimeError, Remark, TooLargeError, remark
from service.core.strength.changes import tires
from service.core.work import Work

MAX_CASES_COST = 40_000
"""The most that the `trial_cost` of all the load cases may be together, if there are several."""
_OF_LAYOUT = ("off_shaft", "coincident_supports", "no_wall")
_TOO_MANY = "This shaft is too large for {count} load cases in one request. Give at most {most}, or simplify it."


def evaluate_design(case: DesignCase, work: Work, store: Store | None = None) -> CheckedShaft:
    """As `evaluate`, with each check at its worst over the load cases, and with the changes of load."""
    refuse_too_many(case.each)
    if work.budget is Budget.OPEN:
        refuse_costly([case], work)
    if not case.load_cases:
        checked = evaluate(case, work, store)
        if not tires(case.duty):
            return checked
        checks = tuple(over_all([checked.analyses], [checked.verdict.checks], work))
        return replace(checked, verdict=with_checks(checked.verdict, checks), every_check=checks)
    store, cases, together = store or Store(), [], _apart(work)
    for each in case.load_cases:
        with named(each):
            own = _apart(work)
            if each.load_case:
                each.load_case.record(own)
            cases.append(evaluate(each, own, store))
    checks = tuple(over_all([each.analyses for each in cases], [each.verdict.checks for each in cases], together))
    verdict = gathered(cases, checks)
    record_cases(cases, verdict, together, work)
    governing = max(zip(cases, verdict.load_cases or (), strict=True), key=lambda pair: pair[1].utilization)[0]
    return replace(governing, verdict=verdict, cases=tuple(cases), every_check=checks)


def refuse_too_many(cases: Sequence[DesignCase]) -> None:
    _refuse_costs((trial_cost(each.shaft, ()) * duty_loads(each) for each in cases), len(cases))


def refuse_before_building(base: DesignCase, added: Sequence[int]) -> None:
    """The same, where building the cases would itself take long. Each has `added` so many loads to the `base`."""
    if len(added) * (len(base.shaft.segments) + len(base.shaft.items())) + sum(added) > MAX_CASES_COST / 2:
        cost = trial_cost(base.shaft, ())
        _refuse_costs(((cost + each) * duty_loads(base) for each in added), len(added))


def _refuse_costs(costs: Iterable[int], count: int) -> None:
    for most, cost in enumerate(accumulate(costs) if count > 1 else ()):
        if cost > MAX_CASES_COST:
            raise TooLargeError(remark("too_many_load_cases", "/load_cases", _TOO_MANY, count=count, most=max(most, 1)))


@contextmanager
def named(case: DesignCase) -> Iterator[None]:
    """A refusal says in which load case it arose, unless it is about a layout that the case leaves alone."""
    try:
        yield
    except OutOfTimeError:
        raise
    except InputError as error:
        if (load_case := case.load_case) is None:
            raise
        raise type(error)(*(_as_written(each, load_case) for each in error.faults)) from None


def _as_written(fault: Remark, case: LoadCase) -> Remark:
    pointer = case.pointer(fault.pointer)
    if fault.code in _OF_LAYOUT and pointer == fault.pointer:
        return fault
    return in_case(replace(fault, pointer=pointer), [case.name])


def _apart(work: Work) -> Work:
    """A record of its own, which shows as much as this one."""
    own = work.scratch()
    own.show = work.show
    if work.outline:
        own.keep_outline()
    return own
