"""The key or the fit that joins a hub to its shaft. `service.core.elements` rates them."""

from dataclasses import dataclass
from typing import Literal

from service.core.materials import Material


@dataclass(frozen=True, slots=True)
class Key:
    """A key of `material` in its hub. `length` is overall. `width` and `height`, together, replace the standard's."""

    material: Material
    hub_material: Material | None = None
    standard: Literal["din-6885", "ansi-b17.1"] = "din-6885"
    length: float | None = None
    ends: Literal["round", "square"] = "round"
    count: int = 1
    width: float | None = None
    height: float | None = None
    keyseat_depth: float | None = None
    service_factor: float = 1.0
    safety_factor: float = 1.0


@dataclass(frozen=True, slots=True)
class Fit:
    """A hub on its seat. Interferences are on the diameter, and roughnesses are Rz. The hub is by default of the
    shaft's material."""

    hub_diameter: float
    length: float
    interference: float
    friction: float
    max_interference: float | None = None
    hub_material: Material | None = None
    roughness: float = 0.0
    hub_roughness: float = 0.0

    @property
    def smoothing(self) -> float:
        """The interference that is lost as the surfaces flatten."""
        return 0.4 * (self.roughness + self.hub_roughness)
