"""Clients generated from openapi.yaml compile without a warning, and get the answers of requests written by hand."""

import math
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.quantities import si
from tests.support.server import ROOT

MILLIMETRES = 1000 * 500**3 / (48 * 200e3 * math.pi * 25**4 / 64)
WITHOUT_OPTIONS = {
    "shaft": {
        "material": {"name": "steel"},
        "segments": [{"length": "1500 mm", "diameter": "25 mm"}],
        "supports": [{"position": "0 mm"}, {"position": "1500 mm"}],
        "forces": [{"position": "750 mm", "y": "-20 N"}],
    },
    "limits": {"max_deflection": "0.5 mm"},
}
"""A client that fills in `self_weight` or `poisson_ratio` changes the utilization, and `bearing_type` adds checks."""
# openapi-generator says this of any request body that has an example; it concerns the generator's own sample code.
UNAVOIDABLE = "Ignoring complex example on request body"


def needs(*tools):
    absent = [tool for tool in tools if not shutil.which(tool)]
    return pytest.mark.skipif(bool(absent) and not os.environ.get("CI"), reason=f"not installed: {', '.join(absent)}")


LANGUAGES = [
    "python",
    pytest.param("typescript", marks=needs("npm")),
    pytest.param("csharp", marks=needs("npm", "mono", "mcs")),
    pytest.param(
        "java", marks=pytest.mark.skipif(not os.environ.get("JAVA_CLIENT"), reason="run by `make client-java`")
    ),
]


@pytest.fixture(scope="module")
def by_hand(api):
    return api.results("/v1/shafts/check", WITHOUT_OPTIONS)


def test_a_request_without_options_counts_weight_and_shear(api, by_hand):
    """Timoshenko's midspan deflection under a central and a uniform load, with Cowper's coefficient."""
    steel = next(entry for entry in api.get("/v1/materials")["materials"] if entry["name"].lower() == "steel")
    modulus, poisson, area = si(steel["modulus"]), steel["poisson_ratio"], math.pi * 0.025**2 / 4
    weight = si(steel["density"]) * 9.80665 * area * 1.5
    bending = (20 / 48 + 5 * weight / 384) * 1.5**3 / (modulus * area * 0.025**2 / 16)
    shear = (20 / 4 + weight / 8) * 1.5 / (3 * modulus * area / (7 + 6 * poisson))
    assert by_hand["utilization"] == pytest.approx((bending + shear) / 0.5e-3, rel=1e-9)
    assert by_hand["passed"] is False


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_generated_client_calculates_and_reads_a_problem(live_url, by_hand, language):
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    command = ["bash", ROOT / "examples/clients" / language / "run.sh", live_url]
    run = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stderr
    assert run.stdout.splitlines() == [
        f"deflection {MILLIMETRES:.3f} mm",
        f"fail at utilization {MILLIMETRES / 0.5:.3f}",
        "422 off_shaft at /shaft/forces/0/position",
        f"by default {len(by_hand['checks'])} checks, utilization {by_hand['utilization']:.9f}",
        "report <!doctype html>",
    ]
    remarks = [line for line in run.stderr.splitlines() if "warn" in line.lower() or "⚠" in line]
    assert [line for line in remarks if UNAVOIDABLE not in line] == []


@pytest.mark.parametrize(
    "lock", sorted(ROOT.glob("examples/clients/*/package-lock.json")), ids=lambda at: at.parent.name
)
def test_a_lock_holds_no_download_address(lock):
    assert '"resolved"' not in lock.read_text(encoding="utf-8")
