import { allowingCard } from "./allowing.js";
import { borrowedNotices } from "./borrowed.js";
import { pairCode } from "./code_model.js";
import { CodeViewer } from "./code_viewer.js";
import { decisionCard } from "./decision.js";
import { el, notice, refill } from "./dom.js";
import { matchesCard, pairNotices, rareTextCard, unusualCard } from "./evidence.js";
import { standingOf } from "./histogram.js";
import { showMasthead } from "./masthead.js";
import { listedPairs } from "./pair_list.js";
import { caseLink, pairKey, pairLink, viewLink } from "./routes.js";
import { supersededText, timelineCard } from "./timeline.js";
import { counted, scoreText, statusBadges } from "./words.js";

/** Links to the pairs before and after this one in the list. @param {Source} source @param {Finding} finding */
function adjacentPairs(source, { a, b }) {
  const rows = listedPairs(source);
  const place = rows.findIndex((row) => pairKey(row.a, row.b) === pairKey(a.name, b.name));
  /** @param {number} step @param {string} label @param {string} key */
  const link = (step, label, key) => {
    const row = place < 0 ? undefined : rows[place + step];
    return row && el("a", { class: "button", href: pairLink(row.a, row.b) }, label, " ", el("kbd", {}, key));
  };
  return { previous: link(-1, "Previous pair", "["), next: link(1, "Next pair", "]") };
}

/** @param {HTMLElement} section */
function jumpTo(section) {
  section.focus({ preventScroll: true });
  section.scrollIntoView();
}

/** A figure that leads to the section behind it. @param {string} figure @param {string} label @param {HTMLElement} section */
function keyFact(figure, label, section) {
  return el("button", { class: "fact", click: () => jumpTo(section) }, el("b", {}, figure), el("span", {}, label));
}

/** @param {Finding} finding @param {FindingSide} earlier */
function precedenceText({ matches, earlier: side }, earlier) {
  if (earlier.standing === "archive") {
    return "is from an archive, and counts as earlier";
  }
  return `pushed ${matches.every((match) => match.first_on_server === side) ? "it" : "most of it"} first, of these two`;
}

/** @param {Overview} overview @param {Finding} finding @param {Record<"matches" | "unusual" | "timeline", HTMLElement>} cards */
function keyFacts(overview, finding, cards) {
  const { halfUnder } = standingOf(overview, finding.score);
  const { lines, others } = finding;
  const earlier = finding.earlier && finding[finding.earlier];
  return el(
    "div",
    { class: "facts" },
    keyFact(
      `Score ${scoreText(finding.score)}`,
      `half of the class stays at ${scoreText(halfUnder)} or less`,
      cards.unusual,
    ),
    keyFact(
      counted(finding.matches.length, "match", "matches"),
      `spanning ${counted(lines, "line")} of ${finding.a.name}`,
      cards.matches,
    ),
    others !== null &&
      keyFact(
        others === 0 ? "Nobody else" : counted(others, "other"),
        `${others > 1 ? "have" : "has"} all or most of the strongest match`,
        cards.matches,
      ),
    earlier
      ? keyFact(earlier.name, precedenceText(finding, earlier), cards.timeline)
      : keyFact("Order unknown", "no record shows who had most of it first", cards.timeline),
  );
}

/** @param {Source} source @param {string} a @param {string} b @returns {Promise<View>} */
export async function pairView(source, a, b) {
  const pair = await source.pair(a, b);
  const { finding } = pair;
  const title = `${finding.a.name} and ${finding.b.name}`;
  const viewer = new CodeViewer(finding, pairCode(pair));
  const { previous, next } = adjacentPairs(source, finding);
  const badges = el("span", {}, statusBadges(finding.flagged, finding.review.state));
  const notices = el("div", {}, pairNotices(finding));
  let decision = decisionCard(source, finding, decided);
  const cards = {
    matches: matchesCard(source.overview, finding, (match) => {
      viewer.select(match);
      viewer.node.scrollIntoView();
    }),
    unusual: unusualCard(source.overview, finding, source),
    timeline: timelineCard(finding),
  };

  /** @param {Finding} now */
  function decided(now) {
    const fresh = decisionCard(source, now, decided);
    decision.replaceWith(fresh);
    decision = fresh;
    decision.focus();
    refill(badges, statusBadges(now.flagged, now.review.state));
    refill(notices, pairNotices(now));
    showMasthead(source);
  }

  const cluster = source.overview.clusters.find(({ members }) => members.includes(a) && members.includes(b));
  const clusterSize = cluster?.members.length ?? 0;
  const heading = el(
    "div",
    { class: "toolbar" },
    el("h1", {}, title),
    badges,
    clusterSize > 2 && el("a", { href: viewLink("clusters") }, `in a cluster of ${clusterSize}`),
    el("span", { class: "end" }),
    previous,
    next,
    el("a", { class: "button", href: caseLink([finding.a.name, finding.b.name]) }, "Case file"),
    source.decide && el("button", { click: () => jumpTo(decision) }, "Decide ", el("kbd", {}, "d")),
  );
  const warnings = [finding.a, finding.b].map(supersededText).map((text) => text && notice(text));
  return {
    title,
    nodes: [
      [
        heading,
        notices,
        warnings,
        borrowedNotices(source.overview, finding),
        keyFacts(source.overview, finding, cards),
        viewer.node,
      ],
      [
        cards.unusual,
        cards.timeline,
        cards.matches,
        rareTextCard(finding, true),
        decision,
        allowingCard(source, finding),
      ],
    ],
    keys: {
      j: () => viewer.step(1),
      k: () => viewer.step(-1),
      "[": () => previous?.click(),
      "]": () => next?.click(),
      d: () => jumpTo(decision),
      Escape: () => location.assign(viewLink("pairs")),
    },
    shown: () => viewer.step(0),
  };
}
