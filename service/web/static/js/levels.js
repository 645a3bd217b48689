// How much a warning matters. A note is shown only on request, and is never counted.

const WORDS = { void: "Serious warning", warning: "Warning", note: "Note" };

export const levelWord = ({ level }) => WORDS[level] ?? WORDS.warning;

/** The `warnings`, with the void ones first, and the `notes`. `write` may turn each into something else. */
export function byLevel(all, write = (each) => each) {
  const of = (level) => all.filter((each) => (each.level ?? "warning") === level).map((each) => write(each));
  return { warnings: [...of("void"), ...of("warning")], notes: of("note") };
}

/** The same as lines of text, in which a void warning says that it is serious. */
export const linesByLevel = (all, write) =>
  byLevel(all, (each) => (each.level === "void" ? `${WORDS.void}. ` : "") + write(each));
