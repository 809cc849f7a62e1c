// The words that the pages share. Scores and places read as in wording.cpp.

import { el, notice } from "./dom.js";

export const CLONE_TYPES = {
  exact: "Same tokens (type 1)",
  renamed: "Other names or values (type 2)",
  gapped: "Partly different (type 3)",
  semantic: "Similar operations (type 4)",
};

export const REVIEW_STATES = {
  open: "No decision",
  confirmed: "Confirmed",
  dismissed: "Dismissed",
  allowed: "Allowed",
  reopened: "Reopened",
};

export const FATES = {
  landed: "",
  pending: "not known to have landed",
  refused: "refused",
  overwritten: "force-pushed away",
};

/** @param {number} count @param {string} noun @param {string} plural */
export function counted(count, noun, plural = `${noun}s`) {
  return `${count.toLocaleString("en")} ${count === 1 ? noun : plural}`;
}

/** The whole hundredths in a score or share. @param {number} value */
function hundredths(value) {
  const roundingError = 1e-6;
  return Math.floor(value * 100 + roundingError);
}

/** Rounds down, so that only all of it reads as 100%. @param {number} share */
export function percentText(share) {
  return `${hundredths(share)}%`;
}

/** Rounds down, so that a score below the threshold never reads as reaching it. @param {number} score */
export function scoreText(score) {
  return (hundredths(score) / 100).toFixed(2);
}

/** The course's zone, whatever the browser's is. */
let shownZone = "UTC";

/** One that this browser does not know leaves the times in UTC. @param {string} zone */
export function showTimesIn(zone) {
  try {
    new Date().toLocaleString("en-GB", { timeZone: zone });
    shownZone = zone;
  } catch {
    shownZone = "UTC";
  }
}

/** It names the zone, and its offset or season, as an hour comes twice when the clocks go back. @param {string} time */
export function timeText(time) {
  const text = new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "long", timeZone: shownZone });
  return shownZone === "UTC" ? text : `${text} (${shownZone})`;
}

/** @param {Region} region */
export function placeText({ path, first, last }) {
  const from = first.cell ? `cell ${first.cell}:${first.line}` : first.line;
  const to = last.cell === first.cell ? last.line : `cell ${last.cell}:${last.line}`;
  return `${path}:${from}-${to}`;
}

/** @param {string} text */
export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** @param {Match} match */
export function kindText({ type, weak }) {
  return weak ? "May be chance" : CLONE_TYPES[type];
}

/** @param {Match} match */
export function matchText(match) {
  const { a, b } = match;
  const lines = a.lines === b.lines ? counted(a.lines, "line") : `${a.lines} and ${b.lines} lines`;
  return [kindText(match), lines, capitalised(match.holders_text)].join(" · ");
}

/** @param {number} count @param {string} noun */
export function leftOutNotice(count, noun) {
  return count > 0 && notice(`To stay small, this report leaves out ${counted(count, noun)}. --format json has all.`);
}

/** @param {boolean} flagged @param {ReviewState} state */
export function statusBadges(flagged, state) {
  return [
    (flagged || state === "open") &&
      el("span", { class: flagged ? "badge flagged" : "badge" }, flagged ? "Flagged" : "Not flagged"),
    state !== "open" && el("span", { class: `badge ${state}` }, REVIEW_STATES[state]),
  ];
}
