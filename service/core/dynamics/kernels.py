"""The one place that picks between the two kernels of whirl.

On plain supports both planes whirl alike and are solved as one, which is several times quicker. Real bearings need both
planes, and their coefficients at each speed. Either kernel offers each analysis with its estimate.
"""

from collections.abc import Callable
from typing import NamedTuple

from service.core.buckling.column import Column
from service.core.dynamics.bearings.campbell import damped_campbell, estimate_damped_campbell
from service.core.dynamics.bearings.criticals import BearingCriticals
from service.core.dynamics.bearings.ellipses import BearingResponses
from service.core.dynamics.plain.campbell import estimate_undamped_campbell, undamped_campbell
from service.core.dynamics.plain.circles import PlainResponses
from service.core.dynamics.plain.criticals import PlainCriticals
from service.core.dynamics.results import Campbell
from service.core.dynamics.speed_range import SpeedRange
from service.core.shaft.model import Shaft, Theory
from service.core.work import Work


class Kernel(NamedTuple):
    criticals: type[PlainCriticals | BearingCriticals]
    responses: type[PlainResponses | BearingResponses]
    campbell: Callable[[Shaft, Theory, SpeedRange, int, Work, Column | None], Campbell]
    estimate_campbell: Callable[[Shaft, Theory, SpeedRange, int, Work, Column | None], None]


_PLAIN = Kernel(PlainCriticals, PlainResponses, undamped_campbell, estimate_undamped_campbell)
_BEARINGS = Kernel(BearingCriticals, BearingResponses, damped_campbell, estimate_damped_campbell)


def kernel_for(shaft: Shaft, damped: bool = False) -> Kernel:
    """Only the kernel for real bearings gives `damped` frequencies."""
    return _PLAIN if shaft.whirls_plainly and not damped else _BEARINGS
