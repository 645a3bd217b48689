"""What a shaft leaves open that bears on the slopes at its gears, and those slopes under the stand-ins."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from service.core.buckling.column import BUCKLED
from service.core.design.analyses import Analyses, Trial
from service.core.design.case import DesignCase
from service.core.design.doubts.finding import open_questions
from service.core.design.doubts.groups import in_groups
from service.core.design.doubts.stand_ins import Question, changing, ref_of, under
from service.core.design.doubts.trials import TrialAllowance, varied
from service.core.design.doubts.waivers import with_waivers
from service.core.design.sharing import FOR_STATICS, alike
from service.core.duty import Loading
from service.core.trains.misalignment import Slope, Slopes, slopes_at
from service.core.work import Work

_ANGLE = "angle_unknown"


class OpenSlopes:
    """One shaft in one load case, which shares the allowance of trials `among` this many.

    `changes` are the questions whose stand-ins change its statics, and are tried in `groups`. `angles` are about the
    wheels that may lie anywhere round it: the angle at which a shaft bends most is not that at which a mesh is worst,
    so every angle is tried.
    """

    def __init__(self, own: Analyses, among: int, work: Work) -> None:
        self.case = own.case
        self._given = Analyses(
            own.case, replace(own.plan, rests_on_whirl=True), work.scratch(), Trial(BUCKLED), own.store
        )
        asked = (each for each in open_questions((), self._given, own.work.warnings) if each.code != _ANGLE)
        self.changes = [each for each in asked if not alike(under(own.case, [each.stand_in]), own.case, FOR_STATICS)]
        self.angles = with_waivers(own.case, list(_open_angles(own.case)))
        self.groups = in_groups(self.changes)
        self._allowance = TrialAllowance(own.case, work, among)
        self._solved: dict[tuple[tuple[Question, ...], Question | None, float], Loading] = {}

    def slopes(self, questions: Iterable[Question], position: float) -> Slopes:
        """It raises `InputError` if the stand-ins make a shaft that cannot be calculated, or too many trials."""
        chosen = set(questions)
        changes = tuple(each for each in self.changes if each in chosen)
        found = given = slopes_at(self._loading(changes, None, 0.0), position)
        for wheel in (each for each in self.angles if each in chosen):
            half, quarter = (
                slopes_at(self._loading(changes, wheel, turn), position) for turn in (math.pi, math.pi / 2)
            )
            found = {key: _swept(each, given[key], half[key], quarter[key]) for key, each in found.items()}
        return found

    def _loading(self, changes: tuple[Question, ...], wheel: Question | None, turn: float) -> Loading:
        if (key := (changes, wheel, turn)) not in self._solved:
            case = under(self.case, (each.stand_in for each in changes))
            if wheel:
                item = case.shaft.item(ref := ref_of(case.shaft, wheel.pointer))
                case = changing(ref, **{item.angle_field: getattr(item, item.angle_field) + turn})(case)
            if case is not self.case:
                self._allowance.spend_on_statics(case)
            self._solved[key] = varied(self._given, case).loading
        return self._solved[key]


def _open_angles(case: DesignCase) -> Iterator[Question]:
    for ref, wheel in case.shaft.wheels:
        if (ref in case.open_angles or not case.angles_given) and (wheel.torque or wheel.power):
            yield Question(
                f"{ref}/{wheel.angle_field}",
                "{wheel} has no {field}, and the direction of its force bears on the misalignment of a mesh. Give it.",
                "Any angle.",
                values={"wheel": ref.caption, "field": wheel.angle_field},
                code=_ANGLE,
            )


def _swept(slope: Slope, given: Slope, half: Slope, quarter: Slope) -> Slope:
    """`slope`, with one more wheel at any angle. The others are the slopes with that wheel turned by 0, π and π/2.

    Turned by φ, it adds a cos φ + b sin φ: an ellipse with the major half-axis (|a + ib| + |a - ib|) / 2.
    """
    along = (given.fixed - half.fixed) / 2
    across = quarter.fixed - (given.fixed + half.fixed) / 2
    reach = (abs(along + 1j * across) + abs(along - 1j * across)) / 2
    rise = max(half.turning, quarter.turning, given.turning) - given.turning
    return Slope(slope.fixed - along, slope.turning + reach + rise)
