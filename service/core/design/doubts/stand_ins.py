"""One open point of a request, with its stand-in."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from service.core.design.case import DesignCase
from service.core.design.verdict import Check, Doubt
from service.core.errors import Detail, Remark
from service.core.shaft.item import ItemRef
from service.core.shaft.model import Notch, Shaft

StandIn = Callable[[DesignCase], DesignCase]
NO_STAND_IN = "Nothing can stand in for it."
_ITEM = re.compile(r"/shaft/\w+/\d+")


@dataclass(frozen=True, slots=True, eq=False)
class Question:
    """`message` and `assumed` take their `{names}` from `values`. With no `stand_in`, nothing can answer for it.

    A stand-in must not raise a critical speed. Where the truth could, `stiffened` raises them as far as it could.
    A `stand_in` that is itself the `stiffened` one is tried in the statics, and is left out of the lowest speeds.
    A `quiet` question is about something that most requests leave out, and is listed only if it is decisive.
    The stand-in adds stress only within `reach` of any `seats`, by the factor `gain` at most, so that it need not be
    tried where there is stress to spare.

    A stand-in that `enables` kinds of check which were skipped is a premise: all other doubts are tried under it.
    `item` is what the question is about, where its pointer does not say. `waiver` is the reason for which it is
    accepted, and is empty if its whole code is. A warning with the code `covers` at the same pointer becomes a note
    where the stand-in proves harmless.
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
    reach: float = 0.0
    enables: tuple[str, ...] = ()
    item: str = ""
    waiver: str | None = None
    covers: str = ""
    in_whirl: StandIn | None = None
    """For the checks of whirl, in place of a `stand_in` that only suits the static ones."""

    @property
    def subject(self) -> str:
        """The pointer of its item or segment, or nothing."""
        return item_of(self.item or self.pointer)

    @property
    def softened(self) -> StandIn | None:
        """The stand-in, unless it raises the critical speeds."""
        return None if self.stand_in is self.stiffened else self.in_whirl or self.stand_in

    @property
    def is_waived(self) -> bool:
        return self.waiver is not None

    def remarks(self) -> tuple[Remark, Remark]:
        """The message, and the stand-in in words."""
        message, assumed = (Remark(self.code, self.pointer, text, self.values) for text in (self.message, self.assumed))
        return message, assumed

    def doubt(self, decisive: bool, worst: Check | None) -> Doubt:
        """What the answer says of it."""
        (message, assumed), item, reason = self.remarks(), self.subject or None, self.waiver or None
        return Doubt(self.code, self.pointer, message, assumed, decisive, self.is_waived, worst, item, reason)


def item_of(pointer: str) -> str:
    """The item or the segment that a pointer lies in, or nothing.

    >>> item_of("/shaft/gears/10/key/length"), item_of("/shaft/notches")
    ('/shaft/gears/10', '')
    """
    return match[0] if (match := _ITEM.match(pointer)) else ""


def ref_of(shaft: Shaft, pointer: str) -> ItemRef:
    """The item that a pointer lies in, which must have one."""
    kind, number = item_of(pointer).split("/")[2:]
    return shaft.ref(kind, int(number))


@dataclass(frozen=True, slots=True)
class _Edit:
    """A stand-in that changes one list of the shaft, which `apply` does in place."""

    kind: str
    apply: Callable[[list[Any]], None]

    def __call__(self, case: DesignCase) -> DesignCase:
        return _edited(case, [self])


def under(case: DesignCase, stand_ins: Iterable[StandIn | None]) -> DesignCase:
    """The case with each stand-in in turn. A run of edits copies the shaft once, since there may be thousands."""
    edits: list[_Edit] = []
    for stand_in in filter(None, stand_ins):
        if isinstance(stand_in, _Edit):
            edits.append(stand_in)
        else:
            case, edits = stand_in(_edited(case, edits)), []
    return _edited(case, edits)


def _edited(case: DesignCase, edits: Sequence[_Edit]) -> DesignCase:
    lists = {kind: list(getattr(case.shaft, kind)) for kind in {edit.kind for edit in edits}}
    for edit in edits:
        edit.apply(lists[edit.kind])
    changed: dict[str, Any] = {kind: tuple(items) for kind, items in lists.items()}
    return replace(case, shaft=replace(case.shaft, **changed)) if changed else case


def extremes(case: DesignCase, questions: Sequence[Question]) -> tuple[DesignCase, DesignCase]:
    """The case with the lowest critical speeds that these questions allow, and that with the highest."""
    return under(case, (each.softened for each in questions)), under(case, (each.stiffened for each in questions))


def unchanged(case: DesignCase) -> DesignCase:
    return case


def changing(ref: ItemRef, **changes: Any) -> StandIn:
    """Set these fields of an item or a segment."""
    return _replacing(ref, lambda item: replace(item, **changes))


def within(ref: ItemRef, part: str, change: Callable[[Any], Any]) -> StandIn:
    """Change an object that an item holds, such as its key, and keep what other stand-ins did to it."""
    return _replacing(ref, lambda item: replace(item, **{part: change(getattr(item, part))}))


def _replacing(ref: ItemRef, change: Callable[[Any], Any]) -> StandIn:
    def apply(items: list[Any]) -> None:
        items[ref.number] = change(items[ref.number])

    return _Edit(ref.kind, apply)


def adding(*notches: Notch) -> StandIn:
    return _Edit("notches", lambda items: items.extend(notches))


def altering(part: str, **changes: Any) -> StandIn:
    """Set these fields of the case's `limits`, `duty`, `fatigue` or `shaft`."""

    def stand_in(case: DesignCase) -> DesignCase:
        changed: dict[str, Any] = {part: replace(getattr(case, part), **changes)}
        return replace(case, **changed)

    return stand_in


def suspecting(pointers: Iterable[str]) -> StandIn:
    """Take the stresses higher at these notches and segments."""
    added = frozenset(pointers)
    return lambda case: replace(case, shaft=replace(case.shaft, suspects=case.shaft.suspects | added))
