// A load case's results, named for people.

import { percent, written } from "../format.js";
import { byLevel, levelWord } from "../levels.js";

export const NAMES = {
  deflection: "Deflection",
  load: "Load",
  speed: "Speed",
  length: "Length",
  modulus: "Modulus",
  second_moment: "Second moment",
  diameter: "Diameter",
  bore: "Bore",
  width: "Width",
  height: "Height",
  wall: "Wall",
  across_flats: "Across flats",
  equivalent_diameter: "Solid bar of that second moment",
  centrifugal_force: "Centrifugal force",
  max_slope: "Largest slope",
  max_moment: "Largest moment",
  max_shear: "Largest shear force",
  max_bending_stress: "Largest bending stress",
  yield_factor: "Factor against yield",
  stiffness: "Stiffness",
  mass: "Mass",
  critical_speed: "Critical speed, Rayleigh",
  critical_speed_refined: "Critical speed, refined",
};
const ZONES = { below: "below the band", resonant: "in the resonance band", above: "above the band" };

/** [name, value] pairs, less the keys in `without`. */
export function resultPairs(results, without = []) {
  const pairs = Object.entries(NAMES)
    .filter(([key]) => !without.includes(key))
    .map(([key, name]) => [name, results[key]]);
  const check = results.speed_check;
  if (check)
    pairs.push(
      ["Operating speed", check.operating_speed],
      ["Speed ratio", check.ratio],
      ["Speed zone", ZONES[check.zone]],
    );
  if (check?.separation_margin != null) {
    const margin = percent(Math.floor(check.separation_margin * 1000 + 1e-9) / 1000);
    pairs.push(["Separation margin", `${margin}, ${check.margin_met ? "meets" : "under"} 20\u00a0%`]);
  }
  return pairs.filter(([, value]) => value != null);
}

/** Tab-separated, to paste into a spreadsheet or a note. */
export function resultsText(title, { results, warnings, version }, wording) {
  const cells = (value) => (typeof value === "object" ? written(value, 8).replace(" ", "\t") : written(value, 8));
  const rows = resultPairs(results).map(([name, value]) => `${name}\t${cells(value)}`);
  const heading = `${title}, solved for the ${NAMES[results.solved_for].toLowerCase()} (shaftcalc ${version})`;
  const remarks = byLevel(warnings, (each) => `${levelWord(each)}\t${wording.warning(each)}`).warnings;
  return [heading, ...rows, ...remarks].join("\n");
}
