// The form of a rolling bearing.

import { designationField, quantityField } from "../controls.js";
import { force, number, switchField } from "./fields.js";
import { atLeast } from "./verdict.js";

const DOUBLE_ROW = ["spherical-roller", "self-aligning-ball", "spherical-ball"];
/** These have one row, or two if they are given a factor Y1. */
const PAIRED = ["angular-contact-ball", "tapered-roller"];
const TYPES = ["deep-groove-ball", "angular-contact-ball", "cylindrical-roller", "tapered-roller", ...DOUBLE_ROW];
const STEPS = ["1", "2", "3", "4", "5", "6", "7", "8"];

const stepCount = (inputs) => STEPS.indexOf(inputs.steps) + 1 || 1;

function bearingFields(type = TYPES[0]) {
  const listed = type === "deep-groove-ball" ? "the catalogue's" : undefined;
  const ownFactors = type === "tapered-roller" || DOUBLE_ROW.includes(type);
  return [
    switchField("/bearing_type", "Type", TYPES, TYPES[0]),
    listed && designationField("6000 to 6320, or none"),
    quantityField("/bearing/dynamic_rating", "Dynamic rating C", "force", listed),
    quantityField("/bearing/static_rating", "Static rating C0", "force", listed),
    listed && number("/bearing/f0", "Factor f0", "the catalogue's, or 12.3"),
    type === "angular-contact-ball" && quantityField("/bearing/contact_angle", "Contact angle", "angle", "40"),
    ownFactors && [number("/bearing/e", "Factor e", "needed under thrust"), number("/bearing/y", "Factor Y", "from e")],
    DOUBLE_ROW.includes(type) && number("/bearing/y1", "Factor Y1", "from e"),
    PAIRED.includes(type) && number("/bearing/y1", "Factor Y1", "only for two rows or a pair"),
    ownFactors && number("/bearing/y0", "Factor Y0", "from e"),
    quantityField("/bearing/limiting_speed", "Limiting speed", "speed", "optional"),
  ];
}

function loadFields(at, suffix = "") {
  return [
    at && number(`${at}/share`, `Share of time${suffix}`),
    force(`${at}/radial`, `Radial load${suffix}`),
    force(`${at}/axial`, `Axial load${suffix}`),
    quantityField(`${at}/speed`, `Speed${suffix}`, "speed"),
  ];
}

export const bearing = {
  title: "Bearing life",
  hint: "ISO 281 life and ISO 76 static safety of one rolling bearing.",
  path: "v1/bearings/life",
  example: () => ({
    bearing_type: TYPES[0],
    bearing: { designation: "6208" },
    radial: "2500 N",
    axial: "1000 N",
    speed: "900 rpm",
  }),
  groups(inputs) {
    const count = stepCount(inputs);
    const steps = STEPS.slice(0, count).map((name, index) => loadFields(`/spectrum/${index}`, ` ${name}`));
    return [
      bearingFields(inputs.bearing_type),
      [{ ...switchField("/steps", "Load steps", STEPS, "1"), local: true }, count === 1 && loadFields("")],
      ...(count > 1 ? steps : []),
      [
        number("/reliability", "Reliability", "0.9"),
        number("/service_factor", "Service factor", "1"),
        quantityField("/required_life", "Required life", "time", "optional"),
      ],
    ];
  },
  start: (inputs) => (stepCount(inputs) > 1 ? { spectrum: STEPS.slice(0, stepCount(inputs)).map(() => ({})) } : {}),
  judge: (results, { required_life: least }) => ({
    needs: [
      // The two ratings share a unit, which the two lives may not.
      { key: "life", least, isMet: results.dynamic_rating.value >= results.required_rating?.value },
      atLeast(results, "static_factor", 1),
    ],
    unjudged: results.life && !results.required_rating && "Give a required life to judge this one by.",
  }),
  headline: ["life", "static_factor", "equivalent_load"],
  names: {
    life: "Life",
    basic_life: "Basic life, at 90 %",
    revolutions: "Revolutions",
    reliability_factor: "Reliability factor",
    equivalent_load: "Equivalent load",
    mean_speed: "Mean speed",
    static_load: "Static load",
    static_factor: "Static factor",
    dynamic_rating: "Dynamic rating",
    static_rating: "Static rating",
    required_rating: "Dynamic rating needed",
  },
};
