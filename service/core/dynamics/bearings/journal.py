"""The plain short journal bearing: Ocvirk's solution with half a film.

With the load f, and the modified Sommerfeld number S = D Ω η L³ / (8 f c²), the eccentricity ratio ε obeys
(1 - ε²)² = S ε sqrt(π² (1 - ε²) + 16 ε²). The coefficients are the derivatives of the film's force there, as in
Friswell et al., Dynamics of Rotating Machines, section 5.5.1. It holds for L/D up to about 0.5, in laminar flow.
"""

import math
from dataclasses import dataclass

import numpy as np

from service.core.buckling.column import Column
from service.core.dimensions import Dimension
from service.core.dynamics.bearings.static_loads import static_reactions
from service.core.errors import InputError, remark
from service.core.shaft.coefficients import TERMS, Journal, Terms
from service.core.shaft.model import Shaft, Theory
from service.core.statics.polynomials import Reals
from service.core.work import Work

LONGEST = 0.5
"""The most length over diameter of a short bearing."""
MOST_ECCENTRIC = 0.9
"""Past this eccentricity ratio, a film is too thin to rely on."""

_NO_LOAD = 1e-9
_PI2 = math.pi**2


@dataclass(frozen=True, slots=True)
class JournalState(Terms):
    """A journal at one speed, with its coefficients in the shaft's axes."""

    support: int
    name: str | None
    position: float
    static_load: float
    eccentricity_ratio: float
    attitude_angle: float
    min_film: float


@dataclass(frozen=True, slots=True)
class Film:
    """A journal under its load. `reaction` is its force on the shaft, y + iz, and `sense` the sign of the spin."""

    journal: Journal
    diameter: float
    reaction: complex
    sense: float = 1.0

    def sommerfeld(self, speeds: Reals) -> Reals:
        journal = self.journal
        drag = self.diameter * journal.viscosity * journal.length**3
        return speeds * (drag / (8 * abs(self.reaction) * journal.radial_clearance**2))

    def eccentricity_ratios(self, speeds: Reals) -> Reals:
        return np.sqrt(_eccentricity_squared(self.sommerfeld(speeds))[0])

    def at(self, speeds: Reals) -> Reals:
        """K and C in the shaft's axes, shaped (speed, K or C, 2, 2).

        >>> film = Film(Journal(0.03, 1e-4, 0.1), 0.1, 525 + 0j)
        >>> (film.at(np.array([50 * math.pi]))[0, 0] / 1e6).round(2).tolist()
        [[8.82, 25.06], [-16.39, 12.81]]
        """
        speeds = speeds[0] if len(speeds) == 1 else speeds  # Searches ask for one, and a scalar is far quicker.
        square, rest = _eccentricity_squared(self.sommerfeld(speeds))
        root, shared = np.sqrt(square * rest), _PI2 * (1 + 2 * square) - 16 * square
        pressed = _PI2 * (1 + 2 * square) + 32 * square * (1 + square) / rest
        stiffness = [
            [4 * (_PI2 * (1 + rest) + 16 * square), math.pi * (_PI2 * rest**2 - 16 * square**2) / root],
            [-math.pi * pressed * rest / root, 4 * pressed],
        ]
        damping = [
            [2 * math.pi * rest * shared / root, -8 * shared],
            [-8 * shared, 2 * math.pi * (_PI2 * rest**2 + 48 * square) / root],
        ]
        scale = abs(self.reaction) / self.journal.radial_clearance / (_PI2 * rest + 16 * square) ** 1.5
        local = (np.array([stiffness, np.divide(damping, speeds)]) * scale).reshape(8, -1).T.reshape(-1, 2, 2, 2)
        # The second local axis lies along the reaction, and the spin runs from the first toward it.
        along = self.reaction / abs(self.reaction)
        axes = np.array([[self.sense * along.imag, -self.sense * along.real], [along.real, along.imag]])
        turned: Reals = axes.T @ local @ axes
        return turned

    def state(self, shaft: Shaft, index: int, speed: float, work: Work) -> JournalState:
        """How the journal of support `index` sits at this speed, with the steps."""
        journal, support, speeds = self.journal, shaft.supports[index], np.array([speed])
        square, rest = (float(each[0]) for each in _eccentricity_squared(self.sommerfeld(speeds)))
        of, length = f"of the journal at support {index}", Dimension.LENGTH
        work.given(D=(self.diameter, length), L=(journal.length, length), c=(journal.radial_clearance, length))
        work.given(eta=(journal.viscosity, Dimension.VISCOSITY), N=(speed, Dimension.SPEED))
        load = work.note("f", f"Load {of}", "its static reaction", abs(self.reaction), Dimension.FORCE)
        number = float(self.sommerfeld(speeds)[0])
        work.step("S", f"Modified Sommerfeld number {of}", "D * N * eta * L^3 / (8 * f * c^2)", number)
        ratio = work.note("eps", f"Eccentricity ratio {of}", "the root of Ocvirk's load equation", math.sqrt(square))
        angle = math.atan2(math.pi * math.sqrt(rest), 4 * ratio)
        work.step("phi", f"Attitude angle {of}", "atan(pi * sqrt(1 - eps^2) / (4 * eps))", angle, Dimension.ANGLE)
        film = work.step(
            "h", f"Least film {of}", "c * (1 - eps)", journal.radial_clearance * rest / (1 + ratio), length
        )
        if ratio > MOST_ECCENTRIC:
            message = (
                "The journal runs at an eccentricity ratio of {ratio}, on a film of {film}. Roughness and tilt may "
                "close it, and the short-bearing theory overrates it. Lengthen the bearing or use a thicker oil."
            )
            work.warn("thin_film", f"/shaft/supports/{index}/journal", message, ratio=ratio, film=(film, length))
        terms = dict(zip(TERMS, self.at(speeds).ravel().tolist(), strict=True))
        return JournalState(index, support.name, support.position, load, ratio, angle, film, **terms)


def _eccentricity_squared(sommerfeld: Reals) -> tuple[Reals, Reals]:
    """ε² and 1 - ε², by Newton's method on the logarithm of their ratio, in which the equation is nearly straight.

    SciPy's root finders would take most of a sweep's time in their own bookkeeping.
    """
    target = -2 * np.log(sommerfeld)
    logit = np.where(target < math.log(_PI2), target - math.log(_PI2), (target - math.log(16)) / 4)
    for _ in range(6):
        rest = 1 / (1 + np.exp(logit))
        square = 1 - rest
        load = _PI2 + (16 - _PI2) * square
        logit = logit - (logit + np.log(load / rest**3) - target) / (
            1 + 3 * square + (16 - _PI2) * square * rest / load
        )
    return 1 / (1 + np.exp(-logit)), 1 / (1 + np.exp(logit))


def load_films(shaft: Shaft, theory: Theory, thrust: Column | None, work: Work) -> dict[int, Film]:
    """Each journal under its static reaction, by the index of its support."""
    journals = {index: each.journal for index, each in enumerate(shaft.supports) if each.journal}
    if not journals:
        return {}
    reactions = static_reactions(shaft, theory, thrust is not None, work)
    least = _NO_LOAD * max(each.radial for each in reactions)
    message = (
        "This journal carries no static load, so it has no stiffness of its own and whirls at half speed. Give the "
        "loads on the shaft, keep self_weight, or describe the bearing by its coefficients."
    )
    if idle := [index for index in journals if reactions[index].radial <= least]:
        raise InputError(*(remark("unloaded_journal", f"/shaft/supports/{index}/journal", message) for index in idle))
    work.assume(
        "A journal is a short bearing with half a film of laminar oil at one viscosity, linearised about where it "
        "sits. Its load is its static reaction, with the journals taken as rigid, and is the same at every speed."
    )
    films = {}
    for index, journal in journals.items():
        reaction, diameter = reactions[index], shaft.diameter_at(shaft.supports[index].position)
        films[index] = Film(
            journal, diameter, complex(reaction.y, reaction.z), -1 if shaft.rotation == "negative" else 1
        )
        if journal.length > LONGEST * diameter * (1 + 1e-9):
            work.warn(
                "long_journal",
                f"/shaft/supports/{index}/journal/length",
                "L/D is {ratio}, and the short-bearing theory holds to {limit}. It overrates this film. Give the "
                "bearing's coefficients instead.",
                ratio=journal.length / diameter,
                limit=LONGEST,
            )
    return films
