"""Shafts whose answers have doubts, notes and waivers to show."""

import copy

from tests.web.actions import BAR


def bar(shaft=None, **fields):
    request = copy.deepcopy(BAR)
    return request | {"shaft": request["shaft"] | (shaft or {})} | fields


def idlers(**fields):
    """Three gears with no mass, each of which could bring the critical speed down to the running one."""
    gear = {"pitch_diameter": "400 mm", "torque": "0 N*m", "mounting": "keyed"}
    shaft = {
        "operating_speed": "4000 rpm",
        "supports": [{"position": f"{at} mm", "stiffness": "1000 kN/mm"} for at in (0, 500)],
        "forces": [],
        "gears": [gear | {"name": name, "position": f"{at} mm"} for name, at in (("A", 200), ("B", 250), ("C", 300))],
    }
    return bar(shaft, **fields)


NOTED = bar({"moments": [{"position": "0 mm", "x": "100 N*m"}, {"position": "500 mm", "x": "-99.99 N*m"}]})
"""Its torques balance but for rounding, which is the note torque_imbalance."""
BENT = bar({"segments": [{"length": "500 mm", "diameter": "4 mm"}]})
"""It fails, and has the void warning large_deflection."""
