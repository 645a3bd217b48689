"""When an analysis may be refused for its size: before its work begins.

An analysis has an estimate, which builds its first mesh and counts, but seeks no mode. A request that makes several
analyses first has `admit` run all their estimates, so that none is refused after the others have taken their time.
"""

from collections.abc import Callable
from enum import Enum

from numpy.linalg import LinAlgError

from service.core.errors import InputError, OutOfTimeError, TooLargeError


class Budget(Enum):
    """What becomes of an analysis that proves large. A `Work` has one."""

    OPEN = "It is refused if its own estimate says so, and is otherwise finished."
    ADMITTED = "The request was estimated as a whole, so only the time budget or the room in memory stops it."
    OPTIONAL = "The answer can do without it, so it gives up whenever it proves too large, and its caller goes on."


def admit(budget: Budget, *estimates: Callable[[], object]) -> None:
    """Refuse now if any estimate is too large. Other faults are left to the analyses, which report them in order."""
    for estimate in estimates if budget is Budget.OPEN else ():
        try:
            estimate()
        except (TooLargeError, OutOfTimeError):
            raise
        except (InputError, ArithmeticError, LinAlgError):
            continue
