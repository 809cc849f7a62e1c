import { matchTag } from "./code_lines.js";
import { plainTable } from "./data_table.js";
import { card, el, hint, notice } from "./dom.js";
import { histogram, standingOf } from "./histogram.js";
import { matchHolders, matchSearchHint, textHolders, textSearchHint } from "./holders.js";
import { pairLink } from "./routes.js";
import { counted, kindText, placeText, scoreText } from "./words.js";

export const NO_MATCH = "No passage is long and close enough to be shown as a match.";

const SHARE_OF_OWN_CODE =
  "The share of own code that matches leaves out starter code, comments, imports and statements without effect. " +
  "It counts code as matching up to renaming and simple rewrites, also where it is too short to be shown.";

const DISGUISES = {
  renamed: "some names in the matched code differ",
  reordered: "some matches stand in another order",
  padded: "one has far more code that seems unused or without effect",
};

/**
 * @param {string} name @param {{name: string | null, score: number}} neighbour
 * @param {Source | null} source Null in a case file, which names nobody else.
 */
function neighbourScore(name, { name: other, score }, source) {
  const link =
    source &&
    other &&
    (source.hasPair(name, other) ? el("a", { href: pairLink(name, other) }, `compare with ${other}`) : other);
  return [el("b", {}, scoreText(score)), link && [" (", link, ")"]];
}

/** @param {FindingSide} side @param {FindingSide} other @param {Source | null} source */
function neighbourFacts({ name, typical, nearest_unflagged: nearest }, other, source) {
  return [
    typical &&
      el(
        "li",
        {},
        `A typical answer scores `,
        neighbourScore(name, typical, source),
        ` against ${name}: the median in a sample of ${counted(typical.among, "classmate")} not flagged with them.`,
      ),
    nearest &&
      nearest.name !== other.name &&
      el(
        "li",
        {},
        `The closest answer to ${name} that was found and not flagged scores `,
        neighbourScore(name, nearest, source),
        ".",
      ),
  ];
}

/** @param {Overview} overview @param {Finding} finding @param {Source | null} source */
export function unusualCard(overview, finding, source) {
  const { total, floor, asHigh, halfUnder } = standingOf(overview, finding.score);
  const facts = el(
    "ul",
    {},
    el("li", {}, "This pair scores ", el("b", {}, scoreText(finding.score)), "."),
    el("li", {}, `${asHigh} of ${counted(total, "submission")} had a best score of ${scoreText(floor)} or more.`),
    el("li", {}, `At least half of the class had no score above ${scoreText(halfUnder)}.`),
    neighbourFacts(finding.a, finding.b, source),
    neighbourFacts(finding.b, finding.a, source),
  );
  return card(
    "Is this unusual?",
    el("div", { class: "halves" }, facts, histogram(overview, finding.score)),
    (finding.a.nearest_unflagged || finding.b.nearest_unflagged) &&
      hint("The closest unflagged answer need not be independent work, as a copy can stay below the threshold."),
  );
}

/** Whether the two are identical, and why they are not flagged. @param {Finding} finding */
export function pairNotices({ a, b, identical, unflagged_text: unflagged }) {
  const what = a.superseded || b.superseded ? "The compared versions" : "These submissions";
  return [
    identical && notice(`${what} are identical: each file that was compared is on both sides, byte for byte.`),
    unflagged && notice(unflagged),
  ];
}

/** @param {Finding} finding */
function identicalFilesText({ identical_files: files }) {
  const names = files.map(({ a, b }, i) => [i > 0 && ", ", el("code", {}, a === b ? a : `${a} = ${b}`)]);
  return (
    files.length > 0 && el("p", {}, "Identical on both sides, byte for byte, and not only starter code: ", names, ".")
  );
}

/** @param {Overview} overview @param {Finding} finding @param {(match: number) => void} [select] None in a case file. */
export function matchesCard(overview, finding, select) {
  const { matches, disguises } = finding;
  /** @param {number} i */
  const tag = (i) =>
    select
      ? el("button", { class: "quiet", "aria-label": `Show match ${i + 1}`, click: () => select(i) }, matchTag(i))
      : matchTag(i);
  /** @type {Column<number>[]} */
  const columns = [
    { title: "Match", cell: tag },
    { title: finding.a.name, cell: (i) => el("code", {}, placeText(matches[i].a)) },
    { title: finding.b.name, cell: (i) => el("code", {}, placeText(matches[i].b)) },
    { title: "Kind", cell: (i) => kindText(matches[i]) },
    { title: "In the class", cell: (i) => matchHolders(matches[i], select !== undefined) },
  ];
  const metrics = Object.entries(finding.metrics).map(
    ([name, value]) => `, ${name.replaceAll("_", " ")} ${+value.toFixed(2)}`,
  );
  return card(
    "Matches",
    disguises.length > 0 && el("p", {}, `Between the two, ${disguises.map((it) => DISGUISES[it]).join("; ")}.`),
    identicalFilesText(finding),
    matches.length > 0
      ? [
          plainTable(columns, [...matches.keys()]),
          hint("The strongest match comes first: the longer, closer and rarer."),
          matchSearchHint(overview),
        ]
      : el("p", {}, NO_MATCH),
    finding.detector === "auto" && hint(SHARE_OF_OWN_CODE),
    hint(`Scored by the detector ${finding.detector}${metrics.join("")}.`),
  );
}

/** @param {Finding} finding @param {boolean} named Whether the others who have a text are named. */
export function rareTextCard({ rare_texts: texts }, named) {
  /** @type {Column<(typeof texts)[number]>[]} */
  const columns = [
    { title: "Text", cell: ({ text }) => el("code", { class: "quoted" }, text) },
    { title: "Kind", cell: ({ kind }) => (kind === "comment" ? "Comment" : "Literal") },
    { title: "In the class", cell: (text) => textHolders(text, named) },
  ];
  return (
    texts.length > 0 && card("Rare comments and literals that both have", plainTable(columns, texts), textSearchHint())
  );
}
