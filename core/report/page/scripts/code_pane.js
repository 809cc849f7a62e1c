import { codeLines } from "./code_lines.js";
import { el, hint } from "./dom.js";
import { counted } from "./words.js";

const CONTEXT_LINES = 4;
const SHORTEST_FOLD = 8;
/** How much of a file shows when the pair has no match at all. */
const OPENING_LINES = 300;

/** Splits a file into stretches that are shown or folded. @param {CodeFile} file */
function stretchesOf(file) {
  const shown = file.lineStarts.map((_, line) => file.matchesAt.size === 0 && line < OPENING_LINES);
  for (const line of file.matchesAt.keys()) {
    shown.fill(true, Math.max(0, line - CONTEXT_LINES), line + CONTEXT_LINES + 1);
  }
  const stretches = [];
  for (let first = 0; first < shown.length;) {
    const change = shown.indexOf(!shown[first], first);
    const end = change < 0 ? shown.length : change;
    stretches.push({ first, last: end - 1, folded: !shown[first] && end - first >= SHORTEST_FOLD });
    first = end;
  }
  return stretches;
}

/** One side's code, scrolling on its own, with long unmatched stretches folded. */
export class CodePane {
  /** @param {FindingSide} findingSide @param {SideCode} side @param {() => void} unfolded */
  constructor(findingSide, side, unfolded) {
    this.side = side;
    this.unfolded = unfolded;
    /** @type {Map<CodeFile, HTMLElement[]>} */
    this.lines = new Map(side.files.map((file) => [file, []]));
    const others = findingSide.files.length - side.files.length;
    this.node = el(
      "div",
      { class: "pane code", tabindex: 0, role: "region", "aria-label": `Code of ${findingSide.name}` },
      side.files.map((file) => this.fileNode(file)),
      others > 0 && hint(`${counted(others, "other file has", "other files have")} no match to show.`),
    );
  }

  /** @param {CodeFile} file */
  fileNode(file) {
    const parts = stretchesOf(file).map(({ first, last, folded }) =>
      folded ? this.fold(file, first, last) : this.draw(file, first, last),
    );
    return el("div", {}, el("div", { class: "file-name" }, file.path), parts);
  }

  /** @param {CodeFile} file @param {number} first @param {number} last */
  draw(file, first, last) {
    const nodes = codeLines(this.side, file, first, last);
    const lines = this.lines.get(file) ?? [];
    nodes.forEach((node, i) => (lines[first + i] = node));
    return nodes;
  }

  /** @param {CodeFile} file @param {number} first @param {number} last */
  fold(file, first, last) {
    const button = el("button", { class: "fold" }, `Show ${counted(last - first + 1, "line")} outside the matches`);
    button.addEventListener("click", () => {
      button.replaceWith(el("div", {}, this.draw(file, first, last)));
      this.node.focus({ preventScroll: true });
      this.unfolded();
    });
    return button;
  }

  /** @param {number} match */
  linesOf(match) {
    const { file, firstLine, lastLine } = this.side.passages[match];
    return this.lines.get(file)?.slice(firstLine, lastLine + 1) ?? [];
  }

  /** The top and bottom of a match, from the top of the pane's content. @param {number} match */
  extentOf(match) {
    const lines = this.linesOf(match);
    const last = lines[lines.length - 1];
    return { top: lines[0].offsetTop, bottom: last.offsetTop + last.offsetHeight };
  }

  /** @param {number} match */
  highlight(match) {
    this.node.querySelectorAll(".current").forEach((line) => line.classList.remove("current"));
    this.linesOf(match).forEach((line) => line.classList.add("current"));
  }
}
