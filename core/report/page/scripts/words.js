// The words that the pages share. Scores and places read as in wording.cpp.

import { el, notice } from "./dom.js";

export const CLONE_TYPES = {
  exact: "Identical (type 1)",
  renamed: "Names or values changed (type 2)",
  gapped: "Statements changed (type 3)",
  semantic: "Same behaviour (type 4)",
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

/** @param {number} share */
export function percentText(share) {
  return `${Math.round(share * 100)}%`;
}

/** Rounds down, so that a score below the threshold never reads as reaching it. @param {number} score */
export function scoreText(score) {
  const roundingError = 1e-6;
  return (Math.floor(score * 100 + roundingError) / 100).toFixed(2);
}

/** In the reader's time zone, which it names. @param {string} time */
export function timeText(time) {
  return new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "long" });
}

/** @param {Region} region */
export function placeText({ path, first, last }) {
  const from = first.cell ? `cell ${first.cell}:${first.line}` : first.line;
  const to = last.cell === first.cell ? last.line : `cell ${last.cell}:${last.line}`;
  return `${path}:${from}-${to}`;
}

/** @param {number} others */
export function holdersText(others) {
  return others === 0 ? "Nobody else has it" : `${counted(others, "other has", "others have")} it too`;
}

/** @param {Match} match */
export function matchText(match) {
  return [CLONE_TYPES[match.type], counted(match.a.lines, "line"), holdersText(match.other_holders)].join(" · ");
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
