// Checks requests against GitHub's own description of its API.
import fs from 'node:fs';
import { createRequire } from 'node:module';

import { Ajv } from 'ajv';
import formats from 'ajv-formats';

/** @type {any} */
let description;
const bodies = formats.default(new Ajv({ strict: false }));
const texts = formats.default(new Ajv({ strict: false, coerceTypes: true }));

/**
 * Follows references. It also forbids properties that the description does not name, which GitHub would ignore
 * in silence.
 * @param {any} node
 * @returns {any}
 */
function strictForm(node) {
  if (typeof node !== 'object' || node === null || Array.isArray(node)) {
    return node;
  }
  if (node.$ref) {
    const keys = /** @type {string[]} */ (node.$ref.split('/').slice(1));
    return strictForm(keys.reduce((parent, key) => parent[key], description));
  }
  const { discriminator: _, ...rest } = node;
  const copy = Object.fromEntries(Object.entries(rest).map(([key, value]) => [key, strictForm(value)]));
  return node.type === 'object' && node.properties ? { ...copy, additionalProperties: false } : copy;
}

/**
 * What is wrong with a request, if anything.
 * @param {import('./exchange.js').Request} request
 * @param {{path: string, parameters: string[]}} route
 */
export function contractFault(request, route) {
  const file = createRequire(import.meta.url).resolve('@octokit/openapi/generated/api.github.com.json');
  description ??= JSON.parse(fs.readFileSync(file, 'utf8'));
  const operation = description.paths[route.path][request.method.toLowerCase()];
  const declared = /** @type {any[]} */ (operation.parameters.map(strictForm));

  const inPath = [...route.path.matchAll(/\{(\w+)\}/g)].map((match, index) => [match[1], route.parameters[index]]);
  for (const [name, value] of [...inPath, ...request.url.searchParams]) {
    const schema = declared.find((parameter) => parameter.name === name)?.schema;
    if (!schema || !texts.validate(schema, value)) {
      return `${route.path} takes no ${name}=${value}`;
    }
  }
  const schema = operation.requestBody?.content['application/json'].schema;
  if (schema && !bodies.validate(strictForm(schema), request.json)) {
    return `${route.path}: ${bodies.errorsText()}`;
  }
  return undefined;
}
