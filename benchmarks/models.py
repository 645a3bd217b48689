"""The shafts that every tool is given, in SI. This module needs only Python, so the peers' environment can read it."""

import math
from dataclasses import dataclass

LENGTH, MODULUS, POISSON_RATIO, DENSITY = 1.5, 211e9, 0.3, 7810.0

BEAM_SUPPORTS = (0.0, 0.75, 1.5)
BEAM_LOADS = ((0.375, -4000.0), (1.25, -2500.0))
"""Position and force. Each lies at the end of a segment when the count is a multiple of 12."""

BEARING_STIFFNESS, BEARING_DAMPING = 1e6, 3e3
DISKS = ((0.5, 32.59, 0.3296, 0.1781), (1.0, 51.53, 0.8051, 0.4236))
"""Position, mass, polar inertia and diametral inertia."""
CROSS_COUPLED = {"kxx": 1e6, "kyy": 1.6e6, "kxy": 3e5, "kyx": -4e5, "cxx": 2e3, "cyy": 3e3, "cxy": 2e2, "cyx": -1e2}
"""Each bearing, in ROSS's names and axes."""
UNBALANCE = (0.5, 1e-3)
LOWEST_SPEED, HIGHEST_SPEED = 10.0, 1000.0

TURN_SECONDS = 0.25
"""How long a tool is called over and over in each round."""
PEER_LINE = "measured "
"""Marks the lines that `peers.py` prints, among its libraries' own."""


@dataclass(frozen=True)
class Job:
    """One row of the comparison, with the least speed-ups wanted of the core and of a round trip."""

    title: str
    kind: str
    segments: int
    speeds: int = 0
    core_target: float | None = None
    http_target: float | None = None
    cross_coupled: bool = False
    bare: bool = False
    """Whether the steps and the diagrams are left out."""


JOBS = (
    Job("Deflection, 12 segments, 3 bearings", "deflection", 12, core_target=3),
    Job("The same, without steps or diagrams", "deflection", 12, http_target=1, bare=True),
    Job("Deflection, 120 segments", "deflection", 120, core_target=15, http_target=4),
    Job("Critical speeds, 24 segments, 2 disks", "critical-speeds", 24, core_target=100, http_target=100),
    Job("Campbell, 50 speeds", "campbell", 24, 50, core_target=100, http_target=200),
    Job("Unbalance response, 200 speeds", "unbalance-response", 24, 200, core_target=50),
    Job("Campbell, cross-coupled, 50 speeds", "campbell", 24, 50, http_target=30, cross_coupled=True),
    Job("Stability, cross-coupled, one speed", "stability", 24, http_target=3, cross_coupled=True),
)


def diameters(count: int) -> list[float]:
    """Of `count` equal segments, thickest in the middle and no two neighbours alike."""
    return [0.04 + 0.015 * math.sin(math.pi * (index + 0.5) / count) + 0.002 * (index % 2) for index in range(count)]


def node_at(position: float, count: int) -> int:
    return round(position / LENGTH * count)
