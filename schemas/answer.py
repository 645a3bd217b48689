"""What every calculation takes, and the envelope in which it answers."""

import math
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import chain
from typing import Any

from schemas.base import Request, Result
from schemas.fields import Choice, Flag, Items, Object, Text
from schemas.measures import AnyMeasure
from schemas.units import SYSTEM_NAMES, UnitSystem


def output_units_field() -> Choice:
    return Choice("OutputUnits", SYSTEM_NAMES, "The units of the answer.", default="metric")


class Sentence(Text):
    """A remark of the core, with its amounts in the output units."""

    def write(self, value: Any, units: UnitSystem) -> str:
        return units.sentence(value.message, value.values)


class CalculationRequest(Request):
    output_units = output_units_field()
    show_work = Flag("False leaves `steps` empty.", default=True)


class StepSchema(Result):
    """An intermediate value, in the output units."""

    symbol = Text("Its symbol in later formulas.", required=True)
    name = Text(required=True)
    formula = Text("The formula, or in words where a looked-up or solved value comes from.", required=True)
    substitution = Text("The formula with its values and their units put in, to 12 digits.", required=True)
    result = AnyMeasure(required=True)


class CalculationWarningSchema(Result):
    """Something to know before relying on the answer."""

    code = Text("A stable code, such as `short_beam`. New codes may appear.", required=True)
    message = Text(required=True)
    pointer = Text("A JSON pointer to the request field that it concerns; empty for the whole request.", required=True)
    level = Text(
        "`note` needs no action, `warning` deserves a look, and `void` says that a result may be too good. In a check, "
        "a void warning is a doubt too.",
        required=True,
    )


@cache
def response_schema(results: type[Result]) -> type[Result]:
    """The published envelope of a results schema: `FooResultsSchema` gives `FooResponse`."""
    members = {
        "__doc__": "An answer, with the work behind it.",
        "results": Object(results, required=True),
        "steps": Items(StepSchema, required=True),
        "warnings": Items(CalculationWarningSchema, required=True),
        "assumptions": Items(Text(), required=True),
        "version": Text("The service's version.", required=True),
    }
    return type(results.__name__.removesuffix("Schema").removesuffix("Results") + "Response", (Result,), members)


def write_steps(steps: Iterable[Any], units: UnitSystem) -> list[dict[str, Any]]:
    """Write `StepSchema` objects from the core's steps and tables of steps.

    An infinite value does not exist, so neither does a step that yields or uses one.
    """
    texts: dict[tuple[float, str], str] = {}
    written: list[dict[str, Any]] = []
    quantity, isfinite = units.quantity, math.isfinite
    for step in steps:
        if not isinstance(step, tuple):
            written += _write_table(step, units)
            continue
        symbol, name, formula, template, operands, result = step
        values = []
        for operand in operands:
            if (text := texts.get(operand)) is None:
                if not isfinite(operand[0]):
                    break
                text = texts[operand] = units.operand(*operand)
            values.append(text)
        else:
            if isfinite(result[0]):
                written.append(
                    {
                        "symbol": symbol,
                        "name": name,
                        "formula": formula,
                        "substitution": template % tuple(values),
                        "result": quantity(*result),
                    }
                )
    return written


def _write_table(table: Any, units: UnitSystem) -> Iterator[dict[str, Any]]:
    """The core's `StepTable`, a column at a time."""
    texts: dict[str, list[str]] = {}
    columns = []
    for column in table.columns:
        (symbol, subject, formula, (values, dimension)), (template, operands) = column, column.parsed
        for name in set(operands) - set(texts):
            given, kind = table.given[name]
            texts[name] = [units.operand(value, kind) for value in given]
        substitutions = map(template.__mod__, zip(*map(texts.__getitem__, operands), strict=True))
        rows = zip(table.items, substitutions, units.quantities(values, dimension), strict=True)
        columns.append(
            [
                {
                    "symbol": symbol,
                    "name": f"{subject} of {item}",
                    "formula": formula,
                    "substitution": substitution,
                    "result": result,
                }
                for item, substitution, result in rows
            ]
        )
    return chain.from_iterable(zip(*columns, strict=True))


def write_warnings(warnings: Iterable[Any], units: UnitSystem) -> list[dict[str, str]]:
    """Write `CalculationWarningSchema` objects."""
    return [
        {
            "code": warning.code,
            "message": units.sentence(warning.message, warning.values),
            "pointer": warning.pointer,
            "level": warning.level,
        }
        for warning in warnings
    ]
