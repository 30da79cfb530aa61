// A row's key: from a client's text, from a row, and as a condition.
import { ignoreRejection, isThenable } from '../shared/awaitable.js';
import { isPlainObject } from '../shared/classes.js';
import { typeNameOf } from '../shared/ids.js';
import { compileTest, testOf } from './condition.js';
import type { PolicyDefinition } from './definition.js';
import type { Fields } from './match.js';
import { allOf, anyOf, type Tree } from './tree.js';
import { comparable, isValue, type FieldValue } from './values.js';

/** The value of each of the key's fields. */
export type Key = readonly FieldValue[];

// One spelling for each number, so that the app cannot read another id from the text than the one that was checked.
const INTEGER = /^(?:0|-?[1-9]\d{0,18})$/;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

function integerOf(id: string, bits: number): bigint | undefined {
  return INTEGER.test(id) && BigInt.asIntN(bits, BigInt(id)) === BigInt(id) ? BigInt(id) : undefined;
}

export const KEY_TYPES = {
  string: (id: string): unknown => id,
  uuid: (id: string): unknown => (UUID.test(id) ? id : undefined),
  int: (id: string): unknown => (integerOf(id, 32) === undefined ? undefined : Number(id)),
  bigint: (id: string): unknown => integerOf(id, 64),
};

export function keyFieldsOf({ key }: Pick<PolicyDefinition, 'key'>): readonly string[] {
  return key ?? ['id'];
}

/** The key that a client's id stands for, or `undefined` if no row can have it. */
export function parseKey(policy: PolicyDefinition, id: string): Key | undefined {
  const { name, keyType = 'string' } = policy;
  const fields = keyFieldsOf(policy);
  const parsed = typeof keyType === 'function' ? keyType(id) : KEY_TYPES[keyType](id);
  if (parsed === undefined || parsed === null) return undefined;
  if (isThenable(parsed)) ignoreRejection(parsed);
  if (isThenable(parsed) || (fields.length > 1 && !isPlainObject(parsed))) {
    const expected = fields.length > 1 ? `an object with ${fields.join(' and ')}` : 'the key';
    throw new TypeError(`${name}: keyType must return ${expected}, or undefined, not ${typeNameOf(parsed)}.`);
  }
  // A key that is a list of one field may come either way.
  const isByField = isPlainObject(parsed) && !isValue(parsed);
  const key = isByField ? fields.map((field) => parsed[field]) : [parsed];
  return key.every(isValue) ? key : undefined;
}

/** `whose` names the row in the error for an absent key. */
export function keyOf(policy: PolicyDefinition, row: unknown, whose: string): Key {
  return keyFieldsOf(policy).map((field) => {
    const value = (row as Fields | null | undefined)?.[field];
    if (typeof value === 'string' || isValue(value)) return value;
    throw new TypeError(
      `${policy.name}: the key ${JSON.stringify(field)} of ${whose} is ${typeNameOf(value)}. Select it, or name the right field with the option key.`,
    );
  });
}

/** Whether a stored row can have this key, which the app may have taken from a client. */
export function canExist({ keyType }: PolicyDefinition, key: Key): boolean {
  const fits = (value: FieldValue): boolean =>
    typeof keyType !== 'string' || KEY_TYPES[keyType](String(comparable(value))) !== undefined;
  return key.every((value) => isValue(value) && fits(value));
}

/** Equal for two keys of one row. A driver may give a number as text, and a UUID in another case. */
export function textOf({ keyType }: PolicyDefinition, key: Key): string {
  // No value has a NUL.
  const text = key.map(comparable).join('\0');
  return keyType === 'uuid' ? text.toLowerCase() : text;
}

/** Whether a database's collation may take these keys for equal, although they are spelt differently. */
export function looksAlike(first: Key, second: Key): boolean {
  return first.every((value, index) => {
    const [a, b] = [value, second[index] as FieldValue].map((next) => String(comparable(next)).trimEnd());
    return a?.localeCompare(b as string, 'en', { sensitivity: 'base' }) === 0;
  });
}

export function withKeys(policy: PolicyDefinition, keys: readonly Key[]): Tree {
  const fields = keyFieldsOf(policy);
  if (fields.length === 1 && keys.length > 1)
    return compileTest(fields[0] as string, 'in', keys.flat(), policy.name);
  return anyOf(
    keys.map((key) => allOf(fields.map((field, index) => testOf(field, 'eq', key[index], policy.name)))),
  );
}
