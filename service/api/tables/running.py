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
from service.api.pipeline import Body, Calculation, load, new_deadline
from service.api.problems import ProblemError, as_problem, unknown_path
from service.api.resource import Resource
from service.api.tables.documents import Documents
from service.api.tables.fields import Path
from service.api.tables.layout import Table
from service.api.tables.outputs import chosen_outputs, main_outputs, pick
from service.api.tables.reading import read_table

NOT_RUN = 503
_NOT_RUN = ProblemError.single(
    NOT_RUN, "not_run", "The table reached its time budget or its size limit before this row. Send the row again."
)


@dataclass(slots=True)
class Outcome:
    """What one row came to. `values` follow the run's `outputs`. `body` is kept for an answer in JSON alone."""

    row: int
    status: int
    values: list[Any]
    warnings: str = ""
    error: str = ""
    verdict: str | None = None
    body: orjson.Fragment | None = None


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


def run_table(
    data: bytes,
    options: Body,
    base: Any = None,
    *,
    keep_bodies: bool = False,
    deadline: float = math.inf,
    track: Callable[[list[int]], Iterable[int]] = iter,
) -> Run:
    """Read a file and calculate its rows, within a request's context. `options` are loaded `TableOptions`.

    Each row has the time budget, and all must end by `deadline`. `track` wraps the rows, to show progress.
    """
    calculation = _find_calculation(options["path"])
    chosen = chosen_outputs(options.get("outputs", ""), calculation.results)
    table = read_table(data, calculation.request, options, base)
    run = Run(table, chosen or main_outputs(calculation.results, table), bool(chosen), [])
    shared: Body = {name: options[name] for name in ("output_units", "show_work") if name in options}
    documents, size = Documents(table, shared if keep_bodies else shared | {"show_work": False}), 0
    for row in track(table.data):
        if size > limits.BATCH_RESPONSE_BYTES or time.monotonic() > deadline:
            answer: Mapping[str, Any] | ProblemError = _NOT_RUN
        else:
            answer = _answer(calculation, documents, row, deadline)
        outcome = _outcome(row, answer, run.outputs)
        size += len(outcome.warnings) + len(outcome.error)
        if keep_bodies:
            body = encode_json(answer.document() if isinstance(answer, ProblemError) else answer)
            # orjson leaves spare room after its bytes, which a copy is rid of.
            outcome.body, size = orjson.Fragment(bytes(memoryview(body))), size + len(body)
        run.outcomes.append(outcome)
    return run


def _find_calculation(path: str) -> Calculation:
    resources = [each for each in current_app.blueprints.values() if isinstance(each, Resource)]
    calculations = {route: calculation for each in resources for route, calculation in each.calculations.items()}
    path = "/" + path.strip().lstrip("/")
    if path in calculations:
        return calculations[path]
    if any(rule.rule == path for rule in current_app.url_map.iter_rules()):
        detail = f"{path} cannot calculate a table's rows. Give a route that takes and answers JSON."
        raise ProblemError.single(422, "not_batchable", detail, "/path")
    raise ProblemError(422, unknown_path(path, list(calculations), "/path").faults)


def _answer(calculation: Calculation, documents: Documents, row: int, deadline: float) -> Body | ProblemError:
    faults: list[dict[str, Any]] = []
    try:
        document, faults = documents.of_row(row)
        if not faults:
            return calculation.answer(document, min(deadline, new_deadline()))
        load(calculation.request, document)
        return ProblemError(422, faults)
    except Exception as error:  # Even a fault in the service spoils no other row.
        problem = as_problem(error)
    if problem.faults[0]["code"] == "time_budget" and time.monotonic() > deadline:
        return _NOT_RUN
    placed = [documents.placed(fault, row) for fault in problem.faults]
    if faults:  # An unread cell is missing from the document, and what follows from that is no further fault.
        unread = [f"{fault['pointer']}/" for fault in faults]
        placed = [
            each for each in placed if "line" in each and not any(at.startswith(f"{each['pointer']}/") for at in unread)
        ]
    return ProblemError(problem.status, [*faults, *placed])


def _outcome(row: int, answer: Mapping[str, Any] | ProblemError, outputs: list[Path]) -> Outcome:
    if isinstance(answer, ProblemError):
        sentences = (
            fault["detail"] if "line" in fault or not fault["pointer"] else f"{fault['pointer']}: {fault['detail']}"
            for fault in answer.faults[:10]
        )
        return Outcome(row, answer.status, [None] * len(outputs), error=" ".join(sentences))
    results = answer["results"]
    picked = [pick(results, path) if path[0] in results else None for path in outputs]
    values = [(value["value"], value["unit"]) if isinstance(value, dict) else value for value in picked]
    warnings = " ".join(dict.fromkeys(f"{each['code']}: {each['message']}" for each in answer["warnings"][:20]))
    judged = results.get("check") or results
    verdict = judged.get("verdict") or {True: "pass", False: "fail"}.get(judged.get("passed"))
    return Outcome(row, 200, values, warnings, verdict=verdict)
