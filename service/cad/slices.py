"""The true section of the solid at a position, from its mesh."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from service.cad.model import RESOLUTION
from service.cad.solid import Array, Face, distances_to_axis, radii

MESH_ALLOWANCE = 1.02
"""A mesh lies inside the surface, so its second moment is a little short."""


class Slice(NamedTuple):
    """`second_moment` is about the weakest axis through the centroid, and `reach` is to the furthest fibre.

    The boundary is the lines from each of `starts` to the same row of `ends`, as (y, z).
    """

    second_moment: float
    reach: float
    starts: Array = np.zeros((0, 2))
    ends: Array = np.zeros((0, 2))

    def has_metal_at(self, radius: float) -> bool:
        """Whether any of the circle of that radius about the axis lies in the metal."""
        furthest = np.maximum(np.hypot(*self.starts.T), np.hypot(*self.ends.T))
        if np.any((distances_to_axis(self.starts, self.ends) <= radius) & (radius <= furthest)):
            return True
        # No boundary crosses the circle, so it is in the metal if the boundary outside it winds round the axis.
        starts, ends = (points[furthest > radius] @ [1, 1j] for points in (self.starts, self.ends))
        return bool(np.angle(ends / starts).sum() > np.pi)

    def softness(self, radius: float, bore_radius: float) -> float:
        """A ring's second moment over this section's."""
        return np.pi / 4 * (radius**4 - bore_radius**4) / self.second_moment

    def weakness(self, radius: float, bore_radius: float) -> float:
        """A ring's section modulus over this section's."""
        return self.softness(radius, bore_radius) * self.reach / radius if radius else 0.0

    def equivalent_radius(self, bore_radius: float) -> float:
        """The radius of a ring on that bore whose second moment and section modulus are no more than this section's.

        I = π (r⁴ − b⁴) / 4 and Z = I / r. The iteration falls steadily from the radius that matches I alone.
        """
        radius = self.reach
        for _ in range(20):
            radius = (4 / np.pi * self.second_moment * min(1, radius / self.reach) + bore_radius**4) ** 0.25
        return radius


class Slicer:
    """The mesh of `faces` lies within `deflection` of the solid."""

    def __init__(self, faces: list[Face], deflection: float = 0.0) -> None:
        self.deflection = deflection
        self._corners = np.vstack([face.corners for face in faces])
        self._starts, self._ends = self._corners[:, :, 0].min(axis=1), self._corners[:, :, 0].max(axis=1)
        self._counts = np.array([len(face.triangles) for face in faces])
        self._firsts = np.cumsum(self._counts) - self._counts
        self._places = np.array([_turning_places(face) for face in faces])

    def stretches(self, start: float, end: float, cuts: Iterable[float] = ()) -> list[tuple[float, float]]:
        """From start to end in pieces, within which no face begins, ends or comes nearest to the axis."""
        edges = [start]
        for x in np.unique([*self._places.ravel(), *cuts]).tolist():
            if edges[-1] + RESOLUTION <= x <= end - RESOLUTION:
                edges.append(x)
        return list(pairwise([*edges, end]))

    def at(self, x: float) -> Slice | None:
        """Integrate round the section's boundary by Green's theorem. None where there is no metal."""
        corners = self._triangles_across(x)
        first, second = _crossing(corners, x, rising=False), _crossing(corners, x, rising=True)
        twice = first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]
        area = twice.sum() / 2
        if area <= 0:
            return None
        both = first + second
        centroid = twice @ both / (6 * area)
        moments = sum((points.T * twice) @ points for points in (first, second, both)) / 24
        least = float(np.linalg.eigvalsh(moments - area * np.outer(centroid, centroid))[0])
        reach = float(np.linalg.norm(first - centroid, axis=1).max())
        return Slice(least, reach, first, second) if least > 0 else None

    def _triangles_across(self, x: float) -> Array:
        """Only the faces that reach x are searched, since a mesh can have a million triangles."""
        faces = (self._places[:, 0] < x) & (x <= self._places[:, 1])
        counts = self._counts[faces]
        near = np.repeat(self._firsts[faces] - (np.cumsum(counts) - counts), counts) + np.arange(counts.sum())
        corners: Array = self._corners[near[(self._starts[near] < x) & (x <= self._ends[near])]]
        return corners


def _turning_places(face: Face) -> Array:
    """Where the face begins and ends, and the first and last positions at which it is nearest to the axis."""
    positions, distances = face.nodes[:, 0], radii(face.nodes)
    nearest = positions[distances <= distances.min() + RESOLUTION]
    return np.array([positions.min(), positions.max(), nearest.min(), nearest.max()])


def _crossing(corners: Array, x: float, rising: bool) -> Array:
    """The (y, z) at which each triangle's boundary passes x, going toward +x or coming back."""
    following = np.roll(corners, -1, axis=1)
    edge = ((corners[:, :, 0] < x) == rising) & ((following[:, :, 0] < x) != rising)
    start, end = corners[edge], following[edge]
    points: Array = start + (end - start) * ((x - start[:, 0]) / (end[:, 0] - start[:, 0]))[:, None]
    return points[:, 1:]
