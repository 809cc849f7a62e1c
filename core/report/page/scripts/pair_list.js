import { answersQuery, dataTable, searchBox, sortedRows } from "./data_table.js";
import { el, meter } from "./dom.js";
import { pairLink } from "./routes.js";
import { percentText, scoreText, statusBadges } from "./words.js";

/** @type {Record<string, (row: PairRow) => boolean>} */
const PAIR_FILTERS = {
  "All pairs": () => true,
  Flagged: (row) => row.flagged,
  "Flagged, to review": (row) => row.flagged && row.state !== "confirmed",
  Confirmed: (row) => row.state === "confirmed",
  "Dismissed or allowed": (row) => row.state === "dismissed" || row.state === "allowed",
  "Not flagged": (row) => !row.flagged,
};

/** Outlives the list, so that the reader comes back to the same rows. */
const listChoice = { query: "", filter: "All pairs", order: { title: "Score", descending: true } };

/** @param {Source} source @param {PairRow} row */
export function pairName(source, { a, b }) {
  const names = [a, el("span", { class: "and" }, " and "), b];
  return source.hasPair(a, b) ? el("a", { href: pairLink(a, b) }, names) : el("span", {}, names, " (code left out)");
}

/** @param {Source} source @returns {Column<PairRow>[]} */
function pairColumns(source) {
  return [
    { title: "Score", cell: (row) => meter(row.score, scoreText(row.score)), key: (row) => row.score },
    { title: "Pair", cell: (row) => pairName(source, row), key: (row) => `${row.a}\n${row.b}` },
    {
      title: "Matched",
      cell: (row) =>
        row.identical ? "identical" : row.explained && `${percentText(row.share_a)} and ${percentText(row.share_b)}`,
      key: (row) => (row.identical ? 2 : Math.max(row.share_a, row.share_b)),
      numeric: true,
    },
    { title: "Lines", cell: (row) => row.lines || "", key: (row) => row.lines, numeric: true },
    {
      title: "Others with strongest match",
      cell: (row) => (row.others === 0 ? "none" : row.others),
      key: (row) => row.others ?? -1,
      numeric: true,
    },
    { title: "Remarks", cell: (row) => el("span", { class: "hint" }, row.remarks) },
    { title: "Status", cell: (row) => statusBadges(row.flagged, row.state), key: (row) => row.state + !row.flagged },
  ];
}

/** @param {Source} source */
function chosenPairs(source) {
  const passes = PAIR_FILTERS[listChoice.filter];
  return source.overview.pairs.filter((row) => passes(row) && answersQuery(listChoice.query, [row.a, row.b]));
}

/** The pairs that can be opened, as the reader last filtered and sorted them. @param {Source} source */
export function listedPairs(source) {
  const rows = sortedRows(pairColumns(source), chosenPairs(source), listChoice.order);
  return rows.filter(({ a, b }) => source.hasPair(a, b));
}

/** @param {Source} source */
export function pairList(source) {
  const table = dataTable(pairColumns(source), () => chosenPairs(source), listChoice.order);
  const search = searchBox("Search names", listChoice.query, (query) => {
    listChoice.query = query;
    table.refresh();
  });
  const filter = el(
    "select",
    { "aria-label": "Show" },
    Object.keys(PAIR_FILTERS).map((name) => el("option", { selected: name === listChoice.filter }, name)),
  );
  filter.addEventListener("change", () => {
    listChoice.filter = filter.value;
    table.refresh();
  });

  /** @param {number} step */
  const moveFocus = (step) => {
    const links = [...table.node.querySelectorAll("a")];
    links[Math.max(0, links.findIndex((link) => link === document.activeElement) + step)]?.focus();
  };
  const keyHelp = [el("kbd", {}, "/"), " search · ", el("kbd", {}, "j"), el("kbd", {}, "k"), " next and previous"];
  return {
    nodes: [el("div", { class: "toolbar" }, search, filter, el("span", { class: "hint end" }, keyHelp)), table.node],
    keys: { "/": () => search.focus(), j: () => moveFocus(1), k: () => moveFocus(-1) },
  };
}
