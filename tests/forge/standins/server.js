// A stand-in for a forge, on loopback. Usage: node server.js github|gitlab|gitea FOLDER OWNER <TOKEN
// FOLDER holds OWNER/NAME.git. Once it listens, it prints two addresses on standard error: its own, and that of a
// second host which only notes who calls. Tests steer it under /_control.
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { buffer } from 'node:stream/consumers';

import { findRoute, refusal } from './exchange.js';
import { serveGit } from './git.js';
import { gitea } from './gitea.js';
import { github, githubControls } from './github.js';
import { gitlab } from './gitlab.js';
import { issuerControls, issuerRoutes } from './issuer.js';
import { noteArrival, noteRetryAfter, withinLimits } from './manners.js';
import { webhookControls } from './webhooks.js';
import { kind, seen, settings, violation } from './world.js';

/**
 * @typedef {import('./exchange.js').Request} Request
 * @typedef {import('./exchange.js').Reply} Reply
 *
 * @typedef {object} Forge
 * @property {string} prefix Of its API's paths.
 * @property {string} limitHeaders How its rate-limit headers begin.
 * @property {number} limitedStatus
 * @property {import('./exchange.js').Route[]} routes
 * @property {(user: string, password: string) => boolean} admitsGit
 * @property {(request: Request, route: {path: string, parameters: string[]}) => Reply | undefined} screen
 *
 * @typedef {object} Fault Takes the place of the usual reply.
 * @property {string} on A regular expression for "METHOD /path?query".
 * @property {number} [skip] How many such requests pass first.
 * @property {number} [times] How many it then befalls; 1 unless given.
 * @property {Reply} [reply]
 * @property {'lose-reply' | 'hang'} [act]
 */

const forge = /** @type {Record<string, Forge>} */ ({ github, gitlab, gitea })[kind];
/** @type {Required<Fault>[]} */
const faults = [];

/** @type {import('./exchange.js').Route[]} */
const controls = [
  ['POST /seen', () => ({ status: 200, body: seen })],
  ['POST /settings', ({ json }) => ({ status: 200, body: Object.assign(settings, json) })],
  ['POST /fault', ({ json }) => ({ status: 200, body: faults.push({ skip: 0, times: 1, ...json }) })],
  ['POST /mend', () => ({ status: 200, body: faults.splice(0) })],
  ['POST /tls', async ({ json }) => ({ status: 200, body: `https://${await listen(https.createServer(json, serve))}` })],
  ...githubControls,
  ...issuerControls,
  ...webhookControls,
];

/** @type {(request: Request) => Reply | Promise<Reply>} */
function usualReply(request) {
  if (request.url.pathname.includes('.git/')) {
    return serveGit(request, forge);
  }
  const route = findRoute(forge.routes, request, forge.prefix);
  if (route) {
    return withinLimits(forge, () => forge.screen(request, route) ?? route.answer());
  }
  return findRoute(issuerRoutes, request)?.answer() ?? violation(`no route for ${request.url.pathname}`, 404);
}

/** @type {(request: Request, socket: import('node:net').Socket) => Promise<Reply | undefined>} */
async function replyTo(request, socket) {
  const control = findRoute(controls, request, '/_control');
  if (control) {
    return control.answer();
  }
  const entry = { line: `${request.method} ${request.url.pathname}${request.url.search}`, status: 0, time: Date.now() };
  seen.requests.push(entry);
  if (request.url.pathname.startsWith(forge.prefix)) {
    noteArrival(request);
  }
  const fault = faults.find((one) => new RegExp(one.on).test(entry.line) && one.skip-- <= 0 && one.times-- > 0);
  if (fault?.act === 'hang') {
    return undefined;
  }
  const reply = fault?.reply ?? (await usualReply(request));
  entry.status = reply.status;
  noteRetryAfter(reply);
  if (fault?.act === 'lose-reply') {
    socket.destroy();
    return undefined;
  }
  return reply;
}

/** @type {(incoming: http.IncomingMessage, response: http.ServerResponse) => Promise<void>} */
async function serve(incoming, response) {
  /** @type {Reply | undefined} */
  let reply;
  try {
    const { method = '', headers, socket } = incoming;
    const bytes = await buffer(incoming);
    const json = bytes.length > 0 && headers['content-type'] === 'application/json' ? JSON.parse(String(bytes)) : null;
    const url = new URL(incoming.url ?? '', `${'encrypted' in socket ? 'https' : 'http'}://${headers.host}`);
    reply = await replyTo({ method, url, headers, bytes, json }, socket);
  } catch (error) {
    reply = incoming.complete ? violation(String(error), 500) : refusal(400, 'cut short');
  }
  if (reply) {
    response.writeHead(reply.status, { 'Content-Type': 'application/json', ...reply.headers });
    response.end(Buffer.isBuffer(reply.body) ? reply.body : JSON.stringify(reply.body ?? null));
  }
}

/** @param {import('node:net').Server} server */
async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `127.0.0.1:${/** @type {import('node:net').AddressInfo} */ (server.address()).port}`;
}

const elsewhere = http.createServer(({ method, url }, response) => {
  seen.elsewhere.push(`${method} ${url}`);
  response.end('[]');
});
console.error(`http://${await listen(http.createServer(serve))} http://${await listen(elsewhere)}`);
