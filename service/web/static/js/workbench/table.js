// One list of a request as a table to edit.

import { button, element } from "../dom.js";
import { read, readList, write } from "../pointer.js";
import { renumberWaivers } from "./waivers.js";

export const PAGE = 40;

/** `editor` gives the form, keeps what is expanded, and applies changes of structure so that they can be undone. */
export function editTable(table, editor, needsCaption) {
  const { form } = editor;
  const items = readList(form.request, table.pointer);
  const expanded = editor.expanded.has(table.pointer);
  const inUse = (column) =>
    editor.revealed.has(table.pointer + column.key) || items.some((item) => read(item, column.key) != null);
  const isOffered = (column) => !column.within || items.some((item) => read(item, column.within) != null);
  const columns = table.columns.filter((column) => !column.more || (expanded && isOffered(column)) || inUse(column));
  const first = Math.min(
    editor.firstRows.get(table.pointer) ?? 0,
    Math.max(0, PAGE * Math.floor((items.length - 1) / PAGE)),
  );
  const rows = items
    .slice(first, first + PAGE)
    .map((_, offset) => row(table, columns, first + offset, items.length, editor));
  const head = element(
    "tr",
    {},
    element("th", { scope: "col" }, "#"),
    columns.map((column) => element("th", { scope: "col" }, column.label)),
    element("td"),
  );
  const grid = element(
    "table",
    { class: "rows", "aria-label": `${table.item} table` },
    needsCaption && element("caption", {}, `${table.item}s`),
    element("thead", {}, head),
    element("tbody", {}, rows),
  );
  const id = `table${table.pointer.replaceAll("/", "-")}`;
  const canExpand = items.length > 0 && (expanded || columns.length < table.columns.length);
  const tools = [
    button(`+ Add ${table.item.toLowerCase()}`, () => addRow(table, editor), { class: "quiet", id }),
    canExpand &&
      button(expanded ? "Fewer columns" : "More columns", () => editor.toggle(table.pointer), {
        class: "quiet",
        id: `${id}-more`,
      }),
    items.length > PAGE && pager(table, first, items.length, editor, id),
  ];
  const message = form.messageAt(table.pointer);
  return [
    items.length > 0 && element("div", { class: "scroller" }, grid),
    message,
    element("div", { class: "toolbar" }, tools),
  ];
}

function row(table, columns, index, count, editor) {
  const name = `${table.item} ${index}`;
  const pointer = `${table.pointer}/${index}`;
  const whole = editor.form.messageAt(pointer);
  const cells = columns.map((column) =>
    editor.form.bind(pointer + column.key, { ...column, fullLabel: `${name} ${column.label.toLowerCase()}` }),
  );
  const tool = (sign, label, action, disabled) =>
    button(sign, action, {
      class: "quiet",
      title: label,
      "aria-label": label,
      disabled,
      id: `row${pointer.replaceAll("/", "-")}${sign}`,
    });
  const tools = [
    table.ordered && tool("↑", `Move ${name.toLowerCase()} up`, () => moveUp(table, index, editor), index === 0),
    tool("✕", `Remove ${name.toLowerCase()}`, () => removeRow(table, index, count, editor)),
  ];
  const notes = element(
    "td",
    { class: "notes", colspan: columns.length + 2 },
    columns[0].key && whole,
    cells.map((cell) => cell.message),
  );
  return [
    element(
      "tr",
      {},
      element("th", { scope: "row" }, String(index)),
      cells.map((cell) => element("td", {}, element("div", { class: "cell" }, cell.node))),
      element("td", { class: "tools" }, tools),
    ),
    element("tr", {}, notes),
  ];
}

function pager(table, first, count, editor, id) {
  const turn = (text, to) =>
    button(text, () => editor.turnTo(table.pointer, to), {
      class: "quiet",
      id: `${id}-${text}`,
      disabled: to < 0 || to >= count,
    });
  return [
    turn("Previous", first - PAGE),
    `${first} to ${Math.min(first + PAGE, count) - 1} of ${count}`,
    turn("Next", first + PAGE),
  ];
}

function addRow(table, editor) {
  const index = readList(editor.form.request, table.pointer).length;
  editor.firstRows.set(table.pointer, index - (index % PAGE));
  editor.change((request) =>
    write(request, table.pointer, [...readList(request, table.pointer), "blankRow" in table ? table.blankRow : {}]),
  );
  editor.form.focus(`${table.pointer}/${index}${table.columns.find((column) => column.key !== "/name").key}`);
}

function removeRow(table, index, count, editor) {
  editor.change((request) => {
    const renumber = (each) => (each === index ? [] : each > index ? each - 1 : each);
    renumberWaivers(request, table.pointer, renumber);
    write(request, table.pointer, count > 1 ? readList(request, table.pointer).toSpliced(index, 1) : undefined);
    if (table.ordered) renumberGroups(request, renumber);
  });
  if (index === count - 1) document.getElementById(`table${table.pointer.replaceAll("/", "-")}`).focus();
}

function moveUp(table, index, editor) {
  editor.change((request) => {
    const items = read(request, table.pointer);
    [items[index - 1], items[index]] = [items[index], items[index - 1]];
    const renumber = (each) => (each === index ? index - 1 : each === index - 1 ? index : each);
    renumberGroups(request, renumber);
    renumberWaivers(request, table.pointer, renumber);
  });
  // The focus follows the row. The top one cannot move up, so there it goes to the first field.
  const moved = `${table.pointer}/${index - 1}`;
  const again = document.getElementById(`row${moved.replaceAll("/", "-")}↑`);
  if (again?.disabled) editor.form.focus(moved + table.columns[0].key);
  else again?.focus();
}

/** Size groups name segments by index, and must go on naming the same ones. */
function renumberGroups(request, renumber) {
  for (const group of readList(request, "/resize"))
    if (Array.isArray(group?.segments)) group.segments = group.segments.flatMap(renumber);
}
