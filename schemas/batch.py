"""Many calculations in one request."""

from typing import Any

from marshmallow import fields

from schemas import limits
from schemas.base import Request, Result
from schemas.complaints import kind_of, refuse
from schemas.fields import Choice, Count, Flag, Items, Name, Object, Text, field_options
from schemas.units import SYSTEM_NAMES


class _AnyObject(fields.Field[dict[str, Any]]):
    """A JSON object that another schema reads, or wrote."""

    def __init__(self, description: str) -> None:
        super().__init__(**field_options(description, required=True))

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> dict[str, Any]:
        if not isinstance(value, dict):
            raise refuse("invalid_type", f"Expected the request's object. This is {kind_of(value)}.")
        return value

    def openapi(self) -> dict[str, Any]:
        return {"type": "object", "additionalProperties": True}


class _Id(Name):
    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> str:
        return super()._deserialize(str(value) if type(value) is int else value, attr, data)


class _Unread(Object):
    """An item that is read when its turn comes, so that its faults are its own."""

    def _deserialize(self, value: Any, attr: str | None, data: Any, partial: Any = None, **kwargs: Any) -> Any:
        return value


class BatchItemSchema(Request):
    """One calculation."""

    id = _Id("Comes back with the item's response. The server also takes a whole number, and returns it as text.")
    path = Name("A route that takes and answers JSON, such as `/v1/shafts/check`.", required=True)
    body = _AnyObject("What a single call to that route would send.")


class BatchRequestSchema(Request):
    """Calculations of any kind, which run in order."""

    requests = Items(_Unread(BatchItemSchema), most=limits.BATCH_REQUESTS, required=True)
    output_units = Choice("OutputUnits", SYSTEM_NAMES, "For each item that does not say.")
    show_work = Flag("For each item that does not say.")


class BatchItemResponseSchema(Result):
    """What a single call would have answered."""

    id = Text()
    path = Text("Of a table's row: the route that calculated it, which the row's `case` may choose.")
    status = Count("The HTTP status. 503, with the code `not_run`, marks an item to send again.", required=True)
    body = _AnyObject("The answer, or the problem.")


class BatchResponseSchema(Result):
    """One response for each request, in their order."""

    responses = Items(BatchItemResponseSchema, required=True)
    succeeded = Count("Items with status 200.", required=True)
    failed = Count("Items that were refused.", required=True)
    not_run = Count("Items left when the time budget or the size of the response ran out.", required=True)
    version = Text("The service's version.", required=True)
