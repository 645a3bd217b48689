"""What the core has to say about an input: warnings, and the faults for which it refuses one."""

from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, field, replace

from service.core.dimensions import Amount
from service.core.levels import Level, level_of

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
    is_note: bool = field(default=False, compare=False)
    """Whether this warning is known to be harmless here, whatever the level of its code."""

    @property
    def level(self) -> Level:
        return "note" if self.is_note else level_of(self.code)


def remark(code: str, pointer: str, message: str, /, **values: Detail) -> Remark:
    """Make a `Remark` with its values as keywords."""
    return Remark(code, pointer, message, values)


def as_notes(warnings: Iterable[Remark], codes: Container[str], pointer: str | None = None) -> list[Remark]:
    """The same warnings, with those of these codes made notes: at this pointer, or else everywhere."""
    return [
        replace(each, is_note=True) if each.code in codes and pointer in (None, each.pointer) else each
        for each in warnings
    ]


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
