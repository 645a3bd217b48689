"""A second rotor model to check the first: cubic Timoshenko elements in both planes, solved whole by LAPACK.

It shares no matrix with the service. It takes cylinders, constant or tabulated coefficients, and pedestals.
"""

import math
from dataclasses import replace

import numpy as np
from numpy.polynomial import legendre, polynomial

from service.core.shaft.coefficients import Pedestal, Row, Seal
from service.core.shaft.model import Disk, Segment, Shaft, Support
from tests.core.dynamics.rotors import STEEL

_SHAPES = np.linalg.inv(polynomial.polyvander(np.linspace(0, 1, 4), 3))


def _integral(first, second, order=4):
    points, weights = legendre.leggauss(order)
    values = [polynomial.polyval((points + 1) / 2, polynomial.polyder(_SHAPES, each)) for each in (first, second)]
    return values[0] * weights / 2 @ values[1].T


_VALUES, _SLOPES, _MIXED, _REDUCED = _integral(0, 0), _integral(1, 1), _integral(1, 0), _integral(0, 0, 3)


def _pair(owner, kind, speed):
    def of(row):
        both = getattr(row, kind) or 0.0
        given = [getattr(row, f"{kind}_{axes}") for axes in ("y", "yz", "zy", "z")]
        return [default if each is None else each for each, default in zip(given, (both, 0, 0, both), strict=True)]

    rows = owner.coefficients
    columns = np.array([of(row) for row in rows or [owner]]).T
    return np.reshape([np.interp(speed, [row.speed for row in rows] or [0], column) for column in columns], (2, 2))


class Dense:
    def __init__(self, shaft, elements=10):
        self.shaft, material = shaft, shaft.material
        items = [each.position for each in (*shaft.supports, *shaft.seals, *shaft.disks)]
        places = np.unique(np.round([*shaft.edges, *items], 12))
        parts = np.ceil(np.diff(places) / shaft.length * elements).astype(int)
        runs = [np.linspace(*ends, count + 1)[1:] for *ends, count in zip(places, places[1:], parts, strict=False)]
        self.nodes = np.concatenate([[0], *runs])
        points = 3 * len(self.nodes) - 2
        self.size = size = 2 * points + len(shaft.supports)
        self.stiffness, self.mass, self.polar = np.zeros((3, size, size))
        for index, length in enumerate(np.diff(self.nodes)):
            segment = shaft.segments[np.searchsorted(shaft.edges, self.nodes[index] + length / 2) - 1]
            area = math.pi * (segment.diameter**2 - segment.bore**2) / 4
            moment, nu = math.pi * (segment.diameter**4 - segment.bore**4) / 64, material.poisson_ratio
            m2 = (segment.bore / segment.diameter) ** 2
            cowper = 6 * (1 + nu) * (1 + m2) ** 2 / ((7 + 6 * nu) * (1 + m2) ** 2 + (20 + 12 * nu) * m2)
            shear = cowper * area * material.modulus / (2 + 2 * nu)
            w, t = slice(3 * index, 3 * index + 4), slice(points + 3 * index, points + 3 * index + 4)
            self.stiffness[w, w] += shear * _SLOPES / length
            self.stiffness[w, t] -= shear * _MIXED
            self.stiffness[t, w] -= shear * _MIXED.T
            self.stiffness[t, t] += shear * _REDUCED * length + material.modulus * moment * _SLOPES / length
            self.mass[w, w] += material.density * area * length * _VALUES
            self.mass[t, t] += material.density * moment * length * _VALUES
            self.polar[t, t] += 2 * material.density * moment * length * _VALUES
        for disk in shaft.disks:
            w = self.at(disk.position)
            self.mass[w, w] += disk.mass
            self.mass[points + w, points + w] += disk.diametral_inertia
            self.polar[points + w, points + w] += disk.polar_inertia

    def at(self, position):
        return 3 * int(np.abs(self.nodes - position).argmin())

    def bearing(self, index, speed):
        """The stretch of a support's bearing, and its K and C. A rigid one is a very stiff spring."""
        support, stretch = self.shaft.supports[index], np.zeros(self.size)
        stretch[self.at(support.position)], stretch[-1 - index] = 1, -bool(support.pedestal)
        if support.is_rigid:
            return stretch, 1e15 * np.eye(2), np.zeros((2, 2))
        return stretch, _pair(support, "stiffness", speed), _pair(support, "damping", speed)

    def matrices(self, speed):
        """M, C + gyroscopic, and K."""
        mass, stiffness = np.kron(np.eye(2), self.mass), np.kron(np.eye(2), self.stiffness)
        spin = -speed if self.shaft.rotation == "negative" else speed
        damping = np.kron([[0, spin], [-spin, 0]], self.polar)
        links = [self.bearing(index, speed) for index in range(len(self.shaft.supports))]
        for seal in self.shaft.seals:
            stretch = np.eye(self.size)[self.at(seal.position)]
            links.append((stretch, _pair(seal, "stiffness", speed), _pair(seal, "damping", speed)))
        for stretch, springs, dampers in links:
            stiffness += np.kron(springs, np.outer(stretch, stretch))
            damping += np.kron(dampers, np.outer(stretch, stretch))
        for index, support in enumerate(self.shaft.supports):
            own, pedestal = [self.size - 1 - index, -1 - index], support.pedestal or Pedestal(1e9)
            mass[own, own], damping[own, own] = pedestal.mass, damping[own, own] + pedestal.damping
            stiffness[own, own] += pedestal.stiffnesses
        return mass, damping, stiffness

    def modes(self, speed):
        """Every eigenvalue that swings with a damping ratio up to 0.9, lowest first."""
        mass, damping, stiffness = self.matrices(speed)
        top = -np.linalg.solve(stiffness, np.hstack([damping, 1e3 * mass]))
        inverses = np.linalg.eigvals(np.vstack([top, np.eye(*top.shape) / 1e3]))
        values = 1 / inverses[np.abs(inverses) > 1e-6]
        values = values[(values.imag > 1e-3) & (-values.real <= 0.9 * np.abs(values))]
        return values[values.imag.argsort()]

    def response(self, speed, unbalance):
        """Y and Z of every coordinate, and of each support's force, as factors of exp(i speed t)."""
        mass, damping, stiffness = self.matrices(speed)
        sense = -1 if self.shaft.rotation == "negative" else 1
        loads = np.zeros((2, self.size), complex)
        pull = unbalance.amount * speed**2 * np.exp(1j * sense * unbalance.phase)
        loads[:, self.at(unbalance.position)] = pull, -1j * sense * pull
        motion = np.linalg.solve(stiffness + 1j * speed * damping - speed**2 * mass, loads.ravel()).reshape(2, -1)
        bearings = (self.bearing(index, speed) for index in range(len(self.shaft.supports)))
        return motion, [(springs + 1j * speed * dampers) @ motion @ stretch for stretch, springs, dampers in bearings]


def random_machine(seed):
    """A stepped rotor with disks, overhangs and seals, on bearings of every kind but journals."""
    random = np.random.default_rng(seed)

    def between(low, high):
        return float(np.exp(random.uniform(np.log(low), np.log(high))))

    def terms(stiffness, damping):
        sizes = {"stiffness": stiffness, "damping": damping}
        direct = {f"{kind}_{axis}": size * between(0.4, 2.5) for kind, size in sizes.items() for axis in "yz"}
        cross = {
            f"{kind}_{axes}": size * random.uniform(-0.35, 0.35)
            for kind, size in sizes.items()
            for axes in ("yz", "zy")
        }
        return direct | cross

    def varying(*sizes):
        if random.random() < 0.6:
            return terms(*sizes)
        return {"coefficients": tuple(Row(speed, **terms(*sizes)) for speed in (0.0, 700.0, 2000.0))}

    def support(position):
        pedestal = Pedestal(between(2e6, 2e8), between(1, 80), between(10, 1e4)) if random.random() < 0.3 else None
        own = {} if random.random() < 0.2 else varying(between(3e5, 3e8), between(30, 1e5))
        return Support(position, pedestal=pedestal, **own)

    diameters = [between(0.03, 0.1) for _ in range(random.integers(1, 4))]
    segments = tuple(Segment(between(0.3, 0.6), size, size * random.choice([0, 0, 0.6])) for size in diameters)
    shaft = Shaft(segments, (), STEEL, between(50, 2000), rotation=str(random.choice(["positive", "negative"])))
    places = (np.linspace(0, 1, 9) * shaft.length).tolist()
    masses = [between(2, 60) for _ in range(random.integers(0, 4))]
    polars = [mass * between(0.05, 0.25) ** 2 / 2 for mass in masses]
    return replace(
        shaft,
        supports=tuple(map(support, random.choice(places, random.integers(2, 5), replace=False).tolist())),
        disks=tuple(Disk(float(random.choice(places)), m, p, 0.55 * p) for m, p in zip(masses, polars, strict=True)),
        seals=tuple(Seal(float(random.choice(places)), **varying(1e5, 300)) for _ in range(random.integers(1, 3))),
    )
