import { withStrongestFirst } from "./code_model.js";
import { card, el } from "./dom.js";

/**
 * Asks the daemon. The browser adds the staff token, which no script sees.
 * @param {string} path @param {object} [body]
 */
async function askDaemon(path, body) {
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const address = new URL(`v1/staff/${path}`, location.origin + location.pathname);
  const response = await fetch(address, body ? post : {}).catch(() => {
    throw new Error("The daemon does not answer. Check that twinprint serve is running, then try again.");
  });
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response.json();
}

/** @returns {Promise<string[]>} */
export async function fetchAssignments() {
  return (await askDaemon("assignments")).assignments;
}

/** @param {string[]} assignments */
export function chosenAssignment(assignments) {
  return new URLSearchParams(location.search).get("assignment") ?? (assignments.length === 1 ? assignments[0] : null);
}

/** @param {string[]} assignments @returns {View} */
export function assignmentsView(assignments) {
  const links = assignments.map((assignment) =>
    el("li", {}, el("a", { href: `?${new URLSearchParams({ assignment })}` }, assignment)),
  );
  return { title: "Assignments", nodes: card("Assignments", el("ul", {}, links)) };
}

/** @param {string} assignment @param {string[]} assignments @returns {Promise<Source>} */
export async function liveSource(assignment, assignments) {
  const base = `assignments/${encodeURIComponent(assignment)}`;
  /** @param {string} route @param {object} body */
  const change = async (route, body) => {
    await askDaemon(`${base}/${route}`, body);
    source.overview = await askDaemon(`${base}/overview`);
  };
  /** @type {Source} */
  const source = {
    overview: await askDaemon(`${base}/overview`),
    isCase: false,
    assignments,
    hasPair: () => true,
    pair: (a, b) => askDaemon(`${base}/pair?${new URLSearchParams({ a, b })}`).then(withStrongestFirst),
    decide: (a, b, state, note) => change("decisions", { a, b, state, note }),
    allowCode: (place, note) => change("allow-code", { ...place, note }),
    disallowCode: (number) => change("disallow-code", { number }),
  };
  return source;
}
