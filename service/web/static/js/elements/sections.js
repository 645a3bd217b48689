// The forms of one section, by Shigley's method and by DIN 743.

import { choiceField, plainField, quantityField } from "../controls.js";
import { force, length, materialFields, moment, number, REQUIRED_FACTOR, roughness, switchField } from "./fields.js";
import { atLeast } from "./verdict.js";

const STRENGTHS = ["tensile_strength", "yield_strength"];
const SURFACES = ["ground", "machined", "cold-drawn", "hot-rolled", "as-forged"];
const CRITERIA = ["goodman", "gerber", "asme-elliptic", "soderberg"];
const GROUPS = ["structural", "quenched-tempered", "case-hardening", "case-hardening-crnimo", "nitriding"];
const KINDS = ["axial", "bending", "torsion"];
const PARTS = { alternating: "amplitude", mean: "mean", peak: "peak" };
const ROUNDED = [length("/notch/radius", "Root radius"), length("/notch/depth", "Radial depth")];
const FATIGUE_FACTORS = [number("/notch/kf", "Kf"), number("/notch/kfs", "Kfs")];
const NOTCHES = {
  shoulder: ROUNDED,
  groove: ROUNDED,
  "ring-groove": [...ROUNDED, length("/notch/length", "Groove width")],
  "cross-hole": [length("/notch/radius", "Hole radius")],
  keyseat: [number("/notch/count", "Keys", "1, or 2")],
  "press-fit": [],
  spline: [choiceField("/notch/form", "Form", ["straight", "serration", "involute"], "")],
  custom: FATIGUE_FACTORS,
};
const TEMPERATURE = quantityField("/material/temperature", "Temperature", "temperature", "room");
const SIZE = [length("/diameter", "Root diameter"), length("/bore", "Bore", "solid")];

const bothFactors = (results, least) => ({
  needs: ["fatigue_factor", "yield_factor"].map((key) => atLeast(results, key, least)),
});

const loadFields = (parts) =>
  ["Moment", "Torque", "Thrust"].map((load) =>
    parts.map((part) => {
      const blank = part === "peak" ? "mean + amplitude" : "0";
      return (load === "Thrust" ? force : moment)(`/${load.toLowerCase()}_${part}`, `${load} ${PARTS[part]}`, blank);
    }),
  );

export const fatigue = {
  title: "Section fatigue",
  hint: "Fatigue and first-cycle yield of one round section, by Shigley's method.",
  path: "v1/sections/fatigue",
  example: () => ({
    diameter: "30 mm",
    material: { name: "AISI 1045 CD" },
    notch: { radius: "3 mm", kt: 1.68, kts: 1.42 },
    moment_alternating: "140 N*m",
    torque_mean: "125 N*m",
  }),
  groups: () => [
    [SIZE, materialFields("/material", "", STRENGTHS, undefined, ["/fatigue/endurance_limit"]), TEMPERATURE],
    [
      length("/notch/radius", "Root radius", "optional"),
      number("/notch/kt", "Kt"),
      number("/notch/kts", "Kts"),
      FATIGUE_FACTORS.map((field) => ({ ...field, blank: `in place of ${field.label.replace("f", "t")}` })),
    ],
    loadFields(["alternating", "mean"]),
    [
      choiceField("/fatigue/surface", "Surface", SURFACES, "machined"),
      choiceField("/fatigue/criterion", "Criterion", CRITERIA, "goodman"),
      number("/fatigue/reliability", "Reliability", "0.99"),
      quantityField("/fatigue/endurance_limit", "Endurance limit", "stress", "estimated"),
      number("/fatigue/cycles", "Cycles", "infinite life"),
      REQUIRED_FACTOR,
    ],
  ],
  judge: (results, inputs) => bothFactors(results, inputs.required_factor ?? 1.5),
  headline: ["fatigue_factor", "endurance_limit"],
  names: {
    fatigue_factor: "Fatigue factor",
    yield_factor: "Yield factor",
    endurance_limit: "Endurance limit",
    fatigue_strength: "Fatigue strength",
    cycles_to_failure: "Cycles to failure",
    kf: "Kf",
    kfs: "Kfs",
    stress_alternating: "Alternating stress",
    stress_mean: "Mean stress",
    stress_max: "Largest stress",
    goodman: "Goodman",
    gerber: "Gerber",
    asme_elliptic: "ASME elliptic",
    soderberg: "Soderberg",
  },
};

export const din743 = {
  title: "DIN 743",
  hint: "The fatigue and yield proof of one round steel section. A mean thrust is positive in tension.",
  path: "v1/sections/din743",
  example: () => ({
    diameter: "42 mm",
    material: { steel_group: "quenched-tempered", tensile_strength: "1000 MPa", yield_strength: "800 MPa" },
    notch: { type: "shoulder", radius: "5 mm", depth: "4 mm" },
    roughness: "5 um",
    moment_alternating: "900 N*m",
    torque_mean: "1450 N*m",
  }),
  groups: ({ notch }) => [
    [
      SIZE,
      length("/blank_diameter", "Blank diameter", "beside the notch"),
      switchField("/notch/type", "Notch", Object.keys(NOTCHES), "none"),
      Object.hasOwn(NOTCHES, notch?.type) && NOTCHES[notch.type],
      roughness("/roughness", "Roughness Rz"),
      plainField("flag", "/hardened_surface", "Hardened surface", false),
      number("/strengthening_factor", "Strengthening KV", "1"),
    ],
    [
      materialFields("/material", "", STRENGTHS),
      TEMPERATURE,
      choiceField("/material/steel_group", "Steel group", GROUPS, "the material's"),
      length("/material/reference_diameter", "Strengths hold to", "listed, or 16 mm"),
      KINDS.map((kind) => quantityField(`/material/fatigue_limit_${kind}`, `Limit, ${kind}`, "stress", "estimated")),
    ],
    loadFields(Object.keys(PARTS)),
    [number("/load_case", "Load case", "2, or 1 for a fixed mean"), number("/safety_factor", "Safety factor", "1.2")],
  ],
  judge: (results, inputs) => bothFactors(results, inputs.safety_factor ?? 1.2),
  headline: ["fatigue_factor", "yield_factor", "k1_tensile"],
  names: {
    fatigue_factor: "Fatigue factor",
    yield_factor: "Yield factor",
    k1_tensile: "K1, tensile strength",
    k1_yield: "K1, yield strength",
  },
  table: {
    rows: KINDS,
    columns: {
      stress_alternating: "Amplitude",
      stress_mean: "Mean",
      stress_peak: "Peak",
      notch_factor: "β",
      total_factor: "K",
      fatigue_limit: "σWK",
      amplitude_strength: "σADK",
      yield_limit: "σFK",
    },
  },
};
