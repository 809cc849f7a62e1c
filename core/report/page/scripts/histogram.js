import { el, svg } from "./dom.js";
import { counted, scoreText } from "./words.js";

const CHART = { width: 560, height: 160, margin: 14, top: 44, base: 138, shortestBar: 2, labelWidth: 0.25 };
/** Where the two markers start, so that their labels never overlap. */
const MARKER_TOPS = { own: 2, threshold: 17 };
const CHART_TICKS = [0, 0.25, 0.5, 0.75, 1];

/** @param {number} score */
function chartX(score) {
  return CHART.margin + score * (CHART.width - 2 * CHART.margin);
}

/** @param {number} score @param {string} label @param {keyof MARKER_TOPS} kind @param {boolean} onLeft */
function chartMarker(score, label, kind, onLeft) {
  const [x, top] = [chartX(score), MARKER_TOPS[kind]];
  return svg(
    "g",
    { class: kind },
    svg("line", { x1: x, x2: x, y1: top, y2: CHART.base }),
    svg("text", { x: onLeft ? x - 5 : x + 5, y: top + 9, "text-anchor": onLeft ? "end" : "start" }, label),
  );
}

/** Keeps the label inside the chart, and off the pair's line. @param {number} threshold @param {number} [score] */
function thresholdLabelOnLeft(threshold, score = 0) {
  return threshold > 1 - CHART.labelWidth || (threshold > CHART.labelWidth && score >= threshold);
}

/** @param {Overview} overview */
function chartBars({ score_histogram: counts, threshold }) {
  const most = Math.max(...counts);
  return counts.map((count, step) => {
    const [from, to] = [step / counts.length, (step + 1) / counts.length];
    const height = Math.max(CHART.shortestBar, (count / most) * (CHART.base - CHART.top));
    const y = CHART.base - height;
    return (
      count > 0 &&
      svg(
        "g",
        { class: threshold !== null && (from + to) / 2 >= threshold ? "bar high" : "bar" },
        svg("title", {}, `${scoreText(from)} to ${scoreText(to)}: ${counted(count, "submission")}`),
        svg("rect", { x: chartX(from) + 1, y, width: chartX(to) - chartX(from) - 2, height, rx: 1.5 }),
        svg("text", { x: chartX((from + to) / 2), y: y - 4, "text-anchor": "middle" }, count),
      )
    );
  });
}

/** The class by best score, with the threshold and perhaps one pair. @param {Overview} overview @param {number} [score] */
export function histogram(overview, score) {
  const { threshold } = overview;
  const caption = "Students’ submissions by the highest score found for each";
  const chart = svg(
    "svg",
    { class: "histogram", viewBox: `0 0 ${CHART.width} ${CHART.height}`, role: "img", "aria-label": caption },
    threshold !== null &&
      chartMarker(
        threshold,
        `flagged from ${scoreText(threshold)}`,
        "threshold",
        thresholdLabelOnLeft(threshold, score),
      ),
    score !== undefined && chartMarker(score, `this pair: ${scoreText(score)}`, "own", score > 1 - CHART.labelWidth),
    chartBars(overview),
    svg("line", { x1: chartX(0), x2: chartX(1), y1: CHART.base, y2: CHART.base }),
    CHART_TICKS.map((tick) => svg("text", { x: chartX(tick), y: CHART.base + 16, "text-anchor": "middle" }, tick)),
  );
  return el("figure", {}, chart, el("figcaption", {}, caption));
}

/** Where a score stands in the class, as exactly as the histogram tells. @param {Overview} overview @param {number} score */
export function standingOf({ score_histogram: counts }, score) {
  const total = counts.reduce((sum, count) => sum + count, 0);
  /** @param {number} step */
  const fromStep = (step) => counts.slice(step).reduce((sum, count) => sum + count, 0);
  const step = Math.min(counts.length - 1, Math.floor(score * counts.length));
  const middle = counts.findIndex((_, i) => 2 * fromStep(i + 1) <= total);
  return { total, floor: step / counts.length, asHigh: fromStep(step), halfUnder: (middle + 1) / counts.length };
}
