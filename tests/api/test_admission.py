"""A request that is too large is refused before any mode is sought, whatever comes first in its work."""

import pytest

from service.core.dynamics.subspace import Subspace

CROSS_COUPLED = {"stiffness": "1e7 N/m", "damping": "500 N*s/m", "stiffness_yz": "1e5 N/m", "stiffness_zy": "-1e5 N/m"}
JOURNAL = {"journal": {"length": "4 mm", "radial_clearance": "0.01 mm", "viscosity": "0.02 Pa*s"}}


def wire(rpm, bearing=None, **others):
    """The n-th critical speed of 20 m of 10 mm steel is about 3 n² rpm."""
    supports = [{"position": position, **(bearing or {})} for position in ("0 m", "20 m")]
    segments = [{"length": "20 m", "diameter": "10 mm"}]
    shaft = {"material": "AISI 1045 CD", "segments": segments, "supports": supports, "operating_speed": f"{rpm} rpm"}
    return {"shaft": shaft, "self_weight": True, **others}


def sweep(rpm):
    return {"speeds": {"start": f"{rpm / 20} rpm", "end": f"{rpm} rpm", "count": 20}, "eccentricity": "5 um"}


@pytest.mark.parametrize(
    ("endpoint", "body", "code"),
    [
        ("critical-speeds", wire(40_000), "too_many_modes"),
        ("critical-speeds", wire(40_000, CROSS_COUPLED), "too_many_modes"),
        ("unbalance-response", wire(100, **sweep(40_000)), "too_many_modes"),
        ("unbalance-response", wire(100, JOURNAL, **sweep(15_000)), "sweep_too_large"),
        ("torsional-modes", wire(400_000), "too_many_modes"),
        ("check", wire(40_000), "too_many_modes"),
        # Only 1.5 times this speed is out of reach, and the check has other modes to find before it goes there.
        ("check", wire(25_000, limits={"separation": "api-617", "torsional_margin": 0.1}), "too_many_modes"),
        ("report", wire(100, **sweep(40_000)), "too_many_modes"),
        (
            "size",
            wire(60_000, resize=[{"segments": [0], "min": "9 mm", "max": "11 mm"}]),
            "too_many_modes",
        ),
    ],
)
def test_the_refusal_needs_no_mode(api, monkeypatch, endpoint, body, code):
    monkeypatch.delattr(Subspace, "seed")
    assert [each["code"] for each in api.faults(f"/v1/shafts/{endpoint}", body).values()] == [code]


def test_sizing_goes_on_where_only_the_thinnest_shaft_has_too_many_modes(api):
    body = wire(3000, resize=[{"segments": [0], "min": "0.5 mm", "max": "900 mm"}], limits={"max_deflection": "20 mm"})
    assert api.results("/v1/shafts/size", body)["check"]["verdict"] != "fail"
