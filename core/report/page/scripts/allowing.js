import { card, el, errorBox, hint } from "./dom.js";
import { placeText } from "./words.js";

/**
 * A button that asks the daemon for a change, and then draws the page anew.
 * @param {string} label @param {() => Promise<void> | undefined} change
 */
export function changeButton(label, change) {
  const button = el("button", {}, label);
  const problem = el("span");
  button.addEventListener("click", async () => {
    button.disabled = true;
    try {
      await change();
      dispatchEvent(new Event("hashchange"));
    } catch (error) {
      problem.replaceChildren(errorBox(error));
      button.disabled = false;
    }
  });
  return [button, problem];
}

/** What may be allowed of one side: each match, and each file that has one. @param {Finding} finding */
function placesIn(finding) {
  // Work from another assignment is not in this one's store.
  const key = finding.a.standing === "student" ? "a" : "b";
  const side = finding[key];
  /** @param {string} path @returns {CodePlace} */
  const file = (path) => ({ submission: side.name, path, sha256: side.files.find((it) => it.path === path)?.sha256 });
  const regions = finding.matches.map((match) => match[key]);
  return [
    ...regions.map((region, i) => ({
      label: `Match ${i + 1}: ${placeText(region)} of ${side.name}`,
      place: { ...file(region.path), first: region.first, last: region.last },
    })),
    ...[...new Set(regions.map(({ path }) => path))].map((path) => ({
      label: `The whole file ${path} of ${side.name}`,
      place: file(path),
    })),
  ];
}

/** Lets staff allow some of a pair's matched code for the whole class. @param {Source} source @param {Finding} finding */
export function allowingCard(source, finding) {
  const places = placesIn(finding);
  if (places.length === 0) {
    return null;
  }
  const title = "Code that everybody may use";
  if (!source.allowCode) {
    return card(title, hint("Allow it with twinprint review allow-code, or give it to twinprint scan as --starter."));
  }
  const choice = el(
    "select",
    { "aria-label": "Code to allow" },
    places.map(({ label }) => el("option", {}, label)),
  );
  const note = el("textarea", { rows: 1, "aria-label": "Why it is allowed", placeholder: "Why it is allowed" });
  const allow = () => source.allowCode?.(places[choice.selectedIndex].place, note.value);
  return card(
    title,
    note,
    el("div", { class: "toolbar" }, choice, changeButton("Allow for everybody", allow)),
    hint(
      "It then counts as starter code in this assignment, and statuses that rested on it clear. You can take it back " +
        "under Borrowed code.",
    ),
  );
}
