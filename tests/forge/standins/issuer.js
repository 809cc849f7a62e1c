// An OIDC issuer at the address that GitHub Enterprise Server gives it, and the runner's way to ask it for a token.
import crypto from 'node:crypto';

import { refusal } from './exchange.js';
import { encodePart, epochSeconds, makeKeyPair } from './jwt.js';
import { seen } from './world.js';

const ISSUER_PATH = '/_services/token';
const TOKEN_LIFE_SECONDS = 300;

/** @type {(ReturnType<typeof makeKeyPair> & {id: string}) | undefined} */
let key;
const currentKey = () => (key ??= { ...makeKeyPair(), id: crypto.randomUUID() });

/** What each job's request token stands for. @type {Map<string, any>} */
const jobs = new Map();

/** @type {Record<string, (text: Buffer) => Buffer>} */
const signers = {
  issuer: (text) => crypto.sign('sha256', text, currentKey().privateKey),
  stranger: (text) => crypto.sign('sha256', text, makeKeyPair().privateKey),
  nobody: () => Buffer.alloc(0),
  publicKeyAsSecret: (text) =>
    crypto.createHmac('sha256', currentKey().publicKey.export({ type: 'spki', format: 'pem' })).update(text).digest(),
};

/** @type {(origin: string, wish: {header?: object, claims?: object, signer?: string}) => string} */
function mint(origin, { header, claims, signer = 'issuer' }) {
  const time = epochSeconds();
  const text = [
    { alg: 'RS256', typ: 'JWT', kid: currentKey().id, ...header },
    { iss: origin + ISSUER_PATH, iat: time, nbf: time, exp: time + TOKEN_LIFE_SECONDS, ...claims },
  ].map(encodePart).join('.');
  const token = `${text}.${signers[signer](Buffer.from(text)).toString('base64url')}`;
  seen.secrets.push(token);
  return token;
}

/** @type {import('./exchange.js').Route[]} */
export const issuerRoutes = [
  [`GET ${ISSUER_PATH}/.well-known/openid-configuration`, ({ url }) => {
    const issuer = url.origin + ISSUER_PATH;
    return { status: 200, body: { issuer, jwks_uri: `${issuer}/.well-known/jwks` } };
  }],
  [`GET ${ISSUER_PATH}/.well-known/jwks`, () => {
    const { publicKey, id } = currentKey();
    return { status: 200, body: { keys: [{ ...publicKey.export({ format: 'jwk' }), kid: id, alg: 'RS256', use: 'sig' }] } };
  }],
  ['GET /_runner/token', ({ url, headers }) => {
    const wish = jobs.get(headers.authorization ?? '');
    if (!wish) {
      return refusal(401, 'no such job');
    }
    const claims = { ...wish.claims, aud: url.searchParams.get('audience') };
    return { status: 200, body: { value: mint(url.origin, { ...wish, claims }) } };
  }],
];

/** @type {import('./exchange.js').Route[]} */
export const issuerControls = [
  ['POST /token', ({ url, json }) => ({ status: 200, body: mint(url.origin, json) })],
  ['POST /job', ({ json }) => {
    const requestToken = crypto.randomUUID();
    jobs.set(`Bearer ${requestToken}`, json);
    seen.secrets.push(requestToken);
    return { status: 200, body: requestToken };
  }],
  ['POST /rotate-key', () => {
    key = undefined;
    return { status: 200 };
  }],
];
