"""Which supports bear, where some hold thrust in one sense alone."""

from collections.abc import Sequence

import numpy as np

from service.core.shaft.model import Support
from service.core.statics.polynomials import Reals

_BALANCE = 1e6
_SLACK = 1e-9


def takes(support: Support, thrust: float) -> bool:
    """Whether it holds a shaft that pushes along x with this sign."""
    if support.holds_thrust is None:
        return support.type == "fixed" or support.locating
    return support.holds_thrust in ("both", "positive" if thrust > 0 else "negative")


def is_one_way(support: Support) -> bool:
    return support.holds_thrust in ("positive", "negative")


def bearing(
    supports: Sequence[Support], nodes: Sequence[int], applied: Reals, flexibility: Reals, stretch: Reals
) -> list[bool]:
    """Those that the shaft presses on. `applied` has the force at each node, and the last two go with the pieces.

    The true reactions have the least complementary energy of all that balance the loads and pull on no support. That is
    a least-squares problem with bounds.
    """
    from scipy.optimize import lsq_linear

    holding = [index for index, each in enumerate(supports) if takes(each, 1) or takes(each, -1)]
    scale = np.abs(applied).sum() + np.abs(stretch).sum() / flexibility.sum()
    if not scale:
        return [False] * len(supports)
    root = np.sqrt(flexibility / flexibility.sum())
    beyond = np.arange(len(flexibility))[:, None] >= np.array(nodes)[holding]
    matrix = np.vstack([root[:, None] * beyond, np.full(len(holding), _BALANCE)])
    wanted = np.append(root * (stretch / flexibility - applied.cumsum()[:-1]), -_BALANCE * applied.sum()) / scale
    low, high = ([-sense * np.inf if takes(supports[each], sense) else 0.0 for each in holding] for sense in (1, -1))
    reactions = dict(zip(holding, lsq_linear(matrix, wanted, (low, high), "bvls", tol=1e-14).x.tolist(), strict=True))
    return [
        index in reactions and (not is_one_way(each) or abs(reactions[index]) > _SLACK)
        for index, each in enumerate(supports)
    ]
