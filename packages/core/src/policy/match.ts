import { hexOfObjectId, typeNameOf } from '../shared/ids.js';
import { kindOf, type Clause, type FieldTest, type FieldValue, type Kind } from './condition.js';

/** What a policy's rules gave for one caller and one action. */
export interface Selection {
  /** `Policy.action`. */
  readonly label: string;
  readonly key: string;
  readonly absentIsNull: boolean;
  /** A rule gave `true`. */
  readonly isAll: boolean;
  /** One of them must hold. */
  readonly clauses: readonly Clause[];
}

type Fields = Readonly<Record<string, unknown>>;

/** Whether a row, with these changes made, is selected. Every test runs, so that a missing field is never hidden by a match. */
export function matches(selection: Selection, row: unknown, changes?: Fields): boolean {
  if (typeof row !== 'object' || row === null || Array.isArray(row) || row instanceof Promise) {
    throw new TypeError(`${selection.label}: the row is ${typeNameOf(row)}. Pass one loaded row.`);
  }
  let isMatch = selection.isAll;
  for (const clause of selection.clauses) {
    let holds = true;
    for (const test of clause) {
      // As in an ORM, a change of `undefined` is no change.
      const changed = changes?.[test.field];
      const value = changed === undefined ? (row as Fields)[test.field] : changed;
      holds =
        passes(selection, test, value, changed === undefined ? "the row's field" : 'the change of') && holds;
    }
    isMatch ||= holds;
  }
  return isMatch;
}

function passes(
  { label, absentIsNull }: Selection,
  test: FieldTest,
  value: unknown,
  subject: string,
): boolean {
  if (value === undefined && !absentIsNull) {
    throw new TypeError(
      `${label}: the row lacks the field ${JSON.stringify(test.field)}. Load or set it, or for a document store set absentIsNull: true.`,
    );
  }
  const isNull = value === undefined || value === null;
  if (test.operator === 'isNull') return isNull === test.value;
  if (isNull) return false;
  const kind = kindOf(value);
  if (!kind || kind !== (test.kind ?? kind)) {
    const found = kind ? `a ${kind}` : typeNameOf(value);
    throw new TypeError(
      `${label}: ${subject} ${JSON.stringify(test.field)} is ${found}, but the rule compares it with a ${test.kind ?? 'value'}. Validate what a client sent, or convert the rule's value.`,
    );
  }
  return compare(test, comparable(value as FieldValue, kind), kind);
}

function compare(
  { operator, value }: Exclude<FieldTest, { operator: 'isNull' }>,
  actual: Comparable,
  kind: Kind,
): boolean {
  if (operator === 'in' || operator === 'notIn') {
    return value.some((item) => comparable(item, kind) === actual) === (operator === 'in');
  }
  const wanted = comparable(value as FieldValue, kind);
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

type Comparable = string | number | bigint | boolean;

function comparable(value: FieldValue, kind: Kind): Comparable {
  if (kind === 'Date') return (value as Date).getTime();
  return kind === 'ObjectId' ? (hexOfObjectId(value) as string) : (value as Comparable);
}
