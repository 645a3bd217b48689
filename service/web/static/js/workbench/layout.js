// What the editor shows of a request: its sections, their fields, and the columns of their tables.

import {
  choiceField as choice,
  inUnits,
  materialField,
  plainField as plain,
  quantityField as quantity,
} from "../controls.js";
import { BEARING_COLUMNS, jointColumns, LIFE_SECTION, METHOD_FIELDS, SIZE_COLUMNS } from "./elements.js";
import { REAL_BEARINGS_SECTION, ROTOR_SECTION } from "./rotor-form.js";
import { WAIVERS_SECTION } from "./waiver-form.js";

/** A field that is shown only when it has a value or a fault, or when the user asks for more. */
const more = (...fields) => fields.map((field) => ({ ...field, more: true }));
const length = (key, label, blank) => quantity(key, label, "length", blank);
const angle = (key, label, blank = "0") => quantity(key, label, "angle", blank);

const NAME = plain("text", "/name", "Name");
const POSITION = length("/position", "Position");
const WHEEL = [
  NAME,
  POSITION,
  length("/pitch_diameter", "Pitch diameter"),
  quantity("/torque", "Torque", "moment"),
  quantity("/power", "Power", "power"),
];
const MOUNTINGS = ["keyed", "press-fit", "splined", "integral", "clamped", "locking-assembly"];
const MOUNTING = choice("/mounting", "Mounting", MOUNTINGS, "–");
const WEIGHT = plain("switch", "/weight", "Is a weight", "–");
const FOLLOWS_TORQUE = plain("switch", "/follows_torque", "Follows torque", "–");
const INERTIAS = [
  quantity("/polar_inertia", "Polar inertia", "inertia"),
  quantity("/diametral_inertia", "Diametral inertia", "inertia"),
];
const BODY = [MOUNTING, ...more(length("/face_width", "Face width"), quantity("/mass", "Mass", "mass"), ...INERTIAS)];
const NOTCH_TYPES = ["shoulder", "groove", "keyseat", "press-fit", "spline", "thread", "cross-hole", "weld", "custom"];
const BEARING_TYPES = [
  "deep-groove-ball",
  "cylindrical-roller",
  "tapered-roller",
  "spherical-ball",
  "self-aligning-ball",
  "angular-contact-ball",
  "spherical-roller",
];

const STEEL_GROUPS = ["structural", "quenched-tempered", "case-hardening", "case-hardening-crnimo", "nitriding"];

const properties = (owner) => [
  quantity(`${owner}/material/modulus`, "Modulus", "modulus"),
  plain("number", `${owner}/material/poisson_ratio`, "Poisson's ratio"),
  quantity(`${owner}/material/density`, "Density", "density"),
  quantity(`${owner}/material/yield_strength`, "Yield strength", "stress"),
  quantity(`${owner}/material/tensile_strength`, "Tensile strength", "stress"),
  length(`${owner}/material/reference_diameter`, "Strengths hold up to"),
  quantity(`${owner}/material/temperature`, "Temperature", "temperature", "room"),
  choice(`${owner}/material/strengths_at`, "Strengths given at", ["room", "temperature"], "not stated"),
  quantity(`${owner}/material/expansion`, "Expansion", "expansion"),
  choice(`${owner}/material/steel_group`, "Steel group", STEEL_GROUPS, "–"),
  ...["axial", "bending", "torsion"].map((load) =>
    quantity(`${owner}/material/fatigue_limit_${load}`, `Fatigue limit, ${load}`, "stress"),
  ),
];
const JOINTS = jointColumns(properties);
const table = (pointer, item, columns, options = {}) => ({ pointer, item, columns, ...options });

export const SECTIONS = [
  {
    title: "Shaft",
    open: true,
    fields: [
      plain("text", "/shaft/name", "Name"),
      materialField("/shaft/material", "Material", "None: give values", ["/fatigue/endurance_limit"]),
      quantity("/shaft/operating_speed", "Operating speed", "speed"),
      length("/limits/max_deflection", "Deflection limit", "none"),
      ...more(...properties("/shaft")),
    ],
    moreName: "material properties",
  },
  {
    title: "Duty and attitude",
    hint: "The service factor multiplies every load but weight in the checks of strength, and the peak factor takes its place against yield and buckling. Deflections, slopes, twist and the diagrams stay nominal. Gravity is 1 g along −y unless a component is given.",
    fields: [
      choice("/duty/torque", "Torque cycle", ["steady", "pulsating", "reversing"], "steady"),
      plain("number", "/duty/service_factor", "Service factor", "1"),
      plain("number", "/duty/peak_factor", "Peak factor", "the service factor"),
      quantity("/shaft/min_speed", "Lowest speed", "speed", "operating"),
      quantity("/shaft/temperature_rise", "Warmer than its housing by", "temperature_difference", "0"),
      choice("/shaft/rotation", "Rotation about +x", ["positive", "negative"], "positive"),
      ...["x", "y", "z"].map((axis) =>
        inUnits(quantity(`/shaft/gravity/${axis}`, `Gravity ${axis}`, "acceleration"), "m/s^2", "ft/s^2"),
      ),
    ],
  },
  {
    title: "Segments",
    hint: "From left to right. A cone has an end diameter.",
    tables: [
      table(
        "/shaft/segments",
        "Segment",
        [
          NAME,
          length("/length", "Length"),
          length("/diameter", "Diameter"),
          length("/bore", "Bore", "solid"),
          ...more(
            length("/wall", "Wall"),
            length("/diameter_end", "End diameter"),
            length("/bore_end", "End bore"),
            materialField("/material", "Material", "–"),
            ...properties(""),
          ),
        ],
        { ordered: true },
      ),
    ],
  },
  {
    title: "Bearings",
    hint: "“Holds thrust”, under “More columns”, is the sense along x of the thrust that a bearing can take. It makes the bearing locating.",
    tables: [
      table("/shaft/supports", "Bearing", [
        NAME,
        POSITION,
        choice("/type", "Support", ["pinned", "fixed"], "pinned"),
        choice("/bearing_type", "Bearing type", BEARING_TYPES, "–"),
        plain("flag", "/locating", "Locating", false),
        ...BEARING_COLUMNS,
        ...more(
          choice("/holds_thrust", "Holds thrust", ["positive", "negative", "both"], "–"),
          quantity("/max_slope", "Slope limit", "slope", "its type's"),
          quantity("/stiffness", "Stiffness", "stiffness", "rigid"),
          quantity("/damping", "Damping", "damping"),
          quantity("/tilt_stiffness", "Tilt stiffness", "tilt_stiffness"),
          length("/offset_y", "Offset y"),
          length("/offset_z", "Offset z"),
        ),
      ]),
    ],
  },
  REAL_BEARINGS_SECTION,
  {
    title: "Loads",
    hint: "Signed components: x runs along the shaft, and y is up. Under “More columns”, say whether a load is the weight of something that turns with the shaft, and whether it follows the torque's cycle.",
    tables: [
      table("/shaft/forces", "Force", [
        NAME,
        POSITION,
        ...["x", "y", "z"].map((axis) => quantity(`/${axis}`, `F${axis}`, "force")),
        ...more(WEIGHT, FOLLOWS_TORQUE),
      ]),
      table("/shaft/moments", "Moment", [
        NAME,
        POSITION,
        quantity("/x", "Torque", "moment"),
        quantity("/y", "My", "moment"),
        quantity("/z", "Mz", "moment"),
      ]),
      table("/shaft/distributed_loads", "Distributed load", [
        NAME,
        length("/start", "Start"),
        length("/end", "End"),
        quantity("/y", "wy", "force_per_length"),
        quantity("/z", "wz", "force_per_length"),
        ...more(
          quantity("/y_end", "wy at end", "force_per_length"),
          quantity("/z_end", "wz at end", "force_per_length"),
          quantity("/x", "wx", "force_per_length"),
          quantity("/x_end", "wx at end", "force_per_length"),
          WEIGHT,
          FOLLOWS_TORQUE,
        ),
      ]),
    ],
  },
  {
    title: "Gears and pulleys",
    hint: "Give a torque or a power, positive into the shaft. Angles run from +y toward +z. A face width gives the mass of a steel disk.",
    tables: [
      table("/shaft/gears", "Gear", [
        ...WHEEL,
        angle("/mesh_angle", "Mesh angle"),
        ...more(angle("/helix_angle", "Helix angle"), angle("/pressure_angle", "Pressure angle", "20°")),
        ...BODY,
        ...JOINTS,
      ]),
      table("/shaft/pulleys", "Pulley", [
        ...WHEEL,
        plain("number", "/tension_ratio", "Tension ratio"),
        angle("/belt_angle", "Belt angle"),
        ...BODY,
        ...JOINTS,
      ]),
    ],
  },
  {
    title: "Disks",
    tables: [
      table("/shaft/disks", "Disk", [
        NAME,
        POSITION,
        quantity("/mass", "Mass", "mass"),
        ...INERTIAS,
        ...more(MOUNTING),
        ...JOINTS,
      ]),
    ],
  },
  {
    title: "Notches",
    hint: "A step with no notch counts as a sharp shoulder. A weld takes its detail category, as in EN 1993-1-9, in place of a radius, a depth or factors.",
    tables: [
      table("/shaft/notches", "Notch", [
        ...more(NAME),
        POSITION,
        choice("/type", "Type", NOTCH_TYPES, "–"),
        length("/radius", "Radius"),
        length("/depth", "Depth"),
        length("/length", "Length"),
        ...more(plain("number", "/kt", "Kt"), plain("number", "/kts", "Kts")),
        ...more(inUnits(quantity("/detail_category", "Detail category", "stress"), "MPa")),
      ]),
    ],
  },
  {
    title: "Limits and fatigue",
    fields: [
      plain("number", "/limits/fatigue_factor", "Fatigue factor", "1.5; DIN 743: 1.2"),
      plain("number", "/limits/yield_factor", "Yield factor", "1.5; DIN 743: 1.2"),
      plain("number", "/limits/speed_margin", "Speed margin", "0.2"),
      plain("flag", "/limits/subcritical", "Below the first critical speed", false),
      plain("number", "/limits/buckling_factor", "Buckling factor", "1.5"),
      quantity("/limits/max_twist", "Twist", "slope", "none"),
      inUnits(quantity("/limits/twist_per_length", "Twist per length", "twist_per_length", "none"), "deg/m", "deg/ft"),
      quantity("/limits/gear_slope", "Slope at gears", "slope", "none"),
      choice(
        "/fatigue/surface",
        "Surface",
        ["ground", "machined", "cold-drawn", "hot-rolled", "as-forged"],
        "not stated: machined",
      ),
      choice("/fatigue/criterion", "Criterion", ["goodman", "gerber", "asme-elliptic", "soderberg"], "goodman"),
      plain("number", "/fatigue/reliability", "Reliability", "0.99"),
      quantity("/fatigue/endurance_limit", "Endurance limit", "stress", "estimated"),
      ...METHOD_FIELDS,
    ],
    tables: [
      table("/limits/deflections", "Deflection point", [NAME, POSITION, length("/max", "Most")]),
      table("/limits/slopes", "Slope point", [NAME, POSITION, quantity("/max", "Most", "slope")]),
    ],
  },
  LIFE_SECTION,
  {
    title: "Whirl and unbalance",
    hint: "A balance grade, an eccentricity or an unbalance acts on the verdict: at the worst running speed, it adds to the stresses, the deflections and the bearings' loads. The diagrams show the static loads alone.",
    fields: [
      inUnits(quantity("/balance_grade", "Balance grade G", "velocity"), "mm/s"),
      length("/eccentricity", "Eccentricity"),
      quantity("/speeds/start", "Speeds from", "speed", "0"),
      quantity("/speeds/end", "Speeds to", "speed", "automatic"),
      plain("number", "/speeds/count", "Number of speeds", "automatic"),
      plain("number", "/modes", "Modes", "3"),
    ],
    tables: [
      table("/unbalances", "Unbalance", [
        NAME,
        POSITION,
        quantity("/amount", "Amount", "unbalance"),
        angle("/phase", "Phase"),
      ]),
    ],
  },
  ROTOR_SECTION,
  {
    title: "Sizing",
    hint: "The segments of a group share a diameter. With no groups, equal diameters stay equal, and each may go from half to twice its size.",
    fields: [length("/increment", "Increment", "automatic"), plain("flag", "/proven", "Answer the doubts too", true)],
    tables: [
      table("/resize", "Size group", [
        plain("indices", "/segments", "Segments", "0, 2"),
        length("/min", "Least diameter"),
        length("/max", "Greatest diameter"),
        ...SIZE_COLUMNS,
      ]),
    ],
  },
  WAIVERS_SECTION,
  {
    title: "Analysis and report",
    fields: [
      plain("text", "/title", "Report title", "the shaft's name"),
      plain("text", "/title_block/project", "Project", "blank"),
      plain("text", "/title_block/part_number", "Part number", "blank"),
      plain("text", "/title_block/revision", "Revision", "blank"),
      plain("text", "/title_block/date", "Date", "blank"),
      plain("text", "/title_block/author", "Author", "blank"),
      plain("text", "/title_block/checker", "Checker", "blank"),
      plain("text", "/title_block/approver", "Approver", "blank"),
      choice("/theory", "Beam theory", ["timoshenko", "euler-bernoulli"], "timoshenko"),
      plain("switch", "/second_order", "Second order", "where it matters"),
      plain("flag", "/self_weight", "Own weight", true),
      plain("flag", "/show_work", "Steps in report", true),
      plain("paragraphs", "/notes", "Notes", "for page one of the report"),
    ],
    tables: [table("/stations", "Station", [length("", "Position")], { blankRow: null })],
  },
];

export const TABLES = SECTIONS.flatMap((section) => section.tables ?? []);

/** Every field, table and column, by its pointer without indices. */
export const FIELDS = [
  ...SECTIONS.flatMap((section) => section.fields ?? []),
  ...TABLES.flatMap(({ pointer, item, columns }) => [
    { key: pointer, label: `${item} table` },
    ...columns.map((column) => ({ ...column, key: pointer + column.key })),
  ]),
];
