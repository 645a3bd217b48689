"""Picks the results that get a column: the main ones of any results schema, or those that were asked for."""

import math
from collections.abc import Iterator
from typing import Any

from schemas import limits
from schemas.base import Result
from schemas.complaints import shorten, suggest
from schemas.fields import Items, Object
from schemas.measures import Measure, Series
from service.api.problems import ProblemError
from service.api.tables.fields import OF_SERIES, Leaf, Path, dotted, index_of, key_of, look_up
from service.api.tables.layout import Table
from service.api.tables.sheet import is_empty

_FIRST_ITEMS = 3
_VERDICT, _DOUBTS = "verdict", "doubts"
_MINOR = ("error_estimate", "second_order")
_ECHOED_FROM = ((), ("section",), ("material",))
"""A load case's results repeat the inputs that stand here."""


def _is_single(leaf: Leaf) -> bool:
    return not isinstance(leaf.field, Items)


def chosen_outputs(names: str, schema: Result) -> list[Path]:
    """The results that a caller names, each as a heading names a field."""
    index, paths, faults = index_of(schema), [], []
    for name in filter(str.strip, names.split(",")[: limits.TABLE_COLUMNS + 1]):
        key, indices = key_of(name.strip().removeprefix("results.")[: limits.NAME_CHARACTERS])
        leaves = [leaf for leaf in index.find(key, indices) if _is_single(leaf) and len(leaf.most) == len(indices)]
        if len(leaves) == 1:
            paths.append(leaves[0].at(indices))
        elif key == _DOUBTS and _DOUBTS in schema.fields:
            paths.append((_DOUBTS,))
        else:
            known = [dotted(leaf.at(indices)) for leaf in leaves or filter(_is_single, index.leaves)]
            detail = f"'{shorten(name.strip())}' is not one result of this route. {suggest(name.strip(), known)}"
            faults.append({"pointer": "/outputs", "code": "unknown_field", "detail": detail})
        if len(faults) >= 10:
            break
    if faults:
        raise ProblemError(422, faults)
    if len(paths) > limits.TABLE_COLUMNS:
        raise ProblemError.single(422, "too_many", f"Pick at most {limits.TABLE_COLUMNS} results.", "/outputs")
    return list(dict.fromkeys(paths))


def main_outputs(schema: Result, table: Table) -> list[Path]:
    """The verdict first, and none that only repeats a column."""
    given = {
        column.path[-1:]
        for column in table.inputs
        if column.path[:-1] in _ECHOED_FROM and not any(is_empty(table.cell(row, column)) for row in table.data)
    }
    paths = list(_main(schema, ()))
    if all(len(path) > 1 for path in paths):  # Its results are all in lists, as those of each bearing are.
        leaves = [leaf for leaf in index_of(schema).leaves if _is_single(leaf) and len(leaf.most) == 1]
        leaves = [leaf for leaf in leaves if leaf.pattern[-1] != "max" or not isinstance(leaf.field, Series)]
        paths += [leaf.at((item,)) for item in range(_FIRST_ITEMS) for leaf in leaves]
    return sorted((path for path in dict.fromkeys(paths) if path not in given), key=lambda path: path[-1] != _VERDICT)


def _main(schema: Any, above: Path) -> Iterator[Path]:
    """Each single value, also of the objects within; and the first items of each list of values or of modes."""
    for name, field in schema.fields.items():
        path = (*above, name)
        if name in _MINOR or isinstance(field, Series) or (name == "passed" and _VERDICT in schema.fields):
            continue  # `passed` is true of an unproven shaft.
        if isinstance(field, Object):
            yield from () if above else _main(field.schema, path)
        elif not isinstance(field, Items) or name == _DOUBTS:
            yield path
        elif isinstance(field.inner, Measure):
            yield from ((*path, item) for item in range(limits.RESIZE_GROUPS))
        elif isinstance(field.inner, Object):
            first, leading = next(iter(field.inner.schema.fields.items()))
            if isinstance(leading, Measure) and leading.dimension in ("speed", "frequency"):
                yield from ((*path, item, first) for item in range(_FIRST_ITEMS))


def pick(results: dict[str, Any], path: Path) -> Any:
    """The result at a path. Of a list of doubts, the codes of those that keep the verdict from `pass`."""
    value = results.get(str(path[0]))
    if len(path) == 1 and not isinstance(value, list):
        return value
    if path[-1] in OF_SERIES and "values" in (series := look_up(results, path[:-1]) or {}):
        return _of_series(series, str(path[-1]))
    if value is not None and len(path) > 1:
        value = look_up(value, path[1:])
    if path[-1] == _DOUBTS and isinstance(value, list):
        return ", ".join(dict.fromkeys(doubt["code"] for doubt in value if doubt["decisive"] and not doubt["waived"]))
    return value


def _of_series(series: dict[str, Any], which: str) -> dict[str, Any] | None:
    """A series with a gap, as on an undamped resonance, has no greatest value."""
    values = [math.nan if value is None else float(value) for value in series["values"]] or [math.nan]
    greatest = max(values) if all(map(math.isfinite, values)) else math.nan
    value = {"first": values[0], "last": values[-1], "max": greatest}[which]
    return {"value": value, "unit": series["unit"]} if math.isfinite(value) else None
