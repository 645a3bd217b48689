// Opens a rotor saved by ROSS.

import { notify, notifyRefusal } from "../notice.js";
import { importFile } from "./importing.js";

export const isRoss = (text) => /"ShaftElement_/.test(text);

export async function importRoss(file, bench) {
  const refused = (refusal) => notifyRefusal(`${file.name} was not imported.`, refusal);
  const use = ({ results, warnings }) => {
    const { shaft, theory } = results;
    bench.restore({ shaft, theory, output_units: bench.system });
    const text = `Imported ${file.name}. Segments: ${shaft.segments.length}. Bearings: ${shaft.supports.length}. ROSS saves no speed, loads or strengths: give those.`;
    notify(text, { points: warnings.map((warning) => warning.message), until: "replaced" });
  };
  await importFile("ross", file, bench, { use, refused });
}
