"""Which steps a design is better without.

A step costs a stress concentration that equal diameters do not, and no gradient leads there. So each way of making
neighbours equal, or of parting them again, is tried on a linear model, and the promising ones on the shaft.
"""

from collections.abc import Iterator

import numpy as np

from service.core.design.resize import Joint
from service.core.design.sizing.descent import Design, Layout, descend, gradients, lay_out, overload, untied
from service.core.design.sizing.optimiser import minimise
from service.core.design.sizing.trials import Trials
from service.core.statics.polynomials import Reals

_LOADED = np.log(0.97)
_LONGEST_RUN = 4
_TRIED = 3
_WORTHWHILE = 2e-4
_ALMOST_EQUAL = 1e-3


def improve_ties(trials: Trials, design: Design, budget: float) -> Design:
    """Tie and part joints while that gives a better design, and the effort is within `budget`."""
    seen = {design.layout.tied}
    while (trials.plan.fatigue_factor or trials.plan.yield_factor) and trials.may_refine(budget):
        for forecast in _forecasts(trials, design, seen)[:_TRIED]:
            seen.add(forecast.layout.tied)
            found = descend(trials, forecast.layout, design.gap, forecast.diameters)
            if found.beats(design):
                design = found
                break
            if not trials.may_refine(budget):
                return design
        else:
            break
    return design


def tidy(trials: Trials, design: Design) -> Design:
    """Remove the steps that are too small to turn, if that costs next to nothing."""
    slight = {joint for joint in trials.choices.joints if _mismatch(joint, design.diameters) < _ALMOST_EQUAL}
    layout = lay_out(trials.choices, design.layout.tied | slight)
    if design.excess or layout is None or not any(_mismatch(joint, design.diameters) for joint in slight):
        return design
    found = descend(trials, layout, design.gap, design.diameters)
    return found if found.beats(design, by=-_WORTHWHILE) else design


def _mismatch(joint: Joint, diameters: Reals) -> float:
    return float(abs(diameters[joint.group] / (joint.beside if joint.other is None else diameters[joint.other]) - 1))


def _forecasts(trials: Trials, design: Design, seen: set[frozenset[Joint]]) -> list[Design]:
    """What the linear model expects of each promising change, best first."""
    choices, loose = trials.choices, untied(trials.choices)

    def overloads(point: Reals) -> Reals:
        return overload(trials.utilizations(loose.apart(np.exp(point)), design.gap))

    origin = np.log(design.diameters)
    values = overloads(origin)
    loaded = {joint for joint in choices.joints if values[trials.step_rows(joint.edge)].max() > _LOADED}
    patterns = [
        each for each in dict.fromkeys(_patterns(choices.joints, design.layout.tied, loaded)) if each not in seen
    ]
    layouts = [layout for tied in patterns if (layout := lay_out(choices, tied))]
    if not layouts:
        return []
    slopes = gradients(overloads, origin, loose.low < loose.high)
    forecasts = [
        _forecast(trials, layout, design, values - slopes @ origin, slopes)
        for layout in layouts
        if trials.allowance.allows(refining=True)
    ]
    promising = [forecast for forecast in forecasts if forecast.beats(design, by=_WORTHWHILE)]
    return sorted(promising, key=lambda forecast: (forecast.excess, forecast.mass))


def _patterns(joints: tuple[Joint, ...], tied: frozenset[Joint], loaded: set[Joint]) -> Iterator[frozenset[Joint]]:
    """Tie a run of joints that starts or ends at a loaded step, part a joint, or move a tie to the next joint."""
    loose = [joint for joint in joints if joint not in tied]
    if loaded.intersection(loose):
        yield tied | {joint for joint in loose if joint.other is not None}
        yield tied | loaded
    for first in range(len(loose)):
        for last in range(first, min(first + _LONGEST_RUN, len(loose))):
            if loose[first] in loaded or loose[last] in loaded:
                yield tied | set(loose[first : last + 1])
    for place, joint in enumerate(joints):
        if joint in tied:
            for neighbour in joints[max(place - 1, 0) : place + 2]:
                yield (tied | {neighbour}) - {joint}


def _forecast(trials: Trials, layout: Layout, design: Design, intercepts: Reals, slopes: Reals) -> Design:
    trials.work.check_time()
    trials.count_trial()
    kept = slopes.any(axis=1) | (intercepts > 0)
    kept[[row for joint in layout.tied for row in trials.step_rows(joint.edge)]] = False
    kept[-1] = True
    offsets, table = intercepts[kept], slopes[kept] @ np.eye(len(layout.low))[layout.variable]
    point = layout.logarithms(design.diameters)
    if (layout.low < layout.high).any():
        point = minimise(*layout.problem(trials.choices), lambda at: offsets + table @ at, lambda _: table, point)
    excess = (offsets + table @ point).max()
    diameters = layout.diameters(point)
    return Design(diameters, trials.mass(diameters), excess if excess > _WORTHWHILE else 0.0, layout, design.gap)
