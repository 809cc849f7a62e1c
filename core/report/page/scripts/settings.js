import { card, definitions, el } from "./dom.js";
import { counted, percentText, scoreText } from "./words.js";

/** @param {(readonly [name: string | null, size: string])[]} references */
function referencesText(references) {
  return references.map(([name, size]) => `${name ?? "name withheld"} (${size})`).join(", ") || "none";
}

/** When the report was made, and what the class was compared with. @param {Overview} overview @returns {[string, string][]} */
export function basisEntries({ basis: { date, time_zone: zone, starters, archives }, allowed_code: allowed }) {
  return [
    ["Date of report", date ? `${date} (${zone})` : "unknown"],
    ["Starter code", referencesText(starters.map(({ name, files }) => [name, counted(files, "file")]))],
    ["Archives", referencesText(archives.map(({ name, submissions }) => [name, counted(submissions, "submission")]))],
    ["Allowed code", allowed.map(({ name }) => name).join(", ") || "none"],
  ];
}

/** @param {Overview} overview */
export function basisText(overview) {
  return basisEntries(overview)
    .map(([term, value]) => `${term}: ${value}.`)
    .join(" ");
}

/** @param {Overview} overview */
export function settingsList({ settings, threshold, twinprint_version: version, compared_pairs: compared }) {
  const detectors = settings.detectors.map(({ name, parameters }) => {
    const values = Object.entries(parameters).map(([key, value]) => `${key} = ${value}`);
    return el("div", {}, name, values.length > 0 && ` (${values.join(", ")})`);
  });
  const whose = settings.threshold === null ? "the detector's own" : "set by staff";
  return definitions([
    ["Version", `twinprint ${version}`],
    ["Detector", detectors],
    ["Flag threshold", threshold === null ? "none" : `${scoreText(threshold)} (${whose})`],
    ["Common share", settings.detectors.some(({ name }) => name !== "auto") && percentText(settings.common_share)],
    ["Candidates", `up to ${settings.candidates} classmates who share the most rare code, or more in a small class`],
    ["Widespread files", settings.count_widespread && "compared as any other"],
    ["Compared in full", counted(compared, "pair")],
  ]);
}

/** @param {Source} source @returns {View} */
export function settingsView({ overview }) {
  return {
    title: "Settings",
    nodes: [
      el("h1", {}, "Settings"),
      card("This report", definitions(basisEntries(overview))),
      card("How the class was compared", settingsList(overview)),
    ],
  };
}
