// Serves the repositories for fetching, through the real `git http-backend`.
import { spawnSync } from 'node:child_process';

import { refusal } from './exchange.js';
import { root } from './world.js';

const HEAD_END = '\r\n\r\n';

/** @type {(request: import('./exchange.js').Request, forge: import('./server.js').Forge) => import('./exchange.js').Reply} */
export function serveGit({ method, url, headers, bytes }, forge) {
  const [user, password] = Buffer.from(headers.authorization?.replace(/^Basic /, '') ?? '', 'base64').toString().split(':');
  if (!forge.admitsGit(user, password)) {
    return refusal(401, 'authentication required', { 'www-authenticate': 'Basic realm="git"' });
  }
  const { stdout } = spawnSync('git', ['http-backend'], {
    input: bytes,
    maxBuffer: Infinity,
    env: {
      PATH: process.env.PATH,
      GIT_CONFIG_NOSYSTEM: '1',
      GIT_PROJECT_ROOT: root,
      GIT_HTTP_EXPORT_ALL: '1',
      REQUEST_METHOD: method,
      PATH_INFO: decodeURIComponent(url.pathname),
      QUERY_STRING: url.search.slice(1),
      CONTENT_TYPE: headers['content-type'] ?? '',
      HTTP_CONTENT_ENCODING: headers['content-encoding'] ?? '',
      GIT_PROTOCOL: String(headers['git-protocol'] ?? ''),
    },
  });
  const end = stdout.indexOf(HEAD_END);
  const fields = stdout.subarray(0, end).toString().split('\r\n').map((line) => line.split(': '));
  const { Status: status = '200', ...rest } = Object.fromEntries(fields);
  return { status: parseInt(status, 10), headers: rest, body: stdout.subarray(end + HEAD_END.length) };
}
