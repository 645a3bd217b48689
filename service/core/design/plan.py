"""Which checks a shaft has the data for."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from service.core.buckling.column import BUCKLED
from service.core.design.case import BEARING_SLOPES, DEFAULT_FACTOR, DEFAULT_LOG_DECREMENT, DesignCase
from service.core.design.elements.needs import ElementKind, element_faults, elements_skipped
from service.core.dynamics.critical_speeds import forward_critical_speeds
from service.core.errors import InputError, OutOfTimeError, Remark, remark
from service.core.shaft.checks import position_faults, property_faults
from service.core.shaft.item import label
from service.core.speed_check import SEPARATION_MARGIN
from service.core.strength.din743.model import LEAST_SAFETY
from service.core.strength.din743.sites import heat_treated
from service.core.strength.metal import contradictions, fatigue_faults, yield_faults
from service.core.strength.survey import sized_materials
from service.core.work import Work

Kind = Literal[
    ElementKind,
    "max_deflection",
    "deflection",
    "slope",
    "bearing_slope",
    "gear_slope",
    "fatigue",
    "yield",
    "speed_margin",
    "stability",
    "torsional_margin",
    "vibration",
    "buckling",
    "wall_buckling",
    "inelastic_buckling",
    "shear",
    "twist",
    "twist_per_length",
]

NAMES: dict[Kind, str] = {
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

NOTHING_TO_CHECK = remark(
    "nothing_to_check",
    "/limits",
    "There is nothing to check. Give a limit on deflection or slope, a bearing_type, the material's strengths, "
    "or the shaft's operating_speed.",
)


@dataclass(frozen=True, slots=True)
class PlaceLimit:
    """A limit on the deflection or the slope at one position. `pointer` is the field that set it."""

    kind: Kind
    name: str
    pointer: str
    position: float
    limit: float


@dataclass(frozen=True, slots=True)
class Skipped:
    """A check that was not made. `lacks` points at the fields that it needs, and `reason` says so in words."""

    kind: Kind
    name: str
    lacks: tuple[str, ...]
    reason: str


@dataclass(frozen=True, slots=True)
class Plan:
    """The limits that will be checked, each None if it will not, and the `faults` for which to refuse the request.

    `rated` counts the materials that can be checked for fatigue, plus those that can be checked for yield.
    """

    places: tuple[PlaceLimit, ...]
    max_deflection: float | None
    fatigue_factor: float | None
    yield_factor: float | None
    speed_margin: float | None
    skipped: tuple[Skipped, ...]
    faults: tuple[Remark, ...]
    rated: int
    buckling_factor: float = DEFAULT_FACTOR
    subcritical: bool = False
    second_order: bool = False
    """Whether the checks turned out to be of second order, or may be."""
    log_decrement: float | None = None
    torsional_margin: float | None = None
    api_617: bool = False
    radial_loads: tuple[float, ...] = ()
    """The least that each support turned out to carry, where a named bearing needs it."""

    @property
    def inelastic_factor(self) -> float:
        """A stocky column fails by yield and buckling together, so it is held to the lesser of their limits."""
        return min(self.buckling_factor, self.yield_factor or self.buckling_factor)

    @property
    def has_rotor_checks(self) -> bool:
        return self.api_617 or self.log_decrement is not None or self.torsional_margin is not None

    @property
    def rests_on_whirl(self) -> bool:
        """Whether the bearings' stiffness and the wheels' inertia can fail the shaft."""
        return self.keeps_clear or self.has_rotor_checks

    @property
    def keeps_clear(self) -> bool:
        """Whether the critical speeds can fail the shaft."""
        return bool(self.speed_margin) or self.subcritical


def plan_checks(case: DesignCase, work: Work) -> Plan:
    """A default limit that lacks data is skipped. One that the caller set is a fault.

    Where only some materials lack strengths, the segments of the others are still checked.
    """
    limits, skipped, faults = case.limits, list(_unasked(case)), list(_limit_faults(case))
    skipped += [Skipped(*each) for each in elements_skipped(case)]
    default = LEAST_SAFETY if case.fatigue.is_din else DEFAULT_FACTOR
    materials = dict.fromkeys(sized_materials(heat_treated(case.shaft, case.fatigue), work))
    faults += element_faults(case, work)
    faults += [fault for material, _ in materials for fault in contradictions(material, case.fatigue)]

    def settle(kind: Kind, field: str, default: float, by_part: list[list[Remark]]) -> float | None:
        lacking = [fault for part in by_part for fault in part]
        asked: float | None = getattr(limits, field)
        if asked is None and kind == "speed_margin" and (limits.subcritical or api_617):
            asked, field = default, "separation" if api_617 else "subcritical"
        if not lacking:
            return default if asked is None else asked
        if asked is None:
            pointers = tuple(dict.fromkeys(fault.pointer for fault in lacking))
            name = NAMES[kind] if all(by_part) else f"{NAMES[kind]} of some segments"
            skipped.append(Skipped(kind, name, pointers, _in_words(lacking[0])))
            return None if all(by_part) else default
        faults.extend(replace(fault, message=f"limits.{field} cannot be checked. {fault.message}") for fault in lacking)
        return None

    tiring = [fatigue_faults(material, case.fatigue, at) for material, at in materials]
    fatigue = settle("fatigue", "fatigue_factor", default, tiring)
    yielding = [yield_faults(material, at) for material, at in materials]
    first_cycle = settle("yield", "yield_factor", default, yielding)
    turning, api_617 = [_speed_faults(case, work)], limits.separation == "api-617"
    margin = settle("speed_margin", "speed_margin", SEPARATION_MARGIN, turning)
    decrement = torsion = None
    if limits.log_decrement is not None or case.shaft.can_drive_whirl:
        decrement = settle("stability", "log_decrement", DEFAULT_LOG_DECREMENT, turning)
    if limits.torsional_margin is not None:
        torsion = settle("torsional_margin", "torsional_margin", limits.torsional_margin, turning)
    places = tuple(_places(case))
    distinct = tuple({(fault.code, fault.pointer): fault for fault in faults}.values())
    rated = sum(not lacking for lacking in tiring + yielding)
    buckling = max(limits.buckling_factor or DEFAULT_FACTOR, BUCKLED)
    return Plan(
        places,
        limits.max_deflection,
        fatigue,
        first_cycle,
        None if api_617 and not limits.subcritical else margin,
        tuple(skipped),
        distinct,
        rated,
        buckling,
        limits.subcritical,
        log_decrement=decrement,
        torsional_margin=torsion,
        api_617=api_617,
    )


def _in_words(fault: Remark) -> str:
    """What is lacking is told without amounts, so it needs no units."""
    return fault.message.format(**fault.values)


def _places(case: DesignCase) -> Iterator[PlaceLimit]:
    shaft, limits = case.shaft, case.limits
    for index, each in enumerate(limits.deflections):
        name = f"Deflection at {label('deflections', index, each.name)}"
        yield PlaceLimit("deflection", name, f"/limits/deflections/{index}/max", each.position, each.max)
    for index, each in enumerate(limits.slopes):
        name = f"Slope at {label('slopes', index, each.name)}"
        yield PlaceLimit("slope", name, f"/limits/slopes/{index}/max", each.position, each.max)
    for index, support in enumerate(shaft.supports):
        if support.bearing_type is not None:
            name, pointer = (
                f"Slope at {label('supports', index, support.name)}",
                f"/shaft/supports/{index}/bearing_type",
            )
            yield PlaceLimit("bearing_slope", name, pointer, support.position, BEARING_SLOPES[support.bearing_type])
    if limits.gear_slope is not None:
        for index, gear in enumerate(shaft.gears):
            name = f"Slope at {label('gears', index, gear.name)}"
            yield PlaceLimit("gear_slope", name, "/limits/gear_slope", gear.position, limits.gear_slope)


def _unasked(case: DesignCase) -> Iterator[Skipped]:
    """The checks that have no default limit, and were given none."""
    if case.limits.max_deflection is None:
        yield Skipped("max_deflection", NAMES["max_deflection"], ("/limits/max_deflection",), "No limit was given.")
    for index, support in enumerate(case.shaft.supports):
        if support.bearing_type is None and support.tilt_flexibility:
            name, pointer = (
                f"Slope at {label('supports', index, support.name)}",
                f"/shaft/supports/{index}/bearing_type",
            )
            yield Skipped("bearing_slope", name, (pointer,), "The support has no bearing_type to set its limit.")
    if case.shaft.gears and case.limits.gear_slope is None:
        reason = "No limit was given. Uncrowned spur gears take 0.0005 rad."
        yield Skipped("gear_slope", NAMES["gear_slope"], ("/limits/gear_slope",), reason)


def _limit_faults(case: DesignCase) -> Iterator[Remark]:
    for field in ("deflections", "slopes"):
        places = enumerate(getattr(case.limits, field))
        yield from position_faults(
            case.shaft, ((f"/limits/{field}/{at}/position", each.position) for at, each in places)
        )
    if case.limits.gear_slope is not None and not case.shaft.gears:
        message = "The shaft has no gears. Add them, or limit the slope at a position with limits.slopes."
        yield remark("no_gears", "/limits/gear_slope", message)


def _speed_faults(case: DesignCase, work: Work) -> list[Remark]:
    shaft = case.shaft
    faults = property_faults(shaft, "density", "the critical speeds")
    if not shaft.operating_speed:
        message = "A check of whirl needs the shaft's operating_speed, above 0."
        faults.insert(0, remark("missing_speed", "/shaft/operating_speed", message))
    if faults or any((segment.material or shaft.material).density for segment in shaft.segments):
        return faults
    try:
        forward_critical_speeds(shaft, case.theory, 0.0, work.scratch())
    except OutOfTimeError:
        raise
    except InputError as error:
        # Any other fault is the shaft's own, which the statics refuse.
        return [fault for fault in error.faults if fault.code == "no_mass"]
    return []
