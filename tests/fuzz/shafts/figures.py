"""The figures of an answer that do not depend on how the shaft was described, and their comparison."""

from collections import defaultdict

from tests.fuzz.shafts.units import SIZES

# These name a place, a direction or a method's own error, or list points that depend on the segments.
LEFT_OUT = {
    *("position", "positions", "x", "y", "z", "left", "right", "phase", "name", "pointer", "diagrams", "segments"),
    "load_centre",
    *("mode_shape", "mode_shapes", "error_estimate", "sections", "governing", "skipped", "load_cases"),
    *("center_of_mass", "governing_shaft"),
}
SUFFIXES = ("_position", "_x", "_y", "_z", "_yz", "_zy")

# Statics is exact. Sections are found by a search, whirl on a mesh that is good to 1e-4, and sizes by a descent.
TOLERANCES = {"geometry": 1e-9, "deflection": 1e-6, "bearings": 1e-6, "strength": 1e-4, "size": 2e-2}
TOLERANCES |= {"trains/size": TOLERANCES["size"], "exports/dimensions": 1e-9}
MESHED = 2e-3

# Below these, in SI, a figure is rounding: that of a load that cancels, or the damping of an undamped mode.
FLOORS = {"m": 1e-10, "in": 1e-10, "mm": 1e-10, "rad": 1e-10, "MPa": 1, "psi": 1, "Pa": 1}
FLOOR = 1e-5


def figures(endpoint, request, results):
    """Each figure by its path, as a word or as a value in SI with its floor."""
    if endpoint == "size":
        results = {"mass": results["mass"]}
    elif endpoint == "check":
        results = _of_check(results)
    elif endpoint == "trains/check":
        shafts = {each["name"]: _of_check(each["check"]) | {"speed": each["speed"]} for each in results["shafts"]}
        results = _of_check(results) | {
            "shafts": shafts,
            "links": {each["name"]: each for each in results["links"]},
        }
    elif endpoint == "trains/size":
        results = {each["name"]: each["mass"] for each in results["shafts"]}
    elif endpoint == "trains/torsional-modes":
        results = {"natural_frequencies": results["natural_frequencies"]}
    elif endpoint.startswith("comparisons"):
        changed = " ".join(each["pointer"] for each in results["changes"])
        results = results | {"changes": changed, "reasons": len(results["reasons"])}
    elif endpoint == "exports/dimensions":
        results = {"dimensions": [each["value"] for each in results["dimensions"]]}
    elif endpoint == "strength":
        declared = {each["notch"]: each for each in results["sections"] if "notch" in each}
        results = results | {"notches": {str(at): each.get("fatigue_factor") for at, each in declared.items()}}
    elif endpoint == "unbalance-response" and "stations" not in request:
        results = results | {"stations": None}  # The service's own stations run from left to right.
    return dict(_flatten(results, ()))


def _of_check(results):
    return results | {"checks": _worst_of_each_kind(results["checks"]), "doubts": _decisive(results)}


def _worst_of_each_kind(checks):
    worst = defaultdict(float)
    for check in checks:
        worst[check["kind"]] = max(worst[check["kind"]], min(check["utilization"], 1e3))
    return dict(worst)


def _decisive(results):
    return " ".join(sorted({doubt["code"] for doubt in results.get("doubts", ()) if doubt["decisive"]}))


def _flatten(part, path, size=1, floor=FLOOR):
    if isinstance(part, dict) and "unit" in part:
        unit = part["unit"]
        yield from _flatten(part.get("value", part.get("values")), path, SIZES[unit], FLOORS.get(unit, FLOOR))
    elif isinstance(part, dict):
        for name, each in part.items():
            if name not in LEFT_OUT and not name.endswith(SUFFIXES):
                yield from _flatten(each, (*path, name))
    elif isinstance(part, list):
        for index, each in enumerate(part):
            yield from _flatten(each, (*path, index), size, floor)
    elif isinstance(part, bool | str):
        yield path, part
    elif part is not None:
        yield path, (part * size, floor)


def tolerance_of(endpoint, request):
    """On ball bearings, the worst direction of a load is sought among directions that do not turn with the others."""
    shaft = request.get("shaft", {})
    loads = [each for owner in (shaft, *request.get("load_cases", ())) for each in owner.get("forces", ())]
    turns = any({"direction", "air_gap", "magnetic_stiffness"} & set(each) for each in loads + shaft.get("sleeves", []))
    has_balls = any(each.get("stiffness_from_bearing") for each in shaft.get("supports", ()))
    return max(TOLERANCES.get(endpoint, MESHED), MESHED * (turns and has_balls))


def differences(tolerance, before, after):
    """Each figure that moved by more than this share, in words."""
    for path in sorted(before.keys() | after.keys(), key=str):
        old, new = before.get(path), after.get(path)
        if isinstance(old, tuple) and isinstance(new, tuple):
            if abs(old[0] - new[0]) <= tolerance * max(abs(old[0]), abs(new[0])) + old[1]:
                continue
        elif old == new:
            continue
        old, new = (each[0] if isinstance(each, tuple) else each for each in (old, new))
        yield f"{'/'.join(map(str, path))}: {old} became {new}"
