import { svg } from "./dom.js";
import { pairLink } from "./routes.js";
import { scoreText } from "./words.js";

/** @typedef {import("d3-force").SimulationNodeDatum & {name: string, x: number, y: number}} GraphNode */

/** More would be unreadable. */
export const GRAPH_NODES = 40;
const GRAPH = {
  edges: 150,
  scoredEdges: 8,
  ticks: 200,
  letters: 22,
  width: 400,
  height: 80,
  marginX: 80,
  marginY: 30,
};

/** Starts from a circle, so the same cluster always looks the same. @param {string[]} names @param {PairRow[]} rows */
function layOut(names, rows) {
  /** @type {GraphNode[]} */
  const nodes = names.map((name, i) => {
    const angle = Math.PI * (1 + (2 * i) / names.length);
    return { name, x: 100 * Math.cos(angle), y: 100 * Math.sin(angle) };
  });
  const links = rows.map(({ a, b }) => ({ source: names.indexOf(a), target: names.indexOf(b) }));
  d3.forceSimulation(nodes)
    .force("links", d3.forceLink(links).distance(120))
    .force("apart", d3.forceManyBody().strength(-350))
    .force("labels", d3.forceCollide(42))
    .force("flat", d3.forceY().strength(0.12))
    .stop()
    .tick(GRAPH.ticks);
  return new Map(nodes.map((node) => [node.name, node]));
}

/** @param {number[]} values @param {number} margin @param {number} least */
function extent(values, margin, least) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const size = Math.max(least, high - low + 2 * margin);
  return { start: (low + high - size) / 2, size };
}

/** @param {GraphNode} node */
function graphNode({ name, x, y }) {
  const half = GRAPH.letters / 2;
  const label = name.length > GRAPH.letters ? `${name.slice(0, half)}…${name.slice(1 - half)}` : name;
  return svg(
    "g",
    { class: "node" },
    svg("title", {}, name),
    svg("circle", { cx: x, cy: y, r: 7 }),
    svg("text", { x, y: y + 22, "text-anchor": "middle" }, label),
  );
}

/** @param {Source} source @param {PairRow} row @param {GraphNode} from @param {GraphNode} to @param {boolean} scored */
function graphEdge(source, row, from, to, scored) {
  const ends = { x1: from.x, y1: from.y, x2: to.x, y2: to.y };
  // Off the middle, where two lines often cross.
  const along = 0.38;
  const label = { x: from.x + along * (to.x - from.x), y: from.y + along * (to.y - from.y) + 4 };
  return svg(
    "a",
    { class: "edge", href: source.hasPair(row.a, row.b) && pairLink(row.a, row.b), tabindex: -1 },
    svg("title", {}, `${row.a} and ${row.b}: ${scoreText(row.score)}`),
    svg("line", { ...ends, class: "reach" }),
    svg("line", { ...ends, "stroke-width": 0.5 + 2.5 * row.score ** 2 }),
    scored && svg("text", { ...label, "text-anchor": "middle" }, scoreText(row.score)),
  );
}

/** Draws the members that have the strongest pairs. @param {Source} source @param {PairRow[]} pairs Best first. */
export function clusterGraph(source, pairs) {
  const names = [...new Set(pairs.flatMap(({ a, b }) => [a, b]))].slice(0, GRAPH_NODES);
  const joined = new Set();
  const rows = pairs.filter(({ a, b }, rank) => {
    const needed = rank < GRAPH.edges || !joined.has(a) || !joined.has(b);
    joined.add(a).add(b);
    return needed && names.includes(a) && names.includes(b);
  });
  const places = layOut(names, rows);
  const nodes = [...places.values()];
  const x = extent(
    nodes.map((node) => node.x),
    GRAPH.marginX,
    GRAPH.width,
  );
  const y = extent(
    nodes.map((node) => node.y),
    GRAPH.marginY,
    GRAPH.height,
  );
  const edges = rows.map((row) => {
    const [from, to] = [places.get(row.a), places.get(row.b)];
    return from && to && graphEdge(source, row, from, to, rows.length <= GRAPH.scoredEdges);
  });
  const viewBox = `${x.start} ${y.start} ${x.size} ${y.size}`;
  return svg(
    "svg",
    { class: "graph", viewBox, width: x.size, role: "img", "aria-label": `Graph of ${names.join(", ")}` },
    edges,
    nodes.map(graphNode),
  );
}
