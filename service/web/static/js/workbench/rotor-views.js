// The tabs for stability, torsion and the critical-speed map.

import { dataTable, valueList } from "../blocks.js";
import { catalog } from "../catalog.js";
import { ItemNames } from "../names.js";
import { whirlsPlainly } from "./rotor-form.js";

const numbered = (items) => items.map((item, index) => ({ ...item, mode: String(index + 1) }));
const frequencyTable = (title, frequencies) =>
  dataTable(title, numbered(frequencies.map((frequency) => ({ frequency }))), { mode: "Mode", frequency: "Frequency" });

/** On real bearings the n-th frequency at rest is not that of the n-th critical speed, and so stands apart. */
export function criticalSpeedTables({ natural_frequencies: rest, forward, backward }, request) {
  if (request.free) return frequencyTable("Free-free modes", rest);
  const isPlain = whirlsPlainly(request);
  const length = Math.max(isPlain ? rest.length : 0, forward.length, backward.length);
  const rows = Array.from({ length }, (_, index) => ({
    rest: isPlain ? rest[index] : undefined,
    forward: forward[index]?.speed,
    backward: backward[index]?.speed,
  }));
  const columns = { mode: "Mode", rest: "At rest", forward: "Forward", backward: "Backward" };
  const state = request.shaft.supports.some((each) => each.journal) ? "on the operating speed's films" : "at rest";
  return [
    dataTable(isPlain ? "Critical speeds" : "Undamped critical speeds", numbered(rows), columns),
    !isPlain && frequencyTable(`Natural frequencies, ${state}`, rest),
  ];
}

function journalTables(journals, names) {
  const rows = journals.map((journal) => ({ ...journal, name: names.item("supports", journal.support) }));
  const terms = (kind, symbol) =>
    Object.fromEntries(["y", "yz", "zy", "z"].map((axes) => [`${kind}_${axes}`, `${symbol} ${axes}`]));
  return [
    dataTable("Journals", rows, {
      name: "Bearing",
      static_load: "Load",
      eccentricity_ratio: "Eccentricity ratio",
      attitude_angle: "Attitude angle",
      min_film: "Thinnest film",
    }),
    dataTable("Their stiffness", rows, { name: "Bearing", ...terms("stiffness", "k") }),
    dataTable("Their damping", rows, { name: "Bearing", ...terms("damping", "c") }),
  ];
}

/** It takes the ways to fetch and to draw that all tabs share. */
export function rotorViews({ analyseAsChecked, draw, framed, sweep }) {
  async function stability(request, signal) {
    // The pictures have `modes` for each way round. A faulty count goes as it is, for the server to refuse.
    const count = request.modes ?? 3;
    const modes = Number.isInteger(count) && count <= catalog.limits.modes ? Math.min(2 * count, catalog.limits.modes) : count;
    const { results, warnings } = await analyseAsChecked("stability", request, signal, { modes, speeds: undefined });
    const drawn = await Promise.all(["stability", "orbits"].map((name) => draw(name, request, signal)));
    const content = [
      framed(drawn[0]),
      valueList([["At the operating speed", results.stable ? "stable" : "UNSTABLE"]]),
      dataTable("Damped modes", numbered(results.modes), {
        mode: "Mode",
        frequency: "Frequency",
        log_decrement: "Log decrement",
        damping_ratio: "Damping ratio",
        whirl: "Whirl",
      }),
      journalTables(results.journals, new ItemNames(request)),
      framed(drawn[1]),
    ];
    return { content, warnings: [...warnings, ...drawn.flatMap((each) => each.warnings)] };
  }

  async function torsion(request, signal) {
    const { results, warnings } = await analyseAsChecked("torsional-modes", request, signal);
    const margins = results.margins.map((each) => ({ ...each, margin: 100 * each.margin }));
    const content = [
      framed(await draw("torsional-modes", request, signal)),
      dataTable("The nearest mode to each order", margins, {
        order: "Order",
        mode: "Mode",
        frequency: "Frequency",
        resonant_speed: "Met at",
        margin: "Margin (%)",
      }),
    ];
    return { content, warnings };
  }

  return { Stability: stability, Torsion: torsion, Map: (request, signal) => sweep("critical-speed-map", request, signal) };
}
