"""Writes out the 2π between revolutions and radians, which a step leaves to its units.

A step's formula takes every speed as an angular one, so that it holds in any units. A reader with a pocket calculator
takes 1500 rpm as 1500 a minute, and needs the textbook's 2π N / 60.
"""

from fractions import Fraction

from service.web.formulas.parser import Node, parse

_TO_RADIANS = {"rpm": ("2 * pi * N / 60", "2 * pi * N / (60 s/min)"), "Hz": ("2 * pi * N", "2 * pi * N")}
_TO_TURNS = {"rpm": ("60 / (2 * pi)", "(60 s/min) / (2 * pi)"), "Hz": ("1 / (2 * pi)", "1 / (2 * pi)")}
"""By the units that count revolutions: the conversion as it stands in a formula, and as among the numbers."""
_ANGULAR = "omega"
"""The symbol that says by itself that it is in rad/s."""


def in_textbook_form(formula: Node, numbers: Node, unit: str) -> tuple[Node, Node]:
    """A formula and its numbers, for a result in `unit`. Where revolutions cancel, as in a ratio, nothing is added."""
    if _power_of_turns(numbers) == (unit in _TO_TURNS):
        return formula, numbers
    formula, numbers = _in_radians(formula, numbers)
    if unit not in _TO_TURNS:
        return formula, numbers
    in_formula, in_numbers = map(parse, _TO_TURNS[unit])
    return Node("product", "**", (in_formula, formula)), Node("product", "**", (in_numbers, numbers))


def _counts_turns(node: Node) -> bool:
    return node.kind == "quantity" and node.parts[0].text in _TO_TURNS


def _power_of_turns(node: Node) -> Fraction | None:
    """The power to which revolutions stand in a value, or None if it has no single one."""
    if node.kind == "quantity" or not node.parts:
        return Fraction(_counts_turns(node))
    powers = [power for part in node.parts if (power := _power_of_turns(part)) is not None]
    if len(powers) < len(node.parts):
        return None
    if not any(powers):
        return Fraction(0)
    if node.kind == "product":
        return sum((each if mark == "*" else -each for mark, each in zip(node.text, powers, strict=True)), Fraction(0))
    if node.kind == "power":
        exponent = node.parts[1]
        return powers[0] * Fraction(float(exponent.text)) if exponent.kind == "number" else None
    if node.text == "sqrt":
        return powers[0] / 2
    return powers[0] if len(set(powers)) == 1 else None


def _in_radians(formula: Node, numbers: Node) -> tuple[Node, Node]:
    """The two trees have one shape, as the numbers take the places of the symbols."""
    if _counts_turns(numbers):
        in_formula, in_numbers = _TO_RADIANS[numbers.parts[0].text]
        return formula if formula.text == _ANGULAR else _put(formula, in_formula), _put(numbers, in_numbers)
    if formula.kind != numbers.kind or len(formula.parts) != len(numbers.parts) or not formula.parts:
        return formula, numbers
    symbols, values = zip(*map(_in_radians, formula.parts, numbers.parts), strict=True)
    return formula._replace(parts=symbols), numbers._replace(parts=values)


def _put(speed: Node, conversion: str) -> Node:
    product = parse(conversion)
    return product._replace(parts=tuple(speed if part.text == "N" else part for part in product.parts))
