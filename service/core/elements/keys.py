"""A parallel key: shear and crushing by Shigley (section 7-7), and flank pressure by DIN 6892, method C."""

import math
from dataclasses import dataclass

from service.core.dimensions import Dimension
from service.core.elements.key_sizes import DIAMETERS, KeySize, standard_length, standard_size
from service.core.errors import InputError, remark
from service.core.materials import Material
from service.core.shaft.joints import Key
from service.core.work import Work

LONGEST = 1.5
"""In diameters. Twist unloads the rest of a longer key."""
_MODES = (
    ("s", "shear", "tau", "b", "S_k / sqrt(3)"),
    ("c", "crushing", "sigma", "h / 2", "S_min"),
    ("p", "pressure", "p", "(h - t_1)", "0.9 * S_min"),
)
"""Each mode's index, name and stress, with the breadth that carries the force and the strength against it."""


@dataclass(frozen=True, slots=True)
class KeyRating:
    """Lengths are overall. What follows `standard_length` needs the key's length. No torque makes a factor infinite."""

    width: float
    height: float
    keyseat_depth: float
    force: float
    shear_length: float
    crushing_length: float
    pressure_length: float
    required_length: float
    standard_length: float | None
    shear_stress: float | None = None
    crushing_stress: float | None = None
    pressure: float | None = None
    shear_factor: float | None = None
    crushing_factor: float | None = None
    pressure_factor: float | None = None
    least_factor: float | None = None
    torque_capacity: float | None = None


def key_size(key: Key, diameter: float, pointer: str, diameter_pointer: str | None = None) -> KeySize:
    """The key's section on this shaft, or a refusal. `pointer` is the key's, and takes the diameter's faults too."""
    if key.width is not None and key.height is not None:
        size = KeySize(key.width, key.height, key.height / 2)
    elif (row := standard_size(key.standard, diameter)) is not None:
        size = row
    else:
        low, high = ((each, Dimension.LENGTH) for each in DIAMETERS[key.standard])
        message = "{name} has keys for shafts from {low} to {high}. For this one, give the key's width and height."
        where = pointer if diameter_pointer is None else diameter_pointer
        raise InputError(remark("no_standard_key", where, message, name=key.standard.upper(), low=low, high=high))
    if key.keyseat_depth is not None:
        size = size._replace(keyseat_depth=key.keyseat_depth)
    depth = "height" if key.keyseat_depth is None else "keyseat_depth"
    shortest = size.width if key.ends == "round" else 0.0
    rules = (
        ("width", size.width, diameter, "The key must be narrower than the shaft, which is {most} thick."),
        (depth, size.keyseat_depth, size.height, "The keyseat must be shallower than the key's height of {most}."),
        (depth, size.keyseat_depth, diameter / 2, "The keyseat must be shallower than the shaft's radius of {most}."),
    )
    faults = [
        remark("conflict", f"{pointer}/{field}", message, most=(most, Dimension.LENGTH))
        for field, value, most, message in rules
        if value >= most * (1 - 1e-9)
    ]
    if key.length is not None and key.length <= shortest * (1 + 1e-9):
        message = "Round ends bear nothing, so this key must be longer than its width of {width}, or have square ends."
        faults.append(remark("key_too_short", f"{pointer}/length", message, width=(size.width, Dimension.LENGTH)))
    if faults:
        raise InputError(*faults)
    return size


def rate_key(
    key: Key,
    diameter: float,
    torque: float,
    shaft_material: Material | None,
    pointer: str,
    work: Work,
    *,
    diameter_pointer: str | None = None,
    shaft_pointer: str = "/shaft_material",
) -> KeyRating:
    """The lengths that the key needs and, if it has a length, its factors. `pointer` is that of the key's fields."""
    size = width, height, depth = key_size(key, diameter, pointer, diameter_pointer)
    parts = (
        (key.material, height, f"{pointer}/material"),
        (shaft_material, diameter, shaft_pointer),
        (key.hub_material, diameter, f"{pointer}/hub_material"),
    )
    own, least = _strengths(parts, work)
    _show_size(key, size, work)
    work.assume("A key carries a torque of one direction, evenly along its length, and friction carries none of it.")
    work.given(T=(abs(torque), Dimension.MOMENT), d=(diameter, Dimension.LENGTH))
    work.given(K_A=(key.service_factor, Dimension.NUMBER), n=(key.safety_factor, Dimension.NUMBER))
    per_torque = 2 * key.service_factor / (diameter * (1.5 if key.count == 2 else 1))
    formula = "2 * K_A * T / (1.5 * d)" if key.count == 2 else "2 * K_A * T / d"
    force = work.step("F", "Force on a key", formula, per_torque * abs(torque), Dimension.FORCE)
    ends = width if key.ends == "round" else 0.0
    breadths, strengths = (width, height / 2, height - depth), (own / math.sqrt(3), least, 0.9 * least)
    lengths = [key.safety_factor * force / (b * s) + ends for b, s in zip(breadths, strengths, strict=True)]
    if work.show:
        for (index, name, _, breadth, strength), value in zip(_MODES, lengths, strict=True):
            formula = f"n * F / ({breadth} * {strength}){' + b' if ends else ''}"
            work.step(f"L_{index}", f"Length needed against {name}", formula, value, Dimension.LENGTH)
    needed = work.step("L_req", "Length needed", "max(L_s, L_c, L_p)", max(lengths), Dimension.LENGTH)
    stock = standard_length(max(needed, ends * (1 + 1e-6)), width) if key.standard == "din-6885" else None
    _warn(key, needed, ends, diameter, pointer, work)
    common = (width, height, depth, force, lengths[0], lengths[1], lengths[2], needed, stock)
    if key.length is None:
        return KeyRating(*common)
    work.given(L=(key.length, Dimension.LENGTH))
    bearing = work.step("l", "Bearing length", "L - b" if ends else "L", key.length - ends, Dimension.LENGTH)
    stresses = [force / (breadth * bearing) for breadth in breadths]
    factors = [s / stress if stress else math.inf for s, stress in zip(strengths, stresses, strict=True)]
    if work.show:
        for (index, name, symbol, breadth, strength), stress, factor in zip(_MODES, stresses, factors, strict=True):
            title = "Flank pressure" if name == "pressure" else f"{name.capitalize()} stress"
            work.step(symbol, title, f"F / (l * {breadth})", stress, Dimension.STRESS)
            work.step(f"n_{index}", f"Factor against {name}", f"{strength} / {symbol}", factor)
    capacity = min(b * s for b, s in zip(breadths, strengths, strict=True)) * bearing / per_torque
    work.step("T_max", "Torque capacity", "T * min(n_s, n_c, n_p)", capacity, Dimension.MOMENT)
    return KeyRating(*common, *[*stresses, *factors, min(factors), capacity])


def _strengths(parts: tuple[tuple[Material | None, float, str], ...], work: Work) -> tuple[float, float]:
    """The yield strength of the key, and the least of the parts that are known, each in a bar of its own size."""
    sized = [(material.sized(size, where, work), where) for material, size, where in parts if material is not None]
    if faults := [each.missing("yield_strength", at, "a key") for each, at in sized if each.yield_strength is None]:
        raise InputError(*faults)
    for (material, _, _), name in zip(parts[1:], ("shaft", "hub"), strict=True):
        if material is None:
            work.assume(f"A keyed {name} whose material is not given is at least as strong as the other parts.")
    strengths = [each.require("yield_strength", at, "a key") for each, at in sized]
    work.note("S_k", "Yield strength of the key", "its material's", strengths[0], Dimension.STRESS)
    work.note("S_min", "Least yield strength", "of the materials given", min(strengths), Dimension.STRESS)
    return strengths[0], min(strengths)


def _show_size(key: Key, size: KeySize, work: Work) -> None:
    origin = f"{key.standard.upper()}, for this diameter" if key.width is None else "given"
    work.note("b", "Width of the key", origin, size.width, Dimension.LENGTH)
    work.note("h", "Height of the key", origin, size.height, Dimension.LENGTH)
    if key.keyseat_depth is not None or key.width is not None:
        origin = "half the height" if key.keyseat_depth is None else "given"
    work.note("t_1", "Depth of the shaft's keyseat", origin, size.keyseat_depth, Dimension.LENGTH)


def _warn(key: Key, needed: float, ends: float, diameter: float, pointer: str, work: Work) -> None:
    where = f"{pointer}/length"
    if key.length is not None and key.length < needed * (1 - 1e-9):
        message = "The key is shorter than the {needed} that it needs. Lengthen it, add one, or use stronger parts."
        work.warn("key_overloaded", where, message, needed=(needed, Dimension.LENGTH))
    if (needed if key.length is None else key.length) - ends > LONGEST * diameter * (1 + 1e-9):
        message = (
            "The key bears over more than 1.5 diameters, {most}. Twist unloads the rest, so it carries less than these "
            "figures say. Do not count on more length: use two keys, a spline or a thicker shaft."
        )
        work.warn("long_key", where, message, most=(LONGEST * diameter, Dimension.LENGTH))
