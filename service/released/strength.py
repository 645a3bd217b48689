"""From `service.core.strength.shaft_strength`."""

from service.core.duty import STEADY
from service.core.statics import Solution
from service.core.strength.endurance import FatigueOptions
from service.core.strength.shaft_strength import ShaftStrength, rate_survey
from service.core.strength.survey import survey
from service.core.work import Work


def rate_shaft(solution: Solution, fatigue: FatigueOptions | None, work: Work) -> ShaftStrength:
    """Rate a solved shaft under a steady duty, for yield alone if `fatigue` is None."""
    return rate_survey(survey(solution, fatigue, work), STEADY, fatigue, work)
