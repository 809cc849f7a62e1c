// GitHub's REST API, with the limits that its description gives only in prose.
import crypto from 'node:crypto';

import { page, refusal } from './exchange.js';
import { epochSeconds, makeKeyPair, verifiedClaims } from './jwt.js';
import { contractFault } from './openapi.js';
import { fullNames, holdsCommit, owner, seen, settings, token, violation } from './world.js';

const APP_ID = 7001;
const INSTALLATION_ID = 42;
const PAGE = { parameter: 'per_page', usual: 30, most: 100 };
const LIMITS = { annotations: 50, description: 140, appTokenSeconds: 600 };

/** @type {ReturnType<typeof makeKeyPair> | undefined} */
let appKey;
/** @type {Set<string>} */
const installationTokens = new Set();

/** @param {import('./exchange.js').Request} request */
const bearer = ({ headers }) => headers.authorization?.replace(/^Bearer /, '') ?? '';

/** @param {import('./exchange.js').Request} request */
function isFromApp(request) {
  const claims = appKey && verifiedClaims(bearer(request), appKey.publicKey);
  const time = epochSeconds();
  return String(claims?.iss) === String(APP_ID) && claims.iat < time && claims.exp > time &&
    claims.exp <= time + LIMITS.appTokenSeconds;
}

/** @type {(request: import('./exchange.js').Request, run: any) => import('./exchange.js').Reply} */
function writeRun(request, run) {
  const { annotations = [], ...output } = request.json.output;
  if (!installationTokens.has(bearer(request))) {
    return violation('only an App may write check runs', 403);
  }
  if (annotations.length > LIMITS.annotations) {
    return violation(`${annotations.length} annotations in one request`);
  }
  if (annotations.some((/** @type {any} */ one) => one.start_line < 1 || one.end_line < one.start_line)) {
    return violation('an annotation has no range of lines');
  }
  run.annotations.push(...annotations);
  run.output = { ...output, annotations_count: run.annotations.length };
  if (!seen.checkRuns.includes(run)) {
    seen.checkRuns.push(run);
  }
  return { status: request.method === 'POST' ? 201 : 200, body: run };
}

/** @type {import('./exchange.js').Route[]} */
const routes = [
  ['GET /orgs/{org}/installation', (_, org) => org === owner
    ? { status: 200, body: { id: INSTALLATION_ID, app_id: APP_ID, permissions: settings.appPermissions } }
    : refusal(404, 'Not Found')],
  ['POST /app/installations/{installation_id}/access_tokens', (_, id) => {
    const issued = `ghs_${crypto.randomBytes(200).toString('base64url')}`;
    installationTokens.add(issued);
    seen.secrets.push(issued);
    return id === String(INSTALLATION_ID) ? { status: 201, body: { token: issued } } : refusal(404, 'Not Found');
  }],
  ['GET /orgs/{org}/repos', (request, org) => org === owner
    ? page(request, fullNames().map((name) => ({ full_name: name })), PAGE)
    : refusal(404, 'Not Found')],
  ['POST /repos/{owner}/{repo}/statuses/{sha}', ({ json }, org, repository, commit) => {
    if (json.description.length > LIMITS.description) {
      return violation('the description is too long');
    }
    if (!holdsCommit(`${org}/${repository}`, commit)) {
      return refusal(422, `No commit found for SHA: ${commit}`);
    }
    seen.statuses.push({ repository, commit, state: json.state, name: json.context, description: json.description });
    return { status: 201, body: {} };
  }],
  ['GET /repos/{owner}/{repo}/commits/{ref}/check-runs', (request, _, repository, commit) => {
    const query = request.url.searchParams;
    const runs = seen.checkRuns.filter((run) => run.repository === repository && run.head_sha === commit &&
      run.name === (query.get('check_name') ?? run.name) && run.app.id === Number(query.get('app_id') ?? run.app.id));
    const reply = page(request, runs.reverse(), PAGE);
    return { ...reply, body: { total_count: runs.length, check_runs: reply.body } };
  }],
  ['POST /repos/{owner}/{repo}/check-runs', (request, org, repository) =>
    holdsCommit(`${org}/${repository}`, request.json.head_sha)
      ? writeRun(request, { ...request.json, id: seen.checkRuns.length + 1, app: { id: APP_ID }, repository, annotations: [] })
      : refusal(422, 'No commit found for SHA')],
  ['PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}', (request, _, repository, id) => {
    const run = seen.checkRuns.find((one) => one.id === Number(id) && one.repository === repository);
    return run?.app.id === APP_ID ? writeRun(request, run) : violation('not a check run of this App', 403);
  }],
];

/** @type {import('./server.js').Forge} */
export const github = {
  prefix: '/api/v3',
  limitHeaders: 'x-ratelimit',
  limitedStatus: 403,
  routes,
  admitsGit: (user, password) => user === 'x-access-token' && (password === token || installationTokens.has(password)),
  screen(request, route) {
    const { headers } = request;
    if (!headers['user-agent'] || headers.accept !== 'application/vnd.github+json' || !headers['x-github-api-version']) {
      return violation('a header is missing', 403);
    }
    const known = route.path.includes('installation')
      ? isFromApp(request)
      : bearer(request) === token || installationTokens.has(bearer(request));
    if (!known) {
      return refusal(401, `Bad credentials: ${bearer(request)}`);
    }
    const fault = contractFault(request, route);
    return fault ? violation(fault) : undefined;
  },
};

/** @type {import('./exchange.js').Route[]} */
export const githubControls = [
  ['POST /app', () => {
    appKey ??= makeKeyPair();
    return { status: 200, body: { id: APP_ID, key: appKey.privateKey.export({ type: 'pkcs1', format: 'pem' }) } };
  }],
  ['POST /expire-tokens', () => {
    installationTokens.clear();
    return { status: 200 };
  }],
  ['POST /disown-check-runs', () => {
    seen.checkRuns.forEach((run) => { run.app = { id: APP_ID + 1 }; });
    return { status: 200 };
  }],
];
