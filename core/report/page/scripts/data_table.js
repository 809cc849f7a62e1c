import { append, el } from "./dom.js";
import { counted } from "./words.js";

const ROWS_AT_ONCE = 100;
const NATURAL_ORDER = new Intl.Collator("en", { numeric: true });

/** @template Row @param {Column<Row>[]} columns @param {Row} row */
function tableRow(columns, row) {
  return el(
    "tr",
    {},
    columns.map((column) => el("td", { class: column.numeric && "numeric" }, column.cell(row))),
  );
}

/** @template Row @param {Column<Row>} column @param {Child} content */
function columnHeading(column, content) {
  return el("th", { scope: "col", class: column.numeric && "numeric" }, content);
}

/** A table that shows all of its rows. @template Row @param {Column<Row>[]} columns @param {Row[]} rows */
export function plainTable(columns, rows) {
  const headings = columns.map((column) => columnHeading(column, column.title));
  const body = rows.map((row) => tableRow(columns, row));
  return el("table", {}, el("thead", {}, el("tr", {}, headings)), el("tbody", {}, body));
}

/** @template Row @param {Column<Row>[]} columns @param {Row[]} rows @param {Order} order */
export function sortedRows(columns, rows, order) {
  const key = columns.find(({ title }) => title === order.title)?.key;
  if (!key) {
    return rows;
  }
  return [...rows].sort((first, second) => {
    const [x, y] = order.descending ? [key(second), key(first)] : [key(first), key(second)];
    return typeof x === "number" && typeof y === "number" ? x - y : NATURAL_ORDER.compare(String(x), String(y));
  });
}

/**
 * A sortable table that shows its rows a page at a time. It keeps the reader's choice in `order`.
 * @template Row @param {Column<Row>[]} columns @param {() => Row[]} rowsNow @param {Order} order
 */
export function dataTable(columns, rowsNow, order = { title: "", descending: false }) {
  const body = el("tbody");
  const status = el("span", { class: "hint", role: "status" });
  const more = el("button", { click: showMore }, "Show more");
  const headings = columns.map((column) =>
    columnHeading(column, column.key ? el("button", { click: () => sortBy(column) }, column.title) : column.title),
  );
  /** @type {Row[]} */
  let rows = [];

  function showMore() {
    const next = rows.slice(body.rows.length, body.rows.length + ROWS_AT_ONCE);
    append(
      body,
      next.map((row) => tableRow(columns, row)),
    );
    more.hidden = body.rows.length === rows.length;
    const all = counted(rows.length, "row");
    status.textContent = rows.length === 0 ? "Nothing matches." : more.hidden ? all : `${body.rows.length} of ${all}`;
  }

  /** @param {Column<Row>} column */
  function sortBy(column) {
    const isNumber = rows.length > 0 && typeof column.key?.(rows[0]) === "number";
    order.descending = order.title === column.title ? !order.descending : isNumber;
    order.title = column.title;
    refresh();
  }

  function refresh() {
    const direction = order.descending ? "descending" : "ascending";
    columns.forEach(({ title }, i) => (headings[i].ariaSort = title === order.title ? direction : null));
    rows = sortedRows(columns, rowsNow(), order);
    body.replaceChildren();
    showMore();
  }

  refresh();
  const table = el("table", {}, el("thead", {}, el("tr", {}, headings)), body);
  return { node: el("div", {}, table, el("div", { class: "toolbar" }, status, more)), refresh };
}

/** @param {string} label @param {string} value @param {(query: string) => void} changed */
export function searchBox(label, value, changed) {
  const input = el("input", { type: "search", placeholder: label, "aria-label": label, value });
  input.addEventListener("input", () => changed(input.value));
  return input;
}

/** Whether each word of the query is in one of the texts. @param {string} query @param {string[]} texts */
export function answersQuery(query, texts) {
  const text = texts.join("\n").toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}
