import { page, refusal } from './exchange.js';
import { fullNames, holdsCommit, owner, seen, token, violation } from './world.js';

const STATES = ['pending', 'success', 'error', 'failure', 'warning'];

/** @type {import('./server.js').Forge} */
export const gitea = {
  prefix: '/api/v1',
  limitHeaders: 'x-ratelimit',
  limitedStatus: 429,
  admitsGit: (_, password) => password === token,
  screen: ({ headers }) => (headers.authorization === `token ${token}` ? undefined : refusal(401, 'token is required')),
  routes: [
    ['GET /orgs/{org}/repos', (request, org) => org === owner
      ? page(request, fullNames().map((name) => ({ full_name: name })), { parameter: 'limit', usual: 30, most: 50 })
      : refusal(404, 'not found')],
    ['POST /repos/{owner}/{repo}/statuses/{sha}', ({ json }, org, repository, commit) => {
      if (!STATES.includes(json.state)) {
        return violation(`the state ${json.state}`);
      }
      if (!holdsCommit(`${org}/${repository}`, commit)) {
        return refusal(500, 'object does not exist');
      }
      seen.statuses.push({ repository, commit, state: json.state, name: json.context, description: json.description });
      return { status: 201, body: { status: json.state } };
    }],
  ],
};
