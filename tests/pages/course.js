// The sample course, and the real programs to run on it.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const EXAMPLES = fileURLToPath(new URL("../../examples/course", import.meta.url));
export const STARTER = join(EXAMPLES, "starter");
export const PROGRAM = resolve(process.env.TWINPRINT ?? "build/twinprint");
export const HOSTILE = `=<img src=x onerror="alert(1)">'&#`;

/** A folder that is removed when the tests end. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "twinprint-pages-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** @param {string} root @param {Record<string, string>} files */
export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** s06 is a renamed copy of s02; the others are independent. @param {string} student */
export function answerOf(student) {
  return readFileSync(join(EXAMPLES, "answers", student, "calc.c"), "utf8");
}

/** @param {string} folder @param {string[]} args */
export function twinprint(folder, ...args) {
  return execFileSync(PROGRAM, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });
}

/** @param {string} folder @param {string[]} args */
export function git(folder, ...args) {
  const env = { ...process.env, GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" };
  const author = ["-c", "user.name=student", "-c", "user.email=student@example.org"];
  execFileSync("git", [...author, ...args], { cwd: folder, env, stdio: "pipe" });
}

/** @param {string} workTree Is made if need be. @param {string} code @param {string[]} commitOptions */
export function commitAnswer(workTree, code, ...commitOptions) {
  writeFiles(workTree, { "calc.c": code });
  git(workTree, "init", "--initial-branch=main");
  git(workTree, "add", "--all");
  git(workTree, "commit", "--message=Work", ...commitOptions);
}

/** Writes the sample answers into `folder`/class, and a copy of s03 under a hostile name. @param {string} folder */
export function writeClass(folder) {
  for (const student of ["s01", "s02", "s03", "s04", "s05", "s06"]) {
    writeFiles(join(folder, "class", student), { "calc.c": answerOf(student) });
  }
  writeFiles(join(folder, "class", HOSTILE), {
    [`${HOSTILE}/[a](1) ü.c`]: `/* 😀 </script><script>alert(1)</script><!-- \u202e */ ${answerOf("s03")}`,
    "photo.png": "\0\0\0",
  });
}
