"""The lines of a damped Campbell diagram."""

import numpy as np

from service.core.buckling.column import Column
from service.core.dynamics.bearings.damped import Sweep, log_decrements, sweep_problem, swings
from service.core.dynamics.bearings.links import Links
from service.core.dynamics.bearings.stability import warn_if_growing
from service.core.dynamics.effort import Effort
from service.core.dynamics.record import record_accuracy
from service.core.dynamics.results import Branch, Campbell
from service.core.dynamics.speed_range import SpeedRange
from service.core.shaft.model import Shaft, Theory
from service.core.statics.polynomials import Complexes, Indices, Reals
from service.core.work import Work


def estimate_damped_campbell(
    shaft: Shaft, theory: Theory, speeds: SpeedRange, modes: int, work: Work, thrust: Column | None
) -> None:
    links = Links.over(shaft, theory, speeds, thrust, work, speeds.faults())
    sweep_problem(links, _samples(speeds), modes, speeds.count, Effort(work), work).estimate()


def damped_campbell(
    shaft: Shaft, theory: Theory, speeds: SpeedRange, modes: int, work: Work, thrust: Column | None
) -> Campbell:
    lines, decrements, error = damped_branches(shaft, theory, speeds, modes, work, thrust)
    forward, backward = (
        [Branch(*each) for each in zip(*way, strict=True) if np.isfinite(each[0]).any()]
        for way in zip(lines, decrements, strict=True)
    )
    return Campbell(speeds.values(), forward, backward, error)


def _samples(speeds: SpeedRange) -> list[float]:
    samples: list[float] = speeds.values()[[0, speeds.count // 2, -1]].tolist()
    return samples


def damped_branches(
    shaft: Shaft, theory: Theory, speeds: SpeedRange, modes: int, work: Work, thrust: Column | None
) -> tuple[Reals, Reals, float]:
    """Frequencies and log decrements, shaped (forward or backward, mode, speed), and the error estimate.

    A mode that is too heavily damped, or that the rotor lacks, is NaN.
    """
    links = Links.over(shaft, theory, speeds, thrust, work, speeds.faults())

    def lowest(values: Complexes, circulations: Reals) -> Indices:
        """With the lowest of either way, so that a rotor whose modes all whirl one way is not taken to lack any."""
        ways = ((circulations > 0).nonzero()[0][:modes], (circulations <= 0).nonzero()[0][:modes])
        return np.union1d(np.concatenate(ways), np.arange(min(len(values), 2 * modes)))

    spins = speeds.values()
    sweep = Sweep(links, _samples(speeds), modes, lowest, len(spins), work)
    lines, found = np.full((2, 2, modes, len(spins)), np.nan), sweep.at(spins)
    for index, (model, motions) in enumerate(found):
        listed, forward = swings(motions.values), model.circulation(motions.vectors) > 0
        for row, way in enumerate((forward, ~forward)):
            values = motions.values[listed & way][:modes]
            lines[:, row, : len(values), index] = values.imag, log_decrements(values)
    links.record(sweep.rotor, speeds.start, speeds.end, work)
    work.assume(
        "Frequencies are damped. Modes with a damping ratio over 0.9 are left out, and a mode is listed by the way "
        "that most of its mass whirls. So a branch steps where a mode joins or leaves its list."
    )
    warn_if_growing([motions for _, motions in found], "/speeds", work)
    record_accuracy(sweep.error, sweep.lost, work)
    return lines[0], lines[1], sweep.error
