import { page, refusal } from './exchange.js';
import { fullNames, holdsCommit, owner, seen, token, violation } from './world.js';

const STATES = ['pending', 'running', 'success', 'failed', 'canceled'];
const LONGEST_FIELD = 255;

/** @type {import('./server.js').Forge} */
export const gitlab = {
  prefix: '/api/v4',
  limitHeaders: 'ratelimit',
  limitedStatus: 429,
  admitsGit: (_, password) => password === token,
  screen: ({ headers }) => (headers['private-token'] === token ? undefined : refusal(401, '401 Unauthorized')),
  routes: [
    ['GET /groups/{id}/projects', (request, group) => {
      const deep = request.url.searchParams.get('include_subgroups') === 'true';
      const own = fullNames().filter((name) => deep || !name.slice(owner.length + 1).includes('/'));
      const shared = request.url.searchParams.get('with_shared') === 'false' ? [] : ['strangers/shared'];
      const projects = [...own, ...shared].map((name) => ({ path_with_namespace: name }));
      return group === owner
        ? page(request, projects, { parameter: 'per_page', usual: 20, most: 100 })
        : refusal(404, '404 Group Not Found');
    }],
    ['POST /projects/{id}/statuses/{sha}', ({ json }, project, commit) => {
      const { state, name, description, ref = '' } = json;
      if (!STATES.includes(state) || [name, description, ref].some((text) => text.length > LONGEST_FIELD)) {
        return violation(`a bad state or a long field in ${JSON.stringify(json)}`, 400);
      }
      if (!project.startsWith(`${owner}/`) || !holdsCommit(project, commit)) {
        return refusal(404, '404 Commit Not Found');
      }
      seen.statuses.push({ repository: project.slice(owner.length + 1), commit, state, name, description, ref });
      return { status: 201, body: {} };
    }],
  ],
};
