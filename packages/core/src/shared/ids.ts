/**
 * An app may add its own types here. A mistyped role then fails to compile, and `caller.principal` has its type. The roles that a
 * store returns are not checked, because they come from your data.
 *
 * @example
 * declare module '@rest-security/core' {
 *   interface SecurityTypes {
 *     principal: Account;
 *     role: 'USER' | 'EDITOR' | 'ADMIN';
 *   }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- apps add to it
export interface SecurityTypes {}

/**
 * A role as a store or a token may give it. A safe integer or a bigint counts as its decimal text, and a value of another type is dropped.
 * With a numeric enum, the defaults are still `ADMIN` and `USER`, so set `adminRole`, and name your roles beside `sameUser`.
 */
export type RoleValue = string | number | bigint;

/** A role as a rule names it: `SecurityTypes['role']`, if the app declares that. */
export type Role = SecurityTypes extends { role: infer Declared extends RoleValue } ? Declared : RoleValue;

/** The app's own user object: `SecurityTypes['principal']`, if the app declares that. */
export type Principal = SecurityTypes extends { principal: infer Declared } ? Declared : unknown;

/** A user id. A safe integer or a bigint counts as its decimal text, and MongoDB's ObjectId as its hex text. */
export type UserIdValue = string | number | bigint | { toHexString(): string };

/** The text by which user ids are compared, or `undefined` for a value that is not a valid id. */
export function toUserId(value: unknown): string | undefined {
  return toName(value) ?? hexOfObjectId(value);
}

/** The text by which roles are compared, or `undefined` for a value that is no role. */
export function toName(value: unknown): string | undefined {
  if (typeof value === 'string') return value.trim() === '' ? undefined : value;
  // A larger number has lost digits, and may now be someone else's id.
  return typeof value === 'bigint' || Number.isSafeInteger(value) ? String(value) : undefined;
}

/** By its method, which no JSON from a client can have. */
export function hexOfObjectId(value: unknown): string | undefined {
  const id = value as { toHexString?: unknown } | null;
  if (typeof value !== 'object' || typeof id?.toHexString !== 'function') return undefined;
  const hex: unknown = (id as { toHexString(): unknown }).toHexString();
  return typeof hex === 'string' && /^[\da-f]{24}$/.test(hex) ? hex : undefined;
}

/** The type of a value that was not accepted, for a message. The value itself may be a secret. */
export function typeNameOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === 'string') return value.trim() === '' ? 'a blank string' : 'a string';
  if (typeof value === 'number')
    return Number.isSafeInteger(value) ? 'a number' : 'a number that is no safe integer';
  if (typeof value !== 'object') return `a ${typeof value}`;
  return Array.isArray(value)
    ? 'an array'
    : 'then' in value && typeof value.then === 'function'
      ? 'a promise'
      : 'an object';
}

/** Ends a message about a missing id, if there was a value that is no id. */
export function noteOnId(value: unknown): string {
  return value === undefined ? '' : ` It found ${typeNameOf(value)}, which is no id.`;
}
