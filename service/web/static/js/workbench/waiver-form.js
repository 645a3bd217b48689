// The dialog that asks why a doubt is harmless, and the form's list of waivers.

import { catalog } from "../catalog.js";
import { plainField as plain } from "../controls.js";
import { button, byId, element } from "../dom.js";
import { capital } from "../names.js";
import { readList } from "../pointer.js";
import { keepOnly } from "./waivers.js";

const REASON = plain("text", "/reason", "Reason");

const inWords = (code) => capital(String(code).replaceAll("_", " "));

/** Calls `accept` with the reason, unless the user backs out. */
export function askReason(doubtText, accept) {
  const [dialog, input] = [byId("waiver-dialog"), byId("waiver-reason")];
  byId("waiver-doubt").textContent = doubtText;
  Object.assign(input, { value: "", maxLength: catalog.limits.name_characters });
  dialog.returnValue = "";
  dialog.onclose = () => dialog.returnValue === "waive" && accept(input.value.replace(/\p{Cc}/gu, " ").trim());
  dialog.showModal();
}

function entry(list, index, title, editor, ...fields) {
  const withdraw = () => editor.change((request) => keepOnly(request, list, (_, at) => at !== index));
  const tool = button("✕ Withdraw", withdraw, { class: "quiet", "aria-label": `Withdraw: ${title}` });
  const toolbar = element("div", { class: "toolbar" }, element("b", {}, title), tool);
  return element("div", { class: "item" }, toolbar, fields);
}

function singleWaivers({ pointer: list }, editor) {
  const { form } = editor;
  return readList(form.request, list).map((waiver, index) => {
    const place = waiver?.item ?? form.wording.place(String(waiver?.pointer ?? ""));
    const reason = form.labelled({ ...REASON, fullLabel: `Waiver ${index} reason` }, `${list}/${index}/reason`);
    return entry(list, index, [inWords(waiver?.code), place].filter(Boolean).join(" · "), editor, reason);
  });
}

const wholeCodes = ({ pointer: list }, editor) =>
  readList(editor.form.request, list).map((code, index) => entry(list, index, `${inWords(code)} · everywhere`, editor));

export const WAIVERS_SECTION = {
  title: "Waivers",
  hint: "To accept one doubt at one item, press “Waive” beside it, under the verdict. The report prints the reason.",
  tables: [
    { pointer: "/waivers", item: "Waiver", columns: [REASON], edit: singleWaivers },
    { pointer: "/waive", item: "Waived code", columns: [], edit: wholeCodes },
  ],
};
