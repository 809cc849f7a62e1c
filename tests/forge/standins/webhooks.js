// Writes a push's webhook as the forge would deliver it. The test does the sending.
import crypto from 'node:crypto';
import { createRequire } from 'node:module';

import { kind } from './world.js';

/**
 * @typedef {object} Push
 * @property {string} repository With its owner.
 * @property {string} ref
 * @property {string} before
 * @property {string} after
 * @property {string} pusher
 * @property {string} cloneUrl
 * @property {string} secret
 * @property {boolean} [asForm]
 */

/** @param {Push} push */
function payload({ repository, ref, before, after, pusher, cloneUrl }) {
  if (kind === 'gitlab') {
    const project = { path_with_namespace: repository, git_http_url: cloneUrl };
    return { object_kind: 'push', ref, before, after, user_username: pusher, project };
  }
  const named = { full_name: repository, clone_url: cloneUrl };
  if (kind === 'gitea') {
    return { ref, before, after, repository: named, pusher: { login: pusher } };
  }
  /** @type {any[]} */
  const events = createRequire(import.meta.url)('@octokit/webhooks-examples');
  const [example] = events.find((event) => event.name === 'push').examples;
  const sender = { ...example.pusher, name: pusher };
  return { ...example, ref, before, after, repository: { ...example.repository, ...named }, pusher: sender };
}

/** @type {(push: Push, body: string) => Record<string, string>} */
function headersFor({ secret }, body) {
  const signature = crypto.createHmac('sha256', secret).update(body).digest('hex');
  const delivery = crypto.randomUUID();
  if (kind === 'gitlab') {
    return { 'X-Gitlab-Event': 'Push Hook', 'X-Gitlab-Token': secret };
  }
  return kind === 'gitea'
    ? { 'X-Gitea-Event': 'push', 'X-Gitea-Delivery': delivery, 'X-Gitea-Signature': signature }
    : { 'X-GitHub-Event': 'push', 'X-GitHub-Delivery': delivery, 'X-Hub-Signature-256': `sha256=${signature}` };
}

/** @type {import('./exchange.js').Route[]} */
export const webhookControls = [
  ['POST /webhook', ({ json: push }) => {
    const text = JSON.stringify(payload(push));
    const body = push.asForm ? new URLSearchParams({ payload: text }).toString() : text;
    const type = push.asForm ? 'application/x-www-form-urlencoded' : 'application/json';
    return { status: 200, body: { body, headers: { 'Content-Type': type, ...headersFor(push, body) } } };
  }],
];
