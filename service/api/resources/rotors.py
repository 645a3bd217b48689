"""Stability, torsion and the critical-speed map."""

from schemas.rotors import (
    CriticalSpeedMapRequest,
    CriticalSpeedMapResultsSchema,
    StabilityRequest,
    StabilityResultsSchema,
    TorsionalModesRequest,
    TorsionalModesResultsSchema,
)
from service.api.examples import SHAFT, millimetres, quantity
from service.api.inputs import to_shaft
from service.api.pipeline import Body
from service.api.resource import Resource
from service.api.resources.dynamics import thrust_of
from service.core.dynamics.bearings.stability import Stability, stability
from service.core.dynamics.speed_range import SpeedRange
from service.core.dynamics.stiffness_map import CriticalSpeedMap, StiffnessRange, critical_speed_map, on_bearings_of
from service.core.dynamics.torsion.modes import ORDERS, TorsionalModes, torsional_modes
from service.core.work import Work

blueprint = Resource("rotors", tag="shafts")

_JOURNAL = {"length": millimetres(15), "radial_clearance": millimetres(0.04), "viscosity": quantity(0.02, "Pa*s")}
_IN_JOURNALS = SHAFT | {"supports": [support | {"journal": _JOURNAL} for support in SHAFT["supports"]]}


@blueprint.calculation(
    "/v1/shafts/stability",
    "shaftStability",
    "Find a shaft's damped modes and its threshold of instability",
    StabilityRequest,
    StabilityResultsSchema,
    {
        "shaft": _IN_JOURNALS,
        "modes": 4,
        "speeds": {"start": quantity(1000, "rpm"), "end": quantity(20000, "rpm"), "count": 20},
    },
)
def find_stability(body: Body, work: Work) -> Stability:
    """Gives the damped modes at the operating speed, with their log decrements, on any bearings, seals and pedestals.
    With `speeds`, it also finds the speed from which a mode grows.
    """
    shaft, speeds = to_shaft(body), SpeedRange(**body["speeds"]) if "speeds" in body else None
    return stability(shaft, body["theory"], body["modes"], work, speeds, body["stations"], thrust_of(shaft, body, work))


@blueprint.calculation(
    "/v1/shafts/torsional-modes",
    "shaftTorsionalModes",
    "Find a shaft's torsional modes",
    TorsionalModesRequest,
    TorsionalModesResultsSchema,
    {"shaft": SHAFT, "modes": 2},
)
def find_torsional_modes(body: Body, work: Work) -> TorsionalModes:
    """Gives the natural frequencies and shapes of twist, and the margin to each order of the running speeds. A `fixed`
    support holds torsion. The server lets you leave out what torsion does not use: the `supports`, a disk's `mass`, and
    a wheel's loads.
    """
    return torsional_modes(to_shaft(body), body["modes"], work, body.get("orders", ORDERS), body["stations"])


@blueprint.calculation(
    "/v1/shafts/critical-speed-map",
    "shaftCriticalSpeedMap",
    "Find a shaft's critical speeds against the stiffness of its bearings",
    CriticalSpeedMapRequest,
    CriticalSpeedMapResultsSchema,
    {"shaft": SHAFT, "stiffnesses": {"start": quantity(100, "N/mm"), "end": quantity(1e6, "N/mm"), "count": 9}},
)
def find_critical_speed_map(body: Body, work: Work) -> CriticalSpeedMap:
    """Gives the undamped forward critical speeds from soft bearings to stiff ones, to choose a bearing by."""
    shaft, stiffnesses = to_shaft(body), StiffnessRange(**body["stiffnesses"])
    thrust = thrust_of(on_bearings_of(shaft, stiffnesses.end), body, work)
    return critical_speed_map(shaft, body["theory"], stiffnesses, body["modes"], work, thrust)
