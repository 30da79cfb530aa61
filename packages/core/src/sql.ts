import type { FieldTest, FieldValue } from './policy/condition.js';
import { queryOf, type PolicyFilter } from './policy/filter.js';
import { hexOfObjectId } from './shared/ids.js';
import { assertKnownOptions, isRecord, ownValue } from './shared/option-checks.js';

/** The second argument of `toSql`. */
export interface SqlOptions<Row> {
  /** Decides how names are quoted and parameters are written. */
  dialect: 'postgres' | 'mysql' | 'sqlite';
  /** The column of each field whose name differs. A list is a qualified name, such as `['o', 'owner_id']`. */
  columns?: { readonly [Field in keyof Row]?: string | readonly string[] };
}

/** A condition in brackets, and its parameters. For PostgreSQL they are `$1` to `$n`; otherwise each is `?`. */
export interface SqlCondition {
  /** The SQL, to put after `WHERE`. */
  text: string;
  /** The parameters, in order. */
  values: (string | number | bigint | boolean | Date)[];
}

// SQLite takes an unknown name in double quotes for text, so a misspelt column would compare as a constant.
const QUOTES = { postgres: '"', mysql: '`', sqlite: '`' };
const COMPARISONS = { eq: '=', not: '<>', lt: '<', lte: '<=', gt: '>', gte: '>=' };

/**
 * The filter's rows as a condition of SQL. Values are always parameters, and names are quoted.
 * Put your own condition in brackets beside it.
 *
 * @throws {TypeError} For anything but a filter, an unknown dialect, and a query with too many values.
 * @example
 * const { text, values } = toSql(await orderPolicy.filter('read'), { dialect: 'postgres', columns: { ownerId: 'owner_id' } });
 * await pool.query(`SELECT * FROM orders WHERE ${text} AND (status = $${values.length + 1})`, [...values, 'paid']);
 */
export function toSql<Row>(filter: PolicyFilter<Row>, options: SqlOptions<NoInfer<Row>>): SqlCondition {
  const { clauses } = queryOf(filter, 'toSql');
  assertKnownOptions(options, ['dialect', 'columns'], 'toSql');
  const { dialect, columns = {} } = options;
  if (!Object.hasOwn(QUOTES, dialect))
    throw new TypeError("toSql: dialect must be 'postgres', 'mysql' or 'sqlite'.");
  if (!isRecord(columns))
    throw new TypeError('toSql: columns must be an object, with the column of each field.');
  const values: SqlCondition['values'] = [];

  function parameter(value: FieldValue): string {
    // SQLite has no booleans, and some of its drivers refuse them.
    const isBit = dialect === 'sqlite' && typeof value === 'boolean';
    values.push(isBit ? Number(value) : (hexOfObjectId(value) ?? (value as SqlCondition['values'][number])));
    return dialect === 'postgres' ? `$${values.length}` : '?';
  }
  function conditionOf({ field, operator, value }: FieldTest): string {
    const column = quoted(ownValue(columns, field) ?? field, QUOTES[dialect]);
    if (operator === 'isNull') return `${column} IS ${value ? 'NULL' : 'NOT NULL'}`;
    if (operator === 'in' || operator === 'notIn')
      return `${column} ${operator === 'in' ? 'IN' : 'NOT IN'} (${value.map(parameter).join(', ')})`;
    return `${column} ${COMPARISONS[operator]} ${parameter(value as FieldValue)}`;
  }

  if (clauses === 'all' || clauses.length === 0)
    return { text: clauses === 'all' ? '(1 = 1)' : '(1 = 0)', values };
  return { text: `(${clauses.map((clause) => clause.map(conditionOf).join(' AND ')).join(' OR ')})`, values };
}

function quoted(name: unknown, quote: string): string {
  const parts: unknown[] = Array.isArray(name) ? name : [name];
  // Some MySQL drivers fill in every `?`, also one inside a name.
  const isUsable = (part: unknown): part is string => typeof part === 'string' && /^[^\0?]+$/.test(part);
  if (parts.length === 0 || !parts.every(isUsable))
    throw new TypeError("toSql: a column's name is text with no NUL and no question mark.");
  return parts.map((part) => quote + part.replaceAll(quote, quote + quote) + quote).join('.');
}
