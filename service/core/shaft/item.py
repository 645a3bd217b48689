"""What every item on a shaft answers for itself, and how an answer refers to one."""

from abc import ABC, abstractmethod
from dataclasses import replace
from typing import Any, Literal, NamedTuple, Self

from service.core.dimensions import Dimension
from service.core.work import Work

Direction = Literal["fixed", "any", "with-shaft", "rotating"]


class ItemRef(str):
    """An item's JSON pointer, which also knows the item's list, its number in that list, and its name.

    >>> ref = ItemRef("gears", 0, "pinion")
    >>> f"{ref}/mass", ref.label, ref.caption
    ('/shaft/gears/0/mass', 'gears[0] (pinion)', 'Gear 0 (pinion)')
    """

    __slots__ = ("kind", "name", "number", "parent")
    kind: str
    number: int
    name: str | None
    parent: str

    def __new__(cls, kind: str, number: int, name: str | None = None, parent: str = "/shaft") -> Self:
        ref = super().__new__(cls, f"{parent}/{kind}/{number}")
        ref.kind, ref.number, ref.name, ref.parent = kind, number, name, parent
        return ref

    def __getnewargs__(self) -> tuple[Any, ...]:
        return self.kind, self.number, self.name, self.parent

    @property
    def label(self) -> str:
        """How steps and checks name the item."""
        return label(self.kind, self.number, self.name)

    @property
    def caption(self) -> str:
        """How a sentence names the item."""
        singular = "Notch" if self.kind == "notches" else self.kind.removesuffix("s").replace("_", " ").capitalize()
        return f"{singular} {self.number} ({self.name})" if self.name else f"{singular} {self.number}"


def label(kind: str, index: int, name: str | None) -> str:
    """`ItemRef.label`, for a caller that needs no pointer."""
    return f"{kind}[{index}] ({name})" if name else f"{kind}[{index}]"


class Action(NamedTuple):
    """What acts at one point. `force` is Fy + i Fz, and `couple` is Mz - i My, which does work on the slope."""

    position: float
    force: complex = 0j
    couple: complex = 0j
    thrust: float = 0.0
    torque: float = 0.0


class Item:
    """Anything that has a place on a shaft. One that applies a load, other than its weight, is a `Load`."""

    __slots__ = ()
    position: float
    name: str | None

    def positions(self) -> dict[str, float]:
        """Where it is, by the name of each field that says so."""
        return {"position": self.position}


class Load(Item, ABC):
    """An item that applies a load. The statics and the duty know it by these methods alone."""

    __slots__ = ()
    direction: Direction = "fixed"
    """That of its part across the shaft. A load that can have another must be able to be `turned`."""

    @abstractmethod
    def action(self, ref: ItemRef, spin: float | None, work: Work) -> Action | None:
        """What it applies at its position, with the steps. `spin` is the speed about +x. None if the load is spread."""

    @abstractmethod
    def scaled(self, factor: float, sense: float) -> Self:
        """The same with its load times `factor`. A torque, and what follows from one, is times `sense` as well."""

    @property
    @abstractmethod
    def has_thrust(self) -> bool:
        """Whether it may push along x."""

    def turned(self, turn: complex) -> Self:
        """The same with its part across the shaft, y + iz, times `turn`. Its thrust and its torque stay."""
        raise NotImplementedError(f"{type(self).__name__} has no direction to turn.")

    def sped_up(self, ratio: float) -> Self:
        """The item that applies the same load when the shaft turns `ratio` times as fast."""
        return self

    def weights(self) -> tuple[tuple[float, float], ...]:
        """If it is the weight of something that whirls with the shaft: the position and the weight of each part."""
        return ()

    def _times(self, factor: float, *names: str) -> Self:
        own: Any = self
        changed: Self = replace(own, **{name: value * factor for name in names if (value := getattr(own, name))})
        return changed


def record_torque(
    ref: ItemRef, torque: float, power: float | None, balances: bool, spin: float | None, work: Work
) -> None:
    """The step by which an item's torque follows from its power, or from the other torques."""
    if power is not None and spin:
        work.given(P=(power, Dimension.POWER), omega=(spin, Dimension.SPEED))
        work.step("T", f"Torque of {ref.label}", "P / omega", torque, Dimension.MOMENT)
    elif balances:
        work.note("T", f"Torque of {ref.label}", "what balances all the other torques", torque, Dimension.MOMENT)
