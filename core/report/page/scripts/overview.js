import { card, el, hint, notice } from "./dom.js";
import { histogram } from "./histogram.js";
import { pairList } from "./pair_list.js";
import { viewLink } from "./routes.js";
import { basisText } from "./settings.js";
import { counted, scoreText } from "./words.js";

/** @param {Overview} overview */
function outcome(overview) {
  const { flagged_pairs: flagged, students, archives, threshold, clusters } = overview;
  const largest = clusters[0]?.members.length ?? 0;
  return el(
    "div",
    {},
    el(
      "h1",
      {},
      flagged === 0 ? "No pair is flagged" : `${counted(flagged, "pair is", "pairs are")} flagged as similar`,
    ),
    el(
      "p",
      {},
      `Among ${counted(students, "submission")}${archives > 0 ? ` and ${archives} from archives` : ""}. `,
      threshold === null ? "This detector only gives scores. " : `Flagging starts at ${scoreText(threshold)}. `,
      largest > 2 && [el("a", { href: viewLink("clusters") }, "The largest cluster"), ` has ${largest} members.`],
    ),
    hint(
      "A score is evidence for a person to read, not a verdict. Short tasks, shared teaching material and allowed " +
        "collaboration also make code similar. Open a pair and read it before you decide.",
    ),
    hint(basisText(overview)),
  );
}

/** The tab counts these, and the heading only the flagged ones. @param {Overview} overview */
function listedText({ pairs }) {
  const flagged = pairs.filter((row) => row.flagged).length;
  return `${counted(pairs.length, "pair is", "pairs are")} listed: ${flagged.toLocaleString("en")} flagged, ${(pairs.length - flagged).toLocaleString("en")} not.`;
}

/** @param {Source} source */
function omissions({ overview, hasPair }) {
  const unlisted = overview.flagged_pairs - overview.pairs.filter((row) => row.flagged).length;
  const withoutCode = overview.pairs.filter(({ a, b }) => !hasPair(a, b)).length;
  const leftOut = [
    overview.left_out.pairs > 0 && `the ${counted(overview.left_out.pairs, "pair")} with the lowest scores`,
    withoutCode > 0 && `the code of ${counted(withoutCode, "listed pair")}`,
  ].filter(Boolean);
  return [
    leftOut.length > 0 &&
      notice(
        `To stay small, this report leaves out ${leftOut.join(" and ")}. `,
        "--format csv lists them all, and --case with two names shows any pair's code.",
      ),
    unlisted > 0 && notice(`${counted(unlisted, "flagged pair is", "flagged pairs are")} not in this list.`),
  ];
}

/** @param {Source} source @returns {View} */
export function overviewView(source) {
  const { overview } = source;
  const list = overview.pairs.length > 0 ? pairList(source) : undefined;
  return {
    title: overview.title || "Pairs",
    nodes: [
      el("section", { class: "card outcome" }, outcome(overview), histogram(overview)),
      overview.notes.map((note) => notice(note)),
      omissions(source),
      list && card("Pairs", hint(listedText(overview)), list.nodes),
    ],
    keys: list?.keys,
  };
}
