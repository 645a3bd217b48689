"""Doubts about the request as a whole: the checks that it skips, its torque, its material and its method."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from service.core.design.analyses import Analyses
from service.core.design.doubts.stand_ins import NO_STAND_IN, Question, StandIn, changing, within
from service.core.dimensions import Dimension
from service.core.errors import InputError
from service.core.materials import Material
from service.core.materials.grades import at_its_weakest, grades_of
from service.core.materials.size_effect import lowered
from service.core.shaft.item import ItemRef
from service.core.shaft.model import Shaft
from service.core.statics.axial import TORQUE_BALANCE, holds_torque
from service.core.statics.loads import has_thrust
from service.core.statics.solver import load_shaft
from service.core.work import Work

_RIGID_TILT = 1e18


def strength_unknown(given: Analyses) -> Iterator[Question]:
    """A named steel has at least the strengths of the weakest grade that it may be."""
    shaft, skipped = given.shaft, [each for each in given.plan.skipped if each.kind in ("fatigue", "yield")]
    reasons = {pointer: each.reason for each in reversed(skipped) for pointer in each.lacks}
    lacking = [pointer for each in skipped for pointer in each.lacks]
    owners = {shaft.material_of(index)[1]: index for index in shaft.material_segments}
    for owner in dict.fromkeys(each.rpartition("/")[0] for each in lacking):
        pointer = next(each for each in lacking if each.startswith(f"{owner}/"))
        weakest = _weakest_grade(shaft, owners[owner], pointer) if owner in owners else None
        message = "The shaft's strength was not checked in full. {reason}"
        yield weakest or Question(pointer, message, NO_STAND_IN, values={"reason": reasons[pointer]})


def _weakest_grade(shaft: Shaft, index: int, pointer: str) -> Question | None:
    material, size = shaft.material_of(index)[0], shaft.ruling_diameter
    try:
        weakest = at_its_weakest(material, size) if (grades := grades_of(material)) else None
    except InputError:  # It is hotter than some grade's curve reaches.
        return None
    if weakest is None:
        return None
    return Question(
        pointer,
        "The library has no strengths for {name} in a bar of {size}. Give its yield_strength and tensile_strength"
        + ("." if grades == [material.name] else ", or name it as {grades}."),
        "The weakest that it may be: a yield strength of {yielding} and a tensile strength of {tensile}.",
        made_of(shaft, index, weakest),
        values={
            "name": material.name or "",
            "size": (size, Dimension.LENGTH),
            "grades": " or ".join(f"'{each}'" for each in grades),
            "yielding": (weakest.yield_strength or 0.0, Dimension.STRESS),
            "tensile": (weakest.tensile_strength or 0.0, Dimension.STRESS),
        },
        enables=("fatigue", "yield", "shear", "inelastic_buckling", "damage", "key", "fit"),
    )


def speed_unknown(given: Analyses) -> Iterator[Question]:
    for skipped in given.plan.skipped:
        if skipped.kind == "speed_margin" and given.shaft.operating_speed is None:
            message = (
                "No operating_speed is given, so the shaft may run on a critical speed. Give it, or 0 rpm for an axle "
                "that stands still."
            )
            yield Question("/shaft/operating_speed", message, NO_STAND_IN)
        elif skipped.kind == "speed_margin" and given.shaft.operating_speed:
            message = "The critical speeds were not checked. {reason}"
            yield Question(skipped.lacks[0], message, NO_STAND_IN, values={"reason": skipped.reason})


def support_holds_torque(given: Analyses) -> Iterator[Question]:
    shaft = given.shaft
    if not (shaft.operating_speed and any(map(holds_torque, shaft.supports))):
        return
    loaded = load_shaft(shaft, given.case.self_weight, Work(show=False))
    torque = max(sum(max(sense * action.torque, 0.0) for action in loaded.actions) for sense in (1, -1))
    for index, held in enumerate(loaded.torque.reactions):
        if abs(held) > TORQUE_BALANCE * torque * (1 + 1e-9):
            pointer = given.shaft.ref("supports", index)
            yield Question(
                f"{pointer}/type",
                "{support} takes a torque of {held}, which no bearing of a turning shaft can. Give the coupling or "
                "drive that takes it as a moment, and make this support pinned, with a tilt_stiffness if it has one.",
                NO_STAND_IN,
                values={"support": pointer.caption, "held": (abs(held), Dimension.MOMENT)},
            )


def strength_for_size(given: Analyses) -> Iterator[Question]:
    shaft, size = given.shaft, given.shaft.ruling_diameter
    # DIN 743 has K1 in every strength already.
    for index in () if given.case.fatigue.is_din else shaft.material_segments:
        material, pointer = shaft.material_of(index)
        used = [name for name in material.sized_strengths if getattr(material, name)]
        if used and size > (material.reference_diameter or size) * (1 + 1e-9) and given.rates_strength:
            weaker = lowered(material, size)
            yield Question(
                f"{pointer}/{used[0]}",
                "The strengths of {name} hold for a bar up to {reference}, and this shaft needs one of {size}. Give "
                "the yield_strength and tensile_strength of that bar.",
                "Lowered by DIN 743's K1, to "
                + " and ".join(f"a {name.replace('_', ' ')} of {{{name}}}" for name in used)
                + ".",
                remade(shaft, index, partial(lowered, diameter=size)),
                values={
                    "name": material.name or "this material",
                    "reference": (material.reference_diameter or size, Dimension.LENGTH),
                    "size": (size, Dimension.LENGTH),
                    **{name: (getattr(weaker, name), Dimension.STRESS) for name in used},
                },
            )


def made_of(shaft: Shaft, segment: int, material: Material) -> StandIn:
    """Put this in place of a segment's material: its own, or else the shaft's."""
    return remade(shaft, segment, lambda _: material)


def remade(shaft: Shaft, segment: int, change: Callable[[Material], Material]) -> StandIn:
    """Change a segment's material, and keep what other stand-ins did to it."""
    if shaft.segments[segment].material is not None:
        return within(shaft.ref("segments", segment), "material", change)
    return lambda case: replace(case, shaft=replace(case.shaft, material=change(case.shaft.material)))


def second_order_off(given: Analyses) -> Iterator[Question]:
    if given.case.second_order is False:
        message = "second_order is false, so the check leaves out what the thrust does to bending and whirl. Remove it."
        yield Question(
            "/second_order", message, "Second order.", lambda case: replace(case, second_order=None), quiet=True
        )


def thrust_relied_on(given: Analyses) -> Iterator[Question]:
    """In sizing, whether the thrust matters changes with the diameters, so any thrust raises this."""
    is_relied_on = (
        has_thrust(given.shaft, given.case.self_weight) if given.trial else given.loading.solution.second_order
    )
    if given.case.second_order is None and is_relied_on:
        yield Question(
            "/second_order",
            "The shaft passes only while its thrust straightens it or moves its critical speeds. If the thrust is "
            "always there, set second_order to true.",
            "First order, as if the thrust came and went.",
            lambda case: replace(case, second_order=False),
            quiet=True,
        )


def thrust_path_unknown(given: Analyses) -> Iterator[Question]:
    """A support is often called fixed for its tilt alone, and then swallows a thrust that really crosses the shaft."""
    clamps = [(index, each) for index, each in enumerate(given.shaft.supports) if each.type == "fixed"]
    for index, support in clamps if len(clamps) > 1 and has_thrust(given.shaft, given.case.self_weight) else ():
        if not (support.locating or support.holds_thrust):
            pointer = given.shaft.ref("supports", index)
            yield Question(
                f"{pointer}/locating",
                "{support} is fixed, so it is taken to hold thrust, as another does. If it does, set locating to true. "
                "If it floats, make it pinned, with a tilt_stiffness.",
                "It floats along x.",
                _floating(pointer, _RIGID_TILT if support.tilt_stiffness is None else support.tilt_stiffness),
                quiet=True,
                values={"support": pointer.caption},
            )


def _floating(pointer: ItemRef, tilt_stiffness: float) -> StandIn:
    """The last clamp stays, since something must hold the thrust."""
    release = changing(pointer, type="pinned", tilt_stiffness=tilt_stiffness)
    return lambda case: release(case) if sum(map(holds_torque, case.shaft.supports)) > 1 else case
