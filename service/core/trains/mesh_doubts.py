"""Which of the things that its two shafts leave open could misalign a mesh past its limit.

Each stand-in is tried alone, or in its group if there are many. Those that are not waived are also tried together, on
both shafts at once: the ones that tilt a gear one way along the line of action, and then the ones that tilt it the
other, since one soft bearing can be worse than two.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import chain, product
from typing import NamedTuple

from service.core.design.case import LoadCase
from service.core.design.doubts.groups import Group
from service.core.design.doubts.stand_ins import Question
from service.core.design.evaluator import CheckedShaft
from service.core.design.rules.rule import FULL
from service.core.design.verdict import Check, Doubt
from service.core.errors import InputError, OutOfTimeError
from service.core.trains.flow import Flow
from service.core.trains.layout import Layout
from service.core.trains.misalignment import MeshState, Slope, Slopes, line_of_action, misalignment
from service.core.trains.open_slopes import OpenSlopes
from service.core.work import Work

_ANY_LINE = (1, 1 + 1j, 1j, 1j - 1)
_NOTICED = 1e-6
"""A stand-in that moves a slope by less than this share of the limit is not blamed."""
_UNTRIED = " The misalignment of a mesh could not be calculated with it."


class _Side(NamedTuple):
    """One of the two shafts of a mesh, with the position of its gear."""

    member: int
    shaft: OpenSlopes
    position: float

    def slopes(self, *groups: Group) -> Slopes:
        return self.shaft.slopes(chain.from_iterable(groups), self.position)

    @property
    def groups(self) -> list[Group]:
        """What is tried alone."""
        return [*self.shaft.groups, *((each,) for each in self.shaft.angles)]


def mesh_doubts(
    layout: Layout,
    flows: Sequence[Flow],
    shafts: Sequence[CheckedShaft],
    held: Sequence[tuple[MeshState, Check]],
    work: Work,
) -> list[tuple[int, Doubt]]:
    """The decisive ones, each at its worst and after the index of the shaft into whose document it points."""

    @cache
    def opened(index: int, number: int) -> OpenSlopes:
        return OpenSlopes(shafts[index].each[number].analyses, len(flows), work)

    found: dict[tuple[int, str, str], list[Doubt]] = {}
    for state, check in (each for each in held if each[1].passed):
        link = layout.train.links[state.link]
        ends = link.driver, link.driven
        sides = [_Side(end.shaft, opened(end.shaft, state.number), layout.train.item(end).position) for end in ends]
        for side, doubt in _Mesh(layout, state.link, flows[state.number], check, sides).doubts():
            written = _in_case(doubt, side.shaft.case.load_case)
            found.setdefault((side.member, written.code, written.pointer), []).append(written)
    return [(index, _worst(alike)) for (index, _, _), alike in found.items()]


def _in_case(doubt: Doubt, case: LoadCase | None) -> Doubt:
    if case is None:
        return doubt
    item = doubt.item and case.pointer(doubt.item)
    return replace(doubt, pointer=case.pointer(doubt.pointer), item=item, load_cases=(case.name,))


def _worst(alike: Sequence[Doubt]) -> Doubt:
    names = tuple(dict.fromkeys(name for each in alike for name in each.load_cases or ()))
    return replace(max(alike, key=lambda each: each.check.utilization if each.check else 0.0), load_cases=names or None)


def _along(slope: Slope, line: complex) -> float:
    return (slope.fixed * line.conjugate()).real + slope.turning


class _Mesh:
    """One mesh in one load case, whose `check` passes as the train is given."""

    def __init__(self, layout: Layout, link: int, flow: Flow, check: Check, sides: Sequence[_Side]) -> None:
        self._layout, self._link, self._flow, self._check, self._sides = layout, link, flow, check, sides
        self._most = check.limit[0]

    def doubts(self) -> list[tuple[_Side, Doubt]]:
        try:
            failures = list(self._failures())
        except OutOfTimeError:
            raise
        except (InputError, ArithmeticError):
            return [
                (side, replace(each, assumed=each.assumed + _UNTRIED).doubt(True, None))
                for side in self._sides
                for group in side.groups
                for each in group
            ]
        return [(side, question.doubt(True, self._failed(angle))) for side, question, angle in failures]

    def _failures(self) -> Iterator[tuple[_Side, Question, float]]:
        for side in self._sides:
            for group in side.groups:
                slopes = (each.slopes(group) if each is side else each.slopes() for each in self._sides)
                if (angle := self._angle(*slopes)) > self._most * FULL:
                    yield from ((side, question, angle) for question in group)
        corners = [[(each, side.slopes(*each)) for each in self._corners(side)] for side in self._sides]
        tried = ((self._angle(one[1], other[1]), (one[0], other[0])) for one, other in product(*corners))
        angle, together = max(tried, key=lambda each: each[0])
        if angle > self._most * FULL:
            asked = [(side, each) for side, own in zip(self._sides, together, strict=True) for each in own]
            blamed = [(side, each) for side, each in asked if self._moves(side, each)] or asked
            yield from ((side, question, angle) for side, group in blamed for question in group)

    def _corners(self, side: _Side) -> list[tuple[Group, ...]]:
        """The sets of stand-ins that tilt the gear furthest, each with every open angle."""
        given, is_open = side.slopes(), self._layout.angles[self._link][0] is None
        alone = {each: side.slopes(each) for each in side.shaft.groups if not each[0].is_waived}
        corners = [(), tuple(alone)]
        for key, slope in given.items():
            lines = _ANY_LINE if is_open else (line_of_action(self._layout, self._link, self._flow, key[1]),)
            for line, sign in product(lines, (1, -1)):
                toward = sign * line / abs(line)
                corners.append(
                    tuple(each for each, own in alone.items() if _along(own[key], toward) > _along(slope, toward))
                )
        angles = tuple((each,) for each in side.shaft.angles if not each.is_waived)
        return [(*each, *angles) for each in dict.fromkeys(corners)]

    def _moves(self, side: _Side, group: Group) -> bool:
        given, tried = side.slopes(), side.slopes(group)
        moves = (
            abs(tried[key].fixed - each.fixed) + abs(tried[key].turning - each.turning) for key, each in given.items()
        )
        return max(moves) > _NOTICED * self._most

    def _angle(self, first: Slopes, second: Slopes) -> float:
        return misalignment(self._layout, self._link, self._flow, first, second)[0]

    def _failed(self, angle: float) -> Check:
        return replace(self._check, value=(angle, self._check.limit[1]), utilization=angle / self._most, passed=False)
