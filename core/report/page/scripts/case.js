import { borrowedNotices } from "./borrowed.js";
import { pairsAmong } from "./clusters.js";
import { codeLegend, codeLines, matchTag, renameList } from "./code_lines.js";
import { pairCode } from "./code_model.js";
import { plainTable } from "./data_table.js";
import { reviewText } from "./decision.js";
import { card, definitions, el, hint, notice } from "./dom.js";
import { matchesCard, pairNotices, rareTextCard, unusualCard } from "./evidence.js";
import { basisEntries, settingsList } from "./settings.js";
import { supersededText, timelineCard } from "./timeline.js";
import { counted, FATES, matchText, percentText, placeText, scoreText, statusBadges, timeText } from "./words.js";

const CASE_PREFACE =
  "This file sets out where program code is similar. It does not say why, and it is not a verdict. The score runs " +
  "from 0 to 1 and is not a probability. The starter code and allowed code named above do not count. Short " +
  "tasks, shared teaching material and allowed collaboration also make code similar, so read the passages and " +
  "hear the students.";

/** The strongest pairs that join all members. Printing every pair of a ring would only repeat them. @param {PairRow[]} rows */
function joiningPairs(rows) {
  /** @type {Map<string, string>} */
  const parents = new Map();
  /** @param {string} name @returns {string} */
  const root = (name) => {
    const parent = parents.get(name);
    return parent === undefined ? name : root(parent);
  };
  return rows.filter(({ a, b }) => root(a) !== root(b) && parents.set(root(b), root(a)));
}

/** @param {FindingSide} findingSide */
function sideRecord(findingSide) {
  const { origin } = findingSide;
  const matched = findingSide.files.filter(({ path }) => findingSide.code.files.some((file) => file.path === path));
  return el(
    "div",
    {},
    el("h3", {}, findingSide.name),
    definitions([
      ["Matched", `${percentText(findingSide.share)} of its own code`],
      ["Commit", origin.commit && el("code", { class: "digest" }, origin.commit)],
      [origin.commit ? "Ref" : "Attempt", origin.ref],
      ["Push", origin.push && [origin.push, FATES[origin.fate]].filter(Boolean).join(", ")],
      ["Received", origin.received && timeText(origin.received)],
      ["Commit date", origin.commit && origin.claimed && `${timeText(origin.claimed)} (the author's claim)`],
      ["Handed in", !origin.commit && origin.claimed && `${timeText(origin.claimed)} (the platform's claim)`],
      ["Version", supersededText(findingSide)],
      ["SHA-256", matched.map(({ path, sha256 }) => el("div", {}, path, el("code", { class: "digest" }, sha256)))],
    ]),
  );
}

/** @param {Finding} finding @param {PairCode} code @param {number} match */
function caseExcerpt(finding, code, match) {
  const columns = /** @type {const} */ (["a", "b"]).map((side) => {
    const { file, firstLine, lastLine } = code[side].passages[match];
    return el(
      "div",
      { class: "code" },
      el("div", { class: "file-name" }, `${finding[side].name} · ${placeText(finding.matches[match][side])}`),
      codeLines(code[side], file, firstLine, lastLine, match),
    );
  });
  const renames = renameList(code.renames[match]);
  return el(
    "div",
    { class: "excerpt" },
    el("h3", {}, matchTag(match), " ", matchText(finding.matches[match])),
    renames && el("p", { class: "renames hint" }, renames),
    el("div", { class: "halves" }, columns),
  );
}

/** @param {Overview} overview @param {PairData} pair */
function casePair(overview, pair) {
  const { finding } = pair;
  const code = pairCode(pair);
  const excerpts = finding.matches.map((_, match) => caseExcerpt(finding, code, match));
  return el(
    "div",
    { class: "case-pair" },
    card(
      `${finding.a.name} and ${finding.b.name}`,
      el("p", {}, `Score ${scoreText(finding.score)} `, statusBadges(finding.flagged, "open")),
      pairNotices(finding),
      borrowedNotices(overview, finding),
      el("div", { class: "halves" }, sideRecord(finding.a), sideRecord(finding.b)),
    ),
    (finding.review.state !== "open" || finding.review.note) && card("Staff decision", reviewText(finding.review)),
    unusualCard(overview, finding, null),
    timelineCard(finding),
    matchesCard(overview, finding),
    rareTextCard(finding, false),
    excerpts.length > 0 && card("The matched code", codeLegend(), excerpts),
  );
}

/** @param {PairRow[]} rows @param {PairRow[]} printed */
function casePairTable(rows, printed) {
  /** @type {Column<PairRow>[]} */
  const columns = [
    { title: "Pair", cell: ({ a, b }) => `${a} and ${b}` },
    { title: "Score", cell: (row) => scoreText(row.score), numeric: true },
    { title: "Status", cell: (row) => statusBadges(row.flagged, row.state) },
    { title: "Evidence", cell: (row) => (printed.includes(row) ? "follows" : "not printed") },
  ];
  return card(
    "Pairs",
    hint(
      "Evidence follows for the strongest pairs that link the members. Staff can write a case file for any other pair.",
    ),
    plainTable(columns, rows),
  );
}

/** @param {Overview} overview @param {string[]} names */
function caseRows(overview, names) {
  if (names.length === 0) {
    return overview.pairs;
  }
  return pairsAmong(overview, overview.clusters.find(({ members }) => members.includes(names[0]))?.members ?? []);
}

/**
 * A document to print.
 * @param {Source} source @param {string[]} names A pair, one member of a cluster, or none for all that the file holds.
 * @returns {Promise<View>}
 */
export async function caseView(source, names) {
  const { overview } = source;
  const rows = names.length === 2 ? [] : caseRows(overview, names);
  const printed = joiningPairs(rows.filter(({ a, b }) => source.hasPair(a, b)));
  const wanted = names.length === 2 ? [names] : printed.map(({ a, b }) => [a, b]);
  const pairs = await Promise.all(wanted.map(([a, b]) => source.pair(a, b)));
  const members = [...new Set([...names, ...rows.flatMap(({ a, b }) => [a, b])])];
  const title = `Case file: ${members.length === 2 ? members.join(" and ") : counted(members.length, "submission")}`;
  const sheet = el(
    "article",
    { class: "case" },
    el("div", { class: "toolbar" }, el("h1", {}, title), el("button", { class: "end", click: () => print() }, "Print")),
    definitions([
      ["Assignment", overview.title],
      ["Submissions", members.length > 2 && members.join(", ")],
      ...basisEntries(overview),
    ]),
    el("p", {}, CASE_PREFACE),
    overview.notes.map((note) => hint("Note: ", note)),
    pairs.length === 0 && notice("The code is left out, to keep this file small. Write a case file for one pair."),
    rows.length > 1 && casePairTable(rows, printed),
    pairs.map((pair) => casePair(overview, pair)),
    card("Settings", settingsList(overview)),
  );
  return { title, nodes: sheet };
}
