"""The page as a whole: narrow screens, labels, a path prefix, API keys, and /docs."""

import json

from playwright.sync_api import expect

from tests.support.server import ROOT, running_server
from tests.web.actions import copied, downloaded, field, press, settle

UNNAMED = """() => [...document.querySelectorAll("input:not([hidden]), select, textarea")]
    .filter((each) => !each.labels.length && !each.ariaLabel && !each.hasAttribute("aria-labelledby"))
    .map((each) => each.outerHTML)"""


def test_a_narrow_screen_needs_no_sideways_scrolling_and_every_field_has_a_label(page, live_url):
    page.set_viewport_size({"width": 340, "height": 700})
    for tool, picture in (("calculator", "#band > svg"), ("workbench", "#view .picture > svg")):
        page.goto(f"{live_url}/#{tool}")
        expect(page.locator(picture)).to_be_visible()
        page.locator("details").evaluate_all("all => all.forEach((each) => (each.open = true))")
        assert page.evaluate("document.documentElement.scrollWidth") <= 340
        assert int(page.locator(picture).get_attribute("width")) <= 340
    assert page.evaluate(UNNAMED) == []


def test_it_works_behind_a_path_prefix(page, live_url):
    prefix, strays = f"{live_url}/tools/shaft/", []

    def forward(route):
        if not route.request.url.startswith(prefix):
            strays.append(route.request.url)
        route.continue_(url=route.request.url.replace(prefix, f"{live_url}/"))

    page.route("**/*", forward)
    page.goto(f"{prefix}#workbench")
    expect(page.locator("#view")).to_contain_text("Shear force")
    assert f"'{prefix}v1/shafts/check'" in copied(page, "Copy as curl")
    assert strays == []


def test_it_asks_for_the_key_and_keeps_it_to_itself(page, errors):
    key = "k3y-for-this-test-alone-0123456789"
    with running_server(api_keys=key) as server:
        page.goto(f"{server.url}/#workbench")
        press(page, "Cancel")
        expect(page.locator("#key-dialog")).to_be_hidden()
        press(page, "Try again")
        field(page, "API key").fill("wrong")
        press(page, "Use this key")
        expect(page.locator("#key-dialog")).to_contain_text("refused that key")
        field(page, "API key").fill(key)
        page.keyboard.press("Enter")
        expect(page.locator("#verdict")).to_contain_text("Passes")
        page.reload()
        expect(page.locator("#verdict")).to_contain_text("Passes")
        settle(page)
        command, link = copied(page, "Copy as curl"), copied(page, "Copy link")
        assert "X-API-Key: $SHAFTCALC_API_KEY" in command
        files = [downloaded(page, name)[1] for name in ("Save JSON", "Save report")]
        in_link = page.evaluate("(text) => atob(text.replaceAll('-', '+').replaceAll('_', '/'))", link.split("/")[-1])
        assert not any(key in text for text in (command, link, in_link, page.url, page.content(), *files))
        assert page.evaluate("[localStorage.length, document.cookie, sessionStorage['shaftcalc.key']]") == [0, "", key]
        page.close()
    assert ["401" in errors.pop() for _ in range(3)] == [True] * 3


def test_the_api_reference_lists_its_operations_and_runs_an_example(page, live_url, api):
    page.goto(f"{live_url}/docs")
    operation = page.locator("#operations-shafts-shaftDeflection")
    expect(operation).to_contain_text("/v1/shafts/deflection")
    assert page.locator(".opblock").count() == sum(map(len, api.client.get("/openapi.json").json["paths"].values()))
    operation.locator(".opblock-summary-control").click()
    operation.get_by_role("button", name="Execute").click()
    expect(operation.locator(".live-responses-table")).to_contain_text('"max_deflection"')


def test_the_printed_report_fits_the_narrower_of_a4_and_letter(page, client):
    request = json.loads((ROOT / "examples/pump-shaft.json").read_text()) | {"output_units": "us"}
    request["shaft"]["supports"][0]["name"] = request["shaft"]["notches"][0]["name"] = request["title"] = "W" * 200
    width = round((210 - 2 * 15) / 25.4 * 96)
    page.set_viewport_size({"width": width, "height": 900})
    page.emulate_media(media="print")
    page.set_content(client.post("/v1/shafts/report", json=request).text)
    assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_the_browser_reaches_no_other_host_and_complains_of_the_attempt(page, live_url, errors):
    with page.expect_console_message():
        page.set_content(f'<img src="{live_url.replace("127.0.0.1", "localhost")}/static/icon.svg">')
    assert "ERR_NAME_NOT_RESOLVED" in errors.pop()
