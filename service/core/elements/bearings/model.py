"""A rolling bearing and what it carries."""

from dataclasses import dataclass

from service.core.shaft.support import BearingData as BearingData
from service.core.shaft.support import BearingType


@dataclass(frozen=True, slots=True)
class CatalogueBearing:
    """A row of the catalogue."""

    designation: str
    bore: float
    outer_diameter: float
    width: float
    dynamic_rating: float
    static_rating: float
    f0: float
    bearing_type: BearingType = "deep-groove-ball"
    grease_speed: float | None = None


@dataclass(frozen=True, slots=True)
class Bearing:
    """A bearing that can be rated. Get one from `choose_bearing`. `listed` is its row of the catalogue, if any."""

    type: BearingType
    dynamic_rating: float
    static_rating: float
    data: BearingData = BearingData()
    listed: CatalogueBearing | None = None

    @property
    def has_rollers(self) -> bool:
        return self.type.endswith("-roller")


@dataclass(frozen=True, slots=True)
class BearingLoad:
    """The loads, whose signs do not count, and the speed for a `share` of the time. Shares are scaled to sum to 1."""

    radial: float = 0.0
    axial: float = 0.0
    speed: float = 0.0
    share: float = 1.0
