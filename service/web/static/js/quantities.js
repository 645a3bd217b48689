// Quantities as they were typed. A request carries the user's own text: conversions here are for the eye alone.

import { catalog } from "./catalog.js";

const PLAIN_NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$/;
const SPACED_NUMBER = /^[-+]?[1-9]\d{0,2}(\s\d{3})+([.,]\d+)?$/;
const US_UNIT = /\b(in|ft|mil|lbf?|kip|psi|ksi|Msi|oz|hp|degF|delta_degF)\b/;

export const unitsOf = (dimension) => catalog.dimensions.get(dimension).units.map((unit) => unit.symbol);
export const usualUnit = (dimension, system) =>
  catalog.dimensions.get(dimension).output[system] ?? unitsOf(dimension)[0];

/** Whether a comma could as well group thousands, or part two numbers. */
export const hasDoubtfulComma = (text) => /^[-+]?[1-9]\d*,\d+$/.test(text.trim());

/** The number that text stands for, if it can be read in only one way: 1,5 and 10 000 can, and 1,500 cannot. */
export function plainNumber(text) {
  const typed = text.trim().replace(/^−/, "-");
  if (/^[-+]?[1-9]\d{0,2},\d{3}(?!\d)/.test(typed)) return undefined;
  const plain = (SPACED_NUMBER.test(typed) ? typed.replace(/\s/g, "") : typed).replace(",", ".");
  return PLAIN_NUMBER.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : undefined;
}

/** Whether text holds more than a number, as "25 mm" and '3/4"' do. */
export const hasOwnUnit = (text) =>
  /[\p{L}"″′°]|'\s*$/u.test(text.replace(/^\s*[Øø]/, "").replace(/([\d.,])[eE]([-+]?\d)/, "$1$2"));

/** A request's value as the text and the unit of a field. Text that does not split cleanly stays whole. */
export function split(value) {
  if (value == null) return { text: "" };
  if (typeof value.value === "number" && typeof value.unit === "string")
    return { text: String(value.value), unit: value.unit };
  if (typeof value !== "string") return { text: JSON.stringify(value), unit: "" };
  const [, text, unit] = value.match(/^(.+) (\p{L}\S*)$/u) ?? [];
  return unit && !hasOwnUnit(text) ? { text, unit } : { text: value, unit: "" };
}

export function join(text, unit) {
  if (!text.trim()) return undefined;
  return hasOwnUnit(text) || !unit ? text.trim() : `${text.trim()} ${unit}`;
}

/** A number in another of a dimension's listed units, or undefined. */
export function convert(number, from, to, dimension) {
  const { units } = catalog.dimensions.get(dimension);
  const [given, wanted] = [from, to].map((symbol) => units.find((unit) => unit.symbol === symbol) ?? {});
  const converted = ((number + (given.offset ?? 0)) * given.factor) / wanted.factor - (wanted.offset ?? 0);
  return Number.isFinite(converted) ? converted : undefined;
}

/** Whether a unit belongs to the other of metric and US. Speeds and angles belong to both. */
export function isForeign(unit, dimension, system) {
  return usualUnit(dimension, "metric") !== usualUnit(dimension, "us") && US_UNIT.test(unit) !== (system === "us");
}
