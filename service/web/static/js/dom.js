// Builds elements. Strings only ever become text, never markup.

export const byId = (id) => document.getElementById(id);

/** Attributes that start with "on" are listeners. False, null and undefined are left out, there and in children. */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  return fill(node, children);
}

export function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter((child) => child !== false && child != null));
  return node;
}

/**
 * `fill`, but `kept` never leaves the page: it takes the place of its `twin` among the children. A menu that was taken
 * out would forget the letters typed on it.
 */
export function fillAround(node, kept, twin, children) {
  const fresh = fill(document.createDocumentFragment(), children);
  const depth = (from, to) => (from === to ? 0 : 1 + depth(from.parentNode, to));
  if (depth(kept, node) !== depth(twin, fresh)) return void node.replaceChildren(fresh);
  for (let [old, next] = [kept, twin]; old !== node; [old, next] = [old.parentNode, next.parentNode]) {
    for (const sibling of [...old.parentNode.childNodes]) if (sibling !== old) sibling.remove();
    const siblings = [...next.parentNode.childNodes];
    old.before(...siblings.slice(0, siblings.indexOf(next)));
    old.after(...siblings.slice(siblings.indexOf(next) + 1));
  }
}

export const button = (text, onclick, attributes = {}) =>
  element("button", { type: "button", onclick, ...attributes }, text);

const unfolded = new Set();

/** Content that shows on request. Results are drawn anew at each edit, so a fold is remembered by its `name`. */
export function fold(name, summary, ...content) {
  const onclick = () => (node.open ? unfolded.delete(name) : unfolded.add(name));
  const attributes = { class: `fold ${name}`, open: unfolded.has(name) };
  const node = element("details", attributes, element("summary", { onclick }, summary), content);
  return node;
}

/** Calls back when a node that is on show changes its width. */
export function onWidthChange(node, changed) {
  let width = 0;
  new ResizeObserver(() => {
    if (!node.clientWidth) return;
    if (width && width !== node.clientWidth) changed();
    width = node.clientWidth;
  }).observe(node);
}
