// The load case calculator.

import { attempt, calculate, picture } from "../api.js";
import { faultList, valueList, warningList, workBlock } from "../blocks.js";
import { catalog } from "../catalog.js";
import { fitToText } from "../controls.js";
import { byId, element, fill, onWidthChange } from "../dom.js";
import { Form } from "../form.js";
import { figure, written } from "../format.js";
import { live } from "../live.js";
import { convert } from "../quantities.js";
import { copy, curlCommand, linkTo } from "../share.js";
import { recall, remember } from "../storage.js";
import { caseOf, fieldsOf, isUsable, mismatch, requestOf, workedExample } from "./problem.js";
import { NAMES, resultPairs, resultsText } from "./results.js";
import { sketch } from "./sketches.js";

const ON_THE_FORM = ["deflection", "load", "speed", "length", "modulus", "diameter", "width", "height", "wall", "across_flats"];

export class Calculator {
  constructor(systemChanged) {
    this.systemChanged = systemChanged;
    this.form = new Form("case", (key) => this.edited(key));
    this.recalculate = live(
      [byId("calculator-results")],
      (signal) => this.fetchAll(signal),
      (outcome) => this.show(outcome),
    );
    byId("cases").append(...catalog.cases.map((each) => this.caseButton(each)));
    byId("reset").onclick = () => this.take({ ...workedExample(), output_units: this.system });
    byId("copy-results").onclick = () =>
      copy(resultsText(caseOf(this.inputs).title, this.answer, this.form.wording), "the results");
    byId("copy-link").onclick = () => copy(linkTo("calculator", this.inputs), "a link to these inputs");
    byId("copy-curl").onclick = () => {
      const { path, body } = requestOf(this.inputs);
      copy(curlCommand(path, body), "the command");
    };
    onWidthChange(byId("band"), () => this.recalculate());
  }

  get system() {
    return this.inputs.output_units;
  }

  /** What a table may take from this tool. */
  get forTable() {
    const base = requestOf(this.inputs).body;
    return { path: `/v1/load-cases/${this.inputs.case}/solve`, base, from: "the calculator's form", on: false };
  }

  open() {
    if (this.inputs) return this.systemChanged();
    const earlier = JSON.parse(recall("calculator"));
    this.take(isUsable(earlier) ? earlier : workedExample());
  }

  restore(inputs) {
    if (!isUsable(inputs)) return false;
    this.form.units.startAfresh(inputs.output_units === "us");
    this.take(inputs);
    return true;
  }

  switchTo(system) {
    this.form.units.startAfresh(true);
    this.take({ ...this.inputs, output_units: system });
  }

  take(inputs) {
    this.inputs = { ...inputs, output_units: inputs.output_units === "us" ? "us" : "metric" };
    this.systemChanged();
    this.build();
    this.update({ now: true });
  }

  caseButton(loadCase) {
    const onchange = () => {
      this.inputs.case = loadCase.name;
      this.build();
      this.update({ now: true });
    };
    return element(
      "label",
      {},
      element("input", { type: "radio", name: "case", value: loadCase.name, onchange }),
      sketch(loadCase),
      loadCase.title,
    );
  }

  build() {
    const { form, inputs, system } = this;
    const groups = fieldsOf(inputs);
    const moved = groups.flat().filter((field) => field.pointer);
    const fields = [...groups.flat(), ...moved.map((field) => ({ ...field, key: field.pointer }))];
    byId("case-title").textContent = caseOf(inputs).title;
    for (const radio of byId("cases").elements) radio.checked = radio.value === inputs.case;
    form.draw(byId("variables"), { request: inputs, system, fields }, () => groups.map((group) => form.group(group)));
    for (const { key, pointer } of moved) form.places.set(pointer, form.places.get(key));
  }

  edited(key) {
    if (key === "/shape") this.build();
    this.update();
  }

  update(when) {
    remember("calculator", JSON.stringify(this.inputs));
    byId("copy-results").disabled = true;
    this.recalculate(when);
  }

  async fetchAll(signal) {
    const request = requestOf(this.inputs);
    const fault = request.blanks.length <= 1 && mismatch(this.inputs, request);
    if (fault) return { refusal: { faults: [fault] } };
    if (request.blanks.length !== 1) return { advice: this.advice(request.blanks) };
    const solve = async () => {
      const answer = await calculate(request.path, request.body, signal);
      const check = answer.results.speed_check;
      const speeds = check && {
        operating_speed: check.operating_speed,
        critical_speeds: [check.critical_speed],
        output_units: this.system,
      };
      const [work, band] = await Promise.all([
        workBlock(answer, this.form.wording, signal),
        speeds && picture("resonance-band", speeds, byId("band"), signal),
      ]);
      return { answer, work, band };
    };
    return attempt(solve());
  }

  advice(blanks) {
    if (!blanks.length)
      return "All five variables are filled in. Clear the one to find. To find the modulus, set the material to None.";
    return `Only one variable can be found, and ${blanks.length} are blank: ${blanks.map((key) => this.form.wording.place(key)).join(", ")}.`;
  }

  show({ value, refusal, advice }) {
    const faults = refusal?.faults ?? [];
    this.answer = value?.answer;
    this.form.showFaults(faults);
    this.showFound(this.answer?.results);
    byId("copy-results").disabled = !value;
    byId("calculator-results").classList.toggle("stale", !value);
    fill(
      byId("calculator-faults"),
      advice,
      refusal && faultList("No answer for these inputs. What is greyed is out of date.", faults, this.form),
    );
    if (!value) return void fill(byId("answer"), "No answer", element("strong", {}, "–"));
    const { results, warnings } = value.answer;
    fill(byId("answer"), `${NAMES[results.solved_for]} `, element("strong", {}, written(results[results.solved_for])));
    fill(byId("values"), valueList(resultPairs(results, [...ON_THE_FORM, results.solved_for])));
    fill(byId("band"), value.band?.svg);
    fill(byId("calculator-warnings"), warningList(warnings, this.form.wording));
    fill(byId("calculator-work"), value.work);
  }

  /** Shows in each blank field, in the unit of its menu, the value that was found or taken from the material. */
  showFound(results = {}) {
    for (const field of fieldsOf(this.inputs)
      .flat()
      .filter((each) => each.dimension)) {
      const name = (field.pointer ?? field.key).split("/").at(-1);
      const { input } = this.form.places.get(field.key);
      const found =
        results[name] &&
        convert(results[name].value, results[name].unit, input.nextElementSibling.value, field.dimension);
      input.placeholder = found === undefined ? (field.blank ?? "") : figure(found);
      fitToText(input);
      input.parentElement.classList.toggle("solved", name === results.solved_for);
    }
  }
}
