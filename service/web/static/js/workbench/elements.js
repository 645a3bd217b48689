// A shaft's bearings, keys, fits, spectrum and DIN 743: their fields in the editor, and their tables of results.

import { dataTable } from "../blocks.js";
import {
  choiceField as choice,
  designationField,
  inUnits,
  materialField,
  plainField as plain,
  quantityField as quantity,
} from "../controls.js";
import { readList } from "../pointer.js";

const length = (key, label, blank) => quantity(key, label, "length", blank);
const roughness = (...described) => inUnits(length(...described), "um");
const interference = (...described) => inUnits(length(...described), "um", "in");
const number = (key, label, blank) => plain("number", key, label, blank);
const more = (...fields) => fields.map((field) => ({ ...field, more: true }));
/** Columns that are offered only once a row has the object that they belong to. */
const within = (owner, ...fields) => more(...fields).map((field) => ({ within: owner, ...field }));

export const BEARING_COLUMNS = [
  ...more(
    designationField("such as 6208"),
    quantity("/bearing/dynamic_rating", "Dynamic rating", "force"),
    quantity("/bearing/static_rating", "Static rating", "force"),
  ),
  ...within(
    "/bearing",
    quantity("/bearing/contact_angle", "Contact angle", "angle", "40°"),
    ...["f0", "e", "y", "y1", "y0"].map((name) => number(`/bearing/${name}`, `Factor ${name}`)),
    quantity("/bearing/limiting_speed", "Limiting speed", "speed"),
  ),
];

/** `properties` gives the fields of an owner's material. */
export function jointColumns(properties) {
  const material = (at, title) => {
    const own = properties("").map((field) => ({
      ...field,
      key: field.key.replace("/material", at),
      label: `${title} ${field.label.toLowerCase()}`,
    }));
    const isUsual = (field) => field.key.endsWith("/yield_strength");
    return [
      ...more(materialField(at, `${title} material`, "–"), ...own.filter(isUsual)),
      ...within(at, ...own.filter((field) => !isUsual(field))),
    ];
  };
  return [
    ...more(length("/key/length", "Key length")),
    ...within(
      "/key",
      ...material("/key/material", "Key"),
      number("/key/safety_factor", "Key safety factor", "1"),
      choice("/key/standard", "Key standard", ["din-6885", "ansi-b17.1"], "–"),
      choice("/key/ends", "Key ends", ["round", "square"], "–"),
      number("/key/count", "Keys", "1"),
      length("/key/width", "Key width"),
      length("/key/height", "Key height"),
      length("/key/keyseat_depth", "Keyseat depth"),
      ...material("/key/hub_material", "Keyed hub"),
    ),
    ...more(interference("/fit/interference", "Fit interference")),
    ...within(
      "/fit",
      interference("/fit/max_interference", "Greatest interference"),
      length("/fit/hub_diameter", "Hub diameter"),
      length("/fit/length", "Fit length"),
      number("/fit/friction", "Friction"),
      roughness("/fit/roughness", "Seat Rz", "0"),
      roughness("/fit/hub_roughness", "Hub Rz", "0"),
      ...material("/fit/hub_material", "Fitted hub"),
    ),
  ];
}

/** The `key` and the `fit` of each hub, whether it has one or not. */
export const jointsOf = (request) =>
  ["gears", "pulleys", "disks"]
    .flatMap((kind) => readList(request, `/shaft/${kind}`))
    .flatMap((hub) => [hub?.key, hub?.fit]);

export const SIZE_COLUMNS = more(
  { ...length("/sizes", "Sizes", "30 mm; 35 mm"), kind: "quantities" },
  plain("flag", "/bearing_bores", "Bearing bores", false),
);

export const METHOD_FIELDS = [
  choice("/fatigue/method", "Method", ["shigley", "din-743"], "shigley"),
  roughness("/fatigue/roughness", "Roughness Rz, for DIN 743"),
  length("/fatigue/blank_diameter", "Blank, for DIN 743", "the largest diameter"),
  number("/fatigue/load_case", "Load case, for DIN 743", "2"),
];

export const LIFE_SECTION = {
  title: "Life, bearings and fits",
  hint: "Bearings, keys and fits are under “More columns” in their tables. A factor y1 makes a tapered or angular-contact bearing a double row or a matched pair. A level multiplies every load but weight in the checks of strength and life. Deflections, slopes and twist stay nominal.",
  fields: [
    quantity("/limits/bearing_life", "Bearing life", "time", "not checked"),
    number("/limits/bearing_reliability", "Bearing reliability", "0.9"),
    number("/limits/bearing_static_factor", "Bearing static factor", "1"),
    number("/limits/slip_factor", "Slip factor of fits", "1.5"),
    quantity("/duty/life", "Life of the shaft", "time", "unlimited"),
    choice("/duty/miner", "Miner's rule", ["original", "haibach", "elementary"], "not stated: original"),
    number("/limits/damage", "Miner's sum, at most", "1"),
  ],
  tables: [
    {
      pointer: "/duty/spectrum",
      item: "Level",
      columns: [
        number("/share", "Share of time"),
        number("/load_factor", "Load factor", "1"),
        quantity("/speed", "Speed", "speed", "operating"),
      ],
    },
  ],
};

/** From the results of a check. */
export function elementTables(results, wording) {
  const named = (key, pointer) => (results[key] ?? []).map((each) => ({ ...each, name: wording.place(pointer(each)) }));
  const bearings = named("bearings", (each) => `/shaft/supports/${each.support}`);
  const [keys, fits] = ["keys", "fits"].map((key) => named(key, (each) => each.hub));
  const hub = { name: "Hub", position: "Position", diameter: "Seat", torque: "Torque" };
  return [
    dataTable("Rolling bearings", bearings, {
      name: "Bearing",
      designation: "Designation",
      position: "Position",
      radial: "Radial",
      axial: "Axial",
      equivalent_load: "Equivalent load",
      life: "Life",
      static_factor: "Static factor",
      required_rating: "Rating needed",
    }),
    dataTable("Keys", keys, {
      ...hub,
      width: "Width",
      height: "Height",
      required_length: "Length needed",
      least_factor: "Factor",
    }),
    dataTable("Fits", fits, {
      ...hub,
      pressure: "Pressure",
      torque_capacity: "Torque capacity",
      slip_factor: "Slip factor",
      hub_yield_factor: "Hub yield factor",
    }),
  ];
}
