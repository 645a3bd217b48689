"""The shown steps of a calculation: one at a time, or the same ones for many items."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from service.core.dimensions import Amount, Dimension

_BUILT_IN = frozenset({"pi", "sqrt", "abs", "min", "max", "sin", "cos", "tan", "atan", "ln", "exp"})
_NAME = re.compile(r"(?<![\w.])[A-Za-z]\w*")

Amounts = tuple[Sequence[float], Dimension]
"""A finite SI value for each item, with their kind."""


class Step(NamedTuple):
    """One intermediate value. `template` is the formula with a `%s` in place of each of `operands`."""

    symbol: str
    name: str
    formula: str
    template: str
    operands: list[Amount]
    result: Amount


@lru_cache(maxsize=1024)
def parse_formula(formula: str) -> tuple[str, tuple[str, ...]]:
    """Its template, and the symbols that fill it."""
    symbols = tuple(name for name in _NAME.findall(formula) if name not in _BUILT_IN)
    return _NAME.sub(lambda name: name[0] if name[0] in _BUILT_IN else "%s", formula), symbols


class StepColumn(NamedTuple):
    """One formula of a `StepTable`. Each step's name is `subject`, "of", and the item."""

    symbol: str
    subject: str
    formula: str
    results: Amounts

    @property
    def parsed(self) -> tuple[str, tuple[str, ...]]:
        return parse_formula(self.formula)


@dataclass(frozen=True, slots=True)
class StepTable:
    """Steps that are shown item by item, and kept by column, in which form they are written three times as fast.

    >>> radii = StepColumn("r", "Radius", "d / 2", ([1.0, 2.0], Dimension.LENGTH))
    >>> table = StepTable(["the pin", "the hub"], {"d": ([2.0, 4.0], Dimension.LENGTH)}, [radii])
    >>> [(step.name, step.operands[0][0], step.result[0]) for step in table]
    [('Radius of the pin', 2.0, 1.0), ('Radius of the hub', 4.0, 2.0)]
    """

    items: Sequence[str]
    given: Mapping[str, Amounts]
    columns: Sequence[StepColumn]

    def __iter__(self) -> Iterator[Step]:
        for index, item in enumerate(self.items):
            for symbol, subject, formula, (results, dimension) in self.columns:
                template, symbols = parse_formula(formula)
                operands = [(values[index], kind) for values, kind in map(self.given.__getitem__, symbols)]
                yield Step(symbol, f"{subject} of {item}", formula, template, operands, (results[index], dimension))
