// The calculator's inputs, and the request that they make.

import { catalog } from "../catalog.js";
import { choiceField, materialField, plainField, quantityField } from "../controls.js";
import { isObject, read, write } from "../pointer.js";

const SHAPES = {
  round: [quantityField("/section/diameter", "Diameter d", "length")],
  tube: [
    quantityField("/section/diameter", "Diameter d", "length"),
    quantityField("/section/bore", "Bore", "length"),
    quantityField("/section/wall", "Wall t", "length", "in place of the bore"),
    plainField("number", "/bore_ratio", "Bore ratio", "only to find d"),
  ],
  rectangle: [
    quantityField("/section/width", "Width b", "length"),
    quantityField("/section/height", "Height h", "length"),
  ],
  "rectangular tube": [
    quantityField("/section/width", "Width b", "length"),
    quantityField("/section/height", "Height h", "length"),
    quantityField("/section/wall", "Wall t", "length"),
  ],
  hexagon: [quantityField("/section/across_flats", "Across flats s", "length")],
  "second moment": [quantityField("/section/second_moment", "Second moment I", "second_moment")],
};

/** Each kind of load keeps a value of its own, as their units differ. */
export const workedExample = () => ({
  case: "simply-supported-center-load",
  shape: "round",
  loads: { point: "500 N", uniform: "1 N/mm", centrifugal: "300 rpm" },
  length: "600 mm",
  material: { name: "AISI 1045 CD" },
  section: { diameter: "25 mm" },
  operating_speed: "750 rpm",
  output_units: "metric",
});

export const caseOf = (inputs) => catalog.cases.find((each) => each.name === inputs.case);
export const isUsable = (inputs) =>
  isObject(inputs) && caseOf(inputs) !== undefined && Object.hasOwn(SHAPES, inputs.shape);

/** The groups of fields that apply. A field's `pointer` is its place in the request, where that is not its `key`. */
export function fieldsOf(inputs) {
  const { kind, load_field: driver, load_dimension: dimension } = caseOf(inputs);
  const load = quantityField(
    `/loads/${kind}`,
    { point: "Load P", uniform: "Load w", centrifugal: "Speed ω" }[kind],
    dimension,
  );
  return [
    [
      quantityField("/deflection", "Deflection δ", "length"),
      { ...load, pointer: `/${driver}` },
      quantityField("/length", "Length L", "length"),
    ],
    [
      materialField("/material", "Material", "None: give or find E"),
      quantityField("/material/modulus", "Modulus E", "modulus"),
      quantityField("/material/temperature", "Temperature", "temperature", "room"),
    ],
    [choiceField("/shape", "Section", Object.keys(SHAPES), "round"), ...SHAPES[inputs.shape]],
    [
      kind !== "centrifugal" && quantityField("/operating_speed", "Operating speed", "speed", "optional"),
      quantityField("/mass_per_length", "Mass per length", "mass_per_length", "from the density"),
      quantityField("/material/yield_strength", "Yield strength", "stress", "the material's"),
    ].filter(Boolean),
  ];
}

/** {path, body, blanks}. `blanks` has the key of the first field of each variable that is left out. */
export function requestOf(inputs) {
  const fields = fieldsOf(inputs);
  const body = { output_units: inputs.output_units };
  for (const field of fields.flat())
    if (field.key !== "/shape") write(body, field.pointer ?? field.key, read(inputs, field.key) ?? undefined);
  const blanks = fields[0].filter((field) => read(inputs, field.key) == null).map((field) => field.key);
  if (!body.material?.name && !body.material?.modulus) blanks.push("/material/modulus");
  if (!body.section) blanks.push(SHAPES[inputs.shape][0].key);
  if (body.section) delete body.bore_ratio;
  const sectionMode = ["round", "tube"].includes(inputs.shape) ? "diameter" : "second-moment";
  const mode = !body.section && blanks.length === 1 ? sectionMode : "solve";
  return { path: `v1/load-cases/${inputs.case}/${mode}`, body, blanks };
}

/** What the form shows that the request would not say, as a fault. */
export function mismatch(inputs, { body }) {
  if (inputs.shape !== "tube") {
    const blank = body.section && SHAPES[inputs.shape].find((field) => read(body, field.key) == null);
    if (blank?.key === "/section/wall") return { pointer: blank.key, detail: "A tube needs its wall." };
    const detail = "One side alone cannot be found. Give it, or clear the whole section to find its second moment.";
    return blank && { pointer: blank.key, detail };
  }
  if (body.section?.bore && body.section.wall)
    return { pointer: "/section/wall", detail: "Give the bore or the wall, and leave the other blank." };
  if (body.section?.diameter && !body.section.bore && !body.section.wall)
    return { pointer: "/section/bore", detail: "A tube needs its bore or its wall." };
  if (!body.section?.diameter && (body.section || body.bore_ratio === undefined)) {
    const detail = "To find a tube's diameter, clear its bore and wall, and give the bore over the diameter, such as 0.6.";
    return { pointer: "/bore_ratio", detail };
  }
  return undefined;
}
