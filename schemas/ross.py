"""The answer of an import of a rotor saved by ROSS."""

from schemas.base import Result
from schemas.coefficients import CoefficientsResult
from schemas.fields import Items, Object, Text
from schemas.material import MaterialPropertiesSchema
from schemas.measures import Measure, Series
from schemas.shaft_parts import SegmentResultSchema


class CoefficientRowResultSchema(CoefficientsResult):
    """The coefficients at one speed. An absent term is 0."""

    speed = Measure("speed", required=True)


class PedestalResultSchema(Result):
    """A pedestal, ready to post in a support."""

    mass = Measure("mass", required=True)
    stiffness = Measure("stiffness", "Absent if it differs by plane.")
    stiffness_y = Measure("stiffness")
    stiffness_z = Measure("stiffness")
    damping = Measure("damping", required=True)


class SealResultSchema(CoefficientsResult):
    """A seal, ready to post in a shaft's `seals`."""

    name = Text()
    position = Measure("length", required=True)
    coefficients = Items(CoefficientRowResultSchema)


class SupportResultSchema(SealResultSchema):
    """A bearing, ready to post in a shaft's `supports`."""

    pedestal = Object(PedestalResultSchema)


class DiskResultSchema(Result):
    """A disk, ready to post in a shaft's `disks`."""

    name = Text()
    position = Measure("length", required=True)
    mass = Measure("mass", required=True)
    polar_inertia = Measure("inertia")
    diametral_inertia = Measure("inertia")


class ImportedRotorSchema(Result):
    """A shaft, ready to post. Give it an `operating_speed`."""

    material = Object(MaterialPropertiesSchema, required=True)
    segments = Items(SegmentResultSchema, "One for each shaft element.", required=True)
    supports = Items(SupportResultSchema, required=True)
    disks = Items(DiskResultSchema)
    seals = Items(SealResultSchema)


class RossImportResultsSchema(Result):
    """A rotor saved by ROSS, as a shaft."""

    shaft = Object(ImportedRotorSchema, required=True)
    theory = Text("The `theory` to post beside it.", required=True)
    nodes = Series("length", "The position of each of ROSS's nodes on the shaft.", required=True)
