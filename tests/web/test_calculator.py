"""The load case calculator. It opens on 500 N amid 600 mm of a 25 mm steel bar, where PL^3/48EI is 0.58671 mm."""

import json
import shlex
import urllib.request

import pytest
from playwright.sync_api import expect

from tests.support.server import DIRECT
from tests.web.actions import copied, field, press, settle, switch_to


def test_it_opens_on_a_worked_example_with_its_work_and_band(calculator):
    expect(calculator.locator("#answer")).to_have_text("Deflection 0.58671 mm")
    expect(calculator.locator("#band svg")).to_contain_text("Operating 750 rpm")
    step = calculator.locator(".steps li", has_text="Maximum deflection")
    assert step.locator("mfrac").count() == 2
    expect(step).to_contain_text("19174.8")
    field(calculator, "Operating speed").fill("1200")
    expect(calculator.locator("#calculator-warnings")).to_contain_text("times the critical speed")
    field(calculator, "Deflection δ unit").select_option("um")
    expect(field(calculator, "Deflection δ")).to_have_attribute("placeholder", "586.71")
    press(calculator, "Reset")
    expect(field(calculator, "Operating speed")).to_have_value("750")


def test_it_solves_for_whichever_variable_is_blank(calculator):
    answer = calculator.locator("#answer")
    field(calculator, "Deflection δ").fill("0.586709")
    expect(calculator.locator("#calculator-faults")).to_contain_text("Clear the one to find")
    for label, value, unit in (("Load P", "500", "N"), ("Length L", "600", "mm"), ("Diameter d", "25", "mm")):
        field(calculator, label).fill("")
        expect(answer).to_have_text(f"{label[:-2]} {value} {unit}")
        field(calculator, label).fill(value)
    field(calculator, "Material").select_option("")
    expect(answer).to_have_text("Modulus 200 GPa")


def test_every_case_is_picked_by_keyboard_and_answers(calculator):
    calculator.get_by_role("radio", name="Cantilever with an end load").focus()
    titles = set()
    for _ in range(8):
        calculator.keyboard.press("ArrowRight")
        settle(calculator)
        expect(calculator.locator("#answer")).to_contain_text("Deflection")
        titles.add(calculator.locator("#case-title").inner_text())
    assert len(titles) == 8
    expect(calculator.locator("#answer")).to_contain_text("9.3873 mm")  # PL^3/3EI


def test_an_error_appears_beside_its_field_and_the_old_answer_goes(calculator):
    length = field(calculator, "Length L")
    length.fill("1,200")
    expect(length).to_have_attribute("aria-invalid", "true")
    expect(length).to_have_accessible_description(
        "'1,200 mm' could mean '1200 mm' or '1.2 mm'. Write the one that you mean."
    )
    expect(calculator.locator("#answer")).to_contain_text("No answer")
    expect(calculator.locator("#calculator-results")).to_contain_class("stale")
    expect(calculator.locator("#copy-results")).to_be_disabled()
    length.fill("1,2 m")
    expect(calculator.locator("#answer")).to_contain_text("4.6937 mm")
    expect(length).not_to_have_attribute("aria-invalid", "true")


def test_the_unit_switch_changes_what_is_shown_and_not_what_is_sent(calculator):
    switch_to(calculator, "US")
    expect(calculator.locator("#answer")).to_contain_text("0.023099 in")
    expect(field(calculator, "Diameter d")).to_have_value("0.984252")
    expect(field(calculator, "Diameter d unit")).to_have_value("in")
    assert '"diameter":"25 mm"' in copied(calculator, "Copy as curl")
    switch_to(calculator, "Metric")
    expect(field(calculator, "Diameter d")).to_have_value("25")


def test_the_copied_command_results_and_link_give_the_same_answer(calculator):
    field(calculator, "Length L").fill("2'")
    expect(calculator.locator("#answer")).to_contain_text("0.61532 mm")
    assert "Length\t609.6\tmm" in copied(calculator, "Copy results").splitlines()
    words = shlex.split(copied(calculator, "Copy as curl"))
    request = urllib.request.Request(words[1], words[-1].encode(), {"Content-Type": "application/json"})
    assert json.load(DIRECT.open(request))["results"]["deflection"]["value"] == pytest.approx(0.61532, rel=1e-5)
    link, other = copied(calculator, "Copy link"), calculator.context.new_page()
    other.goto(link)
    expect(other.locator("#answer")).to_contain_text("0.61532 mm")
    other.goto(link[:-20])
    expect(other.locator("#notice")).to_contain_text("damaged")


def test_a_slow_reply_never_overwrites_a_newer_one(calculator):
    # This reply has arrived, so calling off its request does nothing, but it is handed over late.
    calculator.evaluate("""() => {
        const real = fetch;
        window.fetch = async (path, options) => {
            const response = await real(path, { ...options, signal: undefined });
            if (options.body?.includes("1000 N")) await new Promise((resolve) => {
                window.release = resolve;
                document.body.dataset.held = true;
            });
            return response;
        };
    }""")
    field(calculator, "Load P").fill("1000")
    expect(calculator.locator("body")).to_have_attribute("data-held", "true")
    field(calculator, "Load P").fill("2000")
    expect(calculator.locator("#answer")).to_contain_text("2.3468 mm")
    calculator.evaluate("""async () => {
        for (let turn = 0; turn < 25; turn++) await new Promise((resolve) => setTimeout(resolve, 20, release()));
    }""")
    assert "2.3468 mm" in calculator.locator("#answer").inner_text()


def test_tubes_by_their_wall_and_hexagons(calculator):
    values = calculator.locator("#values")
    field(calculator, "Section").select_option("tube")
    field(calculator, "Wall t").fill("2")
    expect(values).to_contain_text("9628.2")  # pi (25^4 - 21^4) / 64
    expect(field(calculator, "Bore")).to_have_attribute("placeholder", "21")
    field(calculator, "Section").select_option("rectangular tube")
    field(calculator, "Width b").fill("20")
    field(calculator, "Height h").fill("30")
    expect(values).to_contain_text("21565")  # (20 * 30^3 - 16 * 26^3) / 12
    field(calculator, "Wall t").fill("")
    expect(field(calculator, "Wall t")).to_have_accessible_description("A tube needs its wall.")
    field(calculator, "Section").select_option("hexagon")
    field(calculator, "Across flats s").fill("20")
    expect(values).to_contain_text("9622.5")  # 0.0601407 * 20^4


def test_a_section_that_is_half_given_is_told_what_it_lacks(calculator):
    faults = calculator.locator("#calculator-faults")
    field(calculator, "Deflection δ").fill("1")
    field(calculator, "Section").select_option("tube")
    field(calculator, "Diameter d").fill("")
    field(calculator, "Wall t").fill("2")
    expect(faults).to_contain_text("To find a tube's diameter, clear its bore and wall")
    field(calculator, "Section").select_option("rectangle")
    field(calculator, "Width b").fill("20")
    expect(field(calculator, "Height h")).to_have_attribute("aria-invalid", "true")
    expect(faults).to_contain_text("One side alone cannot be found")
