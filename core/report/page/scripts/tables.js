import { answersQuery, dataTable, searchBox } from "./data_table.js";
import { card, definitions, el, hint, notice } from "./dom.js";
import { CLONE_TYPES, counted, percentText, placeText, scoreText } from "./words.js";

const SKIP_REASONS = {
  excluded: "Excluded",
  not_source: "Not source code",
  not_held: "Held elsewhere",
  empty: "Empty",
  unreadable: "Unreadable",
  over_limit: "Over a limit",
  generated: "Generated",
};

/** @param {number} count @param {string} noun */
function leftOutNotice(count, noun) {
  return count > 0 && notice(`To stay small, this report leaves out ${counted(count, noun)}. --format json has all.`);
}

/** @param {SkippedItem[]} skipped */
function skippedTable(skipped) {
  /** @type {Column<SkippedItem>[]} */
  const columns = [
    { title: "Submission", cell: (item) => item.submission, key: (item) => item.submission },
    { title: "File", cell: ({ path }) => (path ? el("code", {}, path) : "all of it"), key: (item) => item.path },
    {
      title: "Reason",
      cell: (item) => el("span", { class: "badge" }, SKIP_REASONS[item.reason]),
      key: (item) => item.reason,
    },
    { title: "Detail", cell: (item) => item.message },
  ];
  let query = "";
  const table = dataTable(columns, () =>
    skipped.filter((item) => answersQuery(query, [item.submission, item.path, SKIP_REASONS[item.reason]])),
  );
  const search = searchBox("Search files", query, (typed) => {
    query = typed;
    table.refresh();
  });
  return [el("div", { class: "toolbar" }, search), table.node];
}

/** @param {Overview} overview @returns {View} */
export function skippedView({ skipped, too_small: tooSmall, left_out: leftOut }) {
  return {
    title: "Not compared",
    nodes: [
      el("h1", {}, "Not compared"),
      hint("A match in these files would not have been found. Those that may need your attention come first."),
      leftOutNotice(leftOut.skipped, "skipped file"),
      card("Skipped files", skipped.length > 0 ? skippedTable(skipped) : hint("None: every file was compared.")),
      tooSmall.length > 0 &&
        card(
          "Too small to judge",
          hint("These have too little code of their own to be flagged."),
          el("p", {}, tooSmall.join(", ")),
          leftOutNotice(leftOut.too_small, "name"),
        ),
    ],
  };
}

/** @param {Overview} overview @returns {View} */
export function clonesView({ groups, left_out: leftOut }) {
  /** @type {Column<CloneGroup>[]} */
  const columns = [
    { title: "Lines", cell: (group) => group.lines, key: (group) => group.lines, numeric: true },
    { title: "Kind", cell: (group) => CLONE_TYPES[group.type], key: (group) => group.type },
    { title: "Similarity", cell: (group) => scoreText(group.similarity), numeric: true },
    {
      title: "Places",
      cell: ({ fragments }) => fragments.map((it) => el("div", {}, it.submission, " ", el("code", {}, placeText(it)))),
    },
  ];
  return {
    title: "Repeated code",
    nodes: [
      el("h1", {}, "Repeated code"),
      leftOutNotice(leftOut.groups, "shorter group"),
      card("Code that one submission has more than once", dataTable(columns, () => groups).node),
    ],
  };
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
    ["Common share", percentText(settings.common_share)],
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
