import {
  and,
  Column,
  eq,
  gt,
  gte,
  inArray,
  is,
  isNotNull,
  isNull,
  lt,
  lte,
  ne,
  notInArray,
  or,
  sql,
  type SQL,
  type SQLWrapper,
} from 'drizzle-orm';
import type { FieldTest } from './policy/condition.js';
import { queryOf, type PolicyFilter } from './policy/filter.js';

const COMPARISONS = { eq, not: ne, lt, lte, gt, gte };

/**
 * A condition for Drizzle's `.where()`, with the filter's rows. Call `.where()` once: a second call replaces the first.
 *
 * @param table The table, or its alias, whose columns have the names of the policy's fields.
 * @param where The app's own, which can only narrow it.
 * @throws {TypeError} For anything but a filter, a field that is no column, and a query with too many values.
 * @example
 * db.select().from(orders).where(toDrizzle(await orderPolicy.filter('read'), orders, eq(orders.status, 'paid')));
 */
export function toDrizzle<Row>(filter: PolicyFilter<Row>, table: object, where?: SQLWrapper): SQL {
  const { label, clauses } = queryOf(filter, 'toDrizzle');
  if (where !== undefined && typeof where?.getSQL !== 'function') {
    throw new TypeError('toDrizzle: where must be a condition of Drizzle, or be left out.');
  }
  function conditionOf({ field, operator, value }: FieldTest): SQL {
    const column = (table as Record<string, unknown> | undefined)?.[field];
    if (!is(column, Column))
      throw new TypeError(`${label}: the table has no column under the name ${JSON.stringify(field)}.`);
    if (operator === 'isNull') return value ? isNull(column) : isNotNull(column);
    if (operator === 'in' || operator === 'notIn')
      return (operator === 'in' ? inArray : notInArray)(column, [...value]);
    if (column.columnType === 'SQLiteBigInt' && operator !== 'eq' && operator !== 'not') {
      throw new TypeError(
        `${label}: the column ${JSON.stringify(field)} keeps a bigint in a blob, which SQLite orders as text. For ${operator}, use numeric({ mode: 'bigint' }).`,
      );
    }
    return COMPARISONS[operator](column, value);
  }
  const allowed =
    clauses === 'all'
      ? sql`1 = 1`
      : (or(...clauses.map((clause) => and(...clause.map(conditionOf)))) ?? sql`1 = 0`);
  // Drizzle's `and` puts no brackets around raw SQL, whose OR would widen the filter.
  return where ? sql`((${allowed}) and (${where}))` : sql`(${allowed})`;
}
