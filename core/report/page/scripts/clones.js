import { dataTable } from "./data_table.js";
import { card, el } from "./dom.js";
import { CLONE_TYPES, leftOutNotice, placeText, scoreText } from "./words.js";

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
