"""Builds the study behind a report or a picture from its loaded request."""

from service.api.design_inputs import to_design_case
from service.api.pipeline import Body
from service.core.dynamics.speed_range import SpeedRange
from service.core.dynamics.stiffness_map import StiffnessRange
from service.core.work import Work
from service.web.study import Study


def to_study(body: Body, work: Work) -> Study:
    """A request that has the fields of /v1/shafts/report."""
    case = to_design_case(body)
    speeds = SpeedRange(**body["speeds"]) if "speeds" in body else None
    stiffnesses = StiffnessRange(**body["stiffnesses"]) if "stiffnesses" in body else None
    rotor = body.get("orders"), stiffnesses, bool(body.get("free")), bool(body.get("damped"))
    return Study(case, body["stations"], body["modes"], speeds, case.excitation, work, *rotor)
