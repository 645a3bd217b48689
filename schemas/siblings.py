"""Lets the requests of sibling endpoints take each other's fields, so that one saved document serves them all."""

from collections.abc import Iterable
from typing import Any

from marshmallow import ValidationError
from marshmallow.fields import Field

from schemas.base import Request
from schemas.fields import Items, Object


def held_schema(field: Field[Any]) -> Request | None:
    """The schema of a field's object, or of the objects in its list."""
    inner = field.inner if isinstance(field, Items) else field
    schema = inner.schema if isinstance(inner, Object) else None
    return schema if isinstance(schema, Request) else None


def is_all_own(own: Request, data: Any) -> bool:
    """Whether there is nothing to set aside, so that the siblings need not be loaded.

    It looks at the fields and at those of their objects. A test holds that siblings differ nowhere else.
    """
    if not isinstance(data, dict) or not data.keys() - {"$schema"} <= own.fields.keys():
        return False
    objects = ((own.fields.get(key), value) for key, value in data.items() if isinstance(value, dict))
    return all(value.keys() <= field.schema.fields.keys() for field, value in objects if isinstance(field, Object))


class Siblings:
    """The schemas that stand at one place in the document, each for some of the endpoints.

    `variants` has every field of each name. `below` has the siblings under a name, where its variants hold objects of
    different schemas.
    """

    def __init__(self, schemas: Iterable[Request]) -> None:
        self.schemas = list({type(schema): schema for schema in schemas}.values())
        self.variants: dict[str, list[Field[Any]]] = {}
        seen = set()
        for schema in self.schemas:
            for key, field in schema.fields.items():
                # Each schema has its own shallow copy of an inherited field, and all copies share one `metadata`.
                if (key, id(field.metadata)) not in seen:
                    seen.add((key, id(field.metadata)))
                    self.variants.setdefault(key, []).append(field)
        shared = ((key, fields) for key, fields in self.variants.items() if len(fields) > 1)
        held = {key: [*filter(None, map(held_schema, fields))] for key, fields in shared}
        self.below = {key: Siblings(inner) for key, inner in held.items() if len({*map(type, inner)}) > 1}

    def set_aside(self, own: Request, data: Any) -> tuple[Any, dict[Any, Any]]:
        """`data` less the fields that only a sibling of `own` has, and the faults of those.

        Such a field is sound if any sibling would take it. It is never required here, and brings no default.
        """
        if not isinstance(data, dict):
            return data, {}
        kept, faults = {}, {}
        for key, value in data.items():
            if key in own.fields:
                kept[key], found = self._within(key, own.fields[key], value)
            elif key in self.variants:
                found = self._faults(key, value)
            else:
                kept[key], found = value, None
            if found:
                faults[key] = found
        return kept, faults

    def _within(self, key: str, field: Field[Any], value: Any) -> tuple[Any, dict[Any, Any]]:
        if key not in self.below or (schema := held_schema(field)) is None:
            return value, {}
        if not isinstance(field, Items):
            return self.below[key].set_aside(schema, value)
        if not isinstance(value, list) or len(value) > (field.most or len(value)):
            return value, {}
        items = [self.below[key].set_aside(schema, item) for item in value]
        return [kept for kept, _ in items], {index: faults for index, (_, faults) in enumerate(items) if faults}

    def _faults(self, key: str, value: Any) -> Any:
        """Those that the first variant finds, if every variant finds some. An empty list says no more than null."""
        refusals = []
        for field in self.variants[key]:
            if value is None or (value == [] and isinstance(field, Items)):
                return None
            kept, faults = self._within(key, field, value)
            try:
                field.deserialize(kept, key)
            except ValidationError as error:
                refusals.append([error.messages, faults])
            else:
                return faults
        return refusals[0]
