// Opens a rotor saved by ROSS.

import { linesByLevel } from "../levels.js";
import { notify, notifyRefusal } from "../notice.js";
import { keysOf } from "../pointer.js";
import { importFile } from "./importing.js";

export const isRoss = (text) => /"ShaftElement_/.test(text);

/** A pointer leads into the file, where an element's key is its class and its tag. A warning repeats the tag. */
function inFile(pointer, message) {
  const place = keysOf(pointer).map((key) => key.replace(/^([A-Z][A-Za-z0-9]*)_(.*)$/s, "$1 “$2”"));
  const tag = `${keysOf(pointer)[0]?.replace(/^[^_]*_/, "")}: `;
  const text = message.startsWith(tag) ? message.slice(tag.length) : message;
  return place.length ? `${place.join(", ")}: ${text}` : message;
}

export async function importRoss(file, bench) {
  const describe = ({ pointer, detail }) => inFile(pointer, detail);
  const refused = (refusal) => notifyRefusal(`${file.name} was not imported.`, refusal, { describe });
  const use = ({ results, warnings, assumptions }) => {
    const { shaft, theory } = results;
    bench.replace({ shaft, theory, output_units: bench.system });
    const { wording } = bench.editor.form;
    const text = `Imported ${file.name}. Segments: ${shaft.segments.length}. Bearings: ${shaft.supports.length}. ROSS saves no speed, loads or strengths, and the earlier duty, limits and title block are not kept: give those.`;
    const told = linesByLevel(warnings, ({ pointer, message }) => inFile(pointer, wording.text(message)));
    const points = [...told.warnings, ...assumptions.map((assumption) => `Assumed: ${wording.text(assumption)}`)];
    notify(text, { points, notes: told.notes, offers: { Undo: () => bench.undo() }, until: "replaced" });
  };
  await importFile("ross", file, bench, { use, refused });
}
