"""Torque and thrust, which obey the same equations. Both are constant in a piece, but for thrust per length."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import combinations, pairwise

import numpy as np

from service.core.dimensions import Dimension
from service.core.errors import Remark, remark
from service.core.shaft.item import Action, label
from service.core.shaft.model import Shaft, Support
from service.core.statics.growth import expansion_faults, piece_growth, record_temperatures
from service.core.statics.one_way import bearing, is_one_way, takes
from service.core.statics.pieces import Pieces
from service.core.statics.polynomials import Indices, Reals, counting, fit, mean, power_integrals
from service.core.work import Work

TORQUE_BALANCE = 0.01
_ROUNDING = 1e-9
_STEPS = np.linspace(0.0, 1.0, 17)


@dataclass(frozen=True, slots=True)
class Carried:
    """What each piece carries (tension, or torque about +x on a face toward +x), each support's reaction, and the sum
    of what was applied.

    Where it changes along the pieces, `internal` is its value at the start of each, and `curves` has its polynomials.
    """

    internal: Reals
    reactions: list[float]
    applied: float
    curves: Reals | None = None

    def within(self, piece: Indices, fraction: Reals) -> Reals:
        """Its value at fractions of these pieces. The two arrays broadcast."""
        if self.curves is None:
            return self.internal[piece]
        values: Reals = (self.curves[piece] * fraction[..., None] ** np.arange(self.curves.shape[1])).sum(axis=-1)
        return values

    @property
    def acts(self) -> bool:
        """Whether any piece may carry some. Most shafts have none, and this is much quicker than a reduction."""
        return self.curves is not None or bool(np.count_nonzero(self.internal))

    @property
    def samples(self) -> Reals:
        """A row for each piece: its one value, or its values at close steps from end to end."""
        if self.curves is None:
            return self.internal[:, None]
        return self.within(np.arange(len(self.internal))[:, None], _STEPS)


def holds_torque(support: Support) -> bool:
    return support.type == "fixed"


def holds_thrust(support: Support) -> bool:
    return support.type == "fixed" or support.locating or support.holds_thrust is not None


def holds_growth(shaft: Shaft) -> bool:
    """Whether two supports keep the shaft from growing by its `temperature_rise`."""
    if not shaft.temperature_rise:
        return False
    in_order = sorted(shaft.supports, key=lambda support: support.position)
    return any(_clamps(*pair, shaft.temperature_rise) for pair in combinations(in_order, 2))


def _clamps(left: Support, right: Support, rise: float) -> bool:
    return takes(left, -rise) and takes(right, rise)


def balance_faults(shaft: Shaft, actions: list[Action]) -> list[Remark]:
    """Faults for a torque or a thrust that has no way out of the shaft, or that cannot be found."""
    faults = expansion_faults(shaft) if holds_growth(shaft) else []
    forward, backward = _totals([action.torque for action in actions])
    excess, larger = forward - backward, max(forward, backward)
    if abs(excess) > TORQUE_BALANCE * larger * (1 + _ROUNDING) and not any(map(holds_torque, shaft.supports)):
        faults.append(
            remark(
                "unbalanced_torque",
                "/shaft/moments",
                "The torques add up to {excess}, over 1 % of the {larger} transmitted, and no support holds torque. "
                "Add a moment with x = {needed} where the coupling is, or correct the sign of a torque or power "
                "(what drives the shaft is positive, what it drives is negative), or make a support 'fixed'.",
                excess=(excess, Dimension.MOMENT),
                larger=(larger, Dimension.MOMENT),
                needed=(-excess, Dimension.MOMENT),
            )
        )
    forward, backward = _totals([action.thrust for action in actions])
    excess = forward - backward
    if abs(excess) > _ROUNDING * forward and not any(takes(each, excess) for each in shaft.supports):
        message = "The forces along x add up to {excess}, and no support holds thrust"
        if any(map(holds_thrust, shaft.supports)):
            sense = "positive" if excess > 0 else "negative"
            message += f" in that sense. Set holds_thrust to '{sense}' on the bearing that does."
        else:
            message += ". Set locating to true on the bearing that does."
        faults.append(remark("unheld_thrust", "/shaft/supports", message, excess=(excess, Dimension.FORCE)))
    return faults


def carry_torque(shaft: Shaft, pieces: Pieces, actions: list[Action], work: Work) -> Carried:
    """Share the torque among the fixed supports by GJ. With none, raise the weaker side to balance the stronger."""
    torques = [(pieces.nodes[action.position], action.torque) for action in actions if action.torque]
    held = [holds_torque(support) for support in shaft.supports]
    if torques and not any(held):
        forward, backward = _totals([torque for _, torque in torques])
        larger = max(forward, backward)
        torques = [(at, torque * (larger / (forward if torque > 0 else backward))) for at, torque in torques]
        if abs(forward - backward) > _ROUNDING * larger:
            work.warn(
                "torque_imbalance",
                "/shaft",
                "The torques add up to {excess}, within 1 % of balance. For the torque in the shaft, those of the "
                "weaker sense are scaled up to {larger} in all. Gear and belt forces use the torques as given.",
                excess=(forward - backward, Dimension.MOMENT),
                larger=(larger, Dimension.MOMENT),
            )
    return _carry(shaft, pieces, torques, held, twist_flexibility)


def carry_thrust(shaft: Shaft, pieces: Pieces, actions: list[Action], per_length: Reals | None = None) -> Carried:
    """Share the thrust among the fixed and locating supports by EA. `per_length` has a polynomial for each piece.

    Between two of them, the stretch undoes the thermal growth.
    """
    growth = piece_growth(shaft, pieces) if holds_growth(shaft) else None
    thrusts = [(pieces.nodes[action.position], action.thrust) for action in actions if action.thrust]
    if per_length is None:
        return _carry(shaft, pieces, thrusts, _bearing(shaft, pieces, thrusts, growth), _stretch_flexibility, growth)
    # The start of a piece cannot tell its load from a force at its end. Only its stretch differs.
    change = -per_length * pieces.length[:, None] / counting(per_length.shape[1])
    thrusts += [(node, -value) for node, value in enumerate(change.sum(axis=1).tolist(), start=1) if value]
    compliance = fit(1 / pieces.area) * (pieces.length / pieces.modulus)[:, None]
    stretch = ((compliance @ power_integrals(compliance.shape[1], change.shape[1] + 1))[:, 1:] * change).sum(axis=1)
    stretch = stretch if growth is None else stretch + growth
    carried = _carry(shaft, pieces, thrusts, _bearing(shaft, pieces, thrusts, stretch), _stretch_flexibility, stretch)
    return replace(carried, curves=np.column_stack([carried.internal, change]))


def _bearing(shaft: Shaft, pieces: Pieces, thrusts: list[tuple[int, float]], stretch: Reals | None) -> list[bool]:
    """Whether each support holds the shaft along x under these loads."""
    if not any(map(is_one_way, shaft.supports)):
        return [holds_thrust(each) for each in shaft.supports]
    applied, flexibility = np.zeros(len(pieces.length) + 1), _stretch_flexibility(pieces)
    for node, value in thrusts:
        applied[node] += value
    nodes = [pieces.nodes[support.position] for support in shaft.supports]
    return bearing(shaft.supports, nodes, applied, flexibility, 0 * flexibility if stretch is None else stretch)


def record_held_growth(shaft: Shaft, pieces: Pieces, work: Work) -> None:
    """Show the thrust that heat alone makes in each span between supports that hold thrust."""
    if not (work.show and holds_growth(shaft)):
        return
    growth, flexibility = piece_growth(shaft, pieces), _stretch_flexibility(pieces)
    held = zip(shaft.supports, _bearing(shaft, pieces, [], growth), strict=True)
    holding = sorted((pieces.nodes[each.position], index) for index, (each, holds) in enumerate(held) if holds)
    for (first, left), (last, right) in pairwise(holding):
        span = "between " + " and ".join(label("supports", each, shaft.supports[each].name) for each in (left, right))
        free, soft = float(growth[first:last].sum()), float(flexibility[first:last].sum())
        work.note("dL", f"Free growth {span}", "the sum of alpha dT L", free, Dimension.LENGTH)
        work.note("f_x", f"Axial flexibility {span}", "the sum of L / (E A)", soft, Dimension.FLEXIBILITY)
        work.step("N_T", f"Thermal compression {span}", "dL / f_x", free / soft, Dimension.FORCE)


def state_heat(shaft: Shaft, work: Work) -> None:
    """Show the materials' temperatures, and say what becomes of the `temperature_rise`."""
    record_temperatures(shaft, work)
    if holds_growth(shaft):
        work.assume(
            "The whole shaft is warmer than its housing by temperature_rise. The housing is rigid and keeps its "
            "length, and the bearings have no end play. No duty factor multiplies the thermal thrust.",
            "The thermal thrust is steady. The shaft at rest has none: rate it without temperature_rise too.",
        )
    elif shaft.temperature_rise:
        work.assume(
            "No two supports hold thrust against its growth, so the shaft grows freely: its bearings must allow that."
        )


def twist_flexibility(pieces: Pieces) -> Reals:
    """∫ dx / GJ over each piece, where GJ = EI / (1 + ν) for a round section."""
    return pieces.length * (1 + pieces.poisson_ratio) / pieces.modulus * mean(fit(1 / pieces.second_moment))


def _stretch_flexibility(pieces: Pieces) -> Reals:
    return pieces.length / pieces.modulus * mean(fit(1 / pieces.area))


def _totals(values: list[float]) -> tuple[float, float]:
    return math.fsum([each for each in values if each > 0]), -math.fsum([each for each in values if each < 0])


def _carry(
    shaft: Shaft,
    pieces: Pieces,
    loads: list[tuple[int, float]],
    held: list[bool],
    flexibility_of: Callable[[Pieces], Reals],
    stretch: Reals | None = None,
) -> Carried:
    """Statics gives the overhangs. Between two holding supports, the twist or the stretch adds up to nothing.

    Each load follows its boundary. `stretch` is what each piece has besides that from the value at its start.
    """
    count = len(pieces.length)
    if not loads and stretch is None:
        return Carried(np.zeros(count), [0.0] * len(held), 0.0)
    applied, padded = np.zeros(count + 1), np.zeros(count + 2)
    internal = padded[1:-1]
    for node, value in loads:
        applied[node] += value
    nodes = [pieces.nodes[support.position] for support in shaft.supports]
    holding = sorted(node for node, holds in zip(nodes, held, strict=True) if holds)
    # Balanced loads need no support, and the last of them takes up the rounding.
    anchors = holding or [max((node for node, _ in loads), default=0)]
    internal[: anchors[0]] -= applied[: anchors[0]].cumsum()
    internal[anchors[-1] :] = applied[: anchors[-1] : -1].cumsum()[::-1]
    if len(holding) > 1:
        flexibility = flexibility_of(pieces)
        for first, last in pairwise(holding):
            span, weights = internal[first:last], flexibility[first:last]
            span[1:] -= applied[first + 1 : last].cumsum()
            # Measured from the softest piece, whose small share would otherwise be a difference of large ones.
            span -= span[weights.argmax()]
            span -= (span @ weights + (0.0 if stretch is None else stretch[first:last].sum())) / weights.sum()
    reactions = (padded[:-1] - padded[1:] - applied)[nodes].tolist()
    total = math.fsum(value for _, value in loads)
    return Carried(internal, [each if holds else 0.0 for each, holds in zip(reactions, held, strict=True)], total)
