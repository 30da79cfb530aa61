import { types } from 'node:util';
import { isPlainObject } from '../shared/classes.js';
import { hexOfObjectId, typeNameOf } from '../shared/ids.js';

/** What a condition can compare a field with. */
export type FieldValue = string | number | bigint | boolean | Date | { toHexString(): string };

/** Tests of one field, which must all hold. A null field passes only `isNull: true`. */
export interface FieldOperators<Value> {
  /** Equals one of these. An empty list matches no row. */
  in?: readonly Value[];
  /** Equals none of these. */
  notIn?: readonly Value[];
  /** Differs from this. */
  not?: Value;
  /** Less than this. */
  lt?: Extract<Value, number | bigint | Date>;
  /** Less than or equal to this. */
  lte?: Extract<Value, number | bigint | Date>;
  /** Greater than this. */
  gt?: Extract<Value, number | bigint | Date>;
  /** Greater than or equal to this. */
  gte?: Extract<Value, number | bigint | Date>;
  /** With `true`, the field is null. With `false`, it is not. */
  isNull?: boolean;
}

/** Fields of a row that must all match: each a value, or operators. */
export type Condition<Row> = {
  [Field in keyof Row & string]?:
    Extract<Row[Field], FieldValue> | FieldOperators<Extract<Row[Field], FieldValue>>;
};

export type Kind = 'string' | 'number' | 'bigint' | 'boolean' | 'Date' | 'ObjectId';

/** One checked test of one field. `kind` is the type of its values, if it has any. */
export type FieldTest = { readonly field: string; readonly kind: Kind | undefined } & (
  | { readonly operator: 'eq' | 'not' | 'lt' | 'lte' | 'gt' | 'gte'; readonly value: FieldValue }
  | { readonly operator: 'in' | 'notIn'; readonly value: readonly FieldValue[] }
  | { readonly operator: 'isNull'; readonly value: boolean }
);

/** Tests that must all hold. */
export type Clause = readonly FieldTest[];

// A database would cut such text short or replace a character in it, and might then match another row.
const NOT_STORABLE = /[\0\p{Cs}]/u;

export function kindOf(value: unknown): Kind | undefined {
  const type = typeof value;
  if (type === 'string' || type === 'bigint' || type === 'boolean') return type;
  if (type === 'number') return Number.isNaN(value) ? undefined : type;
  if (types.isDate(value)) return Number.isNaN(value.getTime()) ? undefined : 'Date';
  return hexOfObjectId(value) === undefined ? undefined : 'ObjectId';
}

/** Checks a condition, and copies it. `where` names the policy and the action. */
export function compileCondition(condition: unknown, where: string): Clause {
  if (!isPlainObject(condition)) {
    throw new TypeError(
      `${where}: a rule gives true, false, a condition or a list of conditions, not ${typeNameOf(condition)}.`,
    );
  }
  const tests: FieldTest[] = [];
  for (const field of Object.keys(condition)) {
    const given = condition[field];
    if (field === '__proto__') throw new TypeError(`${where}: __proto__ is no field.`);
    if (!isPlainObject(given) || hexOfObjectId(given) !== undefined) {
      tests.push({ field, operator: 'eq', kind: checkedKind(field, given, where), value: copyOf(given) });
      continue;
    }
    const operators = Object.keys(given);
    if (operators.length === 0)
      throw new TypeError(`${where}: the field ${JSON.stringify(field)} has {}, which tests nothing.`);
    for (const operator of operators) tests.push(compileTest(field, operator, given[operator], where));
  }
  if (tests.length === 0) throw new TypeError(`${where}: {} is no condition. For all rows, give true.`);
  return tests;
}

function compileTest(field: string, operator: string, value: unknown, where: string): FieldTest {
  switch (operator) {
    case 'not':
      return { field, operator, kind: checkedKind(field, value, where), value: copyOf(value) };
    case 'lt':
    case 'lte':
    case 'gt':
    case 'gte': {
      const kind = checkedKind(field, value, where);
      if (kind === 'number' || kind === 'bigint' || kind === 'Date')
        return { field, operator, kind, value: copyOf(value) };
      throw mistake(where, field, `${operator} is for numbers and dates, not a ${kind}.`);
    }
    case 'in':
    case 'notIn': {
      if (!Array.isArray(value))
        throw mistake(where, field, `${operator} takes an array, not ${typeNameOf(value)}.`);
      const kind = value.length > 0 ? checkedKind(field, value[0], where) : undefined;
      const values = [];
      for (const item of value as unknown[]) {
        if (checkedKind(field, item, where) !== kind)
          throw mistake(where, field, `the values of ${operator} must have one type.`);
        values.push(copyOf(item));
      }
      return { field, operator, kind, value: values };
    }
    case 'isNull':
      if (typeof value === 'boolean') return { field, operator, kind: undefined, value };
      throw mistake(where, field, 'isNull takes true or false.');
    default:
      throw mistake(
        where,
        field,
        `unknown operator ${JSON.stringify(operator)}. Use a value, or in, notIn, not, lt, lte, gt, gte or isNull.`,
      );
  }
}

function checkedKind(field: string, value: unknown, where: string): Kind {
  const kind = kindOf(value);
  if (kind === 'string' && NOT_STORABLE.test(value as string))
    throw mistake(where, field, 'the text has a NUL or half of a surrogate pair.');
  if (kind && value !== Infinity && value !== -Infinity) return kind;
  const found =
    typeof value === 'number' ? String(value) : types.isDate(value) ? 'an invalid Date' : typeNameOf(value);
  throw mistake(
    where,
    field,
    `${found} is no value. Give a string, number, bigint, boolean, Date or ObjectId, or use { isNull: true } or { in }.`,
  );
}

function mistake(where: string, field: string, problem: string): TypeError {
  return new TypeError(`${where}, field ${JSON.stringify(field)}: ${problem}`);
}

function copyOf(value: unknown): FieldValue {
  return typeof value === 'object' && types.isDate(value) ? new Date(value.getTime()) : (value as FieldValue);
}
