"""Programs written against release b12aca9 keep working: the same imports, and the arguments in the same places."""

import math
import subprocess
import sys
from inspect import signature

import pytest

from service import __version__
from service.app import create_app
from service.cad.importer import import_step
from service.core.design.case import DesignCase, Limits
from service.core.design.check import check_shaft
from service.core.design.resize import ResizeGroup
from service.core.design.size import size_shaft
from service.core.dynamics.campbell import campbell
from service.core.dynamics.critical_speeds import critical_speeds
from service.core.dynamics.excitation import Excitation, Unbalance
from service.core.dynamics.speed_range import SpeedRange
from service.core.dynamics.unbalance import unbalance_response
from service.core.load_cases import LOAD_CASES, Beam, solve_load_case
from service.core.materials import Material
from service.core.sections import Section
from service.core.shaft.model import Disk, PointLoad, Segment, Shaft, Support
from service.core.statics import solve
from service.core.statics.deflection import analyse_deflection
from service.core.work import Work
from service.settings import Settings
from tests.support.server import ROOT

LENGTH, DIAMETER, LOAD, MODULUS, DENSITY = 0.8, 0.03, 600.0, 200e9, 7800.0
RIGIDITY = MODULUS * math.pi * DIAMETER**4 / 64
STIFFNESS = 48 * RIGIDITY / LENGTH**3
STEEL = Material(MODULUS, 0.3, DENSITY)
SEGMENTS, SUPPORTS = (Segment(LENGTH, DIAMETER),), (Support(0.0), Support(LENGTH))
BAR = Shaft(SEGMENTS, SUPPORTS, STEEL, forces=(PointLoad(LENGTH / 2, y=-LOAD),))


def test_statics():
    assert solve(BAR, "timoshenko", False, Work()).reactions[0].y == pytest.approx(LOAD / 2)
    bent = analyse_deflection(BAR, Work(), theory="euler-bernoulli", self_weight=False, stations=[], points=11)
    assert bent.max_deflection == pytest.approx(LOAD / STIFFNESS)


def test_load_cases():
    beam = Beam(load=LOAD, length=LENGTH, material=STEEL, section=Section(diameter=DIAMETER))
    assert len(LOAD_CASES) >= 8
    assert solve_load_case(LOAD_CASES[2], beam, "deflection", Work()).deflection == pytest.approx(LOAD / STIFFNESS)


def test_whirl():
    first = (math.pi / LENGTH) ** 2 * math.sqrt(RIGIDITY / (DENSITY * math.pi * DIAMETER**2 / 4))
    assert critical_speeds(BAR, "euler-bernoulli", 1, Work(), []).forward[0].speed == pytest.approx(first, rel=1e-4)
    diagram = campbell(BAR, "euler-bernoulli", SpeedRange(0.0, 100.0, 3), 1, Work())
    assert diagram.forward[0].frequencies[0] == pytest.approx(first, rel=1e-4)


def test_unbalance_of_a_jeffcott_rotor():
    mass, unbalance, speed = 10.0, 1e-4, 100.0
    rotor = Shaft(SEGMENTS, SUPPORTS, Material(MODULUS, 0.3, 0.0), disks=(Disk(LENGTH / 2, mass),))
    excitation = Excitation((Unbalance(LENGTH / 2, unbalance),), None, None)
    response = unbalance_response(rotor, "euler-bernoulli", SpeedRange(0.0, speed, 3), excitation, [LENGTH / 2], Work())
    (station,) = response.stations
    assert station.amplitude[-1] == pytest.approx(unbalance * speed**2 / (STIFFNESS - mass * speed**2), rel=1e-4)


def test_a_sixteenth_of_the_deflection_needs_twice_the_diameter():
    case = DesignCase(BAR, "euler-bernoulli", False, limits=Limits(max_deflection=LOAD / STIFFNESS / 16))
    assert check_shaft(case, Work()).verdict.passed is False
    sized = size_shaft(case, [ResizeGroup((0,), 0.01, 0.2)], None, Work())
    assert sized.diameters[0] == pytest.approx(2 * DIAMETER, rel=2e-3)


def test_step_import_takes_its_arguments():
    signature(import_step).bind(b"", Work())
    assert list(signature(import_step).parameters)[:4] == ["upload", "work", "solid", "reverse"]


def test_the_application_factory():
    assert create_app(Settings(time_budget=5.0, access_log=False)).test_client().get("/healthz").status_code == 200


@pytest.mark.parametrize(
    ("arguments", "printed"),
    [
        (["-m", "service", "--version"], __version__),
        (["-c", "from service.wsgi import app; print(app.test_client().get('/healthz').status)"], "200 OK"),
    ],
    ids=["module", "wsgi"],
)
def test_the_entry_points(arguments, printed):
    run = subprocess.run([sys.executable, *arguments], cwd=ROOT, capture_output=True, text=True, check=True)
    assert printed in run.stdout
