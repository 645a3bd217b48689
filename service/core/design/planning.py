"""Which checks a case has the data for, and to what limits."""

from collections.abc import Iterable
from dataclasses import dataclass, fields, replace
from typing import Any

from service.core.design.case import DesignCase, Limits
from service.core.design.verdict import Skipped
from service.core.errors import Remark
from service.core.work import Work


@dataclass(frozen=True, slots=True)
class PlaceLimit:
    """A limit on the deflection or the slope at one position. `pointer` is the field that set it."""

    kind: str
    name: str
    pointer: str
    position: float
    limit: float
    subject: str = ""


@dataclass(frozen=True, slots=True)
class Plan(Limits):
    """The limits as they will be checked: with their defaults, and None where the check lacks its data."""

    places: tuple[PlaceLimit, ...] = ()
    skipped: tuple[Skipped, ...] = ()
    faults: tuple[Remark, ...] = ()
    """For these the request is refused."""
    rated: int = 0
    """How many parts of the shaft had the data for a check, counted over all checks."""
    rests_on_whirl: bool = False
    """Whether the bearings' stiffness and the wheels' inertia can fail the shaft."""
    cost: int = 0
    """What the costly checks add to one trial of a sizing, in solves of the statics."""

    @property
    def keeps_clear(self) -> bool:
        """Whether the critical speeds can fail the shaft."""
        return bool(self.speed_margin) or self.subcritical

    @property
    def has_rotor_checks(self) -> bool:
        return self.cost > 0

    @property
    def inelastic_factor(self) -> float:
        """A stocky column fails by yield and buckling together, so it is held to the lesser of their limits."""
        return min(each for each in (self.buckling_factor, self.yield_factor) if each)


class Planning:
    """Collects what each rule needs of a case. An answer lists what was left out before what lacks data."""

    def __init__(self, case: DesignCase, work: Work) -> None:
        self.case, self.work = case, work
        self.settled: dict[str, Any] = {}
        """The fields of the plan that differ from the request's limits."""
        self._left_out: list[Skipped] = []
        self._conflicts: list[Remark] = []
        self._lacking: list[Skipped] = []
        self._unmet: list[Remark] = []
        self._rated = 0

    def skip(self, kind: str, name: str, pointer: str, reason: str) -> None:
        """Say that a check is not made for want of this field."""
        self._left_out.append(Skipped(kind, name, (pointer,), reason))

    def refuse(self, faults: Iterable[Remark]) -> None:
        self._conflicts += faults

    def settle(
        self, kind: str, name: str, field: str, default: float, by_part: list[list[Remark]], asked_by: str | None = None
    ) -> float | None:
        """Fix the limit in `field`, given what each part of the shaft lacks for the check.

        A default that lacks its data is skipped, though parts that have theirs are still checked. A limit that the
        caller set, or that the field `asked_by` calls for, is never skipped: the request is refused.
        """
        given: float | None = getattr(self.case.limits, field)
        limit: float | None = default if given is None else given
        lacking, asked_by = [fault for part in by_part for fault in part], asked_by if given is None else field
        if lacking and asked_by:
            lead, limit = f"limits.{asked_by} cannot be checked.", None
            self._unmet += [replace(fault, message=f"{lead} {fault.message}") for fault in lacking]
        elif lacking:
            pointers = tuple(dict.fromkeys(fault.pointer for fault in lacking))
            reason = lacking[0].message.format(**lacking[0].values)  # It has no amounts, so it needs no units.
            self._lacking.append(Skipped(kind, name if all(by_part) else f"{name} of some segments", pointers, reason))
            limit = None if all(by_part) else limit
        self._rated += by_part.count([])
        self.settled[field] = limit
        return limit

    def contradict(self, faults: Iterable[Remark]) -> None:
        """Refuse data that a check cannot use."""
        self._unmet += faults

    def finish(self) -> Plan:
        faults = {(fault.code, fault.pointer): fault for fault in self._conflicts + self._unmet}
        limits = {each.name: getattr(self.case.limits, each.name) for each in fields(Limits)}
        skipped = (*self._left_out, *self._lacking)
        return Plan(**limits | self.settled, skipped=skipped, faults=tuple(faults.values()), rated=self._rated)
