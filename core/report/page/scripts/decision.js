import { card, el, errorBox, hint } from "./dom.js";
import { REVIEW_STATES, timeText } from "./words.js";

/** @type {[ReviewState, string][]} */
const DECISIONS = [
  ["confirmed", "Confirm"],
  ["dismissed", "Dismiss"],
  ["allowed", "Allow collaboration"],
];

/** @param {Finding["review"]} review */
export function reviewText({ state, note, reviewer, time }) {
  const by = [reviewer && `by ${reviewer}`, time && `on ${timeText(time)}`].filter(Boolean).join(" ");
  return [
    el(
      "p",
      { role: "status" },
      el("b", {}, REVIEW_STATES[state]),
      state === "reopened" ? ": new code matches since it was dismissed" : state === "open" && by && "; last changed",
      by && ` ${by}`,
      ".",
    ),
    note && el("blockquote", {}, note),
  ];
}

/** @param {Finding["review"]} review @param {(state: ReviewState, note: string) => Promise<void>} decide */
function decisionForm(review, decide) {
  const note = el("textarea", {
    rows: 3,
    "aria-label": "Note",
    placeholder: "Note for the record; students never see it",
  });
  note.value = review.note;
  const problem = el("div");
  const form = el("fieldset", { "aria-label": "Record a decision" });
  /** @param {ReviewState} state @param {string} label */
  const button = (state, label) => {
    const click = async () => {
      form.disabled = true;
      await decide(state, note.value).catch((error) => problem.replaceChildren(errorBox(error)));
      form.disabled = false;
    };
    return el("button", { click }, label);
  };
  const undecided = review.state === "open" || review.state === "reopened";
  form.append(
    note,
    el(
      "div",
      { class: "toolbar" },
      DECISIONS.map(([state, label]) => button(state, label)),
      el("span", { class: "end" }),
      button(undecided ? "open" : review.state, "Save note"),
      !undecided && button("open", "Take back"),
    ),
    hint(
      "A dismissed pair comes back only if new code matches; an allowed pair never does. Both clear the students' " +
        "statuses and let refused pushes in.",
    ),
    problem,
  );
  return form;
}

/**
 * The decision on a pair, with a form where the source can record one.
 * @param {Source} source @param {Finding} finding @param {(finding: Finding) => void} decided
 */
export function decisionCard(source, finding, decided) {
  const { a, b, review } = finding;
  /** @param {ReviewState} state @param {string} note */
  const decide = async (state, note) => {
    await source.decide?.(a.name, b.name, state, note);
    decided((await source.pair(a.name, b.name)).finding);
  };
  return card(
    "Decision",
    reviewText(review),
    source.decide
      ? decisionForm(review, decide)
      : hint("This file is a copy. Decisions are recorded with twinprint review, or on the daemon's staff pages."),
  );
}
