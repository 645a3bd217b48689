"""The first rule of a pass: every field of a document acts on the check, or is on the list of those that need not."""

import json
import re
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from schemas.design import ShaftCheckRequest
from schemas.fields import Choice
from schemas.shaft_request import shaft_siblings
from schemas.siblings import held_schema

PATH = "/v1/shafts/check"
DOCUMENTS = YAML(typ="safe").load(Path(__file__).with_name("stated.yaml"))

EXEMPT = {
    "They only shape the answer of the check": "output_units show_work",
    "They only shape another endpoint's answer": "stations points diagrams modes speeds stiffnesses free damped width",
    "They only say what sizing may change": "resize increment proven series",
    "They are text for the report": "title title_block notes appendix",
    "It only picks the load case that another endpoint solves": "load_case",
    "Without it the torques are out of balance, which is refused": "balances",
    "A whole shaft refuses it": "cycles",
    "They are written into the other fields, which tests/library holds to be the same as typing those": "library rules",
}
LABEL = "name"
"""Outside a material, it only labels an item."""


def fields_under(schema, found):
    """Each field that holds a value, by its schema's class and its name."""
    for name, field in schema.fields.items():
        if (inner := held_schema(field)) is not None and name != "library":
            if not inner.is_partial:  # test_load_cases.py compares these with a document that states them.
                fields_under(inner, found)
        elif name != LABEL or "Material" in type(schema).__name__:
            found[type(schema).__name__, name] = field
    return found


def places(schema, node, path=()):
    """Where a document states each field."""
    for name, value in node.items():
        inner = held_schema(schema.fields[name])
        if inner is None:
            yield (type(schema).__name__, name), (*path, name)
        elif isinstance(value, list):
            for index, item in enumerate(value):
                yield from places(inner, item, (*path, name, index))
        elif isinstance(value, dict):
            yield from places(inner, value, (*path, name))


def other_values(field, value):
    """None removes the field."""
    if isinstance(value, bool):
        return [not value]
    if isinstance(field, Choice):
        return [*(each for each in field.choices if each != value), None]
    if isinstance(value, int | float):
        return [value + 1 if isinstance(value, int) else value * 1.004, value * 0.9]
    if isinstance(value, str) and (quantity := re.fullmatch(r"(-?[\d.]+(?:e-?\d+)?) (\S+)", value)):
        return [f"{float(quantity[1]) * factor} {quantity[2]}" for factor in (1.004, 0.9, 0.3)] + [None]
    return [None, "C45 +N", "6010", "H7/u6", "another"]


def changed(document, path, value):
    node = result = json.loads(json.dumps(document))
    for key in path[:-1]:
        node = node[key]
    if value is None:
        del node[path[-1]]
    else:
        node[path[-1]] = value
    return result


def outcome(client, document):
    """The results, or None for a refusal."""
    response = client.post(PATH, json=document | {"show_work": False})
    return response.json["results"] if response.status_code == 200 else None


@pytest.fixture(scope="module")
def given(client):
    return {name: outcome(client, document) for name, document in DOCUMENTS.items()}


DIN_CASE = "FatigueOptionsSchema", "load_case"
EXEMPTED = {name for names in EXEMPT.values() for name in names.split()}
FIELDS = {
    key: field
    for key, field in fields_under(ShaftCheckRequest(), {}).items()
    if key[1] not in EXEMPTED or key == DIN_CASE
}
del FIELDS["PulleySchema", "teeth"]  # They only set the ratio of a train.
STATED = [(name, *place) for name, each in DOCUMENTS.items() for place in places(ShaftCheckRequest(), each)]


def test_the_documents_are_answered(given):
    assert [name for name, results in given.items() if results is None] == []


def test_a_field_that_only_another_endpoint_takes_is_on_the_list():
    assert shaft_siblings().variants.keys() - ShaftCheckRequest().fields.keys() - EXEMPTED == set()


@pytest.mark.parametrize("key", FIELDS, ids=".".join)
def test_changing_a_field_changes_the_check(client, given, key):
    stated = [(name, path) for name, own, path in STATED if own == key]
    assert stated, "State this field in stated.yaml, on a shaft where it matters."
    for name, path in stated:
        value = DOCUMENTS[name]
        for step in path:
            value = value[step]
        for other in other_values(FIELDS[key], value):
            if outcome(client, changed(DOCUMENTS[name], path, other)) not in (None, given[name]):
                return
    pytest.fail("The check passes this field over.")
