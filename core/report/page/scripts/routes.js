// The place in the report is the address's fragment, so Back and bookmarks work and no server sees it.

export function currentRoute() {
  return new URLSearchParams(location.hash.slice(1));
}

/** @param {string} view */
export function viewLink(view) {
  return `#${new URLSearchParams({ view })}`;
}

/** @param {string} a @param {string} b */
export function pairLink(a, b) {
  return `#${new URLSearchParams({ view: "pair", a, b })}`;
}

/** @param {string[]} names A pair, or one member of a cluster. */
export function caseLink(names) {
  return `#${new URLSearchParams([["view", "case"], ...names.map((name) => ["of", name])])}`;
}

/** The same for both orders. @param {string} a @param {string} b */
export function pairKey(a, b) {
  return JSON.stringify([a, b].sort());
}
