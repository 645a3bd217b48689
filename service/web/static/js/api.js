// Calls the public API. Paths are relative, so the page works under any prefix.

import { apiKey, askForKey } from "./key.js";

/** A refusal, with its {pointer, code, detail} faults. The status is 0 when there was no answer. */
export class Refusal extends Error {
  constructor(status, faults) {
    super(faults[0].detail);
    this.status = status;
    this.faults = faults;
  }

  static saying(detail, status = 0) {
    return new Refusal(status, [{ pointer: "", code: "", detail }]);
  }
}

/** The text of a 200, or with `accept` a Blob of that type. Without a body it is a GET. */
export async function call(path, { body, type = "application/json", accept, signal } = {}) {
  for (;;) {
    const key = apiKey();
    const headers = { ...(key && { "X-API-Key": key }), ...(body !== undefined && { "Content-Type": type }) };
    if (accept) headers.Accept = accept;
    let response, text;
    try {
      response = await fetch(path, { method: body === undefined ? "GET" : "POST", headers, body, signal });
      text = await (accept && response.ok ? response.blob() : response.text());
    } catch {
      throw Refusal.saying("The server did not answer. Check the connection, and try again.");
    }
    if (response.ok) return text;
    if (response.status === 401 && (key !== apiKey() || (await askForKey()))) continue;
    if (response.headers.get("Content-Type") === "application/problem+json")
      throw new Refusal(response.status, JSON.parse(text).errors);
    throw Refusal.saying(`The server answered with the status ${response.status}.`, response.status);
  }
}

export const get = async (path) => JSON.parse(await call(path));
export const post = (path, request, signal) => call(path, { body: JSON.stringify(request), signal });

/** As a batch of one: input is often faulty as it is typed, and a browser would log each plain 422 as an error. */
export async function calculate(path, body, signal) {
  const [answer] = JSON.parse(await post("v1/batch", { requests: [{ path: `/${path}`, body }] }, signal)).responses;
  if (answer.status !== 200) throw new Refusal(answer.status, answer.body.errors);
  return answer.body;
}

/** A promise's {value} or {refusal}. */
export async function attempt(promise) {
  try {
    return { value: await promise };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error };
    throw error;
  }
}

/** An SVG element, with its metadata: the `warnings` of the analysis behind it, and any results. */
export async function picture(name, request, room, signal) {
  const width = Math.min(2400, Math.max(280, Math.floor(room.clientWidth)));
  const text = await post(`v1/pictures/${name}`, { ...request, width }, signal);
  const svg = document.adoptNode(new DOMParser().parseFromString(text, "image/svg+xml").documentElement);
  // The picture has its aria-label, and a title would be a tooltip over all of it.
  svg.querySelector("title").remove();
  return { ...JSON.parse(svg.querySelector("metadata").textContent), svg };
}

export async function typeset(steps, signal) {
  const text = await post("v1/steps/typeset", { steps }, signal);
  return new DOMParser().parseFromString(text, "text/html").body.firstElementChild;
}
