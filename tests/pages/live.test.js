import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { join } from "node:path";
import { after, test } from "node:test";
import { setTimeout } from "node:timers/promises";

import { launchBrowser, onPage } from "./browser.js";
import {
  answerOf,
  commitAnswer,
  git,
  HOSTILE,
  PROGRAM,
  STARTER,
  temporaryFolder,
  twinprint,
  writeFiles,
} from "./course.js";

const TOKEN = "staff-token-for-the-page-tests";
const OTHER_TOKEN = "metrics-token-for-the-page-tests";
const SIGNED_IN = { httpCredentials: { username: "tutor", password: TOKEN } };
const HW1 = "/v1/staff/assignments/hw1";
const COURSE = `course: cs101
store: state
time_zone: Asia/Kolkata
hook: { deadline: 60s }
server:
  listen: 127.0.0.1:0
  staff_token: { file: staff.token }
  metrics_token: { file: metrics.token }
assignments:
  - { name: hw1, repos: "git/hw1-{student}.git", starter: ${JSON.stringify(STARTER)} }
  - { name: hw2, repos: "git/hw2-{student}.git" }
`;

const folder = temporaryFolder();

/** @param {string} student @param {string} code @param {string[]} commitOptions */
function push(student, code, ...commitOptions) {
  commitAnswer(join(folder, student), code, ...commitOptions);
  git(join(folder, student), "push", "--force", `../git/hw1-${student}.git`, "main");
}

/** @param {{b: {name: string}}} finding */
function isOfS06({ b }) {
  return b.name === "s06";
}

function storedReport() {
  return twinprint(folder, "report", "--assignment", "hw1", "--format", "json");
}

writeFiles(folder, { "course.yml": COURSE, "staff.token": TOKEN, "metrics.token": OTHER_TOKEN });
for (const student of ["s01", "s02", "s03", "s04", "s06"]) {
  git(folder, "init", "--bare", "--initial-branch=main", `git/hw1-${student}.git`);
}
twinprint(folder, "install");

const daemon = spawn(PROGRAM, ["serve"], { cwd: folder, stdio: ["ignore", "ignore", "pipe"] });
const ended = once(daemon, "exit");
process.on("exit", () => daemon.kill());
let log = "";
/** @type {string} */
const server = await new Promise((resolve, reject) => {
  ended.then(() => reject(new Error(log)));
  daemon.stderr.on("data", (text) => {
    log += text;
    const address = log.match(/listening on (http:\/\/[\d.:]+)/)?.[1];
    if (address && log.includes("is ready")) {
      resolve(address);
    }
  });
});

// s02 writes the answer bit by bit, and s06 gets it at once. s04 pushes a copy of s03, and then overwrites it.
const lines = answerOf("s02").split("\n");
[0.35, 0.7, 1].forEach((part) => push("s02", lines.slice(0, part * lines.length).join("\n")));
push("s01", answerOf("s01"));
push("s03", answerOf("s03"));
push("s06", "int unfinished;\n");
push("s06", answerOf("s06"));
push("s04", answerOf("s03"));
push("s04", answerOf("s04"), "--amend");

// The daemon learns a moment later what became of a push.
while (!storedReport().includes('"fate":"overwritten"')) {
  await setTimeout(100);
}

const browser = await launchBrowser();
after(async () => {
  daemon.kill();
  await Promise.all([browser.close(), ended]);
});

/** Unlike fetch(), it sends any header. @param {string} path @param {Record<string, string>} headers @param {string} [body] */
async function statusOf(path, headers, body) {
  const sent = request(server + path, { method: body ? "POST" : "GET", headers }).end(body);
  const [response] = await once(sent, "response");
  response.resume();
  return response.statusCode;
}

/** The review of s02 and s06, as the command line reads it from the store. */
function storedReview() {
  /** @type {{findings: {a: {name: string}, review: {state: string, note: string, reviewer: string}}[]}} */
  const report = JSON.parse(storedReport());
  const review = report.findings.find(({ a }) => a.name === "s02")?.review;
  return [review?.state, review?.note, review?.reviewer];
}

test("only the staff token opens a route", async () => {
  for (const path of ["/staff", "/v1/staff/assignments", `${HW1}/overview`, `${HW1}/pair?a=s02&b=s06`]) {
    assert.equal(await statusOf(path, { authorization: `Bearer ${TOKEN}` }), 200);
    assert.equal(await statusOf(path, { authorization: `Bearer ${OTHER_TOKEN}` }), 401);
    assert.equal(await statusOf(path, {}), 401);
  }
  assert.equal(await statusOf(`/staff?token=${TOKEN}`, {}), 401);
  const [onSocket] = await once(
    request({ socketPath: join(folder, "state/twinprint.sock"), path: "/staff" }).end(),
    "response",
  );
  assert.equal(onSocket.resume().statusCode, 401);
  assert.ok(!log.includes(TOKEN));
});

test("a decision from another site, or a bad one, changes nothing", async () => {
  const decision = JSON.stringify({ a: "s02", b: "s06", state: "allowed" });
  /** @param {Record<string, string>} headers */
  const post = (headers, body = decision) =>
    statusOf(
      `${HW1}/decisions`,
      { authorization: `Bearer ${TOKEN}`, "content-type": "application/json", ...headers },
      body,
    );
  assert.equal(await post({ authorization: "" }), 401);
  assert.equal(await post({ "sec-fetch-site": "cross-site" }), 403);
  assert.equal(await post({ "sec-fetch-site": "same-site" }), 403);
  assert.equal(await post({ origin: "http://127.0.0.1:1" }), 403);
  assert.equal(await post({ "content-type": "text/plain" }), 415);
  assert.equal(await post({}, "[1"), 400);
  assert.equal(await post({}, JSON.stringify({ a: "s02", b: "nobody", state: "confirmed" })), 409);
  assert.deepEqual(storedReview(), ["open", "", ""]);
});

test("the timeline tells gradual work from one step, and shows an overwritten copy", () =>
  onPage(
    browser,
    `${server}/staff`,
    async (page) => {
      const timeline = page.getByRole("region", { name: "Timeline" });
      await page.getByRole("link", { name: "hw1" }).click();
      await page.getByRole("link", { name: "s02 and s06" }).click();
      assert.match(
        await timeline.innerText(),
        /s02 gained the matched code gradually[^]*s06 gained the matched code in one step/,
      );
      assert.doesNotMatch(await timeline.innerText(), /claim/);
      const received = new Date(JSON.parse(storedReport()).findings.find(isOfS06).b.origin.received);
      const inKolkata = new Date(received.getTime() + 5.5 * 3_600_000).toISOString().slice(11, 19);
      assert.match(await timeline.innerText(), new RegExp(`${inKolkata} \\S+ \\(Asia/Kolkata\\)`));
      await page.getByRole("button", { name: "s02 pushed it first" }).waitFor();
      await page.goBack();
      await page.getByRole("link", { name: "s03 and s04" }).click();
      assert.match(await timeline.innerText(), /earlier version of s04 \(push \d+, commit \w+, force-pushed away\)/);
    },
    SIGNED_IN,
  ));

test("decisions are recorded in the store and show in the list", () =>
  onPage(
    browser,
    `${server}/staff?assignment=hw1#view=pair&a=s02&b=s06`,
    async (page) => {
      const card = page.getByRole("region", { name: "Decision", exact: true });
      /** @param {string} button @param {string} outcome */
      const decide = async (button, outcome) => {
        await card.getByRole("button", { name: button }).click();
        await card.getByRole("status").getByText(outcome).waitFor();
      };
      await card.getByLabel("Note").fill(HOSTILE);
      await decide("Save note", "last changed by tutor");
      assert.deepEqual(storedReview(), ["open", HOSTILE, "tutor"]);
      await decide("Confirm", "Confirmed by tutor");
      await decide("Allow collaboration", "Allowed by tutor");
      await decide("Take back", "No decision");
      await decide("Dismiss", "Dismissed by tutor");
      assert.deepEqual(storedReview(), ["dismissed", HOSTILE, "tutor"]);
      await page.getByText("Not flagged, as staff dismissed this pair.").waitFor();
      await page.getByRole("link", { name: /^Clusters ?1$/ }).waitFor();
      assert.equal(await card.locator("blockquote").textContent(), HOSTILE);

      await page.keyboard.press("Escape");
      await page.getByRole("heading", { name: "1 pair is flagged" }).waitFor();
      await page.getByLabel("Show", { exact: true }).selectOption("Dismissed or allowed");
      assert.deepEqual(await page.locator("tbody a").allTextContents(), ["s02 and s06"]);

      push("s01", answerOf("s03"));
      await page.reload();
      await page.getByRole("link", { name: "s01 and s03" }).waitFor();
    },
    SIGNED_IN,
  ));

test("a file is allowed for everybody from a pair's page, and taken back", () =>
  onPage(
    browser,
    `${server}/staff?assignment=hw1#view=pair&a=s01&b=s03`,
    async (page) => {
      const card = page.getByRole("region", { name: "Code that everybody may use" });
      const flagged = () => JSON.parse(storedReport()).flagged_pairs;
      const before = flagged();
      await card.getByLabel("Code to allow").selectOption("The whole file calc.c of s01");
      await card.getByLabel("Why it is allowed").fill(HOSTILE);
      await card.getByRole("button", { name: "Allow for everybody" }).click();
      await page.getByRole("link", { name: "Borrowed code" }).click();
      await page.getByRole("cell", { name: HOSTILE }).waitFor();
      assert.equal(flagged(), 0);

      await page.getByRole("button", { name: "Take back" }).click();
      await page.getByRole("cell", { name: HOSTILE }).waitFor({ state: "detached" });
      assert.equal(flagged(), before);

      await page.goBack();
      await card.getByRole("button", { name: "Allow for everybody" }).click();
      await page.getByRole("link", { name: "Borrowed code" }).click();
      await page.getByRole("cell", { name: /^calc\.c:\d+-\d+$/ }).waitFor();
    },
    SIGNED_IN,
  ));

test("lines that cannot be read allow nothing", async () => {
  const headers = { authorization: `Bearer ${TOKEN}`, "content-type": "application/json" };
  const file = { submission: "s02", path: "calc.c" };
  for (const body of [[], { ...file, first: 3, last: 9 }, { ...file, first: { line: 3 } }]) {
    assert.equal(await statusOf(`${HW1}/allow-code`, headers, JSON.stringify(body)), 400);
  }
  assert.equal(await statusOf(`${HW1}/disallow-code`, headers, '{"number": 99}'), 409);
});
