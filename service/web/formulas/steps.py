"""The steps of an answer as an HTML list: symbol = formula = numbers put in = result."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from html import escape
from typing import Any, NamedTuple

from service.web.formulas import mathml
from service.web.formulas.parser import Node, NotAFormulaError, parse
from service.web.formulas.speeds import in_textbook_form

_EQUALS = "<mo>=</mo>"
_LONG = 115
"""A substitution of more characters needs the whole width of a page."""


class Working(NamedTuple):
    """One step. `pieces` and `outcome` are MathML, and a line may break between them. The rest is plain text."""

    name: str
    pieces: list[str]
    outcome: str
    origin: str
    wide: bool


def typeset_steps(steps: Iterable[Mapping[str, Any]]) -> str:
    """`steps` are as an answer has them. Text that is no formula stays text."""
    return f'<ol class="steps">{"".join(map(_step, steps))}</ol>'


def work_out(step: Mapping[str, Any]) -> Working:
    """A step as an answer has it. Where it has no formula, `origin` says in words where its value comes from."""
    formula, numbers = _tree(step["formula"]), _tree(step["substitution"])
    is_value = numbers is not None and numbers.kind in ("number", "quantity")
    pieces, origin = [mathml.symbol(step["symbol"])], ""
    if formula is None or numbers is None or (is_value and not _is_symbol(formula)):
        origin = step["formula"]
    else:
        if not is_value:
            formula, numbers = in_textbook_form(formula, numbers, step["result"]["unit"])
        for tree in (formula,) if is_value or formula == numbers else (formula, numbers):
            first, *rest = mathml.terms(tree)
            pieces += [_EQUALS + first, *rest]
    outcome = _EQUALS + mathml.quantity(step["result"]["value"], step["result"]["unit"])
    return Working(step["name"], pieces, outcome, origin, len(step["substitution"]) > _LONG)


def _step(step: Mapping[str, Any]) -> str:
    name, pieces, outcome, origin, wide = work_out(step)
    # Browsers do not break a line inside one math element.
    working = " ".join(f'<math displaystyle="true">{piece}</math>' for piece in pieces)
    opening = '<li class="wide">' if wide else "<li>"
    origin = origin and f'<span class="origin">{escape(origin)}</span>'
    return (
        f'{opening}<span class="step-name">{escape(name)}</span><div class="working">'
        f'{working} <math class="outcome">{outcome}</math> {origin}</div></li>'
    )


@lru_cache(maxsize=256)
def _tree(text: str) -> Node | None:
    try:
        return parse(text)
    except NotAFormulaError:
        return None


def _is_symbol(node: Node) -> bool:
    """Whether a lone name is a symbol such as `F_c`, and not a word such as `statics`."""
    base = node.text.partition("_")[0]
    return node.kind == "name" and (len(base) <= 2 or base in mathml.GREEK)
