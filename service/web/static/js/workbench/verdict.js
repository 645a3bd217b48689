// The three-way verdict, and the doubts that stand between a shaft and a pass.

import { banner } from "../blocks.js";
import { button, element } from "../dom.js";
import { percent } from "../format.js";
import { readList, write } from "../pointer.js";

const MOST_DOUBTS = 6;
const BANNERS = { pass: ["passes", "Passes"], fail: ["fails", "Fails"], unproven: ["unproven", "Unproven"] };

const isOpen = (doubt) => doubt.decisive && !doubt.waived;
export const isByWaiver = (verdict, doubts) => verdict === "pass" && doubts.some((doubt) => doubt.decisive);

/** In the report's words. */
export function resultOf(check, doubts) {
  if (!check.passed) return "FAILS";
  return doubts.some((doubt) => isOpen(doubt) && doubt.check?.name === check.name) ? "in doubt" : "met";
}

export function verdictBlock({ value, refusal }, isFaulty, warningsButton, bench) {
  const { wording } = bench.editor.form;
  if (refusal) {
    const reason = isFaulty ? "The shaft has not been checked." : wording.text(refusal.message);
    return banner("", "No verdict", reason, warningsButton);
  }
  const { verdict, governing, utilization, checks, skipped, doubts } = value.results;
  const failed = checks.filter((check) => !check.passed).length;
  const counts = `Checks made: ${checks.length}. Failed: ${failed}. Not made: ${skipped.length}.`;
  const byWaiver = isByWaiver(verdict, doubts);
  const summary = [
    byWaiver && "Without the waiver, the shaft is unproven. ",
    verdict === "unproven"
      ? "It meets its limits as described, but may not once these are known. "
      : `Governing: ${wording.names.translate(governing)}, at ${percent(utilization)} utilization. `,
  ];
  // Every doubt of a shaft that fails is decisive, and none is the cause.
  const shown = doubts.filter((doubt) => doubt.waived || (verdict === "unproven" && isOpen(doubt)));
  const rest = shown.length - MOST_DOUBTS;
  const heading = byWaiver ? ["waived", "Passes only by waiver"] : BANNERS[verdict];
  return [
    banner(...heading, summary, element("small", {}, counts, warningsButton)),
    shown.length > 0 &&
      element(
        "ul",
        { class: "doubts" },
        shown.slice(0, MOST_DOUBTS).map((doubt) => doubtItem(doubt, wording, bench)),
        rest > 0 && element("li", {}, `Further doubts, under “Checks”: ${rest}.`),
      ),
  ];
}

/** A doubt's stand-in, and what became of it. */
export function trialOf({ assumed, check, pointer }, wording) {
  const outcome = check && `${check.passed ? "is then at" : "then fails, at"} ${percent(check.utilization)}.`;
  return wording.text(assumed, pointer) + (check ? ` ${wording.names.translate(check.name)} ${outcome}` : "");
}

export function standing(doubt) {
  return doubt.waived ? "Waived" : doubt.decisive ? "Decisive" : "Does not matter";
}

function doubtItem(doubt, wording, bench) {
  const setWaived = (waived) =>
    bench.change((request) => {
      const codes = [...readList(request, "/waive").filter((code) => code !== doubt.code), ...waived];
      write(request, "/waive", codes.length ? codes : undefined);
    });
  const tools = doubt.waived
    ? button("Withdraw the waiver", () => setWaived([]), { class: "quiet" })
    : [
        button("Go to the field", () => bench.editor.goTo(doubt.pointer)),
        button("Waive", () => setWaived([doubt.code]), { class: "quiet", title: "Accept every doubt of this kind" }),
      ];
  return element(
    "li",
    {},
    element(
      "p",
      {},
      doubt.waived && element("b", {}, "Waived: "),
      wording.text(doubt.message, doubt.pointer),
      doubt.check && element("small", {}, `Tried: ${trialOf(doubt, wording)}`),
    ),
    tools,
  );
}
