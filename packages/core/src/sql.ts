import { types } from 'node:util';
import type { PolicyFilter } from './policy/filter.js';
import { queryOf } from './policy/query.js';
import type { RowIn } from './policy/rule-types.js';
import { describedRelation, writeSql, type Table } from './policy/sql-writer.js';
import type { FieldValue } from './policy/values.js';
import { hexOfObjectId } from './shared/ids.js';
import { assertKnownOptions, isRecord, ownValue } from './shared/option-checks.js';

/** For each relation that a rule follows, how its table is linked to this one. */
export type SqlRelations<Row> = {
  readonly [Field in keyof Row]?: {
    /** The related table. A list is a qualified name. */
    table: string | readonly string[];
    /** This row's field, or several. `columns` applies to it. */
    from: string | readonly string[];
    /** The related row's field that equals it, or several. */
    to: string | readonly string[];
    /** The column of each of the related row's fields whose name differs. */
    columns?: Readonly<Record<string, string>>;
    /** The related row's own relations. */
    relations?: SqlRelations<RowIn<NonNullable<Row[Field]>>>;
  };
};

/** The second argument of `toSql`. */
export interface SqlOptions<Row> {
  /** Decides how names are quoted and parameters are written. */
  dialect: 'postgres' | 'mysql' | 'sqlite';
  /** The column of each field whose name differs. A list is a qualified name, such as `['o', 'owner_id']`. */
  columns?: { readonly [Field in keyof Row]?: string | readonly string[] };
  /** The name or alias that the table has in your query. A list is a qualified name. `relations` needs it. */
  table?: string | readonly string[];
  /** The relations that the rules follow. */
  relations?: SqlRelations<Row>;
  /** Writes each parameter as `?` for PostgreSQL too, as Knex, MikroORM and Sequelize want it. */
  placeholder?: '?';
}

/** A condition in brackets, and its parameters. By default they are `$1` to `$n` for PostgreSQL; otherwise each is `?`. */
export interface SqlCondition {
  /** The SQL, to put after `WHERE`. */
  text: string;
  /** The parameters, in order. */
  values: (string | number | bigint | boolean | Date)[];
}

// SQLite takes an unknown name in double quotes for text, so a misspelt column would compare as a constant.
const QUOTES = { postgres: '"', mysql: '`', sqlite: '`' };
const RELATION_OPTIONS = ['table', 'from', 'to', 'columns', 'relations'];

/** What the app says of one table. */
interface Described {
  readonly columns?: unknown;
  readonly relations?: SqlRelations<Record<string, unknown>> | undefined;
}

/**
 * The filter's rows as a condition of SQL. Values are always parameters, and names are quoted.
 * Put your own condition in brackets beside it.
 *
 * A `Date` stays a `Date`, so for SQLite convert it as you do when you store it. On MySQL, text such as `'2'` also matches an
 * enum's second value.
 *
 * @throws {TypeError} For anything but a filter, an unknown dialect, a relation that `relations` lacks, and a query with too many values.
 * @example
 * const { text, values } = toSql(await orderPolicy.filter('read'), { dialect: 'postgres', columns: { ownerId: 'owner_id' } });
 * await pool.query(`SELECT * FROM orders WHERE ${text} AND (status = $${values.length + 1})`, [...values, 'paid']);
 */
export function toSql<Row>(filter: PolicyFilter<Row>, options: SqlOptions<NoInfer<Row>>): SqlCondition {
  const { label, condition } = queryOf(filter, 'toSql');
  assertKnownOptions(options, ['dialect', 'columns', 'table', 'relations', 'placeholder'], 'toSql');
  const { dialect, table, relations, placeholder } = options;
  if (!Object.hasOwn(QUOTES, dialect))
    throw new TypeError("toSql: dialect must be 'postgres', 'mysql' or 'sqlite'.");
  if (placeholder !== undefined && placeholder !== '?')
    throw new TypeError("toSql: placeholder must be '?', or be left out.");
  // In a subquery, a column with no table would be the related table's.
  if (relations !== undefined && table === undefined)
    throw new TypeError('toSql: relations needs table, the name or alias that the table has in your query.');
  const quote = (name: unknown): string => quoted(name, QUOTES[dialect]);
  const values: SqlCondition['values'] = [];

  function parameter(value: FieldValue): string {
    // SQLite has no booleans, and some of its drivers refuse them.
    const isBit = dialect === 'sqlite' && typeof value === 'boolean';
    values.push(isBit ? Number(value) : (hexOfObjectId(value) ?? (value as SqlCondition['values'][number])));
    return placeholder ?? (dialect === 'postgres' ? `$${values.length}` : '?');
  }

  function tableOf(
    name: unknown,
    { columns = {}, relations }: Described,
  ): Table<never> & { nameOf(field: string): string } {
    if (!isRecord(columns))
      throw new TypeError('toSql: columns must be an object, with the column of each field.');
    const prefix = name === undefined ? '' : `${quote(name)}.`;
    function nameOf(field: string): string {
      const column = ownValue(columns, field) ?? field;
      const isQualified = name === table && Array.isArray(column) && column.length > 1;
      return isQualified ? quote(column) : prefix + quote(column);
    }
    return {
      nameOf,
      column: ({ field }) => nameOf(field),
      values: (_test, given) => given.map(parameter).join(', '),
      follow({ field }, alias) {
        const { relation, links } = describedRelation(relations, field, RELATION_OPTIONS, label);
        const related = tableOf(alias, relation);
        const on = links.map(([from, to]) => `${related.nameOf(to)} = ${nameOf(from)}`);
        return { table: related, from: `${quote(relation.table)} ${quote(alias)}`, on };
      },
    };
  }

  const text = writeSql(condition, tableOf(table, options)).join('');
  // node:sqlite takes an object in the first place for named parameters, and moves the others up. Later, it refuses one.
  const startsWithDate = dialect === 'sqlite' && types.isDate(values[0]);
  return startsWithDate ? { text: `(? = 1 AND ${text})`, values: [1, ...values] } : { text, values };
}

function quoted(name: unknown, quote: string): string {
  if (typeof name === 'string' && /^\w+$/.test(name)) return quote + name + quote;
  const parts: unknown[] = Array.isArray(name) ? name : [name];
  // Some MySQL drivers fill in every `?`, also one inside a name.
  const isUsable = (part: unknown): part is string => typeof part === 'string' && /^[^\0?]+$/.test(part);
  if (parts.length === 0 || !parts.every(isUsable))
    throw new TypeError(
      "toSql: a column's name is text with no NUL and no question mark, and so is a table's.",
    );
  return parts.map((part) => quote + part.replaceAll(quote, quote + quote) + quote).join('.');
}
