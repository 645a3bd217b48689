"""Solves what each load with no fixed direction does to a shaft. Any `Load` takes part by its `direction`.

The shaft is solved without those loads, and then with each of them in a few directions. Whether linear supports
answer with a circle or an ellipse is read off these solutions. On ball bearings every direction is solved, since one
with clearance may carry nothing in all the directions that were tried.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import fields, replace
from functools import cache, partial

import numpy as np

from service.core.dimensions import Dimension
from service.core.duty.envelope import Envelope
from service.core.duty.sweeps import RING, RING_TURNS, Sweep
from service.core.errors import Remark, remark
from service.core.shaft.item import Direction
from service.core.shaft.model import Shaft, Theory
from service.core.statics import Solution
from service.core.statics.loads import point_actions
from service.core.statics.solver import Loaded, solve_loaded
from service.core.work import Work

MOST_SWEEPS = 20
_ANGLES_APART = 6
_ROUNDING = 1e-7

_Turned = Callable[[complex], Solution]
_Shapes = tuple[Solution, ...]

_INTERACT = (
    "Several loads have no fixed direction, on bearings with clearance. Their effects are added, and together they may "
    "move the shaft or load a bearing more. Try them in fixed directions, or give the bearings a stiffness."
)
_STATED: dict[Direction, str] = {
    "any": "A load of any direction acts, for each value and at each place, in the direction that is worst there. "
    "Each such load does so by itself, and keeps its direction in time.",
    "with-shaft": "The forces that turn with the shaft keep their angles to each other, and their bending is a mean "
    "stress. They are solved as static loads, and add in full to the loads of the bearings.",
    "rotating": "A rotating force reverses the bending in full. Each does so by itself, is solved as a static load, "
    "and adds in full to the loads of the bearings.",
}


def turning_groups(shaft: Shaft) -> list[tuple[Direction, tuple[str, ...]]]:
    """The pointers of the loads that turn as one: all those that are `with-shaft`, and each other load by itself."""
    free = [(load.direction, ref) for ref, load in shaft.loads if load.direction != "fixed"]
    carried = tuple(ref for direction, ref in free if direction == "with-shaft")
    groups: list[tuple[Direction, tuple[str, ...]]] = [(each, (ref,)) for each, ref in free if each != "with-shaft"]
    return [*groups, ("with-shaft", carried)] if carried else groups


def direction_faults(shaft: Shaft) -> Iterator[Remark]:
    if len(groups := turning_groups(shaft)) > MOST_SWEEPS:
        message = (
            "The worst direction is found for {limit} loads at most, and this shaft has {count}. Join those that lie "
            "close together into one, or give some a fixed direction."
        )
        yield remark("too_many_directions", groups[MOST_SWEEPS][1][0], message, limit=MOST_SWEEPS, count=len(groups))


def with_turns(shaft: Shaft, turns: Mapping[str, complex]) -> Shaft:
    """The shaft with the loads at these pointers `turned`."""
    refs = (ref for ref, _ in shaft.loads)
    return shaft.with_loads(lambda load: load.turned(turns[ref]) if (ref := next(refs)) in turns else load)


def enveloped(written: Solution, loaded: Loaded, theory: Theory, work: Work) -> Envelope:
    """`written` is the solution of `loaded`. Nothing is recorded in `work` but a warning."""
    groups, silent = turning_groups(loaded.shaft), work.scratch()

    @cache
    def solve(*turns: complex) -> Solution:
        """With each group turned so."""
        if all(turn == 1 for turn in turns):
            return written
        by_load = {ref: turn for (_, refs), turn in zip(groups, turns, strict=True) for ref in refs}
        shaft = with_turns(loaded.shaft, by_load)
        actions = point_actions(shaft, loaded.self_weight, silent)
        return solve_loaded(replace(loaded, shaft=shaft, actions=actions), theory, silent, written.second_order)

    def alone(number: int, turn: complex) -> Solution:
        return solve(*(turn if each == number else 0 for each in range(len(groups))))

    fixed, each_alone = alone(0, 0), [partial(alone, number) for number in range(len(groups))]
    shapes = [() if loaded.shaft.ball_bearings else _linear_shapes(each, fixed) for each in each_alone]
    adds_up = _cancel(*((1, each(1)) for each in each_alone), (1 - len(groups), fixed), (-1, written))
    together: tuple[Sweep[Solution], ...] = ()
    if len(groups) > 1 and not (adds_up and all(shapes)):
        if len(groups) == 2 and not _is_indeterminate(loaded.shaft):
            # The moments and the reactions still add up, so only they are read from the single loads.
            shapes = [_ellipse(each, fixed) for each in each_alone]
            together = tuple(
                Sweep("any", (), ring) for ring in _rings_of_both(solve, fixed, [own[0] for own in shapes])
            )
        else:
            work.warn("directions_interact", groups[0][1][0], _INTERACT)
    sweeps = tuple(
        Sweep(*group, own or _ring(each, fixed)) for group, own, each in zip(groups, shapes, each_alone, strict=True)
    )
    own = {each.name: getattr(written, each.name) for each in fields(Solution)}
    return Envelope(**own, written=written, fixed=fixed, sweeps=sweeps, together=together)


def _linear_shapes(turned: _Turned, fixed: Solution) -> _Shapes:
    """Those of a circle or an ellipse, or none if the supports answer with neither."""
    if _cancel((1, turned(1j)), (-1j, turned(1)), (1j - 1, fixed)):
        return (_sum((1, turned(1)), (-1, fixed)),)
    is_linear = all(_cancel((1, turned(turn)), (1, turned(-turn)), (-2, fixed)) for turn in (1, 1j))
    return _ellipse(turned, fixed) if is_linear else ()


def _ellipse(turned: _Turned, fixed: Solution) -> _Shapes:
    return tuple(_sum((0.5, turned(1)), (half, turned(1j)), (-0.5 - half, fixed)) for half in (-0.5j, 0.5j))


def _ring(turned: _Turned, fixed: Solution) -> _Shapes:
    return tuple(_sum((1, turned(turn)), (-1, fixed)) for turn in RING_TURNS.tolist())


def _rings_of_both(solve: Callable[..., Solution], fixed: Solution, added: Sequence[Solution]) -> Iterator[_Shapes]:
    """Two loads go round together, at each of several angles to each other. At the first, they lie in one plane."""
    first, second = np.exp([-1j * np.angle(max(each.bending.forces, key=abs)) for each in added]).tolist()

    def both(apart: complex, turn: complex) -> Solution:
        return solve(first * turn, second * apart * turn)

    for apart in RING_TURNS[:: RING // _ANGLES_APART].tolist():
        yield _ring(partial(both, apart), fixed)


def record_directions(shaft: Shaft, work: Work) -> None:
    """State how each kind of direction is taken, and show the size of each such force."""
    for ref, load in shaft.loads:
        if load.direction != "fixed":
            work.assume(_STATED[load.direction])
            if work.show and (action := load.action(ref, shaft.spin, work.scratch())):
                name = f"Size of {ref.label} across the shaft"
                work.note(
                    "F_d", name, f"given, with the direction {load.direction}", abs(action.force), Dimension.FORCE
                )


def _is_indeterminate(shaft: Shaft) -> bool:
    """Whether the reactions depend on how far the supports give."""
    return shaft.is_pulled or sum(1 + (each.tilt_flexibility < np.inf) for each in shaft.supports) > 2


def _sum(*terms: tuple[complex, Solution]) -> Solution:
    """The bending of several solutions on the same pieces, each times a factor."""
    first = terms[0][1]
    curves, ends, forces, couples, slopes = (
        np.sum([factor * np.asarray(getattr(each.bending, name), complex) for factor, each in terms], axis=0)
        for name in ("curves", "ends", "forces", "couples", "slopes")
    )
    lists = {"forces": forces.tolist(), "couples": couples.tolist(), "slopes": slopes.tolist()}
    return replace(first, bending=replace(first.bending, curves=curves, ends=ends, **lists))


def _cancel(*terms: tuple[complex, Solution]) -> bool:
    """Whether their `_sum` is only rounding, in deflection, slope, moment and shear alike."""
    curves = np.array([factor * each.bending.curves for factor, each in terms])
    return bool((np.abs(curves.sum(axis=0)).max(axis=(1, 2)) <= _ROUNDING * np.abs(curves).max(axis=(0, 2, 3))).all())
