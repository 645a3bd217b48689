"""The rolling bearings of a whole shaft."""

from schemas.shaft_elements import ShaftBearingsRequest, ShaftBearingsResultsSchema
from service.api.design_inputs import to_duty, to_excitation
from service.api.examples import SHAFT, quantity
from service.api.inputs import to_shaft
from service.api.pipeline import Body
from service.api.resource import Resource
from service.core.elements.bearings.mounted import shaft_bearings
from service.core.work import Work

blueprint = Resource("shaft_bearings", tag="shafts")

_BEARING = {"dynamic_rating": quantity(19.5, "kN"), "static_rating": quantity(11.3, "kN")}
_SUPPORTS = [each | {"bearing_type": "deep-groove-ball", "bearing": _BEARING} for each in SHAFT["supports"]]


@blueprint.calculation(
    "/v1/shafts/bearings",
    "shaftBearings",
    "Rate a shaft's rolling bearings",
    ShaftBearingsRequest,
    ShaftBearingsResultsSchema,
    {"shaft": SHAFT | {"supports": _SUPPORTS}},
)
def bearings(body: Body, work: Work) -> Body:
    """The loads, the life by ISO 281 and the static factor by ISO 76 of each support that has a `bearing`. Two tapered
    or angular-contact bearings are an opposed pair, and load each other."""
    limits = body.get("limits", {})
    rated = shaft_bearings(
        to_shaft(body),
        body["theory"],
        body["self_weight"],
        work,
        to_duty(body),
        body.get("second_order", False),
        limits.get("bearing_reliability", 0.9),
        limits.get("bearing_life"),
        to_excitation(body),
    )
    return {"bearings": rated}
