"""Writes each load case of a loaded request as a request of its own."""

import math
from typing import Any

from schemas.shaft import TORQUED
from schemas.shaft_cases import LOAD_LISTS, REPLACED
from service.core.design.case import OCCASIONAL_LIMITS, WHIRL_LIMITS, LoadCase
from service.core.dimensions import GRAVITY
from service.core.work import Work

Body = dict[str, Any]

_COMPONENTS = {"x", "y", "z", "x_end", "y_end", "z_end"}
_PULLS = {"tension_ratio", "pull_factor"}

CASE = "as_case"
"""The key under which such a request has its `LoadCase`."""
GRADE_SPEED = "grade_speed"
"""That of the speed at which its balance grade holds."""


def case_bodies(body: Body) -> list[Body]:
    """One for each of `load_cases`, with the share of the running time that it has among them."""
    return [] if body.get(CASE) else [_case_body(body, number) for number in range(len(body.get("load_cases", ())))]


def chosen_case(body: Body, work: Work) -> Body:
    """For an endpoint that solves one case: the request of its `load_case`, or else that of the base."""
    names = [case["name"] for case in body.get("load_cases", ())]
    if not names:
        return body
    if "load_case" not in body:
        message = "This is the base of the load cases, which may be none of them. Give load_case, such as '{name}'."
        work.warn("load_case_not_chosen", "/load_case", message, name=names[0])
        return body | {"load_cases": []}
    chosen = _case_body(body, names.index(body["load_case"]))
    chosen[CASE].record(work)
    return chosen


def _case_body(body: Body, number: int) -> Body:
    case, here = body["load_cases"][number], f"/load_cases/{number}"
    replaced = {name: case[name] for name in REPLACED if name in case}
    moved = {f"/shaft/{name}": f"{here}/{name}" for name in replaced}
    shaft = body["shaft"] | replaced
    if "min_speed" in shaft:
        shaft["min_speed"] = min(shaft["min_speed"], shaft["operating_speed"])
    for kind in (each for each in LOAD_LISTS if each in case):
        shaft[kind] = _changed(kind, shaft.get(kind, []), case[kind], here, moved)
    for kind in ("forces", "distributed_loads") if "gravity" in case else ():
        stated = {entry["name"] for entry in case.get(kind, ()) if not _COMPONENTS.isdisjoint(entry)}
        shaft[kind] = [
            each if each.get("name") in stated else _weighed(each, body["shaft"].get("gravity"), case["gravity"])
            for each in shaft.get(kind, ())
        ]
    occasional, own = case.get("occasional", False), case.get("limits", {})
    limits = {
        name: each for name, each in body.get("limits", {}).items() if name in OCCASIONAL_LIMITS or not occasional
    }
    if case.get("operating_speed") == 0:
        limits = {name: each for name, each in limits.items() if name not in WHIRL_LIMITS}
    moved |= {f"/limits/{name}": f"{here}/limits/{name}" for name in own}
    shares = [0.0 if each.get("occasional") else each.get("share", 1.0) for each in body["load_cases"]]
    share = shares[number] / sum(shares)
    load_case = LoadCase(case["name"], number, share, occasional, case.get("load_factor", 1.0), tuple(moved.items()))
    return body | {"shaft": shaft, "limits": limits | own, CASE: load_case, GRADE_SPEED: _grade_speed(body)}


def _grade_speed(body: Body) -> float | None:
    """A rotor has one unbalance: that of its grade at the base's speed, or else in the fastest running case."""
    running = (case.get("operating_speed", 0.0) for case in body["load_cases"] if not case.get("occasional"))
    return body["shaft"].get("operating_speed") or max(running) or None


def _weighed(load: Body, before: Body | None, gravity: Body) -> Body:
    """A load that is a weight keeps its mass under another gravity."""
    if not load.get("weight"):
        return load
    usual, weighed = math.hypot(*(before or {}).values()) or GRAVITY, dict(load)
    for end in ("", "_end")[: 2 if "start" in load else 1]:
        parts: list[Any] = [load.get(axis + end, load.get(axis, 0.0)) for axis in "xyz"]
        mass = math.hypot(*parts) / usual
        weighed |= {axis + end: mass * gravity.get(axis, 0.0) for axis in "xyz"}
    return weighed


def _changed(kind: str, items: list[Body], entries: list[Body], here: str, moved: dict[str, str]) -> list[Body]:
    """The shaft's list with a case's entries. `moved` gains the pointers of what they give."""
    items, torques = list(items), {TORQUED[kind], "power"} if kind in TORQUED else set()
    indices = {item.get("name"): index for index, item in enumerate(items)}
    for number, entry in enumerate(entries):
        if (index := indices.get(entry["name"])) is None:
            moved[f"/shaft/{kind}/{len(items)}"] = f"{here}/{kind}/{number}"
            items.append(entry)
            continue
        dropped = {field for group in (torques, _PULLS) if not group.isdisjoint(entry) for field in group}
        items[index] = {field: value for field, value in items[index].items() if field not in dropped} | entry
        moved |= {f"/shaft/{kind}/{index}/{field}": f"{here}/{kind}/{number}/{field}" for field in entry}
    return items
