// Rate limits, and the manners that GitHub asks of a client. A breach of manners is noted, and the request goes on.
import { refusal } from './exchange.js';
import { seen, settings } from './world.js';

const MINUTE = 60_000;

let busy = false;
let quietUntil = 0;
/** When each write came. @type {number[]} */
const writes = [];
let window = { reset: 0, used: 0 };

/** @param {import('./exchange.js').Reply} reply */
export function noteRetryAfter({ headers }) {
  if (headers?.['retry-after']) {
    quietUntil = Date.now() + 1000 * Number(headers['retry-after']);
  }
}

/** @param {import('./exchange.js').Request} request */
export function noteArrival({ method, url }) {
  const time = Date.now();
  if (time < quietUntil) {
    seen.violations.push(`${url.pathname} came before Retry-After had passed`);
  }
  if (method !== 'GET' && !url.pathname.endsWith('/access_tokens')) {
    const limits = [
      [1, settings.writeGapMilliseconds],
      [settings.writesPerMinute, MINUTE],
      [settings.writesPerHour, 60 * MINUTE],
    ];
    for (const [most, span] of limits) {
      if (time - (writes.at(-most) ?? 0) < span) {
        seen.violations.push(`${url.pathname} made more than ${most} writes in ${span} ms`);
      }
    }
    writes.push(time);
  }
}

/**
 * Answers under the primary rate limit. It takes a moment, so that requests which overlap are seen to.
 * @param {import('./server.js').Forge} forge
 * @param {() => import('./exchange.js').Reply | Promise<import('./exchange.js').Reply>} answer
 * @returns {Promise<import('./exchange.js').Reply>}
 */
export async function withinLimits(forge, answer) {
  if (busy) {
    seen.violations.push('two requests at once');
  }
  busy = true;
  await new Promise((resolve) => setTimeout(resolve, 2));
  busy = false;
  if (settings.requestsPerWindow === 0) {
    return answer();
  }

  const time = new Date();
  if (time.getTime() >= window.reset * 1000) {
    window = { reset: Math.ceil(time.getTime() / 1000) + settings.windowSeconds, used: 0 };
  }
  const remaining = settings.requestsPerWindow - ++window.used;
  const headers = {
    date: time.toUTCString(),
    [`${forge.limitHeaders}-remaining`]: String(Math.max(remaining, 0)),
    [`${forge.limitHeaders}-reset`]: String(window.reset),
  };
  if (remaining < 0) {
    seen.violations.push('a request came although none remained');
    return refusal(forge.limitedStatus, 'API rate limit exceeded', headers);
  }
  const reply = await answer();
  return { ...reply, headers: { ...reply.headers, ...headers } };
}
