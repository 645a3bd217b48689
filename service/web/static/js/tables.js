// Calculates each row of a CSV or XLSX file, picked or dropped, and shows the results in a dialog.

import { attempt, call, get, Refusal } from "./api.js";
import { catalog } from "./catalog.js";
import { button, element, fill, fold } from "./dom.js";
import { figure, unitText, written } from "./format.js";
import { linesByLevel } from "./levels.js";
import { apiKey } from "./key.js";
import { notify } from "./notice.js";
import { download } from "./share.js";
import { isByWaiver } from "./workbench/verdict.js";
import { Wording } from "./wording.js";

const MOST_ROWS = 200;
const MOST_REMARKS = 20;
const NOT_FOR_ROWS = ["/v1/batch", "/v1/reports/warnings"];
const TYPES = { csv: "text/csv", xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet" };
/** It knows no fields, as those of a table are its headings. */
const WORDING = new Wording({});
let routes;

/** The server says of the formats that it does not take how to save them. */
export const isTable = (file) => /\.(csv|tsv|txt|xls[xmb]?|ods)$/i.test(file.name);

/** Each route that calculates, with its summary. */
async function listRoutes() {
  const isJson = (part) => part?.content?.["application/json"];
  return Object.entries((await get("openapi.json")).paths)
    .filter(([path, { post }]) => isJson(post?.requestBody) && isJson(post.responses[200]) && !NOT_FOR_ROWS.includes(path))
    .map(([path, { post }]) => [path, post.summary]);
}

/** The main results hold a series by its first and last values. */
function member(node, key) {
  if (!Array.isArray(node?.values)) return node?.[key];
  const value = node.values.at(key === "first" ? 0 : -1);
  return value == null ? null : { value, unit: node.unit };
}

function resultAt(results, path) {
  const value = path.split(".").reduce(member, results);
  if (typeof value === "string") return byNumber(value);
  if (!Array.isArray(value)) return typeof value === "boolean" ? (value ? "yes" : "no") : value;
  return [...new Set(value.filter((doubt) => doubt.decisive && !doubt.waived).map((doubt) => doubt.code))].join(", ");
}

function stateOf({ status, body }) {
  if (status !== 200) return "refused";
  const { verdict, doubts } = body.results.check ?? body.results;
  return isByWaiver(verdict, doubts) ? "pass by waiver" : (verdict ?? "answered");
}

/** A row may rename an item, so each goes by its number, as it does in the table's headings. */
const byNumber = (text) => text.replace(/\b([a-z_]+)\[(\d+)\]/g, (_, key, index) => WORDING.names.item(key, index));
const plain = (message) => byNumber(WORDING.text(message));

function grid({ responses, columns, outputs }) {
  const shown = responses.slice(0, MOST_ROWS);
  const results = outputs.map((path) => {
    const values = shown.map(({ body }) => resultAt(body.results, path));
    const units = new Set(values.filter((value) => value != null).map((value) => value.unit));
    const unit = units.size === 1 && [...units][0];
    return {
      heading: path.replace(/[._]/g, " ") + (unit && unit !== "1" ? ` (${unitText(unit)})` : ""),
      cells: values.map((value) => (unit && value ? figure(value.value, 4) : written(value, 4))),
      words: values.some((value) => typeof value === "string"),
    };
  });
  const all = [
    { heading: "Row", cells: shown.map(({ id }) => id) },
    ...columns.map(({ heading, unit, ...rest }) => ({
      ...rest,
      heading: unit && !/[[(][^\d]/.test(heading) ? `${heading} (${unitText(unit)})` : heading,
      words: !unit,
    })),
    ...results,
  ];
  const heading = ({ heading, field, words }) =>
    element("th", { scope: "col", class: words && "words", title: field }, heading);
  const row = (response, index) =>
    element(
      "tr",
      { class: stateOf(response).replaceAll(" ", "-") },
      all.map(({ cells, words }) => element("td", { class: words && "words" }, cells[index])),
    );
  const parts = [element("thead", {}, element("tr", {}, all.map(heading))), element("tbody", {}, shown.map(row))];
  const table = element("table", { class: "data", "aria-label": "Results" }, parts);
  return element("div", { class: "scroller", tabindex: 0 }, table);
}

function list(texts, kind) {
  const more = texts.length > MOST_REMARKS ? [`Further ones not shown: ${texts.length - MOST_REMARKS}.`] : [];
  const items = [...texts.slice(0, MOST_REMARKS), ...more].map((text) => element("li", {}, text));
  return items.length > 0 && element("div", { class: kind }, element("ul", { class: !kind && "warnings" }, items));
}

function faultText({ pointer, detail, line }, row) {
  const place = line && pointer !== "/base" ? [] : [row && `Row ${row}`, WORDING.place(pointer)];
  return [...place, plain(detail)].filter(Boolean).join(": ");
}

const faultsOf = (refusal) =>
  list(
    refusal.faults.map((fault) => faultText(fault)),
    "faults",
  );

function outcome(answer) {
  const { responses } = answer;
  const counts = {};
  for (const state of responses.map(stateOf)) counts[state] = (counts[state] ?? 0) + 1;
  const summary = Object.entries(counts).map(([state, count]) => `${count} ${state}`);
  const cut = responses.length > MOST_ROWS ? ` The first ${MOST_ROWS} are shown; a saved file has all.` : "";
  const errors = responses.flatMap(({ id, body }) => (body.errors ?? []).map((fault) => faultText(fault, id)));
  const ofRows = responses.flatMap(({ id, body }) =>
    (body.warnings ?? []).map((each) => ({ ...each, message: `Row ${id}: ${each.message}` })),
  );
  const { warnings, notes } = linesByLevel([...answer.warnings, ...ofRows], ({ message }) => plain(message));
  return [
    element("p", {}, element("strong", {}, `Rows: ${summary.join(", ")}.`), cut),
    grid(answer),
    list(errors, "faults"),
    list(warnings),
    notes.length > 0 && fold("minor", `Notes that need no action: ${notes.length}`, list(notes, "remarks")),
  ];
}

class TableDialog {
  constructor(file, tool) {
    const { path, base, from, on } = tool.forTable;
    Object.assign(this, { file, base, system: tool.system });
    const onchange = () => this.run();
    this.route = element("select", { "aria-label": "Calculation", onchange }, element("option", {}, path));
    this.usesBase = element("input", { type: "checkbox", checked: on, onchange });
    const marks = ["point", "comma"].map((mark) => element("option", {}, mark));
    const text = (placeholder) => element("input", { type: "text", placeholder, onchange });
    this.options = {
      decimal_mark: ["Decimal mark", element("select", { onchange }, element("option", { value: "" }, "automatic"), marks)],
      ...(/\.(csv|tsv|txt)$/i.test(file.name)
        ? { encoding: ["Encoding", text("Unicode, or cp1252")] }
        : { sheet: ["Sheet", text("the first")] }),
    };
    const labelled = ([name, input]) => {
      input.ariaLabel = name;
      return element("label", {}, `${name} `, input);
    };
    this.savers = Object.keys(TYPES).map((kind) => button(`Save ${kind.toUpperCase()}`, () => this.save(kind)));
    this.view = element("div", { "aria-live": "polite" });
    const onclose = () => {
      this.running.abort();
      this.dialog.remove();
    };
    this.dialog = element(
      "dialog",
      { id: "table-dialog", "aria-labelledby": "table-title", onclose },
      element("h2", { id: "table-title" }, file.name),
      element(
        "div",
        { class: "toolbar" },
        this.route,
        element("label", {}, this.usesBase, ` Take what the table leaves out from ${from}`),
        Object.values(this.options).map(labelled),
        element("span", { class: "spacer" }),
        this.savers,
        button("Close", () => this.dialog.close()),
      ),
      this.view,
    );
    document.body.append(this.dialog);
    this.dialog.showModal();
    this.run();
    this.offerRoutes();
  }

  async offerRoutes() {
    routes ??= (await attempt(listRoutes())).value;
    if (!routes) return;
    const chosen = this.route.value;
    const options = routes.map(([value, summary]) => element("option", { value, selected: value === chosen }, summary));
    fill(this.route, options);
  }

  get query() {
    const query = new URLSearchParams({ path: this.route.value, output_units: this.system, show_work: false });
    for (const [name, [, { value }]] of Object.entries(this.options)) if (value.trim()) query.set(name, value.trim());
    return query;
  }

  async form() {
    const form = new FormData();
    form.append("file", this.file);
    if (this.usesBase.checked) form.append("base", JSON.stringify(await this.base));
    return form;
  }

  async run() {
    this.running?.abort();
    const { signal } = (this.running = new AbortController());
    for (const saver of this.savers) saver.disabled = true;
    fill(this.view, element("p", {}, "Calculating…"));
    const { value, refusal } = await attempt(this.post(signal));
    if (signal.aborted) return;
    for (const saver of this.savers) saver.disabled = Boolean(refusal);
    fill(this.view, refusal ? faultsOf(refusal) : outcome(JSON.parse(value)));
  }

  async post(signal) {
    const encoded = new Response(await this.form());
    const body = await encoded.arrayBuffer().catch(() => {
      throw Refusal.saying("The file has changed or moved. Drop it again.");
    });
    return call(`v1/tables?${this.query}`, { body, type: encoded.headers.get("Content-Type"), signal });
  }

  /** Not through `call`, which reads every answer as text. */
  async save(kind) {
    const headers = { Accept: TYPES[kind], ...(apiKey() && { "X-API-Key": apiKey() }) };
    const saved = await fetch(`v1/tables?${this.query}`, { method: "POST", headers, body: await this.form() })
      .then((response) => response.ok && response.blob())
      .catch(() => null);
    if (saved) download(saved, TYPES[kind], `${this.file.name.replace(/\.[^.]*$/, "")} results`, kind);
    else this.view.prepend(list(["The results were not saved. Drop the file again."], "faults"));
  }
}

/** `currentTool` gives the tool that is on show. */
export function watchTables(currentTool) {
  const open = (file) => {
    const most = catalog.limits.table_file_bytes;
    if (file.size > most) return notify(`${file.name} is over the limit of ${most / 2 ** 20} MB.`, { bad: true });
    const earlier = document.querySelector("#table-dialog");
    earlier?.close();
    earlier?.remove();
    new TableDialog(file, currentTool());
  };
  const picker = element("input", { type: "file", id: "table-file", accept: ".csv,.tsv,.txt,.xlsx,.xlsm", hidden: true });
  picker.onchange = () => {
    const [file] = picker.files;
    picker.value = "";
    if (file) open(file);
  };
  document.body.append(picker);
  addEventListener("click", ({ target }) => target.matches(".run-table") && picker.click());
  addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    const [file] = event.dataTransfer.files;
    if (!file) return;
    event.preventDefault();
    if (isTable(file)) open(file);
    else if (!currentTool().opensFiles)
      notify("This tool takes CSV and XLSX files. Drop a STEP, YAML or JSON file on the workbench.", { bad: true });
  });
}
