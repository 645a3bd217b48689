"""Waiving one doubt at one item, and going from a doubt to its control."""

from playwright.sync_api import expect

from tests.web.actions import HOSTILE, field, open_request, press, saved, settle, unfold, waive
from tests.web.shafts import bar, idlers


def waived(bench):
    return bench.locator("#verdict .doubts li", has_text="Waived:")


def test_a_waiver_is_for_one_gear_and_stays_with_it(bench):
    open_request(bench, idlers())
    press(bench, "Waive")
    press(bench, "Waive it")
    expect(bench.locator("#waiver-dialog")).to_be_visible()
    press(bench, "Cancel")
    assert "waivers" not in saved(bench)
    waive(bench, "Nylon")
    expect(waived(bench)).to_have_count(1)
    expect(bench.locator("#verdict")).to_contain_text("Unproven")
    waive(bench, HOSTILE)
    press(bench, "Remove gear 0")
    assert saved(bench)["waivers"] == [{"code": "mass_unknown", "pointer": "/shaft/gears/0", "reason": HOSTILE}]
    expect(waived(bench)).to_have_count(1)
    expect(waived(bench)).to_contain_text("Gear “B”")
    press(bench, "Undo")
    expect(waived(bench)).to_have_count(2)
    settle(bench)
    press(bench, "Withdraw the waiver")
    assert [each["pointer"] for each in saved(bench)["waivers"]] == ["/shaft/gears/1"]


def test_a_waiver_follows_its_segment_and_one_by_name_goes_with_its_item(bench):
    waivers = [
        {"code": "shoulder_unknown", "pointer": "/shaft/segments/1/diameter", "reason": "Blended"},
        {"code": "mass_unknown", "item": "C", "reason": "Nylon"},
    ]
    request = idlers(waivers=waivers)
    request["shaft"]["segments"] = [{"length": "250 mm", "diameter": f"{size} mm"} for size in (30, 32)]
    open_request(bench, request)
    press(bench, "Move segment 1 up")
    press(bench, "Remove gear 2")
    assert saved(bench)["waivers"] == [waivers[0] | {"pointer": "/shaft/segments/0/diameter"}]
    field(bench, "Waiver 0 reason").fill("Ground")
    assert saved(bench)["waivers"][0]["reason"] == "Ground"


def test_a_document_with_waive_still_waives_every_item(bench):
    open_request(bench, idlers(waive=["mass_unknown"]))
    expect(waived(bench)).to_have_count(3)
    assert saved(bench)["waive"] == ["mass_unknown"]
    press(bench, "Withdraw it at every item")
    expect(waived(bench)).to_have_count(0)
    assert "waive" not in saved(bench)


def test_a_surface_can_be_stated_as_machined_and_left_unsaid_again(bench):
    open_request(bench, bar())
    unfold(bench, "Limits and fatigue")
    field(bench, "Surface").select_option("machined")
    assert saved(bench)["fatigue"] == {"surface": "machined"}
    field(bench, "Surface").select_option("")
    assert "fatigue" not in saved(bench)


def test_the_doubt_of_a_weight_is_settled_by_saying_no(bench):
    open_request(bench, bar({"operating_speed": "1400 rpm"}))
    doubt = bench.locator("#verdict .doubts li", has_text="Set “Is a weight” to yes")
    doubt.get_by_role("button", name="Go to the field").click()
    expect(field(bench, "Force 0 is a weight")).to_be_focused()
    field(bench, "Force 0 is a weight").select_option("no")
    expect(doubt).to_have_count(0)
    assert saved(bench)["shaft"]["forces"][0]["weight"] is False


CONTROLS = {
    "/shaft/supports/1/holds_thrust": "",
    "/shaft/supports/1/bearing/limiting_speed": "",
    "/shaft/supports/1/bearing": "/designation",
    "/shaft/supports/1": "/position",
    "/shaft/material": "/name",
    "/shaft/material/strengths_at": "",
    "/shaft/segments/0/material/temperature": "",
    "/shaft/gears/2/key": "/length",
    "/shaft/gears/2/key/hub_material": "/name",
    "/shaft/gears/2/fit": "/interference",
    "/duty/miner": "",
    "/fatigue/surface": "",
    "/limits/torsional_margin": "",
}


def test_a_pointer_leads_to_a_control_however_it_is_tucked_away(bench):
    for pointer, inner in CONTROLS.items():
        focused = bench.evaluate(
            """async ([request, pointer]) => {
                const { Editor } = await import("./static/js/workbench/editor.js");
                const editor = new Editor({ request, system: "metric" });
                editor.build();
                editor.goTo(pointer);
                return document.activeElement.id;
            }""",
            [idlers(), pointer],
        )
        assert focused == "bench" + (pointer + inner).replace("/", "-")
