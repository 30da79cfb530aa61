// What the adapters share: a filter's condition within a database's limits, and checks of their other arguments.
import { isThenable } from '../shared/awaitable.js';
import { PolicyFilter } from './filter.js';
import { type ConditionNode, type FieldNode, type Selection } from './tree.js';
import { decimalOf } from './values.js';

// Below what PostgreSQL's drivers, MySQL, SQLite and Prisma take in one statement, with room for the app's own.
export const MAX_SQL_VALUES = 32_000;

export interface Query extends Pick<Selection, 'label' | 'key'> {
  readonly condition: ConditionNode | boolean;
}

/** `copies` is how often the adapter repeats each value. */
export function queryOf(filter: unknown, adapter: string, maxValues = MAX_SQL_VALUES, copies = 1): Query {
  const { label, key } = PolicyFilter.selectionOf(filter, adapter);
  const { condition } = filter as PolicyFilter<unknown>;
  const count = typeof condition === 'boolean' ? 0 : copies * valuesIn(condition);
  if (count <= maxValues) return { label, key, condition };
  throw new TypeError(
    `${label}: the query would have ${count} values, and ${adapter} takes at most ${maxValues}. Follow a relation with is or some, or filter by a column that the rows share, not by a list of their ids.`,
  );
}

/** A node may stand in many places, so its count is kept in `known`. */
export function valuesIn(node: ConditionNode, known?: Map<object, number>): number {
  if (node.type === 'field') return Array.isArray(node.value) ? node.value.length : 1;
  if (!('conditions' in node)) return node.condition === true ? 1 : valuesIn(node.condition, known);
  const counts = known ?? new Map<object, number>();
  if (!counts.has(node))
    counts.set(
      node,
      node.conditions.reduce((sum, part) => sum + valuesIn(part, counts), 0),
    );
  return counts.get(node) as number;
}

/** The app's own `where`, which is an object or is left out. */
export function assertWhere(where: unknown, adapter: string): void {
  if (
    where === undefined ||
    (typeof where === 'object' && where !== null && !Array.isArray(where) && !isThenable(where))
  )
    return;
  throw new TypeError(`${adapter}: where must be an object, or be left out.`);
}

/** What a column holds: numbers, booleans, text, or the values of an enum. */
export type ColumnType = 'number' | 'boolean' | 'text' | readonly unknown[];

/** MySQL converts a value that does not fit its column: `'7f3a'` equals the number 7, and `'2'` is an enum's second value. */
export function assertFits(
  { field }: FieldNode,
  value: unknown,
  type: ColumnType | undefined,
  label: string,
): void {
  if (type === undefined || fits(value, type)) return;
  const holds =
    typeof type === 'string' ? { number: 'numbers', boolean: 'booleans', text: 'text' }[type] : 'an enum';
  throw new TypeError(
    `${label}: the column ${JSON.stringify(field)} holds ${holds}, and the rule compares it with a ${typeof value} that does not fit. Convert the rule's value, or for the key correct keyType.`,
  );
}

function fits(value: unknown, type: ColumnType): boolean {
  if (type === 'text') return !['number', 'bigint', 'boolean'].includes(typeof value);
  if (type === 'boolean') return typeof value === 'boolean' || value === 0 || value === 1;
  if (type === 'number') return typeof value !== 'string' || decimalOf(value) !== undefined;
  return type.some((name) => String(name) === String(value)) || Number.isNaN(Number(value));
}
