"""What people are told of a verdict's scope, and which warnings they need not be told twice."""

from collections.abc import Iterable

from service.core.design.coverage import IN_PART
from service.core.design.doubts.kinds.warned import ANSWERED_BY
from service.core.design.doubts.stand_ins import item_of


def mode_name(mode: str) -> str:
    """A way of failing, in words."""
    return mode.replace("-", " ")


def unchecked_modes(rows: Iterable[tuple[str, str, str]]) -> str:
    """The modes that were not checked, from each row's mode, status and reason.

    >>> unchecked_modes([("yield", "checked", ""), ("gear-teeth", "not-checked", "No method covers them.")])
    'gear teeth'
    """
    return ", ".join(
        mode_name(mode) + (" (in part)" if reason.startswith(IN_PART) else "")
        for mode, status, reason in rows
        if status == "not-checked"
    )


class Doubted:
    """The warnings that a verdict's doubts already tell of. It takes each doubt's code and item."""

    def __init__(self, doubts: Iterable[tuple[str, str | None]]) -> None:
        self._doubts = {(code, item or "") for code, item in doubts}

    def covers(self, code: str, pointer: str, level: str) -> bool:
        """Whether this warning is void, and one of the doubts stands for it."""
        codes, items = (code, *ANSWERED_BY.get(code, ())), (item_of(pointer), "")
        return level == "void" and any((each, item) in self._doubts for each in codes for item in items)
