"""One open point of a request, with its stand-in."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from service.core.design.case import DesignCase
from service.core.errors import Detail, Remark
from service.core.shaft.item import ItemRef
from service.core.shaft.model import Notch

StandIn = Callable[[DesignCase], DesignCase]
NO_STAND_IN = "Nothing can stand in for it."


@dataclass(frozen=True, slots=True, eq=False)
class Question:
    """`message` and `assumed` take their `{names}` from `values`. With no `stand_in`, nothing can answer for it.

    A stand-in must not raise a critical speed. Where the truth could, `stiffened` raises them as far as it could.
    A `quiet` question is about something that most requests leave out, and is listed only if it is decisive.
    `seats` are the only positions at which the stand-in adds stress, by the factor `gain`, so that it need not be tried
    where there is stress to spare.
    """

    pointer: str
    message: str
    assumed: str
    stand_in: StandIn | None = None
    stiffened: StandIn | None = None
    quiet: bool = False
    values: dict[str, Detail] = field(default_factory=dict)
    code: str = ""
    seats: tuple[float, ...] = ()
    gain: float = 1.0

    def remarks(self) -> tuple[Remark, Remark]:
        """The message, and the stand-in in words."""
        message, assumed = (Remark(self.code, self.pointer, text, self.values) for text in (self.message, self.assumed))
        return message, assumed


def under(case: DesignCase, stand_ins: Iterable[StandIn | None]) -> DesignCase:
    for stand_in in filter(None, stand_ins):
        case = stand_in(case)
    return case


def extremes(case: DesignCase, questions: Sequence[Question]) -> tuple[DesignCase, DesignCase]:
    """The case with the lowest critical speeds that these questions allow, and that with the highest."""
    return under(case, (each.stand_in for each in questions)), under(case, (each.stiffened for each in questions))


def unchanged(case: DesignCase) -> DesignCase:
    return case


def changing(ref: ItemRef, **changes: Any) -> StandIn:
    """Set these fields of an item or a segment."""

    def stand_in(case: DesignCase) -> DesignCase:
        items = list(getattr(case.shaft, ref.kind))
        items[ref.number] = replace(items[ref.number], **changes)
        changed: dict[str, Any] = {ref.kind: tuple(items)}
        return replace(case, shaft=replace(case.shaft, **changed))

    return stand_in


def adding(*notches: Notch) -> StandIn:
    return lambda case: replace(case, shaft=replace(case.shaft, notches=(*case.shaft.notches, *notches)))
