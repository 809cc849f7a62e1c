import { clusterGraph, GRAPH_NODES } from "./cluster_graph.js";
import { dataTable } from "./data_table.js";
import { append, el, hint } from "./dom.js";
import { pairName } from "./pair_list.js";
import { caseLink } from "./routes.js";
import { counted, leftOutNotice, scoreText } from "./words.js";

const CLUSTERS_AT_ONCE = 24;
/** A larger cluster gets a whole row. */
const SMALL_CLUSTER = 10;

/** @param {Overview} overview @param {string[]} members */
export function pairsAmong(overview, members) {
  const names = new Set(members);
  return overview.pairs.filter(({ a, b }) => names.has(a) && names.has(b));
}

/** @param {Source} source @param {Cluster} cluster */
function clusterCard(source, { members, best_score: best }) {
  const pairs = pairsAmong(source.overview, members).filter((row) => row.flagged);
  /** @type {Column<PairRow>[]} */
  const columns = [
    { title: "Pair", cell: (row) => pairName(source, row) },
    { title: "Score", cell: (row) => scoreText(row.score), numeric: true },
  ];
  return el(
    "section",
    { class: members.length > SMALL_CLUSTER ? "card wide" : "card" },
    el(
      "div",
      { class: "toolbar" },
      el("h2", {}, counted(members.length, "submission")),
      el("span", { class: "hint" }, `best score ${scoreText(best)}`),
      pairs.length > 0 && el("a", { class: "end", href: caseLink([members[0]]) }, "Case file"),
    ),
    pairs.length > 0 && clusterGraph(source, pairs),
    members.length > GRAPH_NODES && hint(`The graph shows at most ${GRAPH_NODES} members.`),
    el(
      "details",
      { open: pairs.length === 0 },
      el("summary", {}, `Members and ${counted(pairs.length, "listed pair")}`),
      el("p", {}, members.join(", ")),
      pairs.length > 0 && dataTable(columns, () => pairs).node,
    ),
  );
}

/** @param {Source} source @returns {View} */
export function clustersView(source) {
  const { clusters, left_out: leftOut } = source.overview;
  const grid = el("div", { class: "clusters" });
  const more = el("button", { click: showMore }, "Show more");
  function showMore() {
    const next = clusters.slice(grid.children.length, grid.children.length + CLUSTERS_AT_ONCE);
    append(
      grid,
      next.map((cluster) => clusterCard(source, cluster)),
    );
    more.hidden = grid.children.length === clusters.length;
  }
  showMore();
  return {
    title: "Clusters",
    nodes: [
      el("h1", {}, `Clusters (${clusters.length.toLocaleString("en")})`),
      hint(
        clusters.length === 0
          ? "There is none, as no pair is flagged."
          : "Submissions that flagged pairs join, directly or through others. Each line is a pair: click it to read " +
              "the code. Two members without a line between them need not be similar.",
      ),
      leftOutNotice(leftOut.clusters, "smaller cluster"),
      grid,
      more,
    ],
  };
}
