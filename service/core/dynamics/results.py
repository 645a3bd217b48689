"""What both kernels of whirl answer: critical speeds, and the lines of a Campbell diagram."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from service.core.dimensions import Dimension
from service.core.dynamics.shapes import ModeShape
from service.core.speed_check import RESONANT_BAND, SpeedCheck, check_speed
from service.core.statics.polynomials import Reals
from service.core.work import Work

_OPERATING_SPEED, _MIN_SPEED = "/shaft/operating_speed", "/shaft/min_speed"


@dataclass(frozen=True, slots=True)
class CriticalSpeed:
    speed: float
    error_estimate: float
    mode_shape: ModeShape


@dataclass(frozen=True, slots=True)
class CriticalSpeeds:
    natural_frequencies: list[float]
    forward: list[CriticalSpeed]
    backward: list[CriticalSpeed]
    rayleigh: float | None
    dunkerley: float | None
    error_estimate: float
    speed_check: SpeedCheck | None
    mode_shapes: list[ModeShape] | None = None


@dataclass(frozen=True, slots=True)
class Branch:
    """The n-th lowest frequency at each speed."""

    frequencies: Reals
    log_decrements: Reals | None = None


@dataclass(frozen=True, slots=True)
class Campbell:
    speeds: Reals
    forward: list[Branch]
    backward: list[Branch]
    error_estimate: float


def check_nearest(
    speed: float, forward: Sequence[float], work: Work, min_speed: float | None = None
) -> SpeedCheck | None:
    """Check an operating speed against the nearest of the forward critical speeds that bracket it, if there are any.

    With a `min_speed`, the speed in the range that has the least margin is checked.
    """
    if not forward:
        return None

    def closest(critical: float) -> float:
        return min(max(critical, speed if min_speed is None else min_speed), speed)

    nearest = min(forward, key=lambda each: abs(each - closest(each)) / (closest(each) or 1.0))
    origin = f"forward mode {forward.index(nearest) + 1}"
    work.note("N_cr", "Nearest forward critical speed", origin, nearest, Dimension.SPEED)
    pointer = _OPERATING_SPEED if closest(nearest) == speed else _MIN_SPEED
    check = check_speed(closest(nearest), nearest, pointer, work, None if min_speed is None else (min_speed, speed))
    # The band under a critical speed is wider than that over a lower one, so it can reach past their midpoint.
    following = min((each for each in forward if each > speed), default=np.inf)
    if check.zone == "above" and speed >= RESONANT_BAND[0] * following:
        work.warn(
            "near_critical_speed",
            _OPERATING_SPEED,
            "The operating speed is clear of the nearest critical speed, but is {ratio} times the next, {critical}. "
            "Keep the speed under {low}, or change the shaft's stiffness.",
            ratio=speed / following,
            critical=(following, Dimension.SPEED),
            low=(RESONANT_BAND[0] * following, Dimension.SPEED),
        )
    return check
