// Sends a file to an import route. Only the latest file counts, and it never overwrites an edit unasked.

import { attempt, call } from "../api.js";
import { notify } from "../notice.js";

export async function importFile(format, file, bench, { use, refused, options = {} }) {
  notify(`Reading ${file.name}…`);
  const query = new URLSearchParams({ show_work: false, output_units: bench.system, ...options });
  const path = format === "document" ? "v1/imports/document" : `v1/imports/${format}?${query}`;
  const latest = (bench.importing = call(path, { body: file, type: "application/octet-stream" }));
  const before = JSON.stringify(bench.request);
  const { value, refusal } = await attempt(latest);
  if (latest !== bench.importing) return;
  if (refusal) return refused(refusal);
  const apply = () => use(JSON.parse(value));
  if (before === JSON.stringify(bench.request)) apply();
  else notify(`${file.name} is read, but the shaft was edited meanwhile.`, { actions: { "Replace the shaft": apply } });
}

export function isTooLarge(file, most) {
  if (file.size > most) notify(`${file.name} is over the limit of ${most / 2 ** 20} MB.`, { bad: true });
  return file.size > most;
}
