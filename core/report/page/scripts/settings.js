import { card, definitions, el } from "./dom.js";
import { counted, percentText, scoreText } from "./words.js";

/** @param {Overview} overview */
export function settingsList({
  settings,
  threshold,
  twinprint_version: version,
  compared_pairs: compared,
  allowed_code: allowed,
}) {
  const detectors = settings.detectors.map(({ name, parameters }) => {
    const values = Object.entries(parameters).map(([key, value]) => `${key} = ${value}`);
    return el("div", {}, name, values.length > 0 && ` (${values.join(", ")})`);
  });
  const whose = settings.threshold === null ? "the detector's own" : "set by staff";
  return definitions([
    ["Version", `twinprint ${version}`],
    ["Detector", detectors],
    ["Flag threshold", threshold === null ? "none" : `${scoreText(threshold)} (${whose})`],
    ["Common share", percentText(settings.common_share)],
    ["Widespread files", settings.count_widespread && "compared as any other"],
    ["Allowed code", allowed.map(({ name }) => name).join(", ")],
    ["Candidates", `the nearest ${settings.candidates} of each submission, at least`],
    ["Compared in full", counted(compared, "pair")],
  ]);
}

/** @param {Source} source @returns {View} */
export function settingsView({ overview }) {
  return {
    title: "Settings",
    nodes: [el("h1", {}, "Settings"), card("How the class was compared", settingsList(overview))],
  };
}
