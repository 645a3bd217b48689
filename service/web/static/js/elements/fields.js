// Fields that the elements' forms share.

import { choiceField, inUnits, materialField, plainField, quantityField } from "../controls.js";

export const length = (key, label, blank) => quantityField(key, label, "length", blank);
export const roughness = (key, label, blank) => inUnits(length(key, label, blank), "um");
export const force = (key, label, blank = "0") => quantityField(key, label, "force", blank);
export const moment = (key, label, blank = "0") => quantityField(key, label, "moment", blank);
export const number = (key, label, blank) => plainField("number", key, label, blank);

/** A choice that decides which other fields there are. */
export const switchField = (...described) => ({ ...choiceField(...described), rebuilds: true });

/** What a form asks of its factors where the route asks nothing. The workbench has the same default. */
export const REQUIRED_FACTOR = { ...number("/required_factor", "Required factor", "1.5"), local: true };

const PROPERTIES = {
  modulus: ["modulus", "modulus"],
  yield_strength: ["yield strength", "stress"],
  tensile_strength: ["tensile strength", "stress"],
};

/** A library material, and the properties that replace its own. Picking one clears them. */
export function materialFields(key, part, properties, blank = "None: give the properties", others = []) {
  const named = (words) => (part ? `${part} ${words}` : words[0].toUpperCase() + words.slice(1));
  return [
    materialField(key, named("material"), blank, others),
    ...properties.map((name) => {
      const [words, dimension] = PROPERTIES[name];
      return quantityField(`${key}/${name}`, named(words), dimension, "the material's");
    }),
  ];
}
