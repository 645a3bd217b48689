"""The Campbell diagram: whirl frequencies against the speed of the shaft."""

from service.core.buckling.column import Column
from service.core.dynamics.kernels import kernel_for
from service.core.dynamics.results import Branch, Campbell
from service.core.dynamics.speed_range import SpeedRange
from service.core.shaft.model import Shaft, Theory
from service.core.work import Work

__all__ = ["Branch", "Campbell", "campbell"]


def campbell(
    shaft: Shaft,
    theory: Theory,
    speeds: SpeedRange,
    modes: int,
    work: Work,
    thrust: Column | None = None,
    damped: bool = False,
) -> Campbell:
    """The lowest `modes` whirl frequencies, forward and backward, at each speed.

    On plain supports they are undamped, unless `damped` asks otherwise. On any others they are damped.
    """
    return kernel_for(shaft, damped).campbell(shaft, theory, speeds, modes, work, thrust)
