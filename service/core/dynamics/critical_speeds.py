"""Natural frequencies at rest and synchronous critical speeds, on any supports."""

from collections.abc import Sequence

from service.core.buckling.column import Column
from service.core.dynamics.kernels import kernel_for
from service.core.dynamics.plain.criticals import PlainCriticals
from service.core.dynamics.results import CriticalSpeed, CriticalSpeeds, check_nearest
from service.core.dynamics.rotor import Rotor
from service.core.dynamics.whirl import Modes
from service.core.shaft.model import Shaft, Theory
from service.core.work import Work

__all__ = [
    "CriticalSpeed",
    "CriticalSpeeds",
    "check_nearest",
    "critical_speeds",
    "forward_critical_speeds",
    "lowest_forward_speeds",
    "modes_at_rest",
]


def critical_speeds(
    shaft: Shaft, theory: Theory, modes: int, work: Work, stations: Sequence[float] = (), thrust: Column | None = None
) -> CriticalSpeeds:
    """The lowest `modes` of each kind, the textbook estimates, and the check of the operating speed if there is one.

    >>> from service.core.materials import Material
    >>> from service.core.shaft.model import Segment, Support
    >>> shaft = Shaft((Segment(1.0, 0.04),), (Support(0.0), Support(1.0)), Material(210e9, density=7850))
    >>> [round(each.speed, 2) for each in critical_speeds(shaft, "euler-bernoulli", 2, Work()).forward]
    [510.48, 2041.9]
    """
    return (
        kernel_for(shaft).criticals(shaft, theory, modes, shaft.operating_speed or 0.0, work, thrust).describe(stations)
    )


def forward_critical_speeds(
    shaft: Shaft, theory: Theory, speed: float, work: Work, thrust: Column | None = None
) -> list[float]:
    """Every forward critical speed up to `speed` and the first one past it, lowest first, with nothing else.

    The list is shorter, or empty, if a massless shaft has no more. Refusals are those of `critical_speeds`.
    On other than plain supports it holds every speed that unbalance drives: see `solve_criticals`.
    """
    return kernel_for(shaft).criticals(shaft, theory, 1, speed, work, thrust).driven()


def lowest_forward_speeds(
    shaft: Shaft, theory: Theory, modes: int, work: Work, thrust: Column | None = None
) -> tuple[Rotor, list[float], float]:
    """The lowest `modes` undamped forward critical speeds of a sound shaft, with its rotor and the error estimate."""
    return kernel_for(shaft).criticals(shaft, theory, modes, 0.0, work, thrust).lowest()


def modes_at_rest(shaft: Shaft, theory: Theory, modes: int, work: Work) -> tuple[Rotor, Modes]:
    """The lowest `modes` of a sound shaft on plain supports, or on none, with its rotor."""
    return PlainCriticals(shaft, theory, modes, 0.0, work, None).at_rest()
