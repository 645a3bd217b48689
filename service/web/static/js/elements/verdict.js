// Whether one element meets what is asked of it.

import { banner } from "../blocks.js";
import { written } from "../format.js";

/** That a factor among the results is at least `least`. */
export const atLeast = (results, key, least) => ({ key, least, isMet: results[key] >= least * (1 - 1e-12) });

/** `needs` are {key, least, isMet}, and one whose result is absent is not judged. `unjudged` says what a pass lacks. */
export function verdictBlock({ needs, unjudged }, results, names, warnings = []) {
  const judged = needs.filter(({ key, least }) => results[key] != null && least != null);
  const failed = judged.filter((need) => !need.isMet);
  const told = ({ key, least }) => `${names[key]}: ${written(results[key])}, and needs ${written(least)}. `;
  if (failed.length) return banner("fails", "Fails", failed.map(told));
  if (unjudged || !judged.length) return banner("", "No verdict", unjudged || "It carries no load.");
  if (warnings.some(({ level }) => level === "void"))
    return banner("unproven", "Unproven", judged.map(told), "A serious warning below says that this may be too good.");
  return banner("passes", "Passes", judged.map(told));
}
