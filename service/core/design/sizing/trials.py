"""The check as an optimiser needs it: many smooth utilizations, in place of a few maxima with kinks."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from service.core.design.analyses import Analyses, Store, Trial
from service.core.design.case import DesignCase
from service.core.design.doubts.finding import find_premises, open_questions
from service.core.design.doubts.stand_ins import Question, extremes, under
from service.core.design.doubts.trials import distinct_rotors, varied
from service.core.design.planning import Plan
from service.core.design.resize import Choices
from service.core.design.rules.buckling import least_buckling_factor
from service.core.design.rules.table import RULES
from service.core.design.sizing.allowance import Allowance
from service.core.design.speeds import Bands
from service.core.errors import InputError, OutOfTimeError, Remark
from service.core.shaft.model import Shaft
from service.core.statics.polynomials import Indices, Reals
from service.core.strength.sites import Site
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
        self.case, self.plan, self.choices, self.allowance, self.work = case, plan, choices, allowance, work
        shaft = case.shaft
        items = len(shaft.segments) + len(shaft.items()) - len(shaft.seals)
        self.effort, self.cost = 0.0, (1 + items / _ITEMS_PER_EFFORT)
        self._static: dict[bytes, Reals] = {}
        self._speeds: dict[bytes, Bands] = {}
        self._memo: Memo = {}
        duty = case.duty
        self._solves = (1 + len(proofs)) * len(duty.senses) * len(duty.factors)
        allowance.spend(self._solves)
        self._rows = len(self._solve(shaft))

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
            self.count_trial()
            try:
                with self.work.optional():
                    self._static[key] = self._solve(self._shaft(diameters))
            except OutOfTimeError:
                raise
            except InputError:  # Diameters so far apart that the shaft is all but hinged.
                self._static[key] = np.full(self._rows, _HOPELESS)
        return self._static[key] if gap is None else np.append(self._static[key], self._gap_rows(diameters, gap))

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
        middle = 0.0 if self.case.limits.subcritical else sum(self._range()) / 2
        return sum(each < middle for each in self._critical_speeds(diameters).low)

    def can_run_above(self) -> bool:
        """Whether any critical speed is allowed under the speed range."""
        return not self.case.limits.subcritical and self._range()[0] > 0 and (self.plan.speed_margin or 0.0) < 1

    def _shaft(self, diameters: Reals) -> Shaft:
        self.work.check_time()
        return self.choices.apply(self.case.shaft, diameters.tolist())

    def _range(self) -> tuple[float, float]:
        shaft = self.case.shaft
        speed = shaft.operating_speed or 0.0
        speeds = [speed, *(level.speed for level in self.case.duty.spectrum if level.speed)]
        return min(speeds if shaft.min_speed is None else [shaft.min_speed, *speeds]), max(speeds)

    def _band(self) -> tuple[float, float]:
        (bottom, top), margin = self._range(), self.plan.speed_margin or 0.0
        return max(bottom * (1 - margin), 1e-6 * top), top * (1 + margin)

    def _analyses(self, shaft: Shaft) -> Analyses:
        """Near buckling the second order grows without bound, and would only hide the way out."""
        trial = Trial(min(1.05, (1 + least_buckling_factor(self.plan)) / 2), _NEGLIGIBLE)
        case, store = replace(self.case, shaft=shaft), Store(notch_factors=self._memo)
        return Analyses(case, self.plan, self.work.scratch(), trial, store)

    def _questions(self, given: Analyses) -> list[list[Question]]:
        """The stand-ins of each proof that has any for this shaft."""
        if not self.proofs:
            return []
        self.work.spend(1)
        premises = find_premises(given)
        supposed = varied(given, under(given.case, (each.stand_in for each in premises)))
        found = [each for each in open_questions(premises, supposed, self._warnings) if each.stand_in]
        return [picked for proof in self.proofs if (picked := list(filter(proof, found)))]

    def _critical_speeds(self, diameters: Reals) -> Bands:
        key = diameters.tobytes()
        if key not in self._speeds:
            self.effort += self.cost * _SPEED_EFFORT
            given, reach = self._analyses(self._shaft(diameters)), self._band()[1]
            others = [each for questions in self._questions(given)[:1] for each in extremes(given.case, questions)]
            try:
                with given.work.optional():
                    rotors = distinct_rotors([given.case, *others])
                    lists = [speeds for each in rotors for speeds in given.under(each).forward_speeds(reach)]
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

    def _solve(self, shaft: Shaft) -> Reals:
        given = self._analyses(shaft)
        variants = [under(given.case, (each.stand_in for each in questions)) for questions in self._questions(given)]
        rows = self._rows_of(given)
        for variant in variants:
            own = self._rows_of(varied(given, variant))
            if len(own) == len(rows):
                rows = np.maximum(rows, own)
            else:
                rows[-1] = max(rows[-1], own.max())
        return rows

    def _rows_of(self, analyses: Analyses) -> Reals:
        """The last row is spare. It takes the worst of a stand-in that has other rows, since it adds a check."""
        analyses.loading  # noqa: B018  A shaft that is refused costs no more.
        at_sites = self._site_rows(analyses)
        self.work.spend(1)
        self.allowance.spend(analyses.plan.cost)
        self.effort += _COSTLY_EFFORT * bool(analyses.plan.cost)
        return np.concatenate([at_sites, *(rule.rows(analyses) for rule in RULES), [0.0]])

    def _site_rows(self, analyses: Analyses) -> Reals:
        """The worst of the rules that are rated along the shaft, at each step, each notch and each plain stretch.

        A step loads whichever side is thinner. Each side has a row, eased by the cube of how much thicker it is, so
        that neither row has a kink where the diameters cross.
        """
        shaft, pieces = analyses.shaft, analyses.loading.solution.pieces
        edges, notches = len(shaft.segments) - 1, len(self.case.shaft.notches)
        usages = [usage for rule in RULES if (usage := rule.site_usage(analyses)) is not None]
        if not usages:
            return np.zeros(2 * edges)
        found, used = analyses.survey, np.max(usages, axis=0)
        slots: Indices = np.array([_slot(site, edges) for site in found.sites])[found.stretches.site]
        between = pieces.feature_nodes.searchsorted(found.stretches.piece, "right") - 1
        table = np.zeros((2 * edges + notches + len(pieces.features) - 1, 3))
        np.maximum.at(table, np.where(slots < 0, 2 * edges + notches + between, slots), used)
        sides = np.array([(left.right_diameter, right.diameter) for left, right in pairwise(shaft.segments)])
        sides = sides.reshape(edges, 2)
        steps = table[:edges, 2:] * (sides.min(axis=1, keepdims=True) / sides) ** 3
        return np.concatenate([steps.ravel(), table[edges : 2 * edges, 2], table[2 * edges :].ravel()])


def _slot(site: Site, edges: int) -> int:
    """Where a site's utilization goes: with its step, its step in the bore or its notch, or else (-1) its piece."""
    if site.step is not None and site.type != "custom":
        return site.step.edge - 1 + edges * site.at_bore
    return -1 if site.notch is None or site.source else 2 * edges + site.notch
