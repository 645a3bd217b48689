// A half-typed field that the check has no use for must not take the verdict away.

import { attempt, calculate } from "../api.js";
import { keysOf } from "../pointer.js";
import { withWholeRanges } from "./ranges.js";

const NOT_CHECKED = ["resize", "increment", "proven", "speeds", "stiffnesses"];

/**
 * The {value} or {refusal} of `ask(request)`. If only such fields are refused, it is asked again without them.
 * `request` is the copy that was last asked about, and `unfinished` has the faults of what it lacks.
 */
export async function despiteUnfinished(given, ask) {
  const request = await withWholeRanges(given);
  const outcome = await attempt(ask(request));
  const faults = outcome.refusal?.faults ?? [];
  const keys = faults.map((fault) => keysOf(fault.pointer)[0]);
  if (!keys.length || !keys.every((key) => NOT_CHECKED.includes(key) && Object.hasOwn(request, key)))
    return { ...outcome, request, unfinished: [] };
  const rest = Object.fromEntries(Object.entries(request).filter(([key]) => !keys.includes(key)));
  return { ...(await attempt(ask(rest))), request: rest, unfinished: faults };
}

/** The request as the verdict has it. Reading its geometry finds every faulty field, and solves nothing. */
export const finishedPart = async (given) =>
  (await despiteUnfinished(given, (request) => calculate("v1/shafts/geometry", request))).request;
