"""The fatigue options, and the strength of one section."""

from collections.abc import Collection
from typing import Any

from schemas import ranges
from schemas.answer import CalculationRequest
from schemas.base import Conflicts, Request, Result
from schemas.complaints import Complaint
from schemas.din743 import load_case_field
from schemas.fields import Choice, Number, Object, Text
from schemas.joints import ROUGHNESS
from schemas.material import MaterialSchema
from schemas.measures import Measure
from schemas.quantities import Quantity, Range
from schemas.section import bore_conflicts


class FatigueOptionsSchema(Request):
    """How the endurance limit is found, and which failure line is used."""

    surface = Choice(
        "SurfaceFinish", ("ground", "machined", "cold-drawn", "hot-rolled", "as-forged"), "Default: machined."
    )
    reliability = Number("As a fraction, not a percentage.", minimum=0.5, maximum=0.999999999, default=0.99)
    criterion = Choice("FatigueCriterion", ("goodman", "gerber", "asme-elliptic", "soderberg"), default="goodman")
    endurance_limit = Quantity(
        Range("stress", "0.1 MPa", "20 GPa", usual=("10 MPa", "1200 MPa")),
        "Fully corrected: it replaces the Marin factors. Any metal but steel needs it.",
    )
    cycles = Number(
        "The life to rate one steel section for. Absent: infinite. A whole shaft refuses it.",
        minimum=1000,
        maximum=1e15,
    )
    method = Choice("FatigueMethod", ("shigley", "din-743"), "For a whole shaft. Absent: `shigley`.")
    roughness = Quantity(ROUGHNESS, "Rz of the whole shaft, which `din-743` needs.")
    blank_diameter = Quantity(ranges.DIAMETER, "For `din-743`: at heat treatment. Absent: the largest diameter.")
    load_case = load_case_field()

    def conflicts(self, data: dict[str, Any], given: Collection[str]) -> Conflicts:
        if data.get("method") == "din-743":
            if "roughness" not in given:
                yield "roughness", Complaint("required", "DIN 743 needs the surface's Rz, such as '6.3 um'.")
            if "endurance_limit" in given:
                detail = "DIN 743 finds its own limits. Give the material's fatigue_limit_bending and the like instead."
                yield "endurance_limit", Complaint("conflict", detail)


class SectionNotchSchema(Request):
    """The notch's elastic factors with its radius, or its fatigue factors as they stand."""

    radius = Quantity(ranges.LENGTH, "The root radius. Absent: all of `kt` and `kts` counts.")
    kt = Number("The stress concentration factor in bending and tension.", minimum=1, maximum=20)
    kts = Number("The stress concentration factor in torsion.", minimum=1, maximum=20)
    kf = Number("The fatigue notch factor in bending and tension, in place of `kt`.", minimum=1, maximum=20)
    kfs = Number("The fatigue notch factor in torsion, in place of `kts`.", minimum=1, maximum=20)


class _LoadedSection(CalculationRequest):
    bore = Quantity(ranges.BORE, "The inner diameter. Absent: solid.")
    material = Object(MaterialSchema, "It needs both strengths.", required=True)
    fatigue = Object(FatigueOptionsSchema)
    notch = Object(SectionNotchSchema, "Absent: a plain section.")
    moment_alternating = Quantity(ranges.MOMENT, "The amplitude. On a turning shaft, the whole bending moment.")
    moment_mean = Quantity(ranges.MOMENT)
    torque_alternating = Quantity(ranges.MOMENT, "The amplitude.")
    torque_mean = Quantity(ranges.MOMENT)
    thrust_alternating = Quantity(ranges.FORCE, "The amplitude.")
    thrust_mean = Quantity(ranges.FORCE, "Compression counts as much as tension.")


class SectionFatigueRequest(_LoadedSection):
    """A round section with its loads. An absent load is 0."""

    diameter = Quantity(ranges.DIAMETER, "At the root of the notch.", required=True)

    def conflicts(self, data: dict[str, Any], given: Collection[str]) -> Conflicts:
        yield from bore_conflicts("bore", data.get("bore"), data.get("diameter"))


class SectionDiameterRequest(_LoadedSection):
    """A round section's loads, and the factor of safety that it must have. An absent load is 0."""

    safety_factor = Number("Against both fatigue and first-cycle yield.", minimum=0.1, maximum=1000, required=True)


class SectionFatigueResultsSchema(Result):
    """Von Mises stresses at the root of the notch, and factors of safety. A section with no stress has no factors."""

    kf = Number("The fatigue notch factor in bending.", required=True)
    kfs = Number("The fatigue notch factor in torsion.", required=True)
    kf_axial = Number("The fatigue notch factor in thrust.", required=True)
    endurance_limit = Measure("stress", "Fully corrected.", required=True)
    stress_alternating = Measure("stress", required=True)
    stress_mean = Measure("stress", required=True)
    stress_max = Measure("stress", "The largest in a cycle.", required=True)
    goodman = Number()
    gerber = Number()
    asme_elliptic = Number()
    soderberg = Number()
    fatigue_factor = Number("The one of these four that `fatigue.criterion` names.")
    yield_factor = Number("Against yield in the first cycle.")
    fatigue_strength = Measure("stress", "At `fatigue.cycles`. It takes the endurance limit's place in the factors.")
    cycles_to_failure = Number("With `fatigue.cycles`, by `fatigue.criterion`. Absent if the life is unlimited.")


class SectionDiameterResultsSchema(SectionFatigueResultsSchema):
    """The least diameter, and the section's strength at that diameter."""

    diameter = Measure("length", required=True)
    governing = Text("The factor that sets the diameter: `fatigue` or `yield`.", required=True)
