// The workbench's warnings: all that the report would have, whichever tab is on show.

import { calculate } from "../api.js";
import { warningList } from "../blocks.js";
import { button, byId, element, fill } from "../dom.js";
import { live } from "../live.js";
import { despiteUnfinished } from "./unfinished.js";

/** Longer than the verdict's, as this makes every analysis of the report. */
const PAUSE = 350;

export class Warnings {
  constructor(bench) {
    this.bench = bench;
    this.own = [];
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

  /** Those of the check and the tab, which come sooner. `isFaulty` if the shaft could not be calculated. */
  show(own, isFaulty) {
    Object.assign(this, { own, isFaulty });
    this.draw();
  }

  draw() {
    const { wording } = this.bench.editor.form;
    const { value, refusal } = this.report ?? {};
    const all = [...(value?.results.warnings ?? []), ...this.own];
    const count = new Set(all.map((each) => each.pointer + each.message)).size;
    const lacking = refusal
      ? `There is no report, so its warnings are not known. ${wording.fault(refusal.faults[0])}`
      : !value && "Looking for warnings in the report's other analyses…";
    Object.assign(this.button, { textContent: `Warnings: ${count}`, hidden: !count });
    fill(byId("warnings"), warningList(all, wording), !this.isFaulty && lacking && element("p", { class: "hint" }, lacking));
  }
}
