import { plainTable } from "./data_table.js";
import { card, el, hint, meter } from "./dom.js";
import { counted, FATES, percentText, scoreText, timeText } from "./words.js";

/** A version "has" the matched code once it holds this much of the most that any version held. */
const MOST_OF_THE_CODE = 0.8;
const SHORT_COMMIT = 10;

/** @param {Origin} origin */
function whenText({ received, claimed, commit }) {
  if (received) {
    return timeText(received);
  }
  return claimed ? `${timeText(claimed)} (the ${commit ? "author" : "platform"}'s claim)` : "an unknown time";
}

/** @param {Origin} origin */
function versionText({ push, commit, ref }) {
  // Without a commit, the ref says which attempt on a platform it is.
  const parts = [push && `push ${push}`, commit ? `commit ${commit.slice(0, SHORT_COMMIT)}` : ref];
  return parts.filter(Boolean).join(", ");
}

/** @param {FindingSide} side */
function datedSteps({ timeline }) {
  return timeline.filter(({ received, claimed }) => received || claimed);
}

/** How and when one side came to have the matched code. @param {FindingSide} side */
function arrivalText(side) {
  const steps = datedSteps(side);
  const most = Math.max(0, ...steps.map(({ share }) => share));
  if (most === 0) {
    return side.standing === "archive"
      ? "is from an archive, and counts as earlier."
      : "has no dated version that can be traced to the matches.";
  }
  const gains = steps.map(({ share }, i) => share - (steps[i - 1]?.share ?? 0));
  const first = steps.findIndex(({ share }) => share > 0);
  const complete = steps.findIndex(({ share }) => share >= MOST_OF_THE_CODE * most);
  const arrival = [whenText(steps[complete]), versionText(steps[complete])].filter(Boolean).join(", in ");
  const code = `${steps[complete].share < 1 ? `about ${percentText(steps[complete].share)} of ` : ""}the matched code`;
  if (complete === 0) {
    return `had ${code} in the first version seen: ${arrival}.`;
  }
  if (gains[complete] >= MOST_OF_THE_CODE * most) {
    return `gained ${gains[complete] < 1 ? `about ${percentText(gains[complete])} of ` : ""}the matched code in one step: ${arrival}.`;
  }
  return `gained ${code} gradually, over ${complete - first + 1} versions, from ${whenText(steps[first])} to ${arrival}.`;
}

/** For a side whose compared version is not its latest. @param {FindingSide} side */
export function supersededText({ name, origin, superseded }) {
  const details = [versionText(origin), FATES[origin.fate]].filter(Boolean).join(", ");
  const other = origin.commit && !origin.push ? "another version" : "an earlier version";
  const version = `${origin.fate === "refused" ? "a refused push" : other} of ${name}${details && ` (${details})`}`;
  return superseded && `What is compared here is ${version}. The latest version may have less of this code, or none.`;
}

/** @param {TimelineStep} step */
function stepCell(step) {
  return [
    meter(step.share, percentText(step.share)),
    FATES[step.fate] && el("span", { class: "badge reopened" }, FATES[step.fate]),
    el(
      "div",
      { class: "hint" },
      [versionText(step), step.commit && step.ref?.replace("refs/heads/", "")].filter(Boolean).join(", "),
    ),
  ];
}

/** Both sides' versions in order of time, but for those that changed nothing. @param {FindingSide[]} sides */
function timelineTable(sides) {
  const all = sides.flatMap((side) =>
    datedSteps(side).map((step, i, steps) => ({
      side,
      step,
      telling: step.share !== steps[i - 1]?.share || step.fate !== "landed" || step.commit === side.origin.commit,
    })),
  );
  /** @param {Origin} origin */
  const time = ({ received, claimed }) => Date.parse(received ?? claimed ?? "");
  const rows = all
    .filter(({ telling }) => telling)
    .sort((x, y) => time(x.step) - time(y.step) || (x.step.push ?? 0) - (y.step.push ?? 0));
  /** @type {Column<(typeof rows)[number]>[]} */
  const columns = [
    { title: "When", cell: ({ step }) => whenText(step) },
    ...sides.map((side) => ({
      title: side.name,
      cell: (/** @type {(typeof rows)[number]} */ row) => row.side === side && stepCell(row.step),
    })),
  ];
  return [
    plainTable(columns, rows),
    hint(
      "The shares are estimates: they tell how many samples of the matched code each version held, up to renaming. ",
      rows.length < all.length &&
        `Left out: ${counted(all.length - rows.length, "version")} with the same share as the one before.`,
    ),
  ];
}

/** What one side was told because of the other. @param {FindingSide} side */
function warningLines({ name, warnings }) {
  return warnings.map(({ time, score, refused }) =>
    el(
      "p",
      {},
      el("b", {}, name),
      ` ${refused ? "had a push refused" : "was warned"} on ${timeText(time)}, when this pair scored ${scoreText(score)}.`,
    ),
  );
}

/** @param {Finding} finding */
export function timelineCard({ a, b }) {
  const steps = [a, b].flatMap(datedSteps);
  if (steps.length === 0) {
    return card("Timeline", hint("These submissions came without history, so no date shows who had the code first."));
  }
  return card(
    "Timeline",
    [a, b].map((side) => el("p", {}, el("b", {}, side.name), " ", arrivalText(side), " ", supersededText(side))),
    [a, b].flatMap(warningLines),
    timelineTable([a, b]),
    hint(
      steps.some(({ received }) => received) &&
        "Times without a label are the server's. Pushing first does not prove who wrote the code. ",
      steps.some(({ received, commit }) => !received && commit) &&
        "A commit's date is its author's claim: it can be set to anything, and decides nothing here. ",
      steps.some(({ received, commit }) => !received && !commit) &&
        "A platform's time says when it received a hand-in. Handing in first does not prove who wrote the code.",
    ),
  );
}
