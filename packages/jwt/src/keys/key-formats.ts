import {
  createPrivateKey,
  createPublicKey,
  X509Certificate,
  type JsonWebKey,
  type KeyObject,
} from 'node:crypto';
import { decodeText } from '@rest-security/core/internal';

/** Thrown with the end of a sentence about the key: the caller knows which option it came from. */
export class UnusableKey extends Error {}

export const PRIVATE_KEY = 'is a private key. Give only its public half: `openssl pkey -pubout`.';

export const NOT_JSON = 'is not valid JSON. Look for a comment, a last comma or a code fence.';

const BEGIN = '-----BEGIN ';
const DASHES = '-----';
const BASE64 = /^[\w+/-]+={0,2}$/;
// A JWK's type, also where the JSON around it is damaged or escaped, or is YAML.
const JWK_TYPE = /\bkty[\\"'\s]*:[\\"'\s]*(RSA|EC|OKP|oct)\b/g;

/** Reads a key from text or a file's bytes, as `.env` files, YAML and Windows editors leave it. */
export function parseKey(input: string | Uint8Array): KeyObject | JsonWebKey {
  const key = typeof input === 'string' ? fromText(input) : fromBytes(Buffer.from(input));
  if (key) return key;
  if (textOf(input) === '') throw new UnusableKey('is missing: its text or file is empty.');
  if (mentionsJwk(input)) throw new UnusableKey(`holds a JWK, but ${NOT_JSON}`);
  throw new UnusableKey(
    "is not a PEM, a certificate, a JWK or DER. If it is a path, pass the file's contents.",
  );
}

/** The JSON in a file's text or bytes, however it was saved; nothing if it is no JSON. */
export function parseJsonFile(input: string | Uint8Array): unknown {
  const text = textOf(input);
  try {
    return JSON.parse(text.startsWith('{') ? text : cleaned(decodeText(fromBase64(text) ?? Buffer.alloc(0))));
  } catch {
    return undefined;
  }
}

export function mentionsJwk(input: string | Uint8Array): boolean {
  return textOf(input).search(JWK_TYPE) >= 0;
}

/** What bytes that are meant as a secret are instead, if they are a key file. */
export function keyFileIn(bytes: Buffer): 'asymmetric' | 'oct' | undefined {
  const texts = [decodeText(bytes), bytes.toString()].map(cleaned);
  if (texts.some((text) => text.includes(BEGIN.trim()))) return 'asymmetric';
  const keyTypes = texts.flatMap((text) => [...text.matchAll(JWK_TYPE)].map(([, type]) => type));
  if (keyTypes.length > 0) return keyTypes.every((type) => type === 'oct') ? 'oct' : 'asymmetric';
  for (const input of [bytes, ...texts]) {
    try {
      const key = typeof input === 'string' ? fromText(input) : fromBytes(input);
      if (key && 'kty' in key) return key.kty === 'oct' ? 'oct' : 'asymmetric';
      if (key && ['keys', 'n', 'crv', 'x5c', 'asymmetricKeyType'].some((name) => name in key))
        return 'asymmetric';
    } catch {
      // It only starts like a key.
    }
  }
  return undefined;
}

export function textOf(input: string | Uint8Array): string {
  return cleaned(typeof input === 'string' ? input : decodeText(input));
}

/** A UTF-16 file that was read as UTF-8 has a NUL beside each letter, and starts with two replacement characters. */
function cleaned(text: string): string {
  return unquote(text.replace(/^\uFFFD{2}|\0/g, '').trim());
}

function fromBytes(bytes: Buffer): KeyObject | JsonWebKey | undefined {
  return fromDer(bytes) ?? fromText(decodeText(bytes));
}

function fromText(raw: string): KeyObject | JsonWebKey | undefined {
  const text = cleaned(raw);
  if (text.startsWith('{')) return fromJson(text);
  if (text.includes(BEGIN)) return fromPem(text);
  // Keycloak shows a key as bare base64, and secret stores hold whole PEM files that way.
  const bytes = fromBase64(text);
  return bytes && fromBytes(bytes);
}

function fromJson(text: string): JsonWebKey {
  try {
    return JSON.parse(text) as JsonWebKey;
  } catch {
    throw new UnusableKey(`starts like a JWK, but ${NOT_JSON}`);
  }
}

function fromPem(text: string): KeyObject {
  const blocks = text
    .split(BEGIN)
    .slice(1)
    .map((block) => block.split(DASHES, 3));
  if (blocks.some(([label]) => label?.includes('PRIVATE'))) throw new UnusableKey(PRIVATE_KEY);
  // A chain starts with the signer's certificate. Of several keys, none is the obvious one.
  if (blocks.length > 1 && blocks.some(([label]) => label !== 'CERTIFICATE')) {
    throw new UnusableKey('holds several PEM blocks. Give one key, or a key set as jwks.');
  }
  const [, body = '', end] = blocks[0] ?? [];
  if (!end?.startsWith('END')) {
    throw new UnusableKey(
      'is a PEM with no END line. In a .env file, put quotes around a value of several lines.',
    );
  }
  const der = fromBase64(body);
  const key = der && fromDer(der);
  if (!key) throw new UnusableKey('is a PEM whose content is damaged, or is no public key or certificate.');
  return key;
}

function fromBase64(text: string): Buffer | undefined {
  // Line ends may be real, or written as \n, once or twice escaped. No backslash belongs to base64.
  const compact = text.replace(/\\[rn]|[\s\\]/g, '');
  return BASE64.test(compact) ? Buffer.from(compact, 'base64') : undefined;
}

const DER_SEQUENCE = 0x30;
const DER_READERS: readonly ((der: Buffer) => KeyObject)[] = [
  (key) => createPublicKey({ key, format: 'der', type: 'spki' }),
  (key) => new X509Certificate(key).publicKey,
  (key) => createPublicKey({ key, format: 'der', type: 'pkcs1' }),
];

function fromDer(der: Buffer): KeyObject | undefined {
  if (der[0] !== DER_SEQUENCE) return undefined;
  // Node would quietly take the public half of an RSA private key.
  if (isPrivateDer(der)) throw new UnusableKey(PRIVATE_KEY);
  for (const read of DER_READERS) {
    try {
      return read(der);
    } catch {
      // It may be the next format.
    }
  }
  return undefined;
}

function isPrivateDer(key: Buffer): boolean {
  return (['pkcs8', 'pkcs1', 'sec1'] as const).some((type) => {
    try {
      return createPrivateKey({ key, format: 'der', type }).type === 'private';
    } catch {
      return false;
    }
  });
}

function unquote(text: string): string {
  return /^["'`]/.test(text) && text.endsWith(text.charAt(0)) ? text.slice(1, -1).trim() : text;
}
