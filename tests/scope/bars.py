"""A plain bar between two bearings, whose figures follow from closed forms."""

import math

LENGTH, DIAMETER, MODULUS = 0.6, 0.04, 210e9
SECTION_MODULUS, SECOND_MOMENT = math.pi * DIAMETER**3 / 32, math.pi * DIAMETER**4 / 64
AREA = math.pi * DIAMETER**2 / 4
STEEL = {"modulus": "210 GPa", "density": "7850 kg/m^3", "yield_strength": "500 MPa", "tensile_strength": "700 MPa"}
BALL = {"bearing_type": "deep-groove-ball", "bearing": {"dynamic_rating": "30 kN", "static_rating": "20 kN"}}


def bar(shaft=(), left=(), right=(), **request):
    """Its endurance limit is 200 MPa, and it has no weight unless the request says so."""
    supports = [{"position": "0 mm", **dict(left)}, {"position": "600 mm", **dict(right)}]
    own = {"material": STEEL, "operating_speed": "60 rpm", "segments": [{"length": "600 mm", "diameter": "40 mm"}]}
    usual = {"theory": "euler-bernoulli", "self_weight": False, "fatigue": {"endurance_limit": "200 MPa"}}
    return usual | request | {"shaft": own | {"supports": supports} | dict(shaft)}


def bending(stress, **others):
    """The force at the middle that gives this stress in MPa there."""
    return {"position": "300 mm", "z": f"{4 * stress * 1e6 * SECTION_MODULUS / LENGTH} N", **others}


def open_doubts(results):
    return [doubt["code"] for doubt in results["doubts"] if doubt["decisive"] and not doubt["waived"]]
