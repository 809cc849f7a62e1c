// The state of one stand-in. Tests change `settings` and read `seen`.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const [kind, root, owner, token] = process.argv.slice(2, 5).concat(fs.readFileSync(0, 'utf8'));
export { kind, owner, root, token };

export const settings = {
  /** Listed besides the real repositories. */
  extraRepositories: 0,
  writeGapMilliseconds: 0,
  writesPerMinute: 80,
  writesPerHour: 500,
  /** The primary rate limit; 0 requests means none. */
  requestsPerWindow: 0,
  windowSeconds: 1,
  /** Whether every commit counts as known, with no repository behind it. */
  anyCommit: false,
  appPermissions: { checks: 'write', contents: 'read' },
};

export const seen = {
  /** @type {{line: string, status: number, time: number}[]} */
  requests: [],
  /** What a client did against the forge's contract or manners. @type {string[]} */
  violations: [],
  /** @type {{repository: string, commit: string, state: string, name: string, description: string, ref?: string}[]} */
  statuses: [],
  /** @type {any[]} */
  checkRuns: [],
  /** Every credential that was handed out. @type {string[]} */
  secrets: [],
  /** The requests that reached the second host. @type {string[]} */
  elsewhere: [],
};

/** @type {(message: string, status?: number) => import('./exchange.js').Reply} */
export function violation(message, status = 422) {
  seen.violations.push(message);
  return { status, body: { message } };
}

/** @type {(folder: string) => string[]} */
function repositoriesIn(folder) {
  const entries = fs.existsSync(path.join(root, folder)) ? fs.readdirSync(path.join(root, folder)) : [];
  return entries.flatMap((entry) =>
    entry.endsWith('.git') ? [`${folder}/${entry.slice(0, -'.git'.length)}`] : repositoriesIn(`${folder}/${entry}`),
  );
}

export function fullNames() {
  const extra = Array.from({ length: settings.extraRepositories }, (_, index) => `${owner}/extra-${index}`);
  return [...repositoriesIn(owner), ...extra];
}

/**
 * Whether a push has landed with this commit.
 * @type {(fullName: string, commit: string) => boolean}
 */
export function holdsCommit(fullName, commit) {
  if (settings.anyCommit) {
    return true;
  }
  const repository = path.join(root, `${fullName}.git`);
  return spawnSync('git', ['--git-dir', repository, 'cat-file', '-e', `${commit}^{commit}`]).status === 0;
}
