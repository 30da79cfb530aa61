import { types } from 'node:util';
import { checks } from '@rest-security/core/internal';
import { discardIfPromise } from './clocks.js';
import { mistake } from './messages.js';
import type { ClaimSelector, JwtClaims } from './options.js';

type ReadClaims = (claims: JwtClaims) => unknown;

const fixedFunctions = new WeakSet<ReadClaims>();

/** Marks a preset's own function, whose answer depends on the claims alone and so may be cached with the token. */
export function fixed(read: ReadClaims): ReadClaims {
  fixedFunctions.add(read);
  return read;
}

/** The same for one that calls `selector`, which may be a function of the app's. */
export function fixedIf(selector: ClaimSelector, read: ReadClaims): ReadClaims {
  return isFixed(selector) ? fixed(read) : read;
}

export function isFixed(selector: ClaimSelector | undefined): boolean {
  return typeof selector !== 'function' || fixedFunctions.has(selector);
}

export function compileSelector(selector: ClaimSelector, option: string): ReadClaims {
  if (typeof selector === 'function') {
    return (claims) => {
      const answer = selector(claims);
      // Read as "no roles", a promise would still give the default roles, and pass a rule against a role.
      if (discardIfPromise(answer)) throw mistake(`${option} must be sync, but it returned a promise.`);
      return answer;
    };
  }
  const path: unknown[] = [selector].flat();
  if (path.length === 0 || !path.every(checks.isName)) {
    throw mistake(
      `${option} must be a claim's name, a path such as ['realm_access', 'roles'], or a function.`,
    );
  }
  return (claims) => claimAt(claims, path);
}

/** Own keys only, so that nothing inherited or polluted reads as a claim. */
export function claimAt(claims: unknown, path: readonly string[]): unknown {
  return path.reduce<unknown>(checks.ownValue, claims);
}

/** The items of a claim's value: one that is no array or set is the only one. */
export function valuesIn(value: unknown): unknown[] {
  if (Array.isArray(value) || types.isSet(value)) return [...(value as Iterable<unknown>)];
  return value === undefined ? [] : [value];
}

/** The names in a claim's value: a string is one, and whatever is not a string is none. */
export function namesIn(value: unknown): string[] {
  return valuesIn(value).filter(checks.isName);
}

/** The same, but a string is a list with spaces between, as OAuth writes scopes. */
export function wordsIn(value: unknown): string[] {
  return namesIn(typeof value === 'string' ? value.split(' ') : value);
}
