// What a verdict speaks of: one line of what was not checked, which unfolds into every way of failing.

import { button, element, fold } from "../dom.js";
import { capital } from "../names.js";

const IN_PART = "It was checked in part.";
const STATUSES = ["not-checked", "checked", "not-applicable"];

const inWords = (code) => code.replaceAll("-", " ");

/** The line is that of the report: this follows service/web/scope.py. */
export function coverageFold(coverage, editor) {
  const { wording } = editor.form;
  const unchecked = coverage
    .filter(({ status }) => status === "not-checked")
    .map(({ mode, reason }) => inWords(mode) + (reason.startsWith(IN_PART) ? " (in part)" : ""));
  const item = ({ mode, status, reason, pointer }) =>
    element(
      "li",
      {},
      element("b", {}, `${capital(inWords(mode))}: ${inWords(status)}. `),
      wording.text(reason, pointer),
      Boolean(pointer) &&
        button("Give it", () => editor.goTo(pointer), {
          class: "quiet",
          "aria-label": `Give the input for ${inWords(mode)}`,
        }),
    );
  const rows = coverage.toSorted((one, other) => STATUSES.indexOf(one.status) - STATUSES.indexOf(other.status));
  return fold("coverage", `Not checked: ${unchecked.join(", ")}.`, element("ul", { class: "remarks" }, rows.map(item)));
}
