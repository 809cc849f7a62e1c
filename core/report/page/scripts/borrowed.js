import { changeButton } from "./allowing.js";
import { plainTable } from "./data_table.js";
import { card, el, hint, notice } from "./dom.js";
import { counted, leftOutNotice, timeText } from "./words.js";

/** How many rows the page has. @param {Overview} overview */
export function borrowedCount({ widespread_files: files, borrowed_matches: matches, allowed_code: allowed }) {
  return files.length + matches.length + allowed.length;
}

/** @param {HeldFile[]} files */
function heldFiles(files) {
  return files.map(({ submission, path }) => el("div", {}, submission, " ", el("code", {}, path)));
}

/** @param {Source} source */
function widespreadCard(source) {
  const { widespread_files: files, left_out: leftOut } = source.overview;
  /** @type {Column<WidespreadFile>[]} */
  const columns = [
    { title: "File", cell: ({ name }) => el("code", {}, name) },
    { title: "Lines", cell: ({ lines }) => lines, numeric: true },
    { title: "In scores", cell: ({ counts }) => (counts ? "Yes" : "No") },
    {
      title: "Held by",
      cell: ({ holders }) =>
        el(
          "details",
          { open: holders.length <= 10 },
          el("summary", {}, counted(holders.length, "submission")),
          heldFiles(holders),
        ),
    },
  ];
  if (source.allowCode) {
    columns.push({
      title: "Answer",
      cell: ({ holders }) => {
        const held = holders.find(({ submission }) => !submission.startsWith("archive:")) ?? holders[0];
        return changeButton(`Allow ${held.submission}'s for everybody`, () => source.allowCode?.(held, ""));
      },
    });
  }
  return (
    files.length > 0 &&
    card(
      "May students use these files?",
      hint(
        "Their holders have them nearly unchanged, beside work of their own. Alone they warn nobody. If they may not be " +
          "used, ask the holders, or run twinprint with --count-widespread to have them compared like any other file.",
      ),
      plainTable(columns, files),
      leftOutNotice(leftOut.widespread_files, "file"),
    )
  );
}

/** @param {Overview} overview */
function borrowedMatchesCard({ borrowed_matches: matches, left_out: leftOut }) {
  /** @type {Column<(typeof matches)[number]>[]} */
  const columns = [
    { title: "Left out as borrowed", cell: (match) => heldFiles(match.left_out) },
    { title: "Much like", cell: (match) => heldFiles([match.own]) },
  ];
  return (
    matches.length > 0 &&
    card(
      "Left out, but like somebody's own work",
      hint("Read them: each may be a library that the other has too, or a copy. An include pattern has them compared."),
      plainTable(columns, matches),
      leftOutNotice(leftOut.borrowed_matches, "file"),
    )
  );
}

/** @param {Source} source */
function allowedCard(source) {
  const allowed = source.overview.allowed_code;
  /** @type {Column<(typeof allowed)[number]>[]} */
  const columns = [
    { title: "Number", cell: ({ number }) => number, numeric: true },
    { title: "Code", cell: ({ name }) => el("code", {}, name) },
    { title: "Allowed", cell: ({ time, reviewer }) => [timeText(time), reviewer && ` by ${reviewer}`] },
    { title: "Note", cell: ({ note }) => note },
  ];
  if (source.disallowCode) {
    columns.push({
      title: "Undo",
      cell: ({ number }) => changeButton("Take back", () => source.disallowCode?.(number)),
    });
  }
  return (
    allowed.length > 0 &&
    card("Allowed for everybody", hint("It counts as starter code."), plainTable(columns, allowed))
  );
}

/** @param {Source} source @returns {View} */
export function borrowedView(source) {
  return {
    title: "Borrowed code",
    nodes: [
      el("h1", {}, "Borrowed code"),
      hint("Libraries and tools' output that were recognised are listed under Not compared."),
      borrowedMatchesCard(source.overview),
      widespreadCard(source),
      allowedCard(source),
    ],
  };
}

/** What both sides of a pair have, but their score leaves out. @param {Overview} overview @param {Finding} finding */
export function borrowedNotices({ widespread_files: files, borrowed_matches: matches }, { a, b }) {
  /** @param {HeldFile[]} held */
  const hasBoth = (held) => [a, b].every(({ name }) => held.some(({ submission }) => submission === name));
  const isPairs = (/** @type {HeldFile} */ { submission }) => submission === a.name || submission === b.name;
  return [
    files
      .filter(({ holders }) => hasBoth(holders))
      .map(({ name, counts }) =>
        notice(`Both hold ${name}, which may be borrowed. It counts towards ${counts ? "their" : "no"} score.`),
      ),
    matches
      .filter(({ left_out: leftOut, own }) => isPairs(own) && hasBoth([...leftOut, own]))
      .flatMap(({ left_out: leftOut, own }) =>
        leftOut
          .filter(isPairs)
          .map(({ submission, path }) =>
            notice(
              `${path} of ${submission} was left out as borrowed, but is much like ${own.path} of ${own.submission}.`,
            ),
          ),
      ),
  ];
}
