import { borrowedView } from "./scripts/borrowed.js";
import { caseView } from "./scripts/case.js";
import { clonesView } from "./scripts/clones.js";
import { clustersView } from "./scripts/clusters.js";
import { el, elementById, errorBox, refill } from "./scripts/dom.js";
import { fileSource } from "./scripts/file_source.js";
import { assignmentsView, chosenAssignment, fetchAssignments, liveSource } from "./scripts/live_source.js";
import { showMasthead } from "./scripts/masthead.js";
import { overviewView } from "./scripts/overview.js";
import { pairView } from "./scripts/pair.js";
import { currentRoute } from "./scripts/routes.js";
import { settingsView } from "./scripts/settings.js";
import { skippedView } from "./scripts/skipped.js";
import { showTimesIn } from "./scripts/words.js";

/** @type {View | undefined} */
let shownView;

/** @param {Source} source @param {URLSearchParams} route @returns {View | Promise<View>} */
function viewFor(source, route) {
  if (source.isCase) {
    return caseView(source, []);
  }
  switch (route.get("view")) {
    case "pair":
      return pairView(source, route.get("a") ?? "", route.get("b") ?? "");
    case "case":
      return caseView(source, route.getAll("of"));
    case "clusters":
      return clustersView(source);
    case "clones":
      return clonesView(source.overview);
    case "borrowed":
      return borrowedView(source);
    case "skipped":
      return skippedView(source.overview);
    case "settings":
      return settingsView(source);
    default:
      return overviewView(source);
  }
}

/** @param {View} view */
function show(view) {
  const main = elementById("view");
  shownView = view;
  document.title = `${view.title} · twinprint`;
  refill(main, view.nodes);
  main.focus({ preventScroll: true });
  scrollTo(0, 0);
  view.shown?.();
}

/** @param {unknown} error @returns {View} */
function errorView(error) {
  return { title: "Not available", nodes: errorBox(error) };
}

/** @param {Source} source */
async function followRoute(source) {
  const hash = location.hash;
  const view = await Promise.resolve()
    .then(() => viewFor(source, currentRoute()))
    .catch(errorView);
  // The reader may have gone on while the daemon was answering.
  if (hash === location.hash) {
    showMasthead(source);
    show(view);
  }
}

/** @param {KeyboardEvent} event */
function handleKey(event) {
  const typing = event.target instanceof Element && event.target.matches("input[type=search], textarea, select");
  const altGraph = event.getModifierState("AltGraph");
  const action = shownView?.keys?.[event.key];
  if (action && !typing && !event.metaKey && (altGraph || !event.ctrlKey)) {
    event.preventDefault();
    action();
  }
}

/** @param {Source} source */
function browse(source) {
  showTimesIn(source.overview.basis.time_zone);
  addEventListener("hashchange", () => followRoute(source));
  addEventListener("keydown", handleKey);
  return followRoute(source);
}

async function start() {
  if (document.getElementById("overview")) {
    return browse(fileSource());
  }
  show({ title: "Loading", nodes: el("p", { class: "empty", role: "status" }, "Comparing the class…") });
  const assignments = await fetchAssignments();
  const assignment = chosenAssignment(assignments);
  return assignment ? browse(await liveSource(assignment, assignments)) : show(assignmentsView(assignments));
}

start().catch((error) => show(errorView(error)));
