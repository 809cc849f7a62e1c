import { matchTag } from "./code_lines.js";
import { plainTable } from "./data_table.js";
import { card, el, hint } from "./dom.js";
import { histogram, standingOf } from "./histogram.js";
import { pairLink } from "./routes.js";
import { CLONE_TYPES, counted, holdersText, placeText, scoreText } from "./words.js";

const DISGUISES = {
  renamed: "names differ",
  reordered: "parts stand in another order",
  padded: "code that has no effect was added",
};

/** @param {FindingSide} side @param {Source | null} source Null in a case file, which names nobody else. */
function neighbourText({ name, nearest_unflagged: nearest }, source) {
  if (!nearest) {
    return null;
  }
  const other = source && nearest.name;
  return el(
    "li",
    {},
    `The nearest unflagged answer to ${name} scores `,
    el("b", {}, scoreText(nearest.score)),
    other
      ? [": ", source.hasPair(name, other) ? el("a", { href: pairLink(name, other) }, `compare with ${other}`) : other]
      : "",
    ".",
  );
}

/** @param {Overview} overview @param {Finding} finding @param {Source | null} source */
export function unusualCard(overview, finding, source) {
  const { total, floor, asHigh, halfUnder } = standingOf(overview, finding.score);
  const facts = el(
    "ul",
    {},
    el("li", {}, "This pair scores ", el("b", {}, scoreText(finding.score)), "."),
    el("li", {}, `${asHigh} of ${counted(total, "submission")} score ${scoreText(floor)} or more with anybody.`),
    el("li", {}, `At least half of the class has no score above ${scoreText(halfUnder)}.`),
    [finding.a, finding.b].map((side) => neighbourText(side, source)),
  );
  return card("Is this unusual?", el("div", { class: "halves" }, facts, histogram(overview, finding.score)));
}

/** @param {Finding} finding @param {(match: number) => void} [select] */
export function matchesCard(finding, select) {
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
    { title: "Lines", cell: (i) => matches[i].a.lines, numeric: true },
    { title: "Kind", cell: (i) => CLONE_TYPES[matches[i].type] },
    { title: "In the class", cell: (i) => holdersText(matches[i].other_holders) },
  ];
  const metrics = Object.entries(finding.metrics).map(
    ([name, value]) => `, ${name.replaceAll("_", " ")} ${+value.toFixed(2)}`,
  );
  return card(
    "Matches",
    disguises.length > 0 && el("p", {}, `Between the two, ${disguises.map((it) => DISGUISES[it]).join("; ")}.`),
    matches.length > 0 ? plainTable(columns, [...matches.keys()]) : el("p", {}, "No passage matches."),
    hint(`Scored by the detector ${finding.detector}${metrics.join("")}.`),
  );
}

/** @param {Finding} finding */
export function rareTextCard({ rare_texts: texts }) {
  /** @type {Column<(typeof texts)[number]>[]} */
  const columns = [
    { title: "Text", cell: ({ text }) => el("code", { class: "quoted" }, text) },
    { title: "Kind", cell: ({ kind }) => (kind === "comment" ? "Comment" : "Literal") },
    { title: "In the class", cell: (text) => holdersText(text.other_holders) },
  ];
  return texts.length > 0 && card("Rare comments and literals that both have", plainTable(columns, texts));
}
