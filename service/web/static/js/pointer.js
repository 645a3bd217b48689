// Reads and writes a request by JSON pointer, leaving all else in it alone.

export const keysOf = (pointer) =>
  pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
const isContainer = (value) => typeof value === "object" && value !== null;
const own = (owner, key) => (isContainer(owner) && Object.hasOwn(owner, key) ? owner[key] : undefined);

export const isObject = (value) => isContainer(value) && !Array.isArray(value);
export const read = (root, pointer) => keysOf(pointer).reduce(own, root);

/** The same for one field of every row. */
export const withoutIndices = (pointer) => pointer.replace(/\/\d+(?=\/|$)/g, "");

export function readList(root, pointer) {
  const list = read(root, pointer);
  return Array.isArray(list) ? list : [];
}

/** Undefined removes a field, and with it any object that it leaves empty. A list keeps its places. */
export function write(root, pointer, value) {
  place(root, keysOf(pointer), value);
}

function place(owner, [key, ...rest], value) {
  let member = value;
  if (rest.length) {
    member = isContainer(own(owner, key)) ? owner[key] : {};
    place(member, rest, value);
    if (!Array.isArray(owner) && !Object.keys(member).length) member = undefined;
  }
  if (member !== undefined) owner[key] = member;
  else if (Array.isArray(owner)) owner[key] = null;
  else delete owner[key];
}
