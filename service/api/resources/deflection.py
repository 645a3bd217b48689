"""The statics of any shaft."""

from schemas.deflection import DeflectionRequest, DeflectionResultsSchema
from service.api.examples import SHAFT, millimetres
from service.api.inputs import to_shaft
from service.api.pipeline import Body
from service.api.resource import Resource
from service.core.deflection import Deflection, analyse_deflection
from service.core.work import Work

blueprint = Resource("deflection", tag="shafts")


@blueprint.calculation(
    "/v1/shafts/deflection",
    "shaftDeflection",
    "Find a shaft's deflection, reactions and stress",
    DeflectionRequest,
    DeflectionResultsSchema,
    {"shaft": SHAFT, "stations": [millimetres(250)], "points": 21},
)
def deflection(body: Body, work: Work) -> Deflection:
    """Solves a stepped, hollow or tapered shaft on any bearings, in both planes, with its torque and thrust.
    There is no mesh: the maxima and their positions are exact, and `points` affects only the diagrams.
    """
    options = {name: body[name] for name in ("theory", "self_weight", "stations", "points", "diagrams")}
    return analyse_deflection(to_shaft(body), work, second_order=body.get("second_order", False), **options)
