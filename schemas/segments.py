"""A shaft's segments."""

from collections.abc import Collection
from typing import Any

from schemas import ranges
from schemas.base import Conflicts
from schemas.complaints import Complaint
from schemas.fields import Object
from schemas.material import MaterialSchema
from schemas.quantities import Quantity
from schemas.section import bore_conflicts, bore_inside, wall_conflicts
from schemas.shaft_items import Item


class SegmentSchema(Item):
    """A cylinder or cone, solid or hollow. Segments follow each other from x = 0."""

    length = Quantity(ranges.LENGTH, required=True)
    diameter = Quantity(ranges.DIAMETER, "The outer diameter, at the left end of a cone.", required=True)
    bore = Quantity(ranges.BORE, "The inner diameter, at the left end of a cone. Absent: solid.")
    diameter_end = Quantity(ranges.DIAMETER, "The outer diameter at the right end. Absent: `diameter`.")
    bore_end = Quantity(ranges.BORE, "The inner diameter at the right end. Absent: `bore`.")
    material = Object(MaterialSchema, "Replaces the shaft's material, whole, in this segment.")
    wall = Quantity(ranges.LENGTH, "In place of `bore` and `bore_end`: the radial thickness, the same all along.")

    def load_part(self, data: Any) -> dict[str, Any]:
        """A wall is read as the bores that it leaves."""
        loaded = self.read_fields(data)
        if (wall := loaded.pop("wall", None)) is not None:
            loaded["bore"] = bore_inside(loaded["diameter"], wall)
            if "diameter_end" in loaded:
                loaded["bore_end"] = bore_inside(loaded["diameter_end"], wall)
        return loaded

    def conflicts(self, data: dict[str, Any], given: Collection[str]) -> Conflicts:
        if "wall" in given:
            if "bore" in given or "bore_end" in given:
                yield "wall", Complaint("conflict", "A wall sets the bore at both ends. Give the wall or the bore.")
            yield from wall_conflicts(data, "diameter", "diameter_end")
        if "bore" in data:
            yield from bore_conflicts("bore", data["bore"], data.get("diameter"))
        if "bore_end" in given or "diameter_end" in given:
            bore = "bore_end" if "bore_end" in given else "bore"
            diameter = "diameter_end" if "diameter_end" in given else "diameter"
            yield from bore_conflicts(bore, data.get(bore), data.get(diameter), " at the segment's right end")
