// Writes a condition as SQL, for plain SQL, Drizzle and TypeORM. A relation is a correlated EXISTS, which multiplies no
// rows and also works in a write. `key IN (SELECT …)` is slow under an OR, and can write a row that was just given away.
import { isName, isRecord, ownValue, assertKnownOptions } from '../shared/option-checks.js';
import type { ConditionNode, FieldNode, RelationNode } from './tree.js';
import type { FieldValue } from './values.js';

/** Text of ours, an adapter's own kind of part, or a list of these. */
export type Sql<Part> = string | Part | readonly Sql<Part>[];

/** One table of a query, as an adapter knows it. */
export interface Table<Part> {
  column(test: FieldNode): Sql<Part>;
  /** Parameters, with commas between them. */
  values(test: FieldNode, values: readonly FieldValue[]): Sql<Part>;
  /** `alias` is free to use. */
  follow(relation: RelationNode, alias: string): Join<Part>;
}

/** The way to a related table. With no `from`, its fields are in the same row. */
export interface Join<Part> {
  readonly table: Table<Part>;
  readonly from?: Sql<Part>;
  readonly on: readonly Sql<Part>[];
}

const COMPARISONS = { eq: '=', not: '<>', lt: '<', lte: '<=', gt: '>', gte: '>=' };
// SQLite refuses an expression that is 1,000 levels deep, and each AND or OR in a row is one level.
const LONGEST_CHAIN = 8;

/** The condition in brackets, as a flat list. */
export function writeSql<Part>(condition: ConditionNode | boolean, table: Table<Part>): (string | Part)[] {
  const sql = typeof condition === 'boolean' ? `1 = ${Number(condition)}` : write(condition, table, 1);
  return flatten(['(', sql, ')'], []);
}

function flatten<Part>(sql: Sql<Part>, parts: (string | Part)[]): (string | Part)[] {
  if (Array.isArray(sql)) for (const next of sql as Sql<Part>[]) flatten(next, parts);
  else parts.push(sql as string | Part);
  return parts;
}

function write<Part>(node: ConditionNode, table: Table<Part>, level: number): Sql<Part> {
  if (node.type === 'field') return writeTest(node, table);
  if ('conditions' in node) {
    const parts = node.conditions.map((part) => writeInChain(part, table, level));
    return chain(parts, node.type === 'and' ? ' AND ' : ' OR ');
  }
  const { table: related, from, on } = table.follow(node, `_policy${level}`);
  const tests = node.condition === true ? on : [...on, writeInChain(node.condition, related, level + 1)];
  const where = tests.length > 0 ? chain(tests, ' AND ') : '1 = 1';
  return from ? ['EXISTS (SELECT 1 FROM ', from, ' WHERE ', where, ')'] : where;
}

function writeInChain<Part>(node: ConditionNode, table: Table<Part>, level: number): Sql<Part> {
  const sql = write(node, table, level);
  return node.type === 'or' ? ['(', sql, ')'] : sql;
}

function writeTest<Part>(test: FieldNode, table: Table<Part>): Sql<Part> {
  const { operator, value } = test;
  const column = table.column(test);
  if (operator === 'isNull') return [column, value ? ' IS NULL' : ' IS NOT NULL'];
  if (operator === 'in' || operator === 'notIn')
    return [column, operator === 'in' ? ' IN (' : ' NOT IN (', table.values(test, value), ')'];
  return [column, ` ${COMPARISONS[operator]} `, table.values(test, [value as FieldValue])];
}

function chain<Part>(parts: readonly Sql<Part>[], word: string): Sql<Part> {
  if (parts.length <= LONGEST_CHAIN) return between(parts, word);
  const middle = parts.length >> 1;
  return ['(', chain(parts.slice(0, middle), word), `)${word}(`, chain(parts.slice(middle), word), ')'];
}

export function between<Part>(parts: readonly Sql<Part>[], separator: string): Sql<Part> {
  return parts.map((part, index) => (index === 0 ? part : [separator, part]));
}

/** The app's description of a relation, with each pair of fields that link its two tables. */
export function describedRelation<Description extends { from: unknown; to: unknown }>(
  relations: Readonly<Record<string, Description | undefined>> | undefined,
  field: string,
  options: readonly string[],
  label: string,
): { relation: Description; links: [from: string, to: string][] } {
  const where = `${label}, relation ${field}`;
  const relation = ownValue(relations, field) as Description | undefined;
  if (!isRecord(relation))
    throw new TypeError(
      `${where}: the adapter does not know it. Describe it in relations, as { table, from, to }.`,
    );
  assertKnownOptions(relation, options, where);
  const [from, to] = [listOf(relation.from), listOf(relation.to)];
  if (from.length === 0 || from.length !== to.length || !from.every(isName) || !to.every(isName))
    throw new TypeError(
      `${where}: from is a field of this row and to is one of the related row. They may be lists of one length.`,
    );
  return { relation, links: from.map((name, index) => [name, to[index] as string]) };
}

function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [value];
}
