"""A twisted bar and its load cases, with the closed form of its fatigue."""

import math

from tests.support.shafts import MODULUS, bar

CHECK = "/v1/shafts/check"


FULL_AND_HALF = [{"name": "full"}, {"name": "half", "load_factor": 0.5}]


START = {"name": "start", "occasional": True, "load_factor": 2}


LOADED = {"forces": [{"name": "load", "position": "0.5 m", "y": "-200 N", "weight": False}]}


def twisted(shear, beside):
    """A bar whose couplings twist it to this shear stress, in MPa."""
    moments = [
        {"name": "in", "position": "0 m", "x": f"{shear * 2e6 * MODULUS} N*m"},
        {"name": "out", "position": "1 m", "balances": True},
    ]
    free = [{"position": at, "type": "custom", "kt": 1, "kts": 1} for at in ("0 m", "1 m")]
    return bar(beside, moments=moments, notches=free)


def check_of(results, kind):
    return next(each for each in results["checks"] if each["kind"] == kind)


def goodman(high, low):
    """The factor of a shear stress between these two, in MPa."""
    return 1 / (math.sqrt(3) * ((high - low) / 2 / 200 + abs(high + low) / 2 / 630))
