// Blocks that results are made of.

import { typeset } from "./api.js";
import { button, element, fold } from "./dom.js";
import { figure, unitText, written } from "./format.js";
import { byLevel, levelWord } from "./levels.js";

const MOST_ROWS = 200;
const MOST_FAULTS = 8;
const MOST_STEPS = 2000;

const rest = (count, what) => count > 0 && element("p", { class: "hint" }, `Further ${what} not shown: ${count}.`);

/** From [name, value] pairs. One without a value is left out. */
export function valueList(pairs) {
  const row = ([name, value]) => element("div", {}, element("dt", {}, name), element("dd", {}, written(value)));
  return element("dl", { class: "values" }, pairs.filter(([, value]) => value != null).map(row));
}

/** `columns` maps keys to headings. A unit that a whole column shares goes into its heading. */
export function dataTable(title, items, columns) {
  if (!items.length) return null;
  const kept = Object.entries(columns).flatMap(([key, name]) => {
    const values = items.map((item) => item[key]).filter((value) => value != null);
    if (!values.length) return [];
    const unit = values.every((value) => value.unit === values[0].unit) && values[0].unit;
    return [
      {
        key,
        unit,
        name: unit && unit !== "1" ? `${name} (${unitText(unit)})` : name,
        class: typeof values[0] === "string" && "words",
      },
    ];
  });
  const cell = (item, column) =>
    column.unit && item[column.key] ? figure(item[column.key].value, 4) : written(item[column.key], 4);
  const head = element(
    "tr",
    {},
    kept.map((column) => element("th", { scope: "col", class: column.class }, column.name)),
  );
  const rows = items.slice(0, MOST_ROWS).map((item) =>
    element(
      "tr",
      {},
      kept.map((column) => element("td", { class: column.class }, cell(item, column))),
    ),
  );
  const table = element(
    "table",
    { class: "data", "aria-label": title },
    element("thead", {}, head),
    element("tbody", {}, rows),
  );
  return [
    element("h3", {}, title),
    element("div", { class: "scroller" }, table),
    rest(items.length - MOST_ROWS, "rows"),
  ];
}

export function remarkList(title, remarks) {
  return (
    remarks.length > 0 && [
      element("h3", {}, title),
      element(
        "ul",
        { class: "remarks" },
        remarks.map((remark) => element("li", {}, remark)),
      ),
    ]
  );
}

/** The first of those that say the same of the same field. */
export const distinctWarnings = (all) =>
  [...Map.groupBy(all, (warning) => warning.pointer + warning.message).values()].map(([first]) => first);

/** Each warning once, with the `analysis` that it is about, if it has one, and its field. The notes are folded. */
export function warningList(all, wording) {
  const { warnings, notes } = byLevel(distinctWarnings(all));
  const item = (warning) => {
    const { analysis, pointer, message, level } = warning;
    const about = [levelWord(warning), analysis, wording.place(pointer)].filter(Boolean).join(" · ");
    const attributes = { class: level === "void" && "void" };
    return element("li", attributes, element("b", {}, `${about}: `), wording.text(message, pointer));
  };
  const list = (some, kind) => [
    element("ul", { class: kind }, some.slice(0, MOST_ROWS).map(item)),
    rest(some.length - MOST_ROWS, kind),
  ];
  return [
    warnings.length > 0 && list(warnings, "warnings"),
    notes.length > 0 && fold("minor", `Notes that need no action: ${notes.length}`, list(notes, "remarks")),
  ];
}

/** Each fault, with a way to its field. `remedy` may give a button for one. */
export function faultList(title, faults, form, remedy = () => null) {
  const { wording } = form;
  const item = (fault) => {
    const name = wording.place(fault.pointer);
    const canGo = name && form.placeOf(fault.pointer);
    const where = canGo ? button(name, () => form.focus(fault.pointer), { class: "quiet" }) : name && `${name}: `;
    return element("li", {}, where, wording.detail(fault), " ", remedy(fault));
  };
  return [
    element("strong", {}, title),
    element("ul", {}, faults.slice(0, MOST_FAULTS).map(item)),
    rest(faults.length - MOST_FAULTS, "faults"),
  ];
}

/** `tone` is "passes", "fails", "unproven", "waived" or nothing. */
export const banner = (tone, word, ...text) =>
  element("div", { class: `verdict ${tone}` }, element("strong", {}, word), " ", element("span", {}, text));

export async function workBlock({ steps, assumptions }, wording, signal) {
  // A step with no formula has one value for its numbers, and says in words where that comes from.
  const origin = ({ formula, substitution }) =>
    formula.includes(" ") && /^\(?[^\s()]+( [^\s()]+)?\)?$/.test(substitution) ? wording.text(formula) : formula;
  const named = (step) => ({ ...step, name: wording.names.translate(step.name), formula: origin(step) });
  return [
    await typeset(steps.slice(0, MOST_STEPS).map(named), signal),
    rest(steps.length - MOST_STEPS, "steps"),
    remarkList(
      "Assumptions",
      assumptions.map((each) => wording.text(each)),
    ),
  ];
}
