// The values that a condition compares, and how two of them are ordered.
import { types } from 'node:util';
import { hexOfObjectId } from '../shared/ids.js';

/** What a condition can compare a field with. */
export type FieldValue = string | number | bigint | boolean | Date | { toHexString(): string };

export type Kind = 'string' | 'number' | 'bigint' | 'boolean' | 'Date' | 'ObjectId';

export type Comparable = string | number | bigint | boolean;

// A database would cut such text short or replace a character in it, and might then match another row.
const NOT_STORABLE = /[\0\p{Cs}]/u;

// The bounds keep a client's text from making a huge number.
const DECIMAL = /^(-?\d{1,1000})(?:\.(\d{1,1000}))?(?:e([+-]?\d{1,4}))?$/i;

export function kindOf(value: unknown): Kind | undefined {
  const type = typeof value;
  if (type === 'string' || type === 'bigint' || type === 'boolean') return type;
  if (type === 'number') return Number.isNaN(value) ? undefined : type;
  if (types.isDate(value)) return Number.isNaN(value.getTime()) ? undefined : 'Date';
  return hexOfObjectId(value) === undefined ? undefined : 'ObjectId';
}

/** Whether a query can carry this value as it is. */
export function isValue(value: unknown): value is FieldValue {
  if (typeof value === 'string') return !NOT_STORABLE.test(value);
  return kindOf(value) !== undefined && value !== Infinity && value !== -Infinity;
}

export function copyOf(value: FieldValue): FieldValue {
  return typeof value === 'object' && types.isDate(value) ? new Date(value.getTime()) : value;
}

export function comparable(value: FieldValue): Comparable {
  if (typeof value !== 'object') return value;
  return types.isDate(value) ? value.getTime() : (hexOfObjectId(value) as string);
}

/** The digits of a decimal column's value. Drivers give text, Prisma a `Decimal`, and MongoDB a `Decimal128`. */
export function decimalOf(value: unknown): string | undefined {
  if (typeof value === 'string') return DECIMAL.test(value) && !/e|^-?0\d/i.test(value) ? value : undefined;
  const { toFixed, _bsontype } = Object(value) as { toFixed?: unknown; _bsontype?: unknown };
  const isDecimal = typeof toFixed === 'function' || _bsontype === 'Decimal128';
  const text = isDecimal && typeof value === 'object' ? (value as { toString(): string }).toString() : '';
  return DECIMAL.test(text) ? text : undefined;
}

/** A decimal as whole digits and a power of ten, in one spelling for each number. */
export function exactOf(decimal: string | number | bigint): [digits: bigint, power: number] {
  const [, whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(String(decimal)) ?? [];
  let [digits, power] = [BigInt(whole + fraction), Number(exponent) - fraction.length];
  if (digits === 0n) return [digits, 0];
  while (digits % 10n === 0n) [digits, power] = [digits / 10n, power + 1];
  return [digits, power];
}

/** Both decimals as whole numbers of one unit, so that they compare with no rounding. */
export function inOneUnit(first: string, second: number | bigint): [bigint, bigint] {
  const [[a, powerOfA], [b, powerOfB]] = [exactOf(first), exactOf(second)];
  const unit = Math.min(powerOfA, powerOfB);
  return [a * 10n ** BigInt(powerOfA - unit), b * 10n ** BigInt(powerOfB - unit)];
}

/** Whether a field has the same value in two copies of a row. */
export function isSameValue(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  const kind = kindOf(first);
  if (kind && kind === kindOf(second))
    return comparable(first as FieldValue) === comparable(second as FieldValue);
  const [a, b] = [first, second].map((value) =>
    typeof value === 'bigint' || Number.isFinite(value) ? String(value) : decimalOf(value),
  );
  return a !== undefined && b !== undefined && String(exactOf(a)) === String(exactOf(b));
}

/** Whether an ORM may read this as more than a column's value: as a related row, a nested write or an operator. */
export function isObject(value: unknown): boolean {
  if (Array.isArray(value)) return value.some((item) => Array.isArray(item) || isObject(item));
  const isScalar = Object(value) !== value || types.isDate(value) || ArrayBuffer.isView(value);
  return !isScalar && !kindOf(value) && decimalOf(value) === undefined;
}
