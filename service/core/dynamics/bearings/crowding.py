"""Refuses an analysis on real bearings that has too many resonances in reach, from a count of them alone.

The factors are the least that were needed by uniform bars on soft, stiff and heavily damped bearings. Disks need more.
"""

from collections.abc import Callable

from service.core.dynamics.bearings.damped import effort_at_size
from service.core.dynamics.bearings.links import SLOWEST_FILM, Links
from service.core.dynamics.bearings.synchronous import synchronous_families
from service.core.dynamics.effort import HOPELESS, refuse_sweep
from service.core.dynamics.rotor import Rotor
from service.core.dynamics.sturm import count_under
from service.core.dynamics.whirl import SURELY_UNDER

Price = Callable[[int, int], float]
"""The likely effort in a model of some size, with so many resonances."""

_STEP = 0.25
"""A step needs only the nearest poles, which take this share of the effort of the damped modes."""


def refuse_if_crowded(rotor: Rotor, links: Links, reach: tuple[float, str], growth: float, price: Price) -> None:
    """`reach` is a speed with its pointer. The basis grows to `growth` times the modes under it, if more lie near."""
    for family in synchronous_families(rotor, 1, reach):
        family.refuse_if_crowded(rotor)
    speed, sprung = SURELY_UNDER * reach[0], int((links.springs > 0).sum())
    backward = count_under(rotor, speed, -1.0) if speed else 0
    if price(int(growth * backward) + sprung, 2 * backward) <= HOPELESS:
        return
    size = min(int(growth * backward), count_under(rotor, growth**2 * speed, -1.0)) + sprung
    # Each link can damp out a mode in each plane, and the slowest resonances are not sought.
    unsought = 2 * len(links.items) + 2 * count_under(rotor, 2 * SLOWEST_FILM * speed, -1.0)
    if price(size, max(backward + count_under(rotor, speed, 1.0) - unsought, 0)) > HOPELESS:
        refuse_sweep()


def following_effort(links: Links, size: int, steps: int) -> float:
    """Of so many steps toward resonances. Where no coefficient changes with the speed, they need none."""
    return links.varies * steps * _STEP * effort_at_size(size)
