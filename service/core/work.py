"""The record that a calculation keeps as it goes: steps, warnings and assumptions."""

import math
import re
import time
from collections.abc import Callable
from functools import lru_cache, partial
from typing import NamedTuple

from service.core.dimensions import Amount, Dimension
from service.core.errors import Detail, OutOfTimeError, Remark

_BUILT_IN = frozenset({"pi", "sqrt", "abs", "min", "max", "sin", "cos", "tan", "atan", "ln", "exp"})
_NAME = re.compile(r"(?<![\w.])[A-Za-z]\w*")


class Step(NamedTuple):
    """One intermediate value. `template` is the formula with a `%s` in place of each of `operands`."""

    symbol: str
    name: str
    formula: str
    template: str
    operands: list[Amount]
    result: Amount


_new_step = partial(tuple.__new__, Step)
"""Makes one from a tuple, in half the time of `Step(...)`."""


@lru_cache(maxsize=1024)
def _parse(formula: str) -> tuple[str, tuple[str, ...]]:
    symbols = tuple(name for name in _NAME.findall(formula) if name not in _BUILT_IN)
    return _NAME.sub(lambda name: name[0] if name[0] in _BUILT_IN else "%s", formula), symbols


def prepare_step(symbol: str, formula: str, dimension: Dimension) -> Callable[[str, list[Amount], float], Step]:
    """For a formula that is worked for every segment: what makes its step from a name, the operands in the order of
    the formula, and the value. It binds no symbol, and takes a third of the time of `Work.step`.

    >>> prepare_step("r", "d / 2", Dimension.LENGTH)("Radius", [(0.02, Dimension.LENGTH)], 0.01).template
    '%s / 2'
    """
    template = _parse(formula)[0]
    return lambda name, operands, value: _new_step((symbol, name, formula, template, operands, (value, dimension)))


class Work:
    """Collects what one calculation shows, and holds the moment (`time.monotonic`) by which it must end.

    >>> work = Work()
    >>> work.given(d=(0.02, Dimension.LENGTH))
    >>> round(work.step("A", "Area", "pi * d^2 / 4", math.pi * 0.02**2 / 4, Dimension.AREA), 7)
    0.0003142
    >>> work.steps[0].template
    'pi * %s^2 / 4'
    """

    def __init__(self, show: bool = True, deadline: float = math.inf) -> None:
        self.show = show
        self.deadline = deadline
        self.trial_share = 0.5
        """How much of the time that is left the trials of doubts may take."""
        self.steps: list[Step] = []
        self.warnings: list[Remark] = []
        self.assumptions: list[str] = []
        self._symbols: dict[str, Amount] = {}

    def given(self, **amounts: Amount) -> None:
        """Bind symbols for the formulas that follow. A symbol may be bound again, item after item."""
        self._symbols.update(amounts)

    def step(
        self, symbol: str, name: str, formula: str, value: float, dimension: Dimension = Dimension.NUMBER
    ) -> float:
        """Record `value` as the outcome of `formula`, bind it to `symbol`, and return it.

        A formula holds bound symbols, numbers, `+ - * / ^ ( ) ,` and the names in `_BUILT_IN`. It must hold in any
        units, so an empirical fit divides by a bound reference amount first.
        """
        if self.show:
            template, names = _parse(formula)
            symbols = self._symbols
            result = (value, dimension)
            self.steps.append(_new_step((symbol, name, formula, template, [*map(symbols.__getitem__, names)], result)))
            symbols[symbol] = result
        return value

    def note(self, symbol: str, name: str, origin: str, value: float, dimension: Dimension = Dimension.NUMBER) -> float:
        """Record a value that no formula gives (a table entry, a solver's output). `origin` says whence, in words."""
        if self.show:
            result = self._symbols[symbol] = (value, dimension)
            self.steps.append(_new_step((symbol, name, origin, "%s", [result], result)))
        return value

    def warn(self, code: str, pointer: str, message: str, /, **values: Detail) -> None:
        """Add a warning, once. See `Remark` for how `message` and `values` combine."""
        warning = Remark(code, pointer, message, values)
        if warning not in [each for each in self.warnings if each.pointer == pointer]:
            self.warnings.append(warning)

    def assume(self, *assumptions: str) -> None:
        """State assumptions, each once."""
        for assumption in assumptions:
            if assumption not in self.assumptions:
                self.assumptions.append(assumption)

    def check_time(self) -> None:
        """Raise once the time budget is spent. Every loop whose length the input sets calls this."""
        if time.monotonic() > self.deadline:
            raise OutOfTimeError

    def scratch(self) -> "Work":
        """A silent record with the same deadline, for trial calculations whose remarks nobody should see."""
        return Work(show=False, deadline=self.deadline)
