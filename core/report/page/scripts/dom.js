// All content is built through these, as nodes. No text is ever parsed as HTML.

/** @typedef {Record<string, string | number | boolean | undefined | ((event: Event) => void)>} Attributes */

/** Characters that would hide or reorder the text around them. */
const STEERING_CHARACTERS = /(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** @param {string} character */
function escapedCharacter(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** @param {Element} parent @param {Child} child */
export function append(parent, child) {
  if (Array.isArray(child)) {
    child.forEach((item) => append(parent, item));
  } else if (child instanceof Node) {
    parent.append(child);
  } else if (typeof child === "string" || typeof child === "number") {
    parent.append(String(child).replace(STEERING_CHARACTERS, escapedCharacter));
  }
}

/** @param {Element} parent @param {Child} child */
export function refill(parent, child) {
  parent.replaceChildren();
  append(parent, child);
}

/** @template {Element} E @param {E} element @param {Attributes} attributes @param {Child[]} children */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name, value);
    } else if (value !== undefined && value !== false) {
      element.setAttribute(name, String(value));
    }
  }
  append(element, children);
  return element;
}

/**
 * Makes an element. A function among the attributes listens to the event of that name.
 * @template {keyof HTMLElementTagNameMap} K @param {K} tag @param {Attributes} attributes @param {Child[]} children
 */
export function el(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/** @template {keyof SVGElementTagNameMap} K @param {K} tag @param {Attributes} attributes @param {Child[]} children */
export function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @param {string} id */
export function elementById(id) {
  const element = document.getElementById(id);
  if (!element) {
    throw new Error("This report is incomplete. Write it again.");
  }
  return element;
}

/** @param {string} title @param {Child[]} children */
export function card(title, ...children) {
  return el("section", { class: "card", "aria-label": title, tabindex: -1 }, el("h2", {}, title), children);
}

/** @param {Child[]} children */
export function hint(...children) {
  return el("p", { class: "hint" }, children);
}

/** @param {Child[]} children */
export function notice(...children) {
  return el("p", { class: "notice" }, children);
}

/** @param {unknown} error */
export function errorBox(error) {
  return el("p", { class: "notice", role: "alert" }, error instanceof Error ? error.message : String(error));
}

/** A bar beside a figure. @param {number} share @param {string} label */
export function meter(share, label) {
  const fill = el("span");
  fill.style.width = `${share * 100}%`;
  return el("span", { class: "meter" }, el("b", {}, label), el("span", { class: "track" }, fill));
}

/** @param {[string, Child][]} entries Those without a value are left out. */
export function definitions(entries) {
  return el(
    "dl",
    {},
    entries.filter(([, value]) => value).map(([term, value]) => [el("dt", {}, term), el("dd", {}, value)]),
  );
}
