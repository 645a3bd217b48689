// Opens saved requests and STEP files, picked or dropped.

import { attempt, call } from "../api.js";
import { catalog } from "../catalog.js";
import { byId } from "../dom.js";
import { written } from "../format.js";
import { notify, notifyRefusal } from "../notice.js";
import { isObject, write } from "../pointer.js";
import { isTable } from "../tables.js";
import { importFile } from "./importing.js";
import { importRoss, isRoss } from "./ross.js";

export const isRequest = (request) => isObject(request) && isObject(request.shaft);

/** In the encodings that the server takes. */
function decode(bytes) {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

function parse(text) {
  try {
    // JSON.stringify would save a number that overflows as null, which means absent.
    return JSON.parse(text, (_, value) =>
      typeof value === "number" && !Number.isFinite(value) ? String(value) : value,
    );
  } catch {
    return undefined;
  }
}

function isTooLarge(file, most) {
  if (file.size > most) notify(`${file.name} is over the limit of ${most / 2 ** 20} MB.`, { bad: true });
  return file.size > most;
}

async function openRequest(file, bench) {
  if (/\.toml$/i.test(file.name)) return importRoss(file, bench);
  if (isTooLarge(file, catalog.limits.body_bytes)) return;
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  const request = parse(text);
  if (!isRequest(request) && isRoss(text)) return importRoss(file, bench);
  // The browser lets a repeated key pass, and drops one of its values. The server refuses it, and says where it is.
  const repeats = request && text.match(/"\s*:/g)?.length !== JSON.stringify(request).match(/"\s*:/g)?.length;
  if (request === undefined || repeats) {
    const { refusal } = await attempt(call("v1/pictures/shaft", { body: text }));
    if (refusal && refusal.status !== 422) return notifyRefusal(`${file.name} was not opened.`, refusal);
  }
  if (!bench.restore(request))
    return notify(`${file.name} was not opened: it is not a request with a "shaft" object.`, { bad: true });
  notify(`Opened ${file.name}.`, { brief: true });
}

/** A button for each solid that a refusal lists. They are listed in order, from 0. */
function solidChoices(refusal, pick) {
  const solids = refusal.faults.filter((fault) => fault.code === "solid_choice");
  return Object.fromEntries(solids.map((_, index) => [`Import solid ${index}`, () => pick(index)]));
}

async function importStep(file, bench, solid) {
  if (isTooLarge(file, catalog.limits.step_file_bytes)) return;
  const refused = (refusal) => {
    const actions = solidChoices(refusal, (index) => importStep(file, bench, index));
    const points = refusal.faults.filter((fault) => fault.code !== "several_solids").map((fault) => fault.detail);
    const text = Object.keys(actions).length ? "holds several solids. Pick the shaft." : "was not imported.";
    notify(`${file.name} ${text}`, { points, actions, bad: true });
  };
  const use = (answer) => useImport(file, answer, bench);
  await importFile("step", file, bench, { use, refused, options: solid == null ? {} : { solid } });
}

function useImport(file, { results, warnings }, bench) {
  const { segments, notches, length } = results;
  const old = bench.request;
  const name = [...file.name.replace(/\.[^.]*$/, "").replace(/\p{Cc}/gu, " ")]
    .slice(0, catalog.limits.name_characters)
    .join("");
  const supports = [{ position: { value: 0, unit: length.unit }, locating: true }, { position: length }];
  const { material, operating_speed } = old.shaft ?? {};
  bench.restore(
    JSON.parse(
      JSON.stringify({
        shaft: { name, material, operating_speed, segments, supports, notches },
        output_units: old.output_units,
      }),
    ),
  );
  const keep = () => {
    const request = structuredClone(old);
    for (const [pointer, value] of [
      ["/shaft/segments", segments],
      ["/shaft/notches", notches],
      ["/resize", undefined],
    ])
      write(request, pointer, structuredClone(value));
    bench.restore(request);
  };
  const text = `Imported ${file.name}: ${written(length)} long. Segments: ${segments.length}. Notches: ${notches.length}. The material is as before, and a bearing stands at each end: set those, and add the loads.`;
  const points = warnings.map((warning) => warning.message);
  notify(text, { points, actions: { "Keep my bearings and loads": keep }, until: "replaced" });
}

export function watchFiles(bench) {
  for (const [opener, picker, open] of [
    ["import-step", "step-file", importStep],
    ["open-json", "json-file", openRequest],
  ]) {
    const input = byId(picker);
    byId(opener).onclick = () => input.click();
    input.onchange = () => {
      const [file] = input.files;
      input.value = "";
      if (file) open(file, bench);
    };
  }
  const area = byId("workbench");
  const watch = (type, handle) =>
    addEventListener(type, (event) => {
      if (area.hidden || !event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      area.classList.toggle("dropping", type === "dragover");
      handle?.(event.dataTransfer.files[0]);
    });
  watch("dragover");
  watch("dragleave");
  const opener = ({ name }) => (/\.(json|toml)$/i.test(name) ? openRequest : importStep);
  watch("drop", (file) => file && !isTable(file) && opener(file)(file, bench));
}
