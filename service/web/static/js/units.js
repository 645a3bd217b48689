// The units that the user has asked to see. They last as long as the tab.

import { withoutIndices } from "./pointer.js";
import { recall, remember } from "./storage.js";

/** "metric" or "us", for every tool. Null until one is chosen. */
export const chosenSystem = () => recall("system") || null;
export const chooseSystem = (system) => remember("system", ["metric", "us"].includes(system) ? system : "");

/** One form's. With `converts`, values in the other system's units are shown converted, unless the user picked those. */
export class ShownUnits {
  constructor(name) {
    this.key = `${name}.units`;
    Object.assign(this, { converts: false, picks: {} }, JSON.parse(recall(this.key)));
  }

  startAfresh(converts) {
    Object.assign(this, { converts, picks: {} });
    this.save();
  }

  pick(pointer, unit) {
    this.picks[pointer] = unit;
    this.save();
  }

  /** A pick holds for its whole column, as rows move. */
  mayConvert(pointer, unit) {
    const isPicked = ([at, picked]) => picked === unit && withoutIndices(at) === withoutIndices(pointer);
    return this.converts && !Object.entries(this.picks).some(isPicked);
  }

  save() {
    remember(this.key, JSON.stringify({ converts: this.converts, picks: this.picks }));
  }
}
