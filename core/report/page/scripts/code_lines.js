import { indexAt } from "./code_model.js";
import { el } from "./dom.js";

const MATCH_HUES = 5;
const RENAMES_SHOWN = 12;

/** @param {number} match */
export function hueClass(match) {
  return `hue-${match % MATCH_HUES}`;
}

/** The number that names a match wherever its colour appears. @param {number} match */
export function matchTag(match) {
  return el("span", { class: `tag ${hueClass(match)}` }, match + 1);
}

/** @param {CodeFile} file @param {number} line */
function piecesOn(file, line) {
  const begin = file.lineStarts[line];
  const lineFeed = file.text.indexOf("\n", begin);
  const end = lineFeed < 0 ? file.text.length : lineFeed;
  const [first, last] = [begin, end - 1].map((offset) => indexAt(file.pieces, offset, (piece) => piece.begin));
  return file.pieces
    .slice(first, last + 1)
    .map((piece) => ({ ...piece, text: file.text.slice(Math.max(piece.begin, begin), Math.min(piece.end, end)) }));
}

/** Why the line counts for nothing, if it does; null for one without code. @param {CodeFile} file @param {number} line */
function asideReason(file, line) {
  const tokens = piecesOn(file, line).filter(({ kind }) => kind !== "space" && kind !== "comment");
  if (tokens.length === 0) {
    return null;
  }
  return tokens.every((token) => token.setAside) ? tokens[0].setAside : undefined;
}

/** @param {Piece & {text: string}} piece */
function pieceNode({ kind, text, setAside, renamed }) {
  if (setAside) {
    return el("span", { class: "aside", title: `${setAside} code` }, text);
  }
  if (renamed) {
    return el("span", { class: "renamed", title: `${renamed} on the other side` }, text);
  }
  return kind === "space" || kind === "name" || kind === "symbol" ? text : el("span", { class: kind }, text);
}

/** In a notebook, lines count within their cell. @param {CodeFile} file @param {number} line */
function lineLabel({ cells }, line) {
  const start = cells.findLast((cell) => cell.line <= line + 1);
  return start ? `[${start.cell}] ${line + 2 - start.line}` : line + 1;
}

/**
 * Draws lines `first` to `last`. A line in several matches takes the colour of `match`, or else of the latest.
 * @param {SideCode} side @param {CodeFile} file @param {number} first @param {number} last @param {number} [match]
 */
export function codeLines(side, file, first, last, match) {
  const nodes = [];
  /** @type {Piece["setAside"]} */
  let aside;
  for (let line = first; line <= last; ++line) {
    const matches = match === undefined ? (file.matchesAt.get(line) ?? []) : [match];
    const opening = matches.find((it) => side.passages[it].firstLine === line);
    const shown = opening ?? matches.at(-1);
    const reason = asideReason(file, line);
    const opensAside = reason && reason !== aside;
    aside = reason === null ? aside : reason;
    const classes = ["line", shown !== undefined && `matched ${hueClass(shown)}`, aside && "set-aside"];
    nodes.push(
      el(
        "div",
        { class: classes.filter(Boolean).join(" "), "data-match": shown },
        el("span", { class: "mark" }, opening !== undefined && match === undefined && matchTag(opening)),
        el("span", { class: file.cells.length > 0 ? "line-number cell" : "line-number" }, lineLabel(file, line)),
        el("code", {}, piecesOn(file, line).map(pieceNode)),
        opensAside && el("span", { class: "aside-label" }, reason),
      ),
    );
  }
  return nodes;
}

/** @param {Map<string, string>} renames */
export function renameList(renames) {
  const items = [...renames].slice(0, RENAMES_SHOWN).map(([from, to]) => [el("code", {}, `${from} → ${to}`), " "]);
  return (
    renames.size > 0 && [
      "Other names in the same places: ",
      items,
      renames.size > RENAMES_SHOWN && `and ${renames.size - RENAMES_SHOWN} more`,
    ]
  );
}

export function codeLegend() {
  return el(
    "p",
    { class: "legend hint" },
    el("span", {}, matchTag(0), " the same number on both sides is one match"),
    el("span", {}, el("code", { class: "renamed" }, "name"), " differs on the other side"),
    el("span", {}, el("code", { class: "aside" }, "grey italics"), " starter or common code, which counts for nothing"),
  );
}
