import { answersQuery, dataTable, searchBox } from "./data_table.js";
import { card, el, hint } from "./dom.js";
import { leftOutNotice } from "./words.js";

const SKIP_REASONS = {
  excluded: "Excluded",
  not_source: "Not source code",
  not_held: "Held elsewhere",
  empty: "Empty",
  unreadable: "Unreadable",
  over_limit: "Over a limit",
  generated: "Generated",
};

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
      card(
        `Skipped files (${skipped.length.toLocaleString("en")})`,
        skipped.length > 0
          ? [
              hint("A match in these would not have been found. Those that may need your attention come first."),
              skippedTable(skipped),
            ]
          : hint("None is listed."),
        leftOutNotice(leftOut.skipped, "skipped file"),
      ),
      tooSmall.length > 0 &&
        card(
          `Too small to judge (${tooSmall.length.toLocaleString("en")})`,
          hint("These were compared, but have too little code of their own to be flagged."),
          el("p", {}, tooSmall.join(", ")),
          leftOutNotice(leftOut.too_small, "name"),
        ),
    ],
  };
}
