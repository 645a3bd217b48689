"""Runs the requests in tests/cases. Expected values are SI, with a relative and an absolute tolerance."""

import json
from pathlib import Path

import pytest

from tests.support.api import checked
from tests.support.quantities import check_steps, si

CASES = [
    pytest.param(case, id=f"{path.stem}: {case['name']}")
    for path in sorted((Path(__file__).parent / "cases").glob("*.json"))
    for case in json.loads(path.read_text(encoding="utf-8"))
]


def look_up(node, pointer):
    """The SI value at a pointer, where `kind=yield` picks an item of a list and # counts it."""
    for key in pointer.split("/")[1:]:
        if key == "#":
            node = len(node)
        elif "=" in key:
            field, wanted = key.split("=")
            node = next(item for item in node if item.get(field) == wanted)
        elif key == "values":
            node = si(node).tolist()
        else:
            node = node[int(key)] if isinstance(node, list) else node.get(key)
    return si(node) if isinstance(node, dict) else node


@pytest.mark.parametrize("case", CASES)
def test_reference_case(client, case):
    data = (case["raw"] if "raw" in case else json.dumps(case["body"])).encode(case.get("encoding", "utf-8"))
    response = client.post(case["path"], data=data, content_type=case.get("content_type", "application/json"))
    reply = checked(response)
    if case.get("or_refused") and response.status_code == 422:
        return
    assert response.status_code == case.get("status", 200), response.text
    for pointer in case.get("error_at", []):
        assert any(fault["pointer"].startswith(pointer) for fault in reply["errors"])
    codes = {warning["code"] for warning in reply.get("warnings", [])}
    assert codes >= set(case.get("warnings", []))
    assert not codes & set(case.get("no_warnings", []))
    for pointer, expected, *tolerance in case.get("expect", []):
        relative, absolute, *_ = (*tolerance, 0, 0)
        if isinstance(expected, dict):
            assert look_up(reply, pointer) != expected["not"], pointer
        else:
            wanted = pytest.approx(expected, rel=relative, abs=absolute) if tolerance else expected
            assert look_up(reply, pointer) == wanted, pointer
    check_steps(reply.get("steps", []))
