// Tells how an action went. A notice takes room of its own, and so covers nothing that it speaks of.

import { button, byId, element, fill, fold } from "./dom.js";

const BRIEF = 2500;
const MOST_POINTS = 50;
let timer, lastsUntil;

export function dismiss() {
  clearTimeout(timer);
  fill(byId("notice"));
}

/** Closes a notice that lasts until this event: "edited", or "replaced" for a whole new request. */
export function outdate(event) {
  if (lastsUntil === event) dismiss();
  if (event === "edited") for (const offer of byId("notice").querySelectorAll(".offer")) offer.remove();
}

/** Over the results where they stand beside the form, and over the form where they are beneath it. */
function moveToTool(notice) {
  const columns = document.querySelector("main > :not([hidden]) .columns");
  if (!columns) return;
  const [form, outcomes] = columns.children;
  const next = outcomes.offsetLeft > form.offsetLeft ? outcomes.querySelector(".faults") : columns;
  if (notice.nextElementSibling !== next) next.before(notice);
}

function pointList(points) {
  const more = points.length > MOST_POINTS ? [`Further ones not shown: ${points.length - MOST_POINTS}.`] : [];
  const items = [...points.slice(0, MOST_POINTS), ...more].map((point) => element("li", {}, point));
  return element("ul", { tabindex: 0 }, items);
}

/**
 * It stays until it is closed, unless it is `brief`, or holds only `until` an event.
 * `actions` maps the texts of buttons to what they do. `offers` are the same, but go at the next edit, which they
 * would undo. `notes` are points that are folded away.
 */
export function notify(text, options = {}) {
  const { points = [], notes = [], actions = {}, offers = {}, bad = false, brief = false, until } = options;
  dismiss();
  lastsUntil = until;
  const buttons = (named, attributes) =>
    Object.entries(named).map(([name, action]) => {
      const act = () => {
        dismiss();
        action?.();
      };
      return button(name, act, attributes);
    });
  const tools = [buttons(offers, { class: "offer" }), buttons({ ...actions, Close: null })];
  const notice = byId("notice");
  moveToTool(notice);
  notice.classList.toggle("brief", brief);
  fill(
    notice,
    element(
      "div",
      { class: bad && "bad" },
      element("p", {}, text),
      points.length > 0 && pointList(points),
      notes.length > 0 && fold("minor", `Notes that need no action: ${notes.length}`, pointList(notes)),
      !brief && element("div", { class: "toolbar" }, tools),
    ),
  );
  if (brief) timer = setTimeout(dismiss, BRIEF);
  else notice.scrollIntoView({ block: "nearest" });
}

/** `describe` writes one fault. */
export function notifyRefusal(text, refusal, { describe = (fault) => fault.detail, ...options } = {}) {
  notify(text, { points: refusal.faults.map(describe), bad: true, ...options });
}
