"""From `service.core.dynamics.admission` and `refinement`.

The budget is now that of a `Work`: see its `admitted` and `optional`. The contexts here are given no `Work`, so within
them an analysis keeps the budget that its own has.
"""

from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager, nullcontext

from service.core import budget
from service.core.buckling.column import Column
from service.core.dynamics.refinement import Attempt, Outcome, WhirlProblem
from service.core.dynamics.rotor import Rotor
from service.core.shaft.model import Shaft, Theory
from service.core.work import Work


def rehearse(*analyses: Callable[[], object]) -> None:
    """Run each, and let only a refusal for size or time through."""
    budget.admit(budget.Budget.OPEN, *analyses)


def admit() -> None:
    """It ended a rehearsal, and an analysis that is rehearsed now runs to its end."""


def under_way() -> AbstractContextManager[None]:
    return nullcontext()


def optional() -> AbstractContextManager[None]:
    return nullcontext()


def is_under_way() -> bool:
    return False


def is_optional() -> bool:
    return False


def refine(
    shaft: Shaft,
    theory: Theory,
    analyse: Callable[[Rotor], Attempt[Outcome]],
    work: Work,
    *,
    modes: int,
    reach: float = 0.0,
    positions: Iterable[float] = (),
    thrust: Column | None = None,
    screen: Callable[[Rotor], None] | None = None,
) -> tuple[Rotor, Attempt[Outcome]]:
    problem = WhirlProblem(
        shaft, theory, work, modes=modes, reach=reach, positions=positions, thrust=thrust, screen=screen
    )
    return problem.solve(analyse)
