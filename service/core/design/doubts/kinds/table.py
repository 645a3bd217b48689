"""Every kind of doubt."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from service.core.design.analyses import Analyses
from service.core.design.doubts.kinds import angles, bearings, bodies, joints, notches, request
from service.core.design.doubts.stand_ins import Question

DOUBTS: dict[str, Callable[[Analyses], Iterable[Question]]] = {
    "strength_unknown": request.strength_unknown,
    "speed_unknown": request.speed_unknown,
    "support_holds_torque": request.support_holds_torque,
    "strength_for_size": request.strength_for_size,
    "second_order_off": request.second_order_off,
    "thrust_relied_on": request.thrust_relied_on,
    "thrust_path_unknown": request.thrust_path_unknown,
    "angle_unknown": angles.angle_unknown,
    "mass_unknown": bodies.mass_unknown,
    "inertia_unknown": bodies.inertia_unknown,
    "bearing_stiffness_unknown": bodies.bearing_stiffness_unknown,
    "tilt_stiffness_unknown": bodies.tilt_stiffness_unknown,
    "mounting_unknown": notches.mounting_unknown,
    "hub_length_unknown": notches.hub_length_unknown,
    "seat_unknown": notches.seat_unknown,
    "shoulder_unknown": notches.shoulder_unknown,
    "groove_as_segment": notches.groove_as_segment,
    "notch_depth_unknown": notches.notch_depth_unknown,
    "notch_factor_unknown": notches.notch_factor_unknown,
    "joint_length_unknown": joints.joint_length_unknown,
    "joint_reverses": joints.joint_reverses,
    "fit_loosens": joints.fit_loosens,
    "bearing_softens": bearings.bearing_softens,
    "thin_film": bearings.thin_film,
    "long_journal": bearings.long_journal,
}


def find_questions(given: Analyses) -> list[Question]:
    """What this case leaves open, in the table's order."""
    return [replace(question, code=code) for code, find in DOUBTS.items() for question in find(given)]
