"""When an analysis may be refused for its size: before its work begins.

An analysis decides that on its first mesh, before it seeks any mode. A request that makes several `rehearse`s them all
first, and then makes them `under_way`, where only the time budget or the room in memory can stop them. One that the
answer can do without, such as a part of a report or the trial of a stand-in, is `optional`: it gives up whenever it
proves too large, so that the rest is still answered.
"""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from typing import Literal

from numpy.linalg import LinAlgError

from service.core.errors import InputError, OutOfTimeError

_Stage = Literal["open", "rehearsal", "under way", "optional"]
_STAGE: ContextVar[_Stage] = ContextVar("stage", default="open")


class TooLargeError(InputError):
    """A refusal for size."""


class _Admitted(Exception):
    """Ends a rehearsal."""


def rehearse(*analyses: Callable[[], object]) -> None:
    """Run each only as far as its admission. Its other faults are left for the real run, which has their order."""
    for analyse in analyses if _STAGE.get() in ("open", "rehearsal") else ():
        try:
            with _at("rehearsal"):
                analyse()
        except (TooLargeError, OutOfTimeError):
            raise
        except (_Admitted, InputError, ArithmeticError, LinAlgError):
            continue


def admit() -> None:
    """An analysis calls this between its tests of size and its work."""
    if _STAGE.get() == "rehearsal":
        raise _Admitted


def under_way() -> AbstractContextManager[None]:
    """Nothing within this is refused for its size, unless it is optional or outgrows a worker's memory."""
    return _at("under way" if _STAGE.get() == "open" else _STAGE.get())


def optional() -> AbstractContextManager[None]:
    """The caller catches a refusal from within this, and goes on."""
    return _at("optional")


def is_under_way() -> bool:
    return _STAGE.get() == "under way"


def is_optional() -> bool:
    return _STAGE.get() == "optional"


@contextmanager
def _at(stage: _Stage) -> Iterator[None]:
    token = _STAGE.set(stage)
    try:
        yield
    finally:
        _STAGE.reset(token)
