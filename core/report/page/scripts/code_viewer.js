import { codeLegend, hueClass, matchTag, renameList } from "./code_lines.js";
import { CodePane } from "./code_pane.js";
import { el, refill, svg } from "./dom.js";
import { NO_MATCH } from "./evidence.js";
import { matchText, percentText } from "./words.js";

/** Pixels of code that stay in view above the current match. */
const ROOM_ABOVE_MATCH = 81;

/** @param {FindingSide} findingSide */
function paneHeading({ name, share, superseded, standing, origin }) {
  return el(
    "div",
    { class: "pane-heading" },
    el("b", {}, name),
    standing === "archive" && el("span", { class: "badge" }, "Archive"),
    superseded &&
      el("span", { class: "badge reopened" }, origin.fate === "refused" ? "Refused push" : "Earlier version"),
    el("span", { class: "hint end" }, `${percentText(share)} of its own code matches`),
  );
}

/** A pair's code side by side, with a ribbon between the two ends of each match. */
export class CodeViewer {
  /** @param {Finding} finding @param {PairCode} code */
  constructor(finding, code) {
    this.matches = finding.matches;
    this.code = code;
    this.current = 0;
    const redraw = () => this.drawRibbons();
    this.panes = [new CodePane(finding.a, code.a, redraw), new CodePane(finding.b, code.b, redraw)];
    /** Tells a reader's scrolling from our own. */
    this.scrollTops = [0, 0];
    this.ribbons = svg("svg", { class: "ribbons", "aria-hidden": true });
    this.status = el("span", { role: "status" }, NO_MATCH);
    this.renames = el("p", { class: "renames hint" });
    this.together = el("input", { type: "checkbox", checked: true });
    const [left, right] = this.panes.map((pane) => pane.node);
    const headings = [paneHeading(finding.a), el("div", { class: "pane-heading" }), paneHeading(finding.b)];
    const columns = el("div", { class: "panes" }, headings, left, this.ribbons, right);
    this.node = el(
      "section",
      { class: "card viewer", "aria-label": "Code" },
      this.toolbar(),
      columns,
      this.renames,
      codeLegend(),
    );
    columns.addEventListener("click", (event) => this.clicked(event));
    this.panes.forEach((pane, side) => pane.node.addEventListener("scroll", () => this.scrolled(side)));
    new ResizeObserver(redraw).observe(columns);
  }

  toolbar() {
    const disabled = this.matches.length === 0;
    return el(
      "div",
      { class: "toolbar" },
      el("button", { click: () => this.step(-1), disabled }, "Previous ", el("kbd", {}, "k")),
      el("button", { click: () => this.step(1), disabled }, "Next ", el("kbd", {}, "j")),
      this.status,
      el("label", { class: "hint end" }, this.together, " Scroll together"),
    );
  }

  /** @param {number} by */
  step(by) {
    if (this.matches.length > 0) {
      this.select((this.current + by + this.matches.length) % this.matches.length);
    }
  }

  /** Brings both ends of a match to the same height. @param {number} match @param {CodePane} [still] Is not moved. */
  select(match, still) {
    this.current = match;
    const tops = this.panes.map((pane) => pane.extentOf(match).top);
    const room = still ? still.extentOf(match).top - still.node.scrollTop : Math.min(ROOM_ABOVE_MATCH, ...tops);
    this.panes.forEach((pane, side) => {
      pane.highlight(match);
      pane.node.scrollTop = tops[side] - room;
      this.scrollTops[side] = pane.node.scrollTop;
    });
    refill(this.status, ["Match ", matchTag(match), ` of ${this.matches.length} · ${matchText(this.matches[match])}`]);
    refill(this.renames, renameList(this.code.renames[match]));
    this.drawRibbons();
  }

  /** @param {Event} event */
  clicked({ target }) {
    const marked = target instanceof Element ? target.closest("[data-match]") : null;
    if (marked && getSelection()?.isCollapsed) {
      const pane = this.panes.find(({ node }) => node.contains(marked));
      this.select(Number(marked.getAttribute("data-match")), pane);
    }
  }

  /** @param {number} side */
  scrolled(side) {
    const [own, other] = [this.panes[side].node, this.panes[1 - side].node];
    if (this.together.checked && own.scrollTop !== this.scrollTops[side]) {
      other.scrollTop += own.scrollTop - this.scrollTops[side];
      this.scrollTops[1 - side] = other.scrollTop;
    }
    this.scrollTops[side] = own.scrollTop;
    this.drawRibbons();
  }

  drawRibbons() {
    const { width, height } = this.ribbons.getBoundingClientRect();
    const middle = width / 2;
    const ribbons = this.matches.map((_, match) => {
      const [a, b] = this.panes.map((pane) => {
        const { top, bottom } = pane.extentOf(match);
        return { top: top - pane.node.scrollTop, bottom: bottom - pane.node.scrollTop };
      });
      const d =
        `M0 ${a.top} C${middle} ${a.top} ${middle} ${b.top} ${width} ${b.top} V${b.bottom} ` +
        `C${middle} ${b.bottom} ${middle} ${a.bottom} 0 ${a.bottom} Z`;
      const classes = `${hueClass(match)} ${match === this.current ? "current" : ""}`;
      const inView = [a, b].some(({ top, bottom }) => bottom > 0 && top < height);
      return inView && svg("path", { d, class: classes, "data-match": match });
    });
    refill(this.ribbons, ribbons);
  }
}
