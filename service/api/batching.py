"""Runs the items of a batch, each through the same `Calculation` as a single call."""

import time
from collections import Counter
from collections.abc import Collection, Mapping
from contextlib import suppress
from typing import Any

import orjson
from marshmallow import ValidationError

from schemas import limits
from schemas.batch import BatchItemSchema
from schemas.complaints import list_faults
from service import __version__
from service.api.bodies import encode_json
from service.api.callers import require_caller
from service.api.pipeline import Body, Calculation
from service.api.problems import ProblemError, as_problem, unknown_path

_ITEM = BatchItemSchema()
_NOT_RUN = 503
_NOT_RUN_BODY, _TOO_SLOW_BODY = (
    encode_json(ProblemError.single(_NOT_RUN, "not_run", detail).document())
    for detail in (
        "The batch reached its time budget or its size limit before this item. Send it again.",
        "This item alone used up the batch's time budget. Send it on its own, and the other items without it.",
    )
)
_PATH_HINTS = 20
"""The search for a near path is slow, and must not use up the time of the sound items."""


class Batch:
    """One run. `routes` are all of the service's paths; those that are not in `calculations` cannot be batched."""

    def __init__(self, calculations: Mapping[str, Calculation], routes: Collection[str], deadline: float) -> None:
        self._calculations, self._routes, self._deadline = calculations, routes, deadline
        self._hints_left = _PATH_HINTS

    def run(self, body: Body) -> dict[str, Any]:
        """The `BatchResponseSchema` document. Each answer is encoded at once, since bytes take far less memory."""
        shared: Body = {name: body[name] for name in ("output_units", "show_work") if name in body}
        responses, size = [], 0
        for index, item in enumerate(body["requests"]):
            require_caller()
            if size > limits.BATCH_RESPONSE_BYTES or time.monotonic() > self._deadline:
                status, answer = _NOT_RUN, _NOT_RUN_BODY
            else:
                status, answer = self._respond(index, item, shared)
            size += len(answer)
            responses.append(_id_of(item) | {"status": status, "body": orjson.Fragment(answer)})
        counts = Counter(response["status"] for response in responses)
        return {
            "responses": responses,
            "succeeded": counts[200],
            "failed": len(responses) - counts[200] - counts[_NOT_RUN],
            "not_run": counts[_NOT_RUN],
            "version": __version__,
        }

    def _respond(self, index: int, item: Any, shared: Body) -> tuple[int, bytes]:
        try:
            calculation, document = self._read(item, f"/requests/{index}")
            document = document | {name: value for name, value in shared.items() if document.get(name) is None}
            return 200, encode_json(calculation.answer(document, self._deadline))
        except Exception as error:  # Even a fault in the service spoils no other item.
            problem = as_problem(error)
        if problem.ran_out_of_time:
            return _NOT_RUN, _NOT_RUN_BODY if index else _TOO_SLOW_BODY
        return problem.status, encode_json(problem.document())

    def _read(self, item: Any, pointer: str) -> tuple[Calculation, Body]:
        try:
            loaded = _ITEM.load(item)
        except ValidationError as error:
            raise ProblemError(422, list_faults(error.messages, pointer)) from None
        path = loaded["path"]
        if path in self._calculations:
            return self._calculations[path], loaded["body"]
        if path in self._routes:
            detail = f"{path} cannot be part of a batch, which takes JSON calculations only. Call it on its own."
            raise ProblemError.single(422, "not_batchable", detail, f"{pointer}/path")
        self._hints_left -= 1
        raise unknown_path(path, list(self._calculations) if self._hints_left >= 0 else [], f"{pointer}/path")


def _id_of(item: Any) -> dict[str, Any]:
    """The item's id if it has a sound one, whatever else is wrong with it."""
    if isinstance(item, dict) and item.get("id") is not None:
        with suppress(ValidationError):
            return {"id": _ITEM.fields["id"].deserialize(item["id"])}
    return {}
