import { el, hint } from "./dom.js";
import { capitalised, counted, percentText } from "./words.js";

/** @type {[Holder["likeness"], string][]} */
const LIKENESSES = [
  ["as_spelled", "As spelled"],
  ["renamed", "With other names or values"],
  ["respaced", "With other spacing"],
  ["most", "Most of it"],
];

/** @param {Held} held @param {boolean} named False in a case file, which names nobody else. @param {string} summary */
function holdersCell({ holders, other_holders: whole, holders_of_most: most = 0 }, named, summary) {
  if (!named || holders.length === 0) {
    return summary;
  }
  const groups = LIKENESSES.map(([likeness, label]) => {
    const names = holders.filter((holder) => holder.likeness === likeness).map(({ name }) => name);
    return names.length > 0 && el("div", {}, el("b", {}, `${label}: `), names.join(", "));
  });
  const unnamed = whole + most - holders.length;
  return el("details", {}, el("summary", {}, summary), groups, unnamed > 0 && el("div", {}, `And ${unnamed} more.`));
}

/** @param {Match} match @param {boolean} named */
export function matchHolders(match, named) {
  return holdersCell(match, named, capitalised(match.holders_text));
}

/** @param {Held} text @param {boolean} named */
export function textHolders(text, named) {
  const others = `${counted(text.other_holders, "other has", "others have")} it, ${text.holders_as_spelled || "none"} of them as spelled`;
  return holdersCell(text, named, text.other_holders === 0 ? "Nobody else has it" : others);
}

const SEARCHED_FILES =
  "the compared files of every other submission, in each version that this report compares, and in archives other " +
  "than the pair's own earlier work";

/** @param {Overview} overview */
export function matchSearchHint({ search }) {
  return hint(
    `Each side of a match was searched for, whole, in ${SEARCHED_FILES}. Layout and comments do not count. `,
    "“As spelled” is the same tokens (words and signs) in a row. “Up to renaming” lets any name, number or string ",
    `differ, and includes the former. A file has “most of it” if ${percentText(search.most)} of the tokens lie in runs `,
    `of ${search.run} that it has, up to renaming. Others may have smaller parts, or the same logic written otherwise.`,
  );
}

export function textSearchHint() {
  return hint(
    `Both have each text, white space aside. It was searched for, whole, anywhere in ${SEARCHED_FILES}, but not `,
    "inside a longer word or number. “As spelled” is with the white space of either of the two. Others may have parts of a text. At most ten are shown.",
  );
}
