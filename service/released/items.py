"""Functions on a shaft's items, which now answer for themselves. They took pointers as text, and names apart."""

from collections.abc import Iterator
from typing import Any

from service.core.design.doubts import stand_ins
from service.core.shaft.item import Action, ItemRef
from service.core.shaft.model import Disk, Drive, Hub, Shaft
from service.core.work import Work


class _Labelled(ItemRef):
    """A reference of which only the label is known. It stands in the place of the name."""

    @property
    def label(self) -> str:
        return self.name or ""


def _ref(pointer: str, name: str | None = None) -> ItemRef:
    kind, number = pointer.split("/")[2:4]
    return ItemRef(kind, int(number), name)


def wheel_body(wheel: Drive, seat: float, pointer: str) -> Disk:
    return wheel.body(seat, _ref(pointer, wheel.name) if pointer else ItemRef("gears", 0))


def body_label(index: int, body: Disk) -> str:
    return (_ref(body.source, body.name) if body.source else ItemRef("disks", index, body.name)).label


def drive_torque(drive: Drive, speed: float | None) -> float:
    return drive.torque_at(speed)


def gear_action(gear: Drive, name: str, speed: float | None, work: Work) -> Action:
    return gear.action(_Labelled("gears", 0, name), speed, work)


def pulley_action(pulley: Drive, name: str, speed: float | None, work: Work) -> Action:
    return pulley.action(_Labelled("pulleys", 0, name), speed, work)


def hubs(shaft: Shaft) -> Iterator[tuple[str, Hub]]:
    return iter(shaft.hubs)


def hub_label(pointer: str, hub: Hub) -> str:
    return _ref(pointer, hub.name).label


def title(pointer: str, name: str | None) -> str:
    return _ref(pointer, name).caption


def changing(pointer: str, **changes: Any) -> stand_ins.StandIn:
    return stand_ins.changing(_ref(pointer), **changes)
