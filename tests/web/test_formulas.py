"""Typeset formulas mean what their text means."""

import math
import random
import re
from xml.etree import ElementTree

import pytest

from service.web.formulas import mathml
from service.web.formulas.parser import parse
from service.web.formulas.steps import work_out
from service.web.wording import figure, percent
from tests.support.documents import EXAMPLES
from tests.support.quantities import si
from tests.web.actions import HOSTILE

PATH = "/v1/steps/typeset"


def as_read(node):
    """MathML as a Python expression, the way that a person reads it: brackets count only where they are drawn."""
    parts = [as_read(child) for child in node]
    match node.tag:
        case "mfrac":
            return f"(({parts[0]})/({parts[1]}))"
        case "msup":
            return f"{parts[0]}**({parts[1]})"
        case "msqrt":
            return f"sqrt({''.join(parts)})"
        case "mspace":
            return "*"
    return "".join(parts) or node.text.translate(str.maketrans("−·×", "-**"))


def random_formula(chance, depth):
    if not depth:
        return chance.choice(["2", "3.5", "(-1.25)", "7", "1.6e-6", "(4)"])
    left, right = (random_formula(chance, chance.randrange(depth)) for _ in range(2))
    forms = ["{} + {}", "{} - {}", "{} * {}", "{} / {}", "({}) * ({})", "({}) / ({})", "{} - ({})", "(-{}) * {}"]
    return chance.choice([*forms, "({})^2 * {}", "sqrt(({})^2) / {}", "max({}, {})", "-({})^3 + {}"]).format(
        left, right
    )


def test_a_typeset_formula_has_the_value_of_its_text():
    chance, names = random.Random(1), {"sqrt": math.sqrt}
    for _ in range(1500):
        formula = random_formula(chance, 4)
        try:
            expected = eval(formula.replace("^", "**"), names)
        except ZeroDivisionError:
            continue
        drawn = as_read(ElementTree.fromstring(mathml.write(parse(formula))))
        assert eval(drawn, names) == pytest.approx(expected, rel=1e-6, abs=1e-12), formula


def test_a_fraction_in_a_fraction_is_in_brackets():
    for formula in ("(1 / 2) / 3", "1 / (2 / 3)", "1 / (4 * (2 / 3))", "1 / (-(2 / 3))"):
        outer = ElementTree.fromstring(mathml.write(parse(formula)))
        assert re.search(r"\((12|23|−23|4·23)\)", "".join(outer.itertext())), formula


BY_HAND = {"rpm": 1 / 60, "Hz": 1.0, "s/min": 1 / 60}
"""A reader takes a revolution as 1, and a minute as 60 seconds."""


def by_hand(pieces):
    """The value in SI of MathML, with each unit as a reader takes it."""
    tree = ElementTree.fromstring(f"<mrow>{''.join(pieces).removeprefix('<mo>=</mo>')}</mrow>")
    for node in tree.iter():
        if node.tag == "mtext":
            unit = node.text.translate(str.maketrans({"·": "*", "²": "^2", "³": "^3", "⁴": "^4"}))
            node.text = repr(BY_HAND.get(unit) or si({"value": 1.0, "unit": unit}))
        elif node.tag == "mi":
            node.text = node.text.replace("π", "pi")
    return eval(re.sub(r"\|(.*?)\|", r"abs(\1)", as_read(tree)), vars(math))


@pytest.mark.parametrize("system", ["metric", "si", "us"])
def test_each_step_with_a_speed_can_be_redone_as_printed(api, system):
    def has_speed(step):
        return re.search(r"rpm|Hz", step["substitution"] + step["result"]["unit"]) and " " in step["formula"]

    wanted = ("centrifugal", "bearings/life", "critical-speeds", "stability", "torsional-modes", "uniform-load/solve")
    requests = [
        (path, body)
        for path, body in EXAMPLES.items()
        if "pictures" not in path and any(map(path.__contains__, wanted))
    ]
    requests.append(
        ("/v1/reports/warnings", api.client.get("/static/examples/reducer.json").json | {"balance_grade": "1 mm/s"})
    )
    steps = [step for path, body in requests for step in api.answer(path, body | {"output_units": system})["steps"]]
    workings = [work_out(step) for step in steps if has_speed(step) or step["symbol"] in ("L_10h", "C_req")]
    worked = [each for each in workings if not each.origin]
    assert len(worked) > (3 if system == "si" else 30)
    for each in worked:
        last = max(index for index, piece in enumerate(each.pieces) if piece.startswith("<mo>=</mo>"))
        assert by_hand(each.pieces[last:]) == pytest.approx(by_hand([each.outcome]), rel=2e-4), each.name


def test_a_bearings_life_has_no_radians(api):
    body = {"bearing": {"designation": "6208"}, "radial": "2910 N", "speed": "1500 rpm"}
    steps = {step["symbol"]: step["substitution"] for step in api.answer("/v1/bearings/life", body)["steps"]}
    assert (steps["n_h"], steps["L_10h"]) == ("60 * (1500 rpm) / (1 rpm)", "1000000000 / 90000 * (1 h)")


def typeset(client, formula, substitution, **others):
    step = {"symbol": "sigma_a", "name": "Stress", "result": {"value": -2.5e-7, "unit": "mm^4"}} | others
    response = client.post(PATH, json={"steps": [step | {"formula": formula, "substitution": substitution}]})
    assert response.status_code == 200
    return ElementTree.fromstring(response.text)


def test_a_step_reads_symbol_formula_numbers_result(client):
    step = typeset(client, "pi * d^4", "pi * (25.123456789 mm)^4")
    assert "".join(step.itertext()).replace(" ", "") == "Stressσa=πd4=π(25.1235mm)4=−2.5×10−7mm⁴"


@pytest.mark.parametrize("words", ["statics", "first-cycle", "Shigley, table 7-1", "(" * 400, "1e999", HOSTILE])
def test_words_stay_words(client, words):
    step = typeset(client, words, "(3 N)", symbol=HOSTILE, name=HOSTILE)
    assert step.find(".//span[@class='origin']").text == words
    assert step.find(".//img") is None


def test_every_formula_of_a_check_is_typeset(api):
    example = api.client.get("/static/examples/reducer.json").json
    steps = api.answer("/v1/shafts/check", example)["steps"]
    listed = ElementTree.fromstring(api.client.post(PATH, json={"steps": steps}).text)
    for step, item in zip(steps, listed, strict=True):
        if any(f" {sign} " in step["substitution"] for sign in "+-*/"):
            assert item.find(".//span[@class='origin']") is None, step


@pytest.mark.parametrize(
    ("value", "text"),
    [(0, "0"), (-0.0, "0"), (1200, "1200"), (9.99996, "10"), (123456.7, "123457"), (-0.00012341, "−0.0001234")],
)
def test_figures(value, text):
    assert figure(value) == text


def test_a_utilization_just_over_its_limit_never_reads_as_100():
    assert (percent(1.0), percent(1.00001)) == ("100 %", "100.1 %")
