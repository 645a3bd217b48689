// Results as people read them.

const RAISED = { 2: "²", 3: "³", 4: "⁴" };

export const unitText = (unit) =>
  unit === "1"
    ? ""
    : unit
        .replaceAll("*", "·")
        .replace(/\^([234])/g, (_, power) => RAISED[power])
        .replace(/\bum\b/, "µm")
        .replace(/(delta_)?deg(?=[CF])/, "°");

/** Without thousands separators, so that the server reads it back as it was meant. */
export function figure(value, digits = 5) {
  const size = Math.abs(value);
  if (size && (size < 1e-5 || size >= 1e9)) return Number(value.toPrecision(digits)).toExponential().replace("e+", "e");
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** A quantity, a number, text or nothing. */
export function written(value, digits) {
  if (value == null) return "–";
  if (typeof value === "object") return `${figure(value.value, digits)} ${unitText(value.unit)}`.trim();
  return typeof value === "number" ? figure(value, digits) : value;
}

/** Rounded up, so that a check that fails never reads as 100 %. A check with no margin at all has no true figure. */
export const percent = (utilization) =>
  `${utilization < 100 ? figure(Math.ceil(utilization * 1000 - 1e-9) / 10 + 0, 4) : ">\u00a09999"}\u00a0%`;
