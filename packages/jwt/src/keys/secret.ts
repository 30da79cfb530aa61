import { isUtf8 } from 'node:buffer';
import { createSecretKey, webcrypto, type KeyObject } from 'node:crypto';
import { types } from 'node:util';
import { mistake, warn } from '../shared/messages.js';
import { keyFileIn } from './key-formats.js';
import { HMAC_ALGORITHMS, type KeySource, type VerificationKey } from './key-source.js';

const SHORTEST_SECRET_BYTES = 32;
// Fewer than one in a hundred million random secrets has this share of printable bytes.
const LEAST_ASCII_IN_TEXT = 0.85;
const HOW_TO_MAKE_ONE = 'Make one with `openssl rand -base64 48`.';

export function readSecret(secret: unknown): KeyObject {
  const bytes = bytesOf(secret);
  const keyFile = keyFileIn(bytes);
  if (keyFile === 'asymmetric') {
    throw mistake(
      'secret is a PEM or another public key, which anyone could sign with. Pass it as publicKey.',
    );
  }
  if (keyFile === 'oct') {
    throw mistake("secret is the text of a JWK, not the key in it. Pass Buffer.from(jwk.k, 'base64url').");
  }
  if (bytes.length < SHORTEST_SECRET_BYTES) {
    throw mistake(
      `secret has ${bytes.length} bytes, and needs at least ${SHORTEST_SECRET_BYTES}. ${HOW_TO_MAKE_ONE}`,
    );
  }
  return createSecretKey(bytes);
}

/** The secret, or the secrets, of a configuration. */
export function readSecrets(given: unknown): KeyObject[] {
  const secrets: unknown[] = Array.isArray(given) ? [...(given as unknown[])] : [given];
  if (secrets.length === 0) throw mistake(`secret is an empty list. ${HOW_TO_MAKE_ONE}`);
  return secrets.map((secret) => {
    const key = readSecret(secret);
    // A KeyObject has been through here already, or was made on purpose.
    const trace = types.isKeyObject(secret) ? undefined : traceOfFile(bytesOf(secret));
    if (trace)
      warn(
        'SECRET_FORMAT',
        `The secret ${trace}, and is used as it is. If the issuer's does not, every token will have a wrong signature.`,
      );
    return key;
  });
}

/** What an editor or a shell has probably added to a secret that is text. Random bytes may end in anything. */
function traceOfFile(bytes: Buffer): string | undefined {
  const text = bytes.toString('latin1');
  if (/^\0?(?:[^\0]{1,9}\0){16}/.test(text)) return 'has the NULs of a UTF-16 file';
  if (!isUtf8(bytes)) {
    const isText = text.replace(/[^ -~]/g, '').length >= text.length * LEAST_ASCII_IN_TEXT;
    return isText ? 'is text in another encoding than UTF-8' : undefined;
  }
  const decoded = bytes.toString();
  if (decoded.includes('\uFFFD')) return 'was read as UTF-8 from a file in another encoding';
  if (/[^\P{Cc}\s]/u.test(decoded)) return undefined;
  if (text.startsWith('\xef\xbb\xbf')) return 'starts with a byte-order mark';
  if (/[\r\n]$/.test(text)) return 'ends with a line break';
  if (/^\s|\s$/.test(decoded)) return 'starts or ends with a space';
  if (decoded.includes('\u00A0')) return 'has a no-break space';
  if (decoded !== decoded.normalize()) return 'has accents as separate characters';
  return /^(["']).*\1$/.test(text) ? 'has quotes around it' : undefined;
}

function bytesOf(secret: unknown): Buffer {
  if (types.isKeyObject(secret) && secret.type === 'secret') return secret.export();
  if (types.isUint8Array(secret)) return Buffer.from(secret);
  if (typeof secret === 'string' && secret.trim() !== '') return Buffer.from(secret);
  if (typeof secret === 'string' || secret === undefined || secret === null) {
    throw mistake(
      `secret is missing (undefined or blank). Is its environment variable set? ${HOW_TO_MAKE_ONE}`,
    );
  }
  throw mistake('secret must be text or bytes. A public key goes in publicKey.');
}

export function secretKeySource(secret: unknown): KeySource {
  const secrets = readSecrets(secret);
  // Given bytes, jose would import them for every token, which doubles the cost.
  const imported = new Map<string, VerificationKey[]>();
  async function importFor(alg: string): Promise<VerificationKey[]> {
    const algorithm = { name: 'HMAC', hash: `SHA-${alg.slice(2)}` };
    const keys = await Promise.all(
      secrets.map((key) => webcrypto.subtle.importKey('raw', key.export(), algorithm, false, ['verify'])),
    );
    imported.set(alg, keys);
    return keys;
  }
  return {
    algorithms: HMAC_ALGORITHMS,
    keysFor: ({ alg }) => imported.get(alg) ?? importFor(alg),
    stillHas: () => true,
  };
}
