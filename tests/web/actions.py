"""What a user does on the page."""

import json
from pathlib import Path

from playwright.sync_api import expect

PATIENCE = 30_000
BAR = {
    "shaft": {
        "material": {"name": "AISI 1045 CD"},
        "operating_speed": "0 rpm",
        "segments": [{"length": "500 mm", "diameter": "30 mm"}],
        "supports": [{"position": "0 mm"}, {"position": "500 mm"}],
        "forces": [{"position": "250 mm", "y": "-1 kN"}],
    },
    "theory": "euler-bernoulli",
    "self_weight": False,
}
"""Its largest moment is PL/4 = 125 N*m, and its deflection PL^3/48EI = 0.32748 mm."""

HOSTILE = """</svg></title><img src=x onerror=alert(1)> & 'it' "$(id)" {{7*7}} 軸"""


def field(page, label):
    return page.get_by_label(label, exact=True).filter(visible=True)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def switch_to(page, system):
    page.locator("#unit-switch").get_by_text(system).click()


def waive(page, reason):
    """The first doubt that is open."""
    press(page, "Waive")
    page.get_by_label("Why is it harmless?").fill(reason)
    page.keyboard.press("Enter")
    expect(page.locator("#verdict")).to_contain_text(f"Reason: {reason}")
    settle(page)


def settle(page, shown="body"):
    """Wait until nothing is busy, and `shown` is there. `expect` would poll, and oversleep by half a second."""
    page.evaluate(
        """([shown, patience]) => new Promise((resolve, reject) => {
            const look = () => document.querySelector(shown) && !document.querySelector("[aria-busy=true]");
            const watch = new MutationObserver(() => look() && resolve(watch.disconnect()));
            if (look()) return resolve();
            watch.observe(document, { subtree: true, childList: true, attributeFilter: ["aria-busy"] });
            setTimeout(() => reject(new Error(`The page is still busy, or lacks ${shown}.`)), patience);
        })""",
        [shown, PATIENCE],
    )


def copied(page, name):
    page.evaluate("navigator.clipboard.writeText('')")
    page.evaluate("document.getElementById('notice').replaceChildren()")
    press(page, name)
    expect(page.locator("#notice")).to_contain_text("Copied")
    return page.evaluate("navigator.clipboard.readText()")


def pick_file(page, picker, name, content):
    page.set_input_files(picker, {"name": name, "mimeType": "application/octet-stream", "buffer": content})


def open_request(page, request):
    pick_file(page, "#json-file", "request.json", json.dumps(request).encode())
    expect(page.locator("#notice")).to_contain_text("Opened")
    settle(page)


def drop(page, name, text):
    page.evaluate(
        """([name, text]) => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], name));
            document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        }""",
        [name, text],
    )


def unfold(page, title):
    page.locator("summary", has_text=title).click()


def go_to(page, tool):
    page.get_by_role("link", name=tool).click()
    expect(page.get_by_role("link", name=tool)).to_have_attribute("aria-current", "page")


def downloaded(page, name):
    with page.expect_download() as waiting:
        press(page, name)
    return waiting.value.suggested_filename, Path(waiting.value.path()).read_text(encoding="utf-8")


def saved(page):
    return json.loads(downloaded(page, "Save JSON")[1])
