import { aliasedTableColumn, Column, is, sql, SQL, Table, type SQLChunk, type SQLWrapper } from 'drizzle-orm';
import type { PolicyFilter } from './policy/filter.js';
import { assertFits, queryOf, type ColumnType } from './policy/query.js';
import type { RowIn } from './policy/rule-types.js';
import { between, describedRelation, writeSql, type Table as Written } from './policy/sql-writer.js';

/** For each relation that a rule follows, how its table is linked to this one. */
export type DrizzleRelations<Row> = {
  readonly [Field in keyof Row]?: {
    /** The related table. */
    table: object;
    /** This table's field, or several. */
    from: string | readonly string[];
    /** The related table's field that equals it, or several. */
    to: string | readonly string[];
    /** The related table's own relations. */
    relations?: DrizzleRelations<RowIn<NonNullable<Row[Field]>>>;
  };
};

type Relations = DrizzleRelations<Record<string, unknown>>;

const RELATION_OPTIONS = ['table', 'from', 'to', 'relations'];
const STORED_NAME = ['Schema', 'OriginalName'].map((name) => Symbol.for(`drizzle:${name}`));

/**
 * A condition for Drizzle's `.where()`, with the filter's rows. Call `.where()` once: a second call replaces the first.
 *
 * In `db.query`, pass it as `where` itself, or write `where: (columns) => toDrizzle(filter, columns)`. A condition for another
 * table is an error there. SQLite sorts `blob({ mode: 'bigint' })` as text, so `lt`, `lte`, `gt` and `gte` throw on it. Use
 * `numeric({ mode: 'bigint' })`.
 *
 * @param table The table, or its alias, whose columns have the names of the policy's fields.
 * @param where The app's own, which can only narrow it.
 * @param relations The relations that the rules follow.
 * @throws {TypeError} For anything but a filter, a field that is no column, a relation that `relations` lacks, and a query with too many values.
 * @example
 * db.select().from(orderTable).where(toDrizzle(await orderPolicy.filter('read'), orderTable, eq(orderTable.status, 'paid')));
 */
export function toDrizzle<Row>(
  filter: PolicyFilter<Row>,
  table: object,
  where?: SQLWrapper,
  relations?: DrizzleRelations<NoInfer<Row>>,
): SQL {
  const { label, condition } = queryOf(filter, 'toDrizzle');
  if (where !== undefined && typeof where?.getSQL !== 'function') {
    throw new TypeError('toDrizzle: where must be a condition of Drizzle, or be left out.');
  }
  const parts = writeSql(condition, writtenTable(label, table, relations));
  const allowed = new SQL(parts.map((part) => (typeof part === 'string' ? sql.raw(part) : part)));
  // Drizzle's `and` puts no brackets around raw SQL, whose OR would widen the filter.
  const narrowed = (policy: SQLWrapper): SQL => (where ? sql`(${policy} and (${where}))` : sql`${policy}`);

  // `db.query` renames each column to its own table's alias, whichever table the column is from. So it must not see ours,
  // until we know that its table is ours. It tells us by calling a `where` that is a function, with columns and operators.
  const result = narrowed(hidden(allowed));
  function forRelationalQuery(columns: object, operators?: object): SQL {
    if (!operators) return result;
    if (storedNameOf(columns) === storedNameOf(table)) return narrowed(allowed);
    throw new TypeError(
      `${label}: toDrizzle got the table ${storedNameOf(table)}, but the query is on ${storedNameOf(columns)}. To test a parent, write a rule with is.`,
    );
  }
  return Object.assign(Object.setPrototypeOf(forRelationalQuery, SQL.prototype) as SQL, result, {
    getSQL: () => result,
  });
}

/** Drizzle renames no column inside it. */
function hidden(part: SQLWrapper): SQLWrapper {
  return { getSQL: () => sql`${part}`, shouldOmitSQLParens: () => true };
}

function storedNameOf(columns: object): string {
  const { table } = Object.values(Object(columns) as object).find((next) => is(next, Column)) ?? {};
  return STORED_NAME.flatMap((name) => (Reflect.get(Object(table), name) as string | undefined) ?? []).join(
    '.',
  );
}

/** A related table has an `alias`. */
function writtenTable(
  label: string,
  table: object,
  relations: Relations | undefined,
  alias?: string,
): Written<SQLChunk & object> & { nameOf(field: string): SQLWrapper } {
  function columnOf(field: string): Column {
    const column = (table as Record<string, unknown> | undefined)?.[field];
    if (is(column, Column)) return column;
    throw new TypeError(`${label}: the table has no column under the name ${JSON.stringify(field)}.`);
  }
  const nameOf = (field: string): SQLWrapper =>
    alias ? hidden(aliasedTableColumn(columnOf(field), alias)) : columnOf(field);
  return {
    nameOf,
    column({ field, operator }) {
      if (columnOf(field).columnType !== 'SQLiteBigInt' || !/^[lg]te?$/.test(operator)) return nameOf(field);
      throw new TypeError(
        `${label}: the column ${JSON.stringify(field)} keeps a bigint in a blob, which SQLite orders as text. For ${operator}, use numeric({ mode: 'bigint' }).`,
      );
    },
    values(test, values) {
      const column = columnOf(test.field);
      const type = mysqlTypeOf(column);
      for (const value of values) assertFits(test, value, type, label);
      return between(
        values.map((value) => sql.param(value, column)),
        ', ',
      );
    },
    follow({ field }, name) {
      const { relation, links } = describedRelation(relations, field, RELATION_OPTIONS, label);
      if (!is(relation.table, Table) || Reflect.get(relation.table, Symbol.for('drizzle:IsAlias')))
        throw new TypeError(
          `${label}, relation ${JSON.stringify(field)}: table must be one of Drizzle's tables, and no alias.`,
        );
      const related = writtenTable(label, relation.table, relation.relations, name);
      const on = links.map(([from, to]) => [related.nameOf(to), ' = ', nameOf(from)]);
      return { table: related, from: [relation.table, ' ', sql.identifier(name)], on };
    },
  };
}

/** Other databases convert no value so that it matches another. */
function mysqlTypeOf({ columnType, enumValues }: Column): ColumnType | undefined {
  if (!columnType.startsWith('MySql')) return undefined;
  if (columnType.includes('Enum')) return enumValues;
  if (/Int|Serial|Decimal|Double|Float|Real/.test(columnType)) return 'number';
  return /Char|Text/.test(columnType) ? 'text' : columnType.includes('Boolean') ? 'boolean' : undefined;
}
