import crypto from 'node:crypto';

export const makeKeyPair = (bits = 2048) => crypto.generateKeyPairSync('rsa', { modulusLength: bits });

export const epochSeconds = () => Math.floor(Date.now() / 1000);

/** @param {unknown} value */
export const encodePart = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

/**
 * The claims of a token that this key has signed with RS256.
 * @type {(token: string, key: crypto.KeyObject) => any}
 */
export function verifiedClaims(token, key) {
  const [header, claims, signature = ''] = token.split('.');
  /** @param {string} part */
  const decode = (part) => JSON.parse(Buffer.from(part, 'base64url').toString());
  const signed = crypto.verify('sha256', Buffer.from(`${header}.${claims}`), key, Buffer.from(signature, 'base64url'));
  return signed && decode(header).alg === 'RS256' ? decode(claims) : undefined;
}
