"""The check as an optimiser needs it: many smooth utilizations, in place of a few maxima with kinks."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from service.core.design.analyses import Analyses, Store, Trial
from service.core.design.case import DesignCase
from service.core.design.doubts.finding import find_premises, open_questions
from service.core.design.doubts.stand_ins import Question, extremes, under
from service.core.design.doubts.trials import distinct_rotors, varied
from service.core.design.planning import Plan
from service.core.design.resize import Choices
from service.core.design.rules.buckling import least_buckling_factor
from service.core.design.rules.table import plan_of
from service.core.design.sizing.allowance import Allowance
from service.core.design.sizing.rows import design_rows
from service.core.design.speeds import Bands
from service.core.errors import InputError, OutOfTimeError, Remark
from service.core.statics.polynomials import Reals
from service.core.strength.survey import Memo
from service.core.work import Work

PASSING = 1 - 1e-9
"""The most that a sized shaft may use of a limit, so that it passes again after a change of units."""

Proof = Callable[[Question], bool]

_NEGLIGIBLE = 0.2
_HOPELESS = 1e9
_COSTLY_EFFORT = 10
_SPEED_EFFORT = 2.0
_ITEMS_PER_EFFORT = 40


class Trials:
    """Evaluates choices of diameters, each once.

    `effort`, in solves of a small shaft, paces each stage of a search, and the `allowance` bounds the whole request.
    A shaft must also pass under the stand-ins that each of `proofs` picks. A trial gives no warnings, so the doubts
    of void ones come from the `warnings` of an earlier check.
    """

    def __init__(
        self,
        case: DesignCase,
        plan: Plan,
        choices: Choices,
        allowance: Allowance,
        work: Work,
        proofs: Sequence[Proof] = (),
        warnings: Sequence[Remark] = (),
    ) -> None:
        self.proofs, self._warnings = proofs, warnings
        self.case, self.choices, self.allowance, self.work = case, choices, allowance, work
        self._plans = [plan, *(plan_of(each, work.scratch()) for each in case.each[1:])]
        margin = max((each.speed_margin for each in self._plans if each.speed_margin is not None), default=None)
        self.plan = replace(plan, speed_margin=margin, subcritical=any(each.subcritical for each in self._plans))
        """That of the first load case, with the strictest margin of speed that any has."""
        shaft = case.shaft
        items = len(shaft.segments) + len(shaft.items()) - len(shaft.seals)
        self.effort, self.cost = 0.0, (1 + items / _ITEMS_PER_EFFORT)
        self._static: dict[bytes, Reals] = {}
        self._speeds: dict[bytes, Bands] = {}
        self._latest: tuple[bytes, list[Analyses]] = b"", []
        self._memo: Memo = {}
        duty = case.duty
        self._solves = (1 + len(proofs)) * len(duty.senses) * len(duty.factors) * len(case.each)
        allowance.spend(self._solves)
        self._rows = len(self._solve(self._analyses(case)))

    def count_trial(self) -> None:
        self.effort += self.cost
        self.allowance.spend(self._solves)

    def may_refine(self, budget: float) -> bool:
        """Whether a stage that may run until `effort` reaches `budget` can go on."""
        return self.effort < budget and self.allowance.allows(refining=True)

    def mass(self, diameters: Reals) -> float:
        """The part of the mass that depends on the diameters."""
        return float(self.choices.weights @ diameters**2)

    def utilizations(self, diameters: Reals, gap: int | None) -> Reals:
        """Two rows for the step at each edge, then the other static limits, then two rows for a `gap`.

        A gap is the number of critical speeds to run above. Its rows hold the speeds on either side out of the margin.
        """
        key = diameters.tobytes()
        if key not in self._static:
            self.allowance.begin_trial()
            self.count_trial()
            try:
                with self.work.optional():
                    self._static[key] = self._solve(self._at(diameters))
            except OutOfTimeError:
                raise
            except InputError:  # Diameters so far apart that the shaft is all but hinged.
                self._static[key] = np.full(self._rows, _HOPELESS)
        return self._static[key] if gap is None else np.append(self._static[key], self._gap_rows(diameters, gap))

    def lightest_tried(self) -> Reals:
        """For a search that is stopped: the lightest diameters that met every limit tried, or else the thickest."""
        tried = [np.frombuffer(key) for key, rows in self._static.items() if rows.max() <= PASSING]
        clear = [
            each
            for each in tried
            if each.tobytes() in self._speeds and self._gap_rows(each, self.gap(each)).max() <= PASSING
        ]
        unknown = [each for each in tried if each.tobytes() not in self._speeds]
        found = min(clear or unknown, key=self.mass, default=self.choices.high)
        return np.clip(found, self.choices.low, self.choices.high)

    def step_rows(self, edge: int) -> list[int]:
        """The rows that vanish when the diameters at an edge are equal."""
        return [2 * edge - 2, 2 * edge - 1]

    def passes(self, diameters: Reals) -> bool:
        """Whether every limit is met, in whichever gap the operating speed lies."""
        if self.utilizations(diameters, None).max() > PASSING:
            return False
        return not self.plan.keeps_clear or self._gap_rows(diameters, self.gap(diameters)).max() <= PASSING

    def gap(self, diameters: Reals) -> int:
        """How many critical speeds lie under the middle of the speed range. None may, if it is to be subcritical."""
        middle = 0.0 if self.plan.subcritical else sum(self._range()) / 2
        return sum(each < middle for each in self._critical_speeds(diameters).low)

    def can_run_above(self) -> bool:
        """Whether any critical speed is allowed under the speed range."""
        return not self.plan.subcritical and self._range()[0] > 0 and (self.plan.speed_margin or 0.0) < 1

    def _at(self, diameters: Reals) -> list[Analyses]:
        """The latest are kept, so that the critical speeds take over the statics of the same diameters."""
        self.work.check_time()
        if self._latest[0] != (key := diameters.tobytes()):
            self._latest = key, self._analyses(resized(self.case, self.choices, diameters))
        return self._latest[1]

    def _range(self) -> tuple[float, float]:
        """From the lowest to the highest speed of all that are held to a margin."""
        held = [each for each, plan in zip(self.case.each, self._plans, strict=True) if plan.speed_margin is not None]
        speeds = [speed for each in held or [self.case] for speed in each.shaft.speed_range]
        speeds += [level.speed for level in self.case.duty.spectrum if level.speed]
        return min(speeds), max(speeds)

    def _band(self) -> tuple[float, float]:
        (bottom, top), margin = self._range(), self.plan.speed_margin or 0.0
        return max(bottom * (1 - margin), 1e-6 * top), top * (1 + margin)

    def _analyses(self, case: DesignCase) -> list[Analyses]:
        """Those of each load case. Near buckling the second order grows without bound, and would hide the way out."""
        store, work = Store(notch_factors=self._memo), self.work.scratch()
        return [
            Analyses(each, plan, work, Trial(min(1.05, (1 + least_buckling_factor(plan)) / 2), _NEGLIGIBLE), store)
            for each, plan in zip(case.each, self._plans, strict=True)
        ]

    def _questions(self, cases: list[Analyses]) -> list[list[list[Question]]]:
        """For each proof that has any stand-ins for this shaft, those in each load case."""
        if not self.proofs:
            return []
        found = []
        for given in cases:
            self.work.spend(1)
            premises = find_premises(given)
            supposed = varied(given, under(given.case, (each.stand_in for each in premises)))
            found.append([each for each in open_questions(premises, supposed, self._warnings) if each.stand_in])
        return [picked for proof in self.proofs if any(picked := [list(filter(proof, own)) for own in found])]

    def _critical_speeds(self, diameters: Reals) -> Bands:
        key = diameters.tobytes()
        if key not in self._speeds:
            self.effort += self.cost * _SPEED_EFFORT
            cases, reach, lists = self._at(diameters), self._band()[1], []
            proofs = self._questions(cases)[:1]
            try:
                with cases[0].work.optional():
                    for number, given in enumerate(cases):
                        others = [each for by_case in proofs for each in extremes(given.case, by_case[number])]
                        rotors = distinct_rotors([given.case, *others]) if given.plan.speed_margin is not None else ()
                        lists += [speeds for each in rotors for speeds in given.under(each).forward_speeds(reach)]
                lists = list({id(each): each for each in lists}.values())
            except OutOfTimeError:
                raise
            except InputError:  # A shaft so thin that it has countless critical speeds in reach.
                lists = [[reach / _HOPELESS, self._range()[1]]]
            self._speeds[key] = Bands.over(lists)
            self.allowance.spend(sum(max(len(speeds), 2) for speeds in lists))
        return self._speeds[key]

    def _gap_rows(self, diameters: Reals, gap: int) -> Reals:
        bands, (low, high) = self._critical_speeds(diameters), self._band()
        below = bands.high[min(gap, len(bands.high)) - 1] if gap and bands.high else 0.0
        below = below if math.isfinite(below) else max(high, bands.low[min(gap, len(bands.low)) - 1])
        return np.array([below / low, high / bands.low[gap] if gap < len(bands.low) else 0.0])

    def _solve(self, given: list[Analyses]) -> Reals:
        rows = self._rows_of(given)
        for by_case in self._questions(given):
            cases = (under(each.case, (one.stand_in for one in own)) for each, own in zip(given, by_case, strict=True))
            own = self._rows_of(list(map(varied, given, cases)))
            if len(own) == len(rows):
                rows = np.maximum(rows, own)
            else:
                rows[-1] = max(rows[-1], own.max())
        return rows

    def _rows_of(self, cases: list[Analyses]) -> Reals:
        """The last row is spare. It takes the worst of a stand-in that has other rows, since it adds a check."""
        for analyses in cases:
            analyses.loading  # noqa: B018  A shaft that is refused costs no more.
            self.work.spend(1)
            self.allowance.spend(analyses.plan.cost)
            self.effort += _COSTLY_EFFORT * bool(analyses.plan.cost)
        return np.append(design_rows(cases, len(self.case.shaft.notches)), 0.0)


def resized(case: DesignCase, choices: Choices, diameters: Reals) -> DesignCase:
    """The case with these diameters, in each of its load cases."""
    return case.reshaped(lambda shaft: choices.apply(shaft, diameters.tolist()))
