import { types } from 'node:util';
import { checks } from '@rest-security/core/internal';
import { mistake, WHERE } from '../shared/messages.js';
import type { JwtHeader } from '../shared/options.js';
import { mentionsJwk, NOT_JSON, parseJsonFile, textOf } from './key-formats.js';
import { PUBLIC_KEY_ALGORITHMS, type KeySource, type VerificationKey } from './key-source.js';
import { readPublicKey, type PublicKey } from './public-key.js';

interface Member extends PublicKey {
  readonly kid: unknown;
}

/** A JWK set. Members that cannot verify a signature, such as a provider's encryption keys, are passed over. */
export class KeySet {
  /** By their JSON, so that a key keeps its identity from one fetch to the next. */
  readonly #members = new Map<string, Member>();
  readonly problems: { readonly kid: unknown; readonly error: Error }[] = [];

  constructor(document: unknown, previous?: KeySet) {
    if (!checks.isRecord(document) || !Array.isArray(document.keys))
      throw mistake('jwks, or the reply of jwksUri, must be a key set: { keys: [...] }.');
    for (const [index, jwk] of (document.keys as unknown[]).entries()) {
      const json = JSON.stringify(jwk);
      const kid = checks.ownValue(jwk, 'kid');
      try {
        this.#members.set(
          json,
          (previous && previous.#members.get(json)) ?? { ...readPublicKey(jwk, `jwks.keys[${index}]`), kid },
        );
      } catch (problem) {
        this.problems.push({ kid, error: problem as Error });
      }
    }
  }

  get isEmpty(): boolean {
    return this.#members.size === 0;
  }

  has(key: VerificationKey): boolean {
    for (const member of this.#members.values()) if (member.key === key) return true;
    return false;
  }

  problemWith({ kid }: JwtHeader): string | undefined {
    const problem =
      this.problems.find((next) => kid === undefined || next.kid === kid) ??
      (this.isEmpty ? this.problems[0] : undefined);
    return (
      problem?.error.message.replace(`${WHERE}: `, '').replace(/\.$/, '') ??
      (this.isEmpty ? 'the key set is empty' : undefined)
    );
  }

  keysFor({ alg, kid }: JwtHeader): VerificationKey[] {
    const members = [...this.#members.values()];
    return members
      .filter((member) => (kid === undefined || member.kid === kid) && member.algorithms.includes(alg))
      .map(({ key }) => key);
  }
}

export function localKeySource(jwks: unknown): KeySource {
  const set = new KeySet(typeof jwks === 'string' || types.isUint8Array(jwks) ? readKeySetFile(jwks) : jwks);
  if (set.isEmpty) throw set.problems[0]?.error ?? mistake('jwks has no keys.');
  return {
    algorithms: PUBLIC_KEY_ALGORITHMS,
    keysFor: (header) => set.keysFor(header),
    problemWith: (header) => set.problemWith(header),
    stillHas: () => true,
  };
}

function readKeySetFile(file: string | Uint8Array): unknown {
  const document = parseJsonFile(file);
  const keys = checks.ownValue(document, 'keys');
  // No token would name such a key.
  if (Array.isArray(keys) && keys.some((jwk) => String(checks.ownValue(jwk, 'kid')).includes('\uFFFD')))
    throw mistake('jwks has a kid that was read in the wrong encoding. Save the file as UTF-8.');
  if (document !== undefined) return document;
  if (textOf(file) === '') throw mistake('jwks must be a key set, but its text or file is empty.');
  if (mentionsJwk(file)) throw mistake(`jwks holds keys, but ${NOT_JSON}`);
  throw mistake(
    "jwks must be a key set: { keys: [...] }, or its JSON. If it is a path, pass the file's contents; a URL goes in jwksUri.",
  );
}
