// The workbench's warnings: all that the report would have, whichever tab is on show.

import { calculate } from "../api.js";
import { distinctWarnings, warningList } from "../blocks.js";
import { button, byId, element, fill } from "../dom.js";
import { byLevel } from "../levels.js";
import { live } from "../live.js";
import { despiteUnfinished } from "./unfinished.js";

/** Longer than the verdict's, as this makes every analysis of the report. */
const PAUSE = 350;

const isVoid = (warning) => warning.level === "void";
const subjectOf = ({ code, pointer }) => `${code} ${pointer}`;

export class Warnings {
  constructor(bench) {
    this.bench = bench;
    this.own = [];
    this.doubted = new Set();
    this.button = button("", () => byId("warnings").scrollIntoView({ block: "center" }), { class: "warned" });
    const ask = (signal) => (request) => calculate("v1/reports/warnings", { ...request, show_work: false }, signal);
    this.fetch = live(
      [byId("warnings")],
      (signal) => despiteUnfinished(bench.request, ask(signal)),
      (outcome) => {
        this.report = outcome;
        this.draw();
      },
      PAUSE,
    );
  }

  update() {
    this.report = null;
    this.fetch();
  }

  /**
   * Those of the check and of the tab, which come sooner. `isFaulty` if the shaft could not be calculated.
   * Each void warning of the check is a doubt too, and is told as that alone.
   */
  show(ofCheck, ofTab, isFaulty) {
    const doubted = new Set(ofCheck.filter(isVoid).map(subjectOf));
    Object.assign(this, { own: [...ofCheck, ...ofTab], doubted, isFaulty });
    this.draw();
  }

  draw() {
    const { wording } = this.bench.editor.form;
    const { value, refusal } = this.report ?? {};
    const isDoubt = (each) => isVoid(each) && this.doubted.has(subjectOf(each));
    const all = distinctWarnings([...(value?.results.warnings ?? []), ...this.own]).filter((each) => !isDoubt(each));
    const count = byLevel(all).warnings.length;
    const lacking = refusal
      ? `There is no report, so its warnings are not known. ${wording.fault(refusal.faults[0])}`
      : !value && "Looking for warnings in the report's other analyses…";
    Object.assign(this.button, { textContent: `Warnings: ${count}`, hidden: !count });
    this.button.classList.toggle("void", all.some(isVoid));
    fill(byId("warnings"), warningList(all, wording), !this.isFaulty && lacking && element("p", { class: "hint" }, lacking));
  }
}
