"""The arithmetic that a sweep of speeds may take, so that too large a one is refused before it begins.

The unit is one multiplication in a large matrix product. It is a count and not a time, so a request that is refused
once is refused always.

The basis that a sweep needs is known only once it has converged. On a small rotor that takes a moment, and the sweep
is priced at its true size. On a large one it takes seconds, so a solver first foresees the least that it can cost, and
after that only an optional sweep is given up: see `service.core.budget`.
"""

from typing import NoReturn

from service.core.budget import Budget
from service.core.dynamics.subspace import Subspace
from service.core.errors import TooLargeError, remark
from service.core.work import Work

MAX_EFFORT = 2.4e11
HOPELESS = 8e11
"""The limit of an effort that is only likely, not sure. It is about what the default time budget holds."""

_IN_A_SOLVE = 6e7
_UNDER_WAY = 5e9
_OVERRUN = 1.6
"""How far past the limit an optional sweep that is under way may go, so as to finish."""
_QUICK_SEARCH = 2e6
"""The entries, summed over its steps, of a search for a basis that takes under half a second."""


class Effort:
    """The count for one analysis, which is held to the budget of its `work`."""

    def __init__(self, work: Work | None = None) -> None:
        self._spent, self._searched, self._work = 0.0, 0, work or Work()

    def iterate(self, space: Subspace, amount: float, ahead: int) -> None:
        """`spend` on a step in the search for a basis, which takes more time than its multiplications show."""
        self._searched += len(space.mass) * (space.structure.size + 5 * len(space.mass))
        self.spend(amount, ahead)

    def spend(self, amount: float, ahead: int = 0) -> None:
        """Refuse now if this passes the limit, or would with the like steps that are expected `ahead`."""
        self._spent += amount
        self._work.spend(amount / _IN_A_SOLVE)
        self.foresee(ahead * amount)

    def foresee(self, amount: float) -> None:
        """Refuse now if this much more would pass the limit, unless it is too late for that."""
        has_begun = self._searched > _QUICK_SEARCH or self._spent > _UNDER_WAY
        if self._work.budget is Budget.ADMITTED or (has_begun and self._work.budget is Budget.OPEN):
            return
        if self._spent + amount > MAX_EFFORT * (_OVERRUN if self._spent > _UNDER_WAY else 1):
            refuse_sweep()


def refuse_sweep() -> NoReturn:
    message = (
        "So many modes of this rotor bear on the range that the sweep would take too long. End it at a "
        "lower speed, ask for fewer results, or describe the rotor with fewer segments and disks."
    )
    raise TooLargeError(remark("sweep_too_large", "/speeds", message))


def eigenvalue_effort(basis: int, spins: int, with_vectors: bool) -> float:
    """Of the eigenproblems at this many spins, in a basis of this size."""
    size = 2 * basis
    return spins * size**2 * (size + 300) * (4.5 if with_vectors else 2.3)


def elimination_effort(basis: int, speeds: int) -> float:
    """Of the complex equations at this many speeds, in a basis of this size."""
    return 2.0 * speeds * basis**2 * (basis + 300)


def poles_effort(basis: int) -> float:
    """Of the unsymmetric eigenproblem for the poles."""
    return 4 * eigenvalue_effort(basis, 1, with_vectors=True)


def iteration_effort(space: Subspace, modes: int) -> float:
    """Of the residuals of this many modes in the full model, and of adding them to the basis."""
    return modes * space.structure.size * (5.0 * len(space.mass) + 1200)
