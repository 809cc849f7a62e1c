import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";

import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";

import { answerOf, STARTER, temporaryFolder, twinprint, writeClass, writeFiles } from "./course.js";

const schema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
const validate = addFormats.default(new Ajv.default({ strict: false, unicodeRegExp: false })).compile(schema);

const folder = temporaryFolder();
writeClass(folder);
writeFiles(folder, { "class/s01/again.c": answerOf("s01") });

/** @param {string[]} args */
function validRun(...args) {
  const log = JSON.parse(twinprint(folder, "scan", "class", "--starter", STARTER, "--format", "sarif", ...args));
  const [run] = log.runs;
  assert.ok(validate(log), JSON.stringify(validate.errors));
  return run;
}

test("SARIF passes its schema and points at real files", () => {
  const { results, invocations } = validRun("--within");
  const rules = new Set();
  for (const { ruleId, locations, relatedLocations } of results) {
    rules.add(ruleId);
    for (const { physicalLocation } of [...locations, ...relatedLocations]) {
      assert.ok(existsSync(join(folder, decodeURIComponent(physicalLocation.artifactLocation.uri))));
    }
  }
  assert.deepEqual([...rules], ["similar-code", "repeated-code"]);
  assert.match(JSON.stringify(invocations), /photo\.png was not compared/);
});

test("SARIF without findings passes its schema", () => {
  assert.deepEqual(validRun("--top", "0").results, []);
});
