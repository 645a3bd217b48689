"""What the checks of a shaft's elements lack. It cannot import the plan, which imports it."""

from collections.abc import Iterator
from typing import Literal

from service.core.design.case import DesignCase
from service.core.elements.bearings.mounted import NO_BEARINGS, NO_SPEED
from service.core.elements.hubs import joints
from service.core.errors import Remark, remark
from service.core.shaft.item import label
from service.core.strength.damage import life_faults
from service.core.strength.din743.sites import din_faults
from service.core.work import Work

ElementKind = Literal["bearing_life", "bearing_static", "key", "fit", "damage"]


def element_faults(case: DesignCase, work: Work) -> Iterator[Remark]:
    """What was asked for by name is refused if it cannot be checked, and never skipped."""
    shaft, limits = case.shaft, case.limits
    yield from life_faults(shaft, case.duty, case.fatigue, work)
    if case.fatigue.is_din:
        yield from din_faults(shaft, case.fatigue, work)
    if (limits.bearing_life or limits.bearing_static_factor) and not any(each.bearing for each in shaft.supports):
        field = "bearing_life" if limits.bearing_life else "bearing_static_factor"
        yield remark(NO_BEARINGS.code, f"/limits/{field}", NO_BEARINGS.message)
    elif limits.bearing_life and shaft.operating_speed is None:
        yield NO_SPEED
    if limits.slip_factor and not any(hub.fit for _, hub, _ in joints(shaft)):
        yield remark(
            "conflict", "/limits/slip_factor", "No gear, pulley or disk has a fit. Give one, or leave this out."
        )
    if limits.damage and case.duty.life is None:
        yield remark("required", "/duty/life", "limits.damage needs the time that the shaft must last.")


def elements_skipped(case: DesignCase) -> Iterator[tuple[ElementKind, str, tuple[str, ...], str]]:
    """The fields of a `Skipped` for each."""
    for index, support in enumerate(case.shaft.supports):
        if support.bearing and case.limits.bearing_life is None:
            name = f"Life of {label('supports', index, support.name)}"
            yield "bearing_life", name, ("/limits/bearing_life",), "No limit was given."
        elif case.limits.bearing_life and not (support.bearing or support.journal):
            name = f"Life of {label('supports', index, support.name)}"
            yield "bearing_life", name, (f"/shaft/supports/{index}/bearing",), "The support has no bearing to rate."
    for pointer, _, joint in joints(case.shaft):
        if joint.length is None:
            yield "key", f"Key of {pointer.label}", (f"{pointer}/key/length",), "The key has no length."
    if case.duty.spectrum and case.duty.life is None:
        yield (
            "damage",
            "Fatigue damage",
            ("/duty/life",),
            "No life was given, so the heaviest level must last for ever.",
        )
