// The check in memory. Every test runs, so that a missing field is never hidden by a match.
import { isThenable } from '../shared/awaitable.js';
import { typeNameOf } from '../shared/ids.js';
import { isRecord } from '../shared/option-checks.js';
import type { FieldTest, RelationTest, Selection, Tree } from './tree.js';
import {
  comparable,
  decimalOf,
  exactOf,
  inOneUnit,
  isSameValue,
  kindOf,
  type Comparable,
  type FieldValue,
} from './values.js';

export type Fields = Readonly<Record<string, unknown>>;

/** Where a row is within the one that was passed. */
interface Place {
  readonly root: Fields;
  /** Empty, or its relations with a dot after each. */
  readonly path: string;
}

const SHORT_LIST = 8;

export function assertRow(row: unknown, label: string): asserts row is Fields {
  if (!isRecord(row) || row instanceof Promise)
    throw new TypeError(`${label}: the row is ${typeNameOf(row)}. Pass one loaded row.`);
}

export function matches(selection: Selection, row: unknown): boolean {
  assertRow(row, selection.label);
  return holds(selection.tree, selection, row, { root: row, path: '' });
}

function holds(tree: Tree, selection: Selection, row: Fields, place: Place): boolean {
  if (typeof tree === 'boolean') return tree;
  if ('conditions' in tree) {
    let count = 0;
    for (const part of tree.conditions) if (holds(part, selection, row, place)) count++;
    return tree.type === 'or' ? count > 0 : count === tree.conditions.length;
  }
  const value = row[tree.field];
  if (value === undefined) assertMayBeAbsent(tree, selection, place);
  if (tree.type === 'field') return passes(tree, value, selection.label, "the row's field");

  const inner = { root: place.root, path: `${place.path}${tree.field}.` };
  const { related } = tree;
  return (
    relatedRows(tree, value, selection.label).filter((next) => holds(related.tree, related, next, inner))
      .length > 0
  );
}

function assertMayBeAbsent(
  { type, field }: FieldTest | RelationTest,
  selection: Selection,
  { root, path }: Place,
): void {
  const name = JSON.stringify(path + field);
  // A Mongoose document knows which fields its query left out.
  const isLeftOut =
    typeof root.isSelected === 'function' &&
    (root.isSelected as (path: string) => unknown)(path + field) === false;
  if (selection.absentIsNull && !isLeftOut) return;
  if (isLeftOut)
    throw new TypeError(
      `${selection.label}: the field ${name} was not selected. Select it, or give the policy a find.`,
    );
  if (type !== 'field') throw notLoaded(selection.label, name);
  throw new TypeError(
    `${selection.label}: the row lacks the field ${name}. Load or set it, or for a document store set absentIsNull: true. ` +
      'If a stored row has only a relation, test that, as in { author: { is: { id } } }.',
  );
}

function notLoaded(label: string, name: string): TypeError {
  return new TypeError(
    `${label}: the relation ${name} is not loaded. Give the policy a find, so that the database decides, or load the relation.`,
  );
}

function relatedRows({ type, field }: RelationTest, value: unknown, label: string): readonly Fields[] {
  if (value === undefined || value === null) return [];
  if (isThenable(value)) throw notLoaded(label, JSON.stringify(field));
  const rows: unknown = type === 'is' ? [value] : value;
  const isRow = (row: unknown): boolean => isRecord(row) && !kindOf(row);
  // Not Mongoose's own kind of array, whose methods track changes.
  if (Array.isArray(rows) && rows.every(isRow)) return Array.from(rows as Fields[]);
  throw new TypeError(
    `${label}: the relation ${JSON.stringify(field)} is ${typeNameOf(value)}. is tests one loaded row, and some tests an array of them.`,
  );
}

/** Whether a field with this value passes. `subject` says where the value is from. */
export function passes(test: FieldTest, value: unknown, label: string, subject: string): boolean {
  const isNull = value === undefined || value === null;
  if (test.operator === 'isNull') return isNull === test.value;
  if (isNull) return false;
  if (test.isClients) return isSameValue(value, test.value);
  const kind = kindOf(value);
  if (kind && kind === (test.kind ?? kind)) return compare(test, comparable(value as FieldValue));

  const decimal = decimalFor(test, value);
  if (decimal !== undefined) return compare(test, decimal, true);
  const found = kind ? `a ${kind}` : typeNameOf(value);
  const forRelation =
    !kind && isRecord(value) ? ` For a relation, write { ${test.field}: { is: { id } } }.` : '';
  throw new TypeError(
    `${label}: ${subject} ${JSON.stringify(test.field)} is ${found}, but the rule compares it with a ${test.kind ?? 'value'}. Validate what a client sent, or convert the rule's value.${forRelation}`,
  );
}

/** Whether `passes` gives an answer for this value, and does not throw. */
export function canJudge(test: FieldTest, value: unknown): boolean {
  if (value === null || test.operator === 'isNull') return true;
  const kind = kindOf(value);
  return (kind !== undefined && kind === (test.kind ?? kind)) || decimalFor(test, value) !== undefined;
}

function decimalFor({ operator, kind = 'number' }: FieldTest, value: unknown): string | undefined {
  if (kind !== 'number' && kind !== 'bigint') return undefined;
  // Text with no decimal point may be an id, and '01' is not the id 1.
  const mayBeId = typeof value === 'string' && !value.includes('.') && !/^[lg]te?$/.test(operator);
  return mayBeId ? undefined : decimalOf(value);
}

function compare(
  { operator, value }: Exclude<FieldTest, { operator: 'isNull' }>,
  given: Comparable,
  isDecimal = false,
): boolean {
  if (operator === 'in' || operator === 'notIn')
    return (isDecimal ? hasDecimal(value, given) : has(value, given)) === (operator === 'in');
  if (!isDecimal) return isInOrder(operator, given, comparable(value as FieldValue));
  return isInOrder(operator, ...inOneUnit(given as string, value as number));
}

function isInOrder(
  operator: 'eq' | 'not' | 'lt' | 'lte' | 'gt' | 'gte',
  actual: Comparable,
  wanted: Comparable,
): boolean {
  switch (operator) {
    case 'eq':
      return actual === wanted;
    case 'not':
      return actual !== wanted;
    case 'lt':
      return actual < wanted;
    case 'lte':
      return actual <= wanted;
    case 'gt':
      return actual > wanted;
    case 'gte':
      return actual >= wanted;
  }
}

/** Searches a long list through a set, which is made once, so that many rows cost rows plus ids. */
function searchBy(
  keyOf: (value: FieldValue) => Comparable,
): (list: readonly FieldValue[], value: FieldValue) => boolean {
  const sets = new WeakMap<object, Set<Comparable>>();
  return (list, value) => {
    const key = keyOf(value);
    if (list.length <= SHORT_LIST) return list.some((item) => keyOf(item) === key);
    if (!sets.has(list)) sets.set(list, new Set(list.map(keyOf)));
    return sets.get(list)?.has(key) === true;
  };
}

const has = searchBy(comparable);
const hasDecimal = searchBy((value) => String(exactOf(value as string)));
