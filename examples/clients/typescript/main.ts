// Calls a load case, two shaft checks and a report through the generated types, and reads a typed refusal.
import createClient from "openapi-fetch";
import type { components, paths } from "./shaftcalc.js";

type Schemas = components["schemas"];

const client = createClient<paths>({ baseUrl: process.argv[2] });
const millimetres = (value: number): Schemas["Length"] => ({ value, unit: "mm" });

const checkRequest = (loadPosition: number): Schemas["ShaftCheckRequest"] => ({
  shaft: {
    material: { name: "AISI 1045 CD" },
    segments: [{ length: millimetres(500), diameter: millimetres(25) }],
    supports: [{ position: millimetres(0) }, { position: millimetres(500) }],
    forces: [{ position: millimetres(loadPosition), y: { value: -1, unit: "kN" } }],
  },
  limits: { max_deflection: millimetres(0.5) },
  theory: "euler-bernoulli",
  self_weight: false,
});

const beam = await client.POST("/v1/load-cases/simply-supported-center-load/deflection", {
  body: {
    load: { value: 1, unit: "kN" },
    length: millimetres(500),
    material: { name: "steel" },
    section: { diameter: millimetres(25) },
  },
});
if (beam.error) throw new Error(beam.error.detail);
const { deflection } = beam.data.results;
console.log(`deflection ${deflection.value.toFixed(3)} ${deflection.unit}`);

const verdict = await client.POST("/v1/shafts/check", { body: checkRequest(250) });
if (verdict.error) throw new Error(verdict.error.detail);
const checked = verdict.data.results;
console.log(`${checked.verdict} at utilization ${checked.utilization.toFixed(3)}`);

const refusal = await client.POST("/v1/shafts/check", { body: checkRequest(600) });
if (!refusal.error) throw new Error("A load off the shaft was taken");
const problem: Schemas["Problem"] = refusal.error;
console.log(`${problem.status} ${problem.errors[0].code} at ${problem.errors[0].pointer}`);

// Every option is left to the server, so the shaft's own weight counts.
const slender: Schemas["Shaft"] = {
  material: { name: "steel" },
  segments: [{ length: millimetres(1500), diameter: millimetres(25) }],
  supports: [{ position: millimetres(0) }, { position: millimetres(1500) }],
  forces: [{ position: millimetres(750), y: { value: -0.02, unit: "kN" } }],
};
const plain = await client.POST("/v1/shafts/check", {
  body: { shaft: slender, limits: { max_deflection: millimetres(0.5) } },
});
if (plain.error) throw new Error(plain.error.detail);
const { results } = plain.data;
console.log(`by default ${results.checks.length} checks, utilization ${results.utilization.toFixed(9)}`);

const report = await client.POST("/v1/shafts/report", { body: { shaft: slender }, parseAs: "text" });
if (report.error) throw new Error(report.error.detail);
console.log(`report ${report.data.split("\n")[0]}`);
