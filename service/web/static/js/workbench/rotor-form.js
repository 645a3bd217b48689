// The form's sections for real bearings, seals and their analyses. A bearing shows only the groups of fields in use.

import { choiceField as choice, plainField as plain, quantityField as quantity } from "../controls.js";
import { button, element } from "../dom.js";
import { capital } from "../names.js";
import { read, readList, write } from "../pointer.js";
import { editTable, PAGE } from "./table.js";

const terms = (...axes) =>
  ["stiffness", "damping"].flatMap((kind) =>
    axes.map((axis) => quantity(`/${kind}${axis && "_"}${axis}`, `${capital(kind)} ${axis}`.trim(), kind)),
  );
const EIGHT = terms("y", "z", "yz", "zy");
const ROW = [quantity("/speed", "Speed", "speed"), ...terms("").map((each) => ({ ...each, more: true })), ...EIGHT];

const JOURNAL = [
  quantity("/journal/length", "Journal length", "length"),
  quantity("/journal/radial_clearance", "Radial clearance", "length"),
  quantity("/journal/viscosity", "Viscosity", "viscosity"),
];
const PEDESTAL = [
  quantity("/pedestal/mass", "Pedestal mass", "mass", "0"),
  quantity("/pedestal/stiffness", "Pedestal stiffness", "stiffness"),
  quantity("/pedestal/stiffness_y", "Pedestal stiffness y", "stiffness"),
  quantity("/pedestal/stiffness_z", "Pedestal stiffness z", "stiffness"),
  quantity("/pedestal/damping", "Pedestal damping", "damping", "0"),
];

const hasValue = (item, fields) => fields.some((field) => read(item, field.key) != null);

/** One bearing's or seal's groups of fields, and its table by speed. */
function block({ pointer: list, item: kind, groups }, item, index, editor) {
  const { form } = editor;
  const [pointer, name] = [`${list}/${index}`, `${kind} ${index}`];
  const parts = Object.entries(groups).map(([group, fields]) => {
    const key = `${pointer} ${group}`;
    const isFaulty = fields.some((field) => editor.faults?.some((fault) => fault.pointer === pointer + field.key));
    if (hasValue(item, fields) || isFaulty) editor.expanded.add(key);
    const isShown = editor.expanded.has(key);
    const toggle = () => {
      if (!isShown) {
        editor.toggle(key);
        return editor.form.focus(pointer + fields[0].key);
      }
      editor.expanded.delete(key);
      editor.faults = [];
      editor.change((request) => fields.forEach((field) => write(request, pointer + field.key, undefined)));
    };
    const control = (field) =>
      form.labelled({ ...field, fullLabel: `${name} ${field.label.toLowerCase()}` }, pointer + field.key);
    return {
      fields: isShown && element("div", { class: "fields" }, fields.map(control)),
      tool: button(`${isShown ? "✕" : "+"} ${capital(group)}`, toggle, {
        class: "quiet",
        id: `group${pointer.replaceAll("/", "-")}-${group}`,
        "aria-label": isShown ? `Remove the ${group} of ${name.toLowerCase()}` : `Give ${name.toLowerCase()} its ${group}`,
      }),
    };
  });
  const rows = { pointer: `${pointer}/coefficients`, item: `${name} row`, columns: ROW };
  const hasRows = read(item, "/coefficients") != null;
  const startTable = () => {
    editor.change((request) => write(request, rows.pointer, [{}]));
    editor.form.focus(`${rows.pointer}/0/speed`);
  };
  // It has the id of the table's button for a new row, which takes the focus when the last row goes.
  const id = `table${rows.pointer.replaceAll("/", "-")}`;
  const tableTool = { class: "quiet", id, "aria-label": `Give ${name.toLowerCase()} a table by speed` };
  return element(
    "div",
    { class: "item", role: "group", "aria-label": `Details of ${name.toLowerCase()}` },
    element(
      "div",
      { class: "toolbar" },
      element("b", {}, form.wording.place(pointer)),
      parts.map((part) => part.tool),
      !hasRows && button("+ Table by speed", startTable, tableTool),
    ),
    parts.map((part) => part.fields),
    hasRows && editTable(rows, editor, false),
  );
}

/** Stands among a section's tables, with a block for each item on the present page of the list's own table. */
function blocks(pointer, item, groups, count) {
  const columns = [...Object.values(groups).flat(), ...ROW.map((each) => ({ ...each, key: `/coefficients${each.key}` }))];
  const edit = (table, editor) => {
    const items = readList(editor.form.request, pointer);
    const first = Math.min(editor.firstRows.get(pointer) ?? 0, PAGE * Math.floor(Math.max(0, items.length - 1) / PAGE));
    return items.slice(first, first + PAGE).map((each, offset) => block(table, each, first + offset, editor));
  };
  return { pointer, item, groups, columns, edit, count };
}

const BEYOND_PLAIN = [...EIGHT, { key: "/coefficients" }, { key: "/journal" }, { key: "/pedestal" }];
const realBearings = (request) => readList(request, "/shaft/supports").filter((each) => hasValue(each, BEYOND_PLAIN));

export const whirlsPlainly = (request) => !realBearings(request).length && !readList(request, "/shaft/seals").length;

export const REAL_BEARINGS_SECTION = {
  title: "Journals, pedestals and seals",
  hint: "A bearing takes a journal, coefficients or a table of them by speed. Stiffness yz is the force along −y for each deflection along z.",
  tables: [
    blocks(
      "/shaft/supports",
      "Bearing",
      { journal: JOURNAL, coefficients: EIGHT, pedestal: PEDESTAL },
      (request) => realBearings(request).length,
    ),
    {
      pointer: "/shaft/seals",
      item: "Seal",
      columns: [plain("text", "/name", "Name"), quantity("/position", "Position", "length"), ...terms("")],
    },
    blocks("/shaft/seals", "Seal", { coefficients: EIGHT }, () => 0),
  ],
};

export const ROTOR_SECTION = {
  title: "Stability, torsion and map",
  fields: [
    choice("/limits/separation", "Separation rule", ["undamped", "api-617"], "undamped"),
    plain("number", "/limits/log_decrement", "Least log decrement", "0.1 if cross-coupled"),
    plain("number", "/limits/torsional_margin", "Torsional margin", "none"),
    plain("numbers", "/orders", "Torsional orders", "1, 2"),
    quantity("/stiffnesses/start", "Map from", "stiffness", "automatic"),
    quantity("/stiffnesses/end", "Map to", "stiffness", "automatic"),
    plain("number", "/stiffnesses/count", "Number of stiffnesses", "25"),
    plain("flag", "/free", "Free-free mode shapes", false),
    plain("flag", "/damped", "Damped Campbell", false),
  ],
};
