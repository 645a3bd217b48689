"""From `service.core.design.plan` and `elements.needs`."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from typing import Any

from service.core.design import planning
from service.core.design.case import DEFAULT_FACTOR, DesignCase
from service.core.design.planning import PlaceLimit, Planning
from service.core.design.rules.elements import Bearings, Joints
from service.core.design.rules.strength import Damage
from service.core.design.rules.table import plan_of
from service.core.design.verdict import Skipped
from service.core.errors import Remark
from service.core.strength.damage import life_faults
from service.core.strength.din743.sites import din_faults
from service.core.work import Work

Kind = ElementKind = str

NAMES = {
    "max_deflection": "Maximum deflection",
    "gear_slope": "Slope at the gears",
    "fatigue": "Fatigue factor",
    "yield": "Yield factor",
    "speed_margin": "Critical speed margin",
    "stability": "Log decrement",
    "torsional_margin": "Torsional margin",
    "vibration": "Vibration at the bearings",
    "buckling": "Buckling factor",
    "wall_buckling": "Wall buckling factor",
    "inelastic_buckling": "Inelastic buckling factor",
    "shear": "Yield factor in shear",
    "twist": "Twist",
    "twist_per_length": "Twist per length",
}


@dataclass(frozen=True, init=False)
class Plan(planning.Plan):
    """Today's plan, made from the old arguments. The doubts now read the last two from the analyses."""

    second_order: bool = False
    radial_loads: tuple[float, ...] = ()

    def __init__(
        self,
        places: tuple[PlaceLimit, ...],
        max_deflection: float | None,
        fatigue_factor: float | None,
        yield_factor: float | None,
        speed_margin: float | None,
        skipped: tuple[Skipped, ...],
        faults: tuple[Remark, ...],
        rated: int,
        buckling_factor: float = DEFAULT_FACTOR,
        subcritical: bool = False,
        second_order: bool = False,
        log_decrement: float | None = None,
        torsional_margin: float | None = None,
        api_617: bool = False,
        radial_loads: tuple[float, ...] = (),
        **others: Any,
    ) -> None:
        given = locals() | others | ({"separation": "api-617"} if api_617 else {})
        has_rotor_checks = api_617 or log_decrement is not None or torsional_margin is not None
        given["rests_on_whirl"] = (
            has_rotor_checks or bool(speed_margin) or subcritical or given.get("rests_on_whirl", False)
        )
        given.setdefault("cost", int(has_rotor_checks))
        for each in fields(self):
            object.__setattr__(self, each.name, given.get(each.name, each.default))


def as_released(plan: planning.Plan, **changes: Any) -> Plan:
    return Plan(**{each.name: getattr(plan, each.name) for each in fields(plan)} | changes)


def plan_checks(case: DesignCase, work: Work) -> Plan:
    return as_released(plan_of(case, work))


def element_faults(case: DesignCase, work: Work) -> Iterator[Remark]:
    yield from life_faults(case.shaft, case.duty, case.fatigue, work)
    yield from din_faults(case.shaft, case.fatigue, work) if case.fatigue.is_din else ()
    yield from _of_elements(case, work).faults


def elements_skipped(case: DesignCase) -> Iterator[tuple[str, str, tuple[str, ...], str]]:
    return ((each.kind, each.name, each.lacks, each.reason) for each in _of_elements(case, Work(False)).skipped)


def _of_elements(case: DesignCase, work: Work) -> planning.Plan:
    needs = Planning(case, work)
    for rule in (Bearings(), Joints(), Damage()):
        rule.plan(needs)
    return needs.finish()
