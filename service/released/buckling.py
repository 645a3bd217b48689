"""Once `service.core.strength.buckling`: a solved shaft as a column."""

from service.core.buckling.column import Column
from service.core.buckling.warnings import warn_of_buckling_risk
from service.core.statics import Solution
from service.core.work import Work


def buckling_share(solution: Solution) -> float:
    """The thrust over the thrust that buckles the shaft."""
    return _column(solution).share


def warn_of_buckling(solution: Solution, work: Work) -> None:
    """Give `buckling_risk` where it applies."""
    warn_of_buckling_risk([_column(solution)], work)


def _column(solution: Solution) -> Column:
    return Column(solution.shaft, solution.theory, solution.pieces, solution.thrust, solution.work)
