import { borrowedCount } from "./borrowed.js";
import { el, elementById } from "./dom.js";
import { currentRoute, viewLink } from "./routes.js";

function themeButton() {
  const root = document.documentElement;
  const isDark = () => getComputedStyle(root).colorScheme === "dark";
  const label = () => (isDark() ? "Light theme" : "Dark theme");
  const button = el("button", { class: "quiet" }, label());
  button.addEventListener("click", () => {
    root.dataset.theme = isDark() ? "light" : "dark";
    button.textContent = label();
  });
  return button;
}

/** @param {Overview} overview */
function navigation(overview) {
  const view = currentRoute().get("view") ?? "pairs";
  /** @param {string} name @param {string} label @param {number} [count] */
  const tab = (name, label, count) =>
    el(
      "a",
      { href: viewLink(name), "aria-current": name === view && "page" },
      label,
      count !== undefined && el("span", { class: "count" }, count.toLocaleString("en")),
    );
  return el(
    "nav",
    { "aria-label": "Report" },
    tab("pairs", "Pairs", overview.pairs.length),
    tab("clusters", "Clusters", overview.clusters.length),
    overview.groups.length > 0 && tab("clones", "Repeated code", overview.groups.length),
    borrowedCount(overview) > 0 && tab("borrowed", "Borrowed code", borrowedCount(overview)),
    tab("skipped", "Not compared", overview.skipped.length + overview.too_small.length),
    tab("settings", "Settings"),
  );
}

/** Each tab counts the entries that its page lists. @param {Source} source */
export function showMasthead({ overview, isCase, assignments }) {
  elementById("masthead").replaceChildren(
    el("span", { class: "brand" }, "twinprint"),
    el(
      "span",
      { class: "course" },
      assignments.length > 1 && [el("a", { href: location.pathname }, "Assignments"), " / "],
      overview.title,
    ),
    isCase ? el("span", { class: "spacer" }) : navigation(overview),
    themeButton(),
  );
}
