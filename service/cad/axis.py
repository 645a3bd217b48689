"""Finding the axis from surface normals alone, so that it does not matter how an exporter wrote a face."""

import numpy as np

from service.cad.solid import Array, Axis, Face, radii

_CANDIDATES = 40
_VOTERS = 400
_PARALLEL = 1 - 1e-6
_CLEARLY = 1.01
_LEAST_JOURNALS = 0.1
"""Shorter than this share of the main body, they are pins or bosses."""
_OPEN = 0.3
"""The net vector area of a whole cylinder is 0, and that of a half one 0.64 of its area."""


def fit_axis(points: Array, normals: Array) -> Axis:
    """The line that comes nearest to meeting every normal, as the axis of a surface of revolution does.

    A line with direction d and moment m meets the normal n at p when (p × n)·d + n·m = 0. Least squares gives m for
    any d, and d is then the singular vector with the least residual.
    """
    centre = points.mean(axis=0)
    moments = np.cross(points - centre, normals)
    moment_of = -np.linalg.pinv(normals, rcond=1e-3) @ moments
    direction = np.linalg.svd(moments + normals @ moment_of, full_matrices=False)[2][-1]
    # With the direction known, the two coordinates across it follow without the cut-off of the pseudo-inverse.
    across = Axis(centre, direction).frame[:, 1:]
    offset = np.linalg.lstsq(np.cross(normals, direction) @ across, moments @ direction, rcond=None)[0]
    return Axis(centre + across @ offset, direction)


def is_turned(face: Face, axis: Axis) -> bool:
    """Whether the face is part of a surface of revolution about the axis."""
    points, normals = axis.local(face.samples), face.normals @ axis.frame
    sideways = points[:, 1] * normals[:, 2] - points[:, 2] * normals[:, 1]
    return bool(np.abs(sideways).max() <= face.angle_tolerance * radii(points).max())


def own_axis(face: Face) -> Axis | None:
    """The axis about which a curved face is turned, if there is one."""
    if face.flat:
        return None
    axis = fit_axis(face.samples, face.normals)
    return axis if is_turned(face, axis) else None


def main_axis(faces: list[Face]) -> Axis | None:
    """The axis about which the most curved area is turned, unless that is an eccentric's, and journals have another."""
    curved = sorted((face for face in faces if not face.flat), key=lambda face: -face.area)
    voters = curved[:_VOTERS]
    unclaimed, candidates = voters, []
    for _ in range(_CANDIDATES):
        if not unclaimed:
            break
        axis = _candidate(unclaimed[0], faces)
        turned = {face for face in voters if is_turned(face, axis)}
        if turned:
            candidates.append((axis, turned))
        unclaimed = [face for face in unclaimed[1:] if face not in turned]
    if not candidates:
        return None
    best = _axis_of_journals(candidates)
    turned_faces = [face for face in faces if is_turned(face, best)]
    exact = [face for face in turned_faces if face.analytic]
    basis = turned_faces if all(face.flat for face in exact) else exact
    return fit_axis(np.vstack([face.samples for face in basis]), np.vstack([face.normals for face in basis]))


def _axis_of_journals(candidates: list[tuple[Axis, set[Face]]]) -> Axis:
    """Of the axes parallel to that with the most area, the one whose journals lie furthest apart.

    An eccentric or a crank pin may be larger than all journals together, but they lie on either side of it.
    """
    main, own = max(candidates, key=lambda pair: sum(face.area for face in pair[1]))
    reach = _reach(own, main)
    rivals = [
        (_reach(journals, main), axis)
        for axis, turned in candidates
        if abs(axis.direction @ main.direction) > _PARALLEL
        and (journals := _journals(turned, axis))
        and sum(_reach({face}, main) for face in journals) > _LEAST_JOURNALS * reach
    ]
    furthest, axis = max(rivals, key=lambda pair: pair[0], default=(0.0, main))
    return axis if furthest > _CLEARLY * reach else main


def _reach(faces: set[Face], axis: Axis) -> float:
    """From the first to the last position of the faces along the axis."""
    return float(np.ptp(np.concatenate([face.nodes @ axis.direction for face in faces])))


def _journals(turned: set[Face], axis: Axis) -> set[Face]:
    """The faces that look outward, if together they go round the axis, as a hole's and a rounded edge's do not."""
    outer = {face for face in turned if np.sum((axis.local(face.samples) * (face.normals @ axis.frame))[:, 1:]) > 0}
    lopsided = sum((face.vector_areas.sum(axis=0) @ axis.frame for face in outer), np.zeros(3))[1:]
    return outer if np.linalg.norm(lopsided) < _OPEN * sum(face.area for face in outer) else set()


def _candidate(face: Face, faces: list[Face]) -> Axis:
    """A face's axis. A sphere has many, so it takes the one that suits a neighbour as well."""
    for other in sorted((faces[index] for index in face.neighbours), key=lambda other: -other.area)[:3]:
        axis = fit_axis(np.vstack([face.samples, other.samples]), np.vstack([face.normals, other.normals]))
        if is_turned(face, axis) and is_turned(other, axis):
            return axis
    return fit_axis(face.samples, face.normals)
