"""Calculates each row, through the same `Calculation` as a single call."""

import math
import time
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import orjson
from flask import current_app

from schemas import limits
from service.api.bodies import encode_json
from service.api.callers import require_caller
from service.api.pipeline import Body, Calculation, load, new_deadline
from service.api.problems import ProblemError, as_problem, unknown_path
from service.api.resource import Resource
from service.api.tables.documents import Documents
from service.api.tables.doubts import add_doubts
from service.api.tables.fields import Path
from service.api.tables.headings import CellError
from service.api.tables.layout import Table
from service.api.tables.outputs import chosen_outputs, main_outputs, pick
from service.api.tables.reading import read_table
from service.api.tables.routes import route_for
from service.api.tables.sheet import cell_fault, is_empty

_Answer = Mapping[str, Any] | ProblemError

NOT_RUN = 503
_NOT_RUN, _TOO_SLOW, _INTERRUPTED = (
    ProblemError.single(NOT_RUN, "not_run", detail)
    for detail in (
        "The table reached its time budget or its size limit before this row. Send the row again.",
        "The time budget ran out during this row. Send the row again, and if that recurs, ask for less in it.",
        "The run was interrupted before this row. Run it again.",
    )
)


@dataclass(slots=True)
class Outcome:
    """What one row came to. `values` follow the run's `outputs`. `body` is kept for an answer in JSON alone.

    `path` is the route that calculated it.
    """

    row: int
    status: int
    values: list[Any]
    warnings: str = ""
    error: str = ""
    verdict: str | None = None
    body: orjson.Fragment | None = None
    path: str = ""


@dataclass(slots=True)
class Run:
    """A table with its outcomes. With `is_chosen`, the caller named the `outputs`, so even an empty one is shown."""

    table: Table
    outputs: list[Path]
    is_chosen: bool
    outcomes: list[Outcome]

    def shown(self) -> list[tuple[Path, list[Any]]]:
        """Each result column, with its value in every row."""
        columns = zip(self.outputs, zip(*(outcome.values for outcome in self.outcomes), strict=True), strict=True)
        return [(path, list(values)) for path, values in columns if self.is_chosen or values.count(None) < len(values)]


class RunInterrupted(KeyboardInterrupt):
    """Ctrl+C. `run` has the rows that were finished, and the rest marked as not run."""

    def __init__(self, run: Run) -> None:
        super().__init__()
        self.run = run


def run_table(
    data: bytes,
    options: Body,
    base: Any = None,
    *,
    keep_bodies: bool = False,
    deadline: float = math.inf,
    track: Callable[[list[int]], Iterable[int]] = iter,
    most_bytes: float | None = None,
    with_notes: bool = False,
) -> Run:
    """Read a file and calculate its rows, within a request's context. `options` are loaded `TableOptions`.

    Each row has the time budget, and all must end by `deadline` and fit `most_bytes`, by default a batch's limit.
    `track` wraps the rows, to show progress. A row's `warnings` leave its notes out, unless `with_notes`.
    """
    path, calculations = "/" + options["path"].strip().lstrip("/"), _calculations()
    calculation = _find_calculation(path, calculations)
    chosen = chosen_outputs(options.get("outputs", ""), calculation.results)
    table = read_table(data, calculation.request, options | {"path": path}, base)
    run = Run(table, chosen or main_outputs(calculation.results, table), bool(chosen), [])
    shared: Body = {name: options[name] for name in ("output_units", "show_work") if name in options}
    rows = _Rows(table, Documents(table, shared if keep_bodies else shared | {"show_work": False}), path, calculations)
    room = limits.BATCH_RESPONSE_BYTES if most_bytes is None else most_bytes

    def record(row: int, route: str, answer: _Answer) -> int:
        """Add a row's outcome, and give its size."""
        outcome, body = _outcome(row, answer, run.outputs, with_notes), b""
        if keep_bodies:
            body = encode_json(answer.document() if isinstance(answer, ProblemError) else answer)
            # orjson leaves spare room after its bytes, which a copy is rid of.
            outcome.body = orjson.Fragment(bytes(memoryview(body)))
        outcome.path = route
        run.outcomes.append(outcome)
        return len(outcome.warnings) + len(outcome.error) + len(body)

    try:
        for row in track(table.data):
            require_caller()
            is_over = room < 0 or time.monotonic() > deadline
            room -= record(row, "", _NOT_RUN) if is_over else record(row, *rows.answer(row, deadline))
    except KeyboardInterrupt:
        for row in table.data[len(run.outcomes) :]:
            record(row, "", _INTERRUPTED)
        raise RunInterrupted(run) from None
    return run


def _calculations() -> dict[str, Calculation]:
    resources = [each for each in current_app.blueprints.values() if isinstance(each, Resource)]
    return {route: calculation for each in resources for route, calculation in each.calculations.items()}


def _find_calculation(path: str, calculations: Mapping[str, Calculation]) -> Calculation:
    if path in calculations:
        return calculations[path]
    if any(rule.rule == path for rule in current_app.url_map.iter_rules()):
        detail = f"{path} cannot calculate a table's rows. Give a route that takes and answers JSON."
        raise ProblemError.single(422, "not_batchable", detail, "/path")
    raise ProblemError(422, unknown_path(path, list(calculations), "/path").faults)


@dataclass(frozen=True, slots=True)
class _Rows:
    """The rows of a table whose own route is `path`."""

    table: Table
    documents: Documents
    path: str
    calculations: Mapping[str, Calculation]

    def answer(self, row: int, deadline: float) -> tuple[str, _Answer]:
        """The route that a row takes, if it has one, and what that answers."""
        path, column = self.path, self.table.cases
        if column and not is_empty(cell := self.table.cell(row, column)):
            try:
                path = route_for(cell, path)
            except CellError as error:
                return "", ProblemError(422, [cell_fault(error.code, str(error), row, column.place)])
        return path, self._calculate(self.calculations[path], row, deadline)

    def _calculate(self, calculation: Calculation, row: int, deadline: float) -> _Answer:
        faults: list[dict[str, Any]] = []
        try:
            document, faults = self.documents.of_row(row)
            if not faults:
                answer = calculation.answer(document, min(deadline, new_deadline()))
                add_doubts(answer["results"], self.table, row)
                return answer
            load(calculation.request, document)
            return ProblemError(422, faults)
        except Exception as error:  # Even a fault in the service spoils no other row.
            problem = as_problem(error)
        if problem.ran_out_of_time:
            return _TOO_SLOW
        placed = self.documents.all_placed(problem.faults, row)
        if faults:  # An unread cell is missing from the document, and what follows from that is no further fault.
            unread = [f"{fault['pointer']}/" for fault in faults]
            placed = [
                each
                for each in placed
                if "line" in each and not any(at.startswith(f"{each['pointer']}/") for at in unread)
            ]
        return ProblemError(problem.status, [*faults, *placed])


def _outcome(row: int, answer: _Answer, outputs: list[Path], with_notes: bool) -> Outcome:
    if isinstance(answer, ProblemError):
        sentences = (
            fault["detail"] if "line" in fault or not fault["pointer"] else f"{fault['pointer']}: {fault['detail']}"
            for fault in answer.faults[:10]
        )
        return Outcome(row, answer.status, [None] * len(outputs), error=" ".join(sentences))
    results = answer["results"]
    picked = [pick(results, path) if path[0] in results else None for path in outputs]
    values = [(value["value"], value["unit"]) if isinstance(value, dict) else value for value in picked]
    told = [each for each in answer["warnings"] if with_notes or each["level"] != "note"]
    told.sort(key=lambda each: each["level"] != "void")
    warnings = " ".join(dict.fromkeys(f"{each['code']}: {each['message']}" for each in told[:20]))
    judged = results.get("check") or results
    verdict = judged.get("verdict") or {True: "pass", False: "fail"}.get(judged.get("passed"))
    return Outcome(row, 200, values, warnings, verdict=verdict)
