"""How close an operating speed is to a critical speed."""

from dataclasses import dataclass
from typing import Literal

from service.core.dimensions import Dimension
from service.core.work import Work

RESONANT_BAND = (0.7, 1.3)
SEPARATION_MARGIN = 0.2
"""The separation that API 610 asks between a pump's running speed and its first dry critical speed."""
_SPEED_NEAR = (
    "The operating speed is {ratio} times the critical speed of {critical}. "
    "Run under {low} or over {high}, or change the shaft's stiffness."
)
_RANGE_NEAR = (
    "The running speeds, {slowest} to {fastest}, reach into the band from {low} to {high} about the critical speed of "
    "{critical}. Keep the whole range out of that band, or change the shaft's stiffness."
)


@dataclass(frozen=True, slots=True)
class SpeedCheck:
    operating_speed: float
    critical_speed: float
    ratio: float
    zone: Literal["below", "resonant", "above"]
    separation_margin: float | None
    margin_met: bool


def check_speed(
    operating_speed: float, critical_speed: float, pointer: str, work: Work, running: tuple[float, float] | None = None
) -> SpeedCheck:
    """Place N against N_cr: the ratio N / N_cr with its zone, and the margin |N_cr - N| / N.

    A shaft at rest has no margin to state, and meets it. `pointer` is where the request gave the operating speed.
    Of a shaft that has a range of speeds, `running` is the lowest and the highest, and N is the one nearest to N_cr.

    >>> check = check_speed(100.0, 125.0, "/operating_speed", Work())
    >>> check.zone, check.separation_margin, check.margin_met
    ('resonant', 0.25, True)
    """
    work.given(N=(operating_speed, Dimension.SPEED), N_cr=(critical_speed, Dimension.SPEED))
    ratio = work.step("r_N", "Speed ratio", "N / N_cr", operating_speed / critical_speed)
    margin = None
    if operating_speed > 0:
        gap = abs(critical_speed - operating_speed)
        margin = work.step("SM", "Separation margin", "abs(N_cr - N) / N", gap / operating_speed)
    low, high = RESONANT_BAND
    zone: Literal["below", "resonant", "above"] = "below" if ratio < low else "above" if ratio > high else "resonant"
    if zone == "resonant":
        is_range = running is not None and running[0] < running[1]
        slowest, fastest = running or (operating_speed, operating_speed)
        speeds = {"slowest": slowest, "fastest": fastest, "critical": critical_speed}
        speeds |= {"low": low * critical_speed, "high": high * critical_speed}
        values = {name: (speed, Dimension.SPEED) for name, speed in speeds.items()}
        work.warn("near_critical_speed", pointer, _RANGE_NEAR if is_range else _SPEED_NEAR, ratio=ratio, **values)
    return SpeedCheck(
        operating_speed, critical_speed, ratio, zone, margin, margin is None or margin >= SEPARATION_MARGIN
    )
