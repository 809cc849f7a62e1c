// What the stand-ins' handlers take and give.

/**
 * @typedef {object} Request
 * @property {string} method
 * @property {URL} url
 * @property {import('node:http').IncomingHttpHeaders} headers
 * @property {Buffer} bytes
 * @property {any} json The body, if it is JSON.
 *
 * @typedef {object} Reply
 * @property {number} status
 * @property {Record<string, string>} [headers]
 * @property {unknown} [body] Sent as JSON, unless it is a Buffer.
 *
 * @typedef {[string, (request: Request, ...parameters: string[]) => Reply | Promise<Reply>]} Route
 * A method and a path, in which `{name}` stands for a segment, and their handler.
 */

/** @type {(status: number, message: string, headers?: Record<string, string>) => Reply} */
export const refusal = (status, message, headers) => ({ status, headers, body: { message } });

/**
 * The first route that fits a request whose path begins with `prefix`.
 * @param {Route[]} routes
 * @param {Request} request
 */
export function findRoute(routes, request, prefix = '') {
  for (const [pattern, handler] of routes) {
    const [method, path] = pattern.split(' ');
    const match = new RegExp(`^${prefix}${path.replace(/\{\w+\}/g, '([^/]+)')}$`).exec(request.url.pathname);
    if (match && method === request.method) {
      const parameters = match.slice(1).map(decodeURIComponent);
      return { path, parameters, answer: () => handler(request, ...parameters) };
    }
  }
  return undefined;
}

/**
 * One page of a list, with a Link header in which `next` is not the first entry.
 * @param {Request} request
 * @param {unknown[]} items
 * @param {{parameter: string, usual: number, most: number}} size
 * @returns {Reply}
 */
export function page(request, items, size) {
  const count = Math.min(Number(request.url.searchParams.get(size.parameter) ?? size.usual), size.most);
  const number = Number(request.url.searchParams.get('page') ?? 1);
  /** @type {(target: number, relation: string) => string} */
  const link = (target, relation) => {
    const url = new URL(request.url);
    url.searchParams.set('page', String(target));
    return `<${url}>; rel="${relation}"`;
  };
  const links = [link(1, 'first'), ...(number * count < items.length ? [link(number + 1, 'next')] : [])];
  return { status: 200, headers: { link: links.join(', ') }, body: items.slice((number - 1) * count, number * count) };
}
