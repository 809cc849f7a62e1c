import { withStrongestFirst } from "./code_model.js";
import { elementById } from "./dom.js";
import { pairKey } from "./routes.js";

/** @param {string} id */
function embedded(id) {
  return JSON.parse(elementById(id).textContent ?? "");
}

/** The data that is written into this file. @returns {Source} */
export function fileSource() {
  /** @type {{is_case: boolean, pairs: [string, string][]}} */
  const contents = embedded("contents");
  const numbers = new Map(contents.pairs.map(([a, b], number) => [pairKey(a, b), number]));
  return {
    overview: embedded("overview"),
    isCase: contents.is_case,
    assignments: [],
    hasPair: (a, b) => numbers.has(pairKey(a, b)),
    async pair(a, b) {
      const number = numbers.get(pairKey(a, b));
      if (number === undefined) {
        throw new Error("This file does not hold the code of that pair. Run twinprint with --case and the two names.");
      }
      /** @type {Finding} */
      const finding = embedded(`pair-${number}`);
      const files = [...finding.a.code.files, ...finding.b.code.files].map(({ id }) => [id, embedded(`file-${id}`)]);
      return withStrongestFirst({ finding, files: Object.fromEntries(files) });
    },
  };
}
