"""What the core has to say about an input: warnings, and the faults for which it refuses one."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from service.core.dimensions import Amount

Detail = Amount | str | int | float


@dataclass(frozen=True, slots=True)
class Remark:
    """A warning or a fault, at a JSON pointer into the request.

    `message` has a `{name}` for each of `values`. An amount is written in the caller's output units. Text that a
    caller supplied belongs in `values`, never in `message`, so that its braces stay text.
    """

    code: str
    pointer: str
    message: str
    values: Mapping[str, Detail] = field(default_factory=dict)


def remark(code: str, pointer: str, message: str, /, **values: Detail) -> Remark:
    """Make a `Remark` with its values as keywords."""
    return Remark(code, pointer, message, values)


class InputError(Exception):
    """The request is well formed but cannot be calculated. It carries every fault that was found."""

    def __init__(self, *faults: Remark) -> None:
        super().__init__("; ".join(f"{fault.pointer}: {fault.code}" for fault in faults))
        self.faults = faults


class OutOfTimeError(InputError):
    """The request's time budget ran out."""

    def __init__(self) -> None:
        message = "The calculation ran past its time budget (see /v1/limits). Ask for less in one request."
        super().__init__(remark("time_budget", "", message))


class TooLargeError(InputError):
    """A refusal for size."""


class UnavailableError(Exception):
    """This installation lacks an optional part. The message says how to add it."""
