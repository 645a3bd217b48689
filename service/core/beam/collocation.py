"""Gauss collocation on a row of elements: integration along them, its transpose, and interpolation.

A field has the shape (..., elements, order + 1): its values at each element's Gauss points and then at its right end.
Element 0 has no length, so that the end of element j is node j. Eigenvalues converge as length^(2 order).
"""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.polynomial import legendre

from service.core.statics.polynomials import Reals


@dataclass(frozen=True, slots=True)
class Rule:
    """The Gauss rule of one order on [0, 1].

    From values at the points, `integrals` gives the integral up to each point and to 1, and `top_term` the amplitude
    of the highest Legendre term if the values carry the roots of the weights. `coefficients` turns a field in one
    element into Legendre coefficients, and `ones` sums it.
    """

    points: Reals
    weights: Reals
    integrals: Reals
    top_term: Reals
    coefficients: Reals
    ones: Reals


@cache
def gauss_rule(order: int) -> Rule:
    """The rule with `order` points.

    >>> rule = gauss_rule(3)
    >>> round(float((rule.points**5 @ rule.integrals)[-1]), 12)
    0.166666666667
    """
    points, weights = legendre.leggauss(order)
    with_end = np.append(points, 1.0)
    terms = legendre.legvander(points, order - 1)
    integrals = legendre.legval(with_end, legendre.legint(np.linalg.inv(terms), lbnd=-1)) / 2
    top_term: Reals = terms[:, -1].astype(float) * np.sqrt((2 * order - 1) * weights / 2)
    return Rule(
        (points + 1) / 2,
        weights / 2,
        integrals,
        top_term,
        np.linalg.inv(legendre.legvander(with_end, order)),
        np.ones(order + 1),
    )


def integrate(rule: Rule, rates: Reals, start: Reals | float) -> Reals:
    """The fields that begin at `start` and have these derivatives, each times its element's length, at the points."""
    count, elements, order = rates.shape
    fields = (rates.reshape(-1, order) @ rule.integrals).reshape(count, elements, order + 1)
    fields[:, 0, -1] = start
    fields[:, 1:] += fields[:, :-1, -1].cumsum(axis=1)[:, :, None]
    return fields


def integrate_transposed(rule: Rule, loads: Reals) -> tuple[Reals, Reals]:
    """What loads on a field do on its `rates` and on its `start`: the resultant beyond each point, and the whole."""
    count, elements, width = loads.shape
    flat = loads.reshape(-1, width)
    beyond = (flat @ rule.ones).reshape(count, elements)[:, ::-1].cumsum(axis=1)[:, ::-1]
    resultants = (flat @ rule.integrals.T).reshape(count, elements, width - 1)
    resultants[:, :-1] += beyond[:, 1:, None] * rule.weights
    return resultants, beyond[:, 0]


def interpolate(rule: Rule, fields: Reals, boundaries: Reals, positions: Reals) -> Reals:
    """The fields at any positions. `boundaries` holds the position of each node."""
    element = boundaries[1:-1].searchsorted(positions) + 1
    start, end = boundaries[element - 1], boundaries[element]
    fraction = np.clip((positions - start) / np.maximum(end - start, np.finfo(float).tiny), 0, 1)
    shares = legendre.legvander(2 * fraction - 1, len(rule.points)) @ rule.coefficients
    values: Reals = np.einsum("fpi,pi->fp", fields[:, element], shares)
    return values
