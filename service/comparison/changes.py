"""The inputs that differ between two documents of one schema.

Only a field that one of them states can be a change. So an edit is one change, whatever follows from it: the positions
that an `at` gives, the properties of a named material, or the limits of the rules.
"""

from collections.abc import Hashable, Iterator, Sequence
from typing import Any, NamedTuple

from schemas.complaints import descend
from schemas.fields import Items
from schemas.places import PLACE_FIELDS
from schemas.siblings import held_schema
from schemas.units import UnitSystem
from service.comparison.matching import Pair, Traits, match
from service.comparison.texts import field_text, object_text, value_text, value_texts, words_for
from service.comparison.views import View
from service.core.work import Work
from service.library.strictness import is_same

_ORDERED = ("segments",)
"""The lists whose order is an input."""
_PLACES = frozenset((*PLACE_FIELDS, *PLACE_FIELDS.values()))


class Change(NamedTuple):
    pointer: str
    name: str
    before: str | None
    after: str | None


class Differences:
    """`changes` come in the schema's order. `moved` has the later pointer of each earlier item that is still there."""

    def __init__(self, before: View, after: View, units: UnitSystem, work: Work) -> None:
        self._units, self._work = units, work
        self.moved: dict[str, str] = {}
        self._items: set[str] = set()
        self.changes = list(self._of_objects(before, after))

    def later_pointer(self, pointer: str) -> str | None:
        """Where an earlier field is now, or None if its item is gone. A pointer to no item of either side stays."""
        keys = pointer.split("/")
        for length in range(len(keys), 0, -1):
            if (earlier := "/".join(keys[:length])) in self._items:
                item = self.moved.get(earlier)
                return item and "/".join((item, *keys[length:]))
        return pointer

    def _of_objects(self, before: View, after: View) -> Iterator[Change]:
        self._work.check_time()
        keys = [key for key in after.schema.fields if key in before.stated or key in after.stated]
        old, new = ([key for key in keys if key in _PLACES and key in each.stated] for each in (before, after))
        if old and new and old != new:
            keys = [key for key in keys if key not in _PLACES]
            first = next((key for key in new if key not in old), new[0])
            yield Change(after.pointer_to(first), words_for(after, first), self._place(before), self._place(after))
        for key in keys:
            field = after.schema.fields[key]
            if held_schema(field) is None:
                yield from (self._of_values if isinstance(field, Items) else self._of_value)(before, after, key)
            elif isinstance(field, Items):
                yield from self._of_items(before, after, key)
            elif (earlier := before.inner(key)) and (later := after.inner(key)):
                yield from self._of_objects(earlier, later)
            else:
                texts = (field_text(each, key, self._units) for each in (before, after))
                yield Change(after.pointer_to(key), words_for(after, key), *texts)

    def _place(self, view: View) -> str:
        return " to ".join(str(field_text(view, key, self._units)) for key in view.stated if key in _PLACES)

    def _of_value(self, before: View, after: View, key: str) -> Iterator[Change]:
        if not is_same(old := before.value(key), new := after.value(key)):
            texts = value_texts(after.schema.fields[key], old, new, self._units)
            yield Change(after.pointer_to(key), words_for(after, key), *texts)

    def _of_values(self, before: View, after: View, key: str) -> Iterator[Change]:
        """A list of plain values is a set."""
        old, new = before.value(key) or [], after.value(key) or []
        field: Any = after.schema.fields[key]
        pointer, name = after.pointer_to(key), words_for(after, key)
        traits = [[Traits(None, {"": _mark(each)}) for each in side] for side in (old, new)]
        pairs = match(traits[0], traits[1])
        earlier = {index: old[was] for was, index in pairs}
        for index, value in enumerate(new):
            if not is_same(earlier.get(index), value):
                where = descend(pointer, index) if key in after.stated else pointer
                yield Change(where, name, *value_texts(field.inner, earlier.get(index), value, self._units))
        for index in _gone(old, pairs):
            yield Change(pointer, name, value_text(field.inner, old[index], self._units), None)

    def _of_items(self, before: View, after: View, key: str) -> Iterator[Change]:
        old, new = before.items(key), after.items(key)
        pairs = matched(old, new, key in _ORDERED)
        earlier = {index: old[was] for was, index in pairs}
        self._items.update(each.pointer for each in (*old, *new))
        self.moved |= {old[was].pointer: new[index].pointer for was, index in pairs}
        if key in _ORDERED and pairs != sorted(pairs):
            orders = (", ".join(each.name or "(no name)" for each in side) for side in (old, new))
            yield Change(after.pointer_to(key), f"The order of {words_for(after, key)}", *orders)
        for index, item in enumerate(new):
            if index in earlier:
                yield from self._of_objects(earlier[index], item)
            else:
                yield Change(item.pointer, words_for(item), None, object_text(item, self._units))
        for index in _gone(old, pairs):
            yield Change(after.pointer_to(key), words_for(old[index]), object_text(old[index], self._units), None)


def matched(before: Sequence[View], after: Sequence[View], keeps_order: bool = False) -> list[Pair]:
    """`match` for the objects of two lists."""
    keys = {key for each in (*before, *after) for key in each.stated} - {"name", "designation"}
    traits = ([Traits(each.name, _marks(each, keys)) for each in side] for side in (before, after))
    return match(next(traits), next(traits), keeps_order)


def _marks(view: View, keys: set[str]) -> dict[str, Hashable]:
    return {key: _mark(view.value(key)) for key in keys}


def _mark(value: Any) -> Hashable:
    """Values that round apart are still paired by their other fields, and then compared exactly."""
    if isinstance(value, dict):
        return frozenset((key, _mark(each)) for key, each in value.items())
    if isinstance(value, list | tuple):
        return frozenset(map(_mark, value))
    mark: Hashable = float(f"{value:.7g}") if isinstance(value, float) else value
    return mark


def _gone(before: Sequence[Any], pairs: Sequence[Pair]) -> list[int]:
    return sorted(set(range(len(before))) - {was for was, _ in pairs})
