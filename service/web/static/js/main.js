// Starts the page, and shows the tool that the address names.

import { attempt } from "./api.js";
import { Calculator } from "./calculator/calculator.js";
import { loadCatalog } from "./catalog.js";
import { byId } from "./dom.js";
import { Elements } from "./elements/elements.js";
import { dismiss, notify, notifyRefusal } from "./notice.js";
import { stateOf } from "./share.js";
import { watchTables } from "./tables.js";
import { chooseSystem, chosenSystem } from "./units.js";
import { Workbench } from "./workbench/workbench.js";

const TOOLS = { calculator: Calculator, elements: Elements, workbench: Workbench };
const started = new Map();
let current;

function showSystem() {
  for (const radio of byId("unit-switch").elements) radio.checked = radio.value === current.system;
}

async function route() {
  const [asked, encoded] = location.hash.slice(1).split("/");
  const name = Object.hasOwn(TOOLS, asked) ? asked : "calculator";
  dismiss();
  for (const each of Object.keys(TOOLS)) {
    byId(each).hidden = each !== name;
    document.querySelector(`nav a[href="#${each}"]`).ariaCurrent = each === name ? "page" : null;
  }
  if (!started.has(name)) started.set(name, new TOOLS[name](showSystem));
  const tool = (current = started.get(name));
  if (encoded) {
    // The address would go stale at the first edit.
    history.replaceState(null, "", `#${name}`);
    const shown = chosenSystem() ?? "metric";
    if (tool.restore(stateOf(encoded))) return void (tool.system !== shown && chooseSystem(tool.system));
    notify("This link is damaged or cut short, so its inputs were not restored.", { bad: true });
  }
  await tool.open();
  if (chosenSystem() && chosenSystem() !== tool.system) tool.switchTo(chosenSystem());
}

async function start() {
  const { refusal } = await attempt(loadCatalog());
  if (refusal) return notifyRefusal("The page could not start.", refusal, { actions: { "Try again": start } });
  addEventListener("hashchange", route);
  addEventListener("keydown", (event) => event.key === "Escape" && dismiss());
  byId("unit-switch").addEventListener("change", ({ target }) => {
    chooseSystem(target.value);
    current.switchTo(target.value);
  });
  watchTables(() => current);
  await route();
}

start();
