// The property: every way to query a table gives the rows that the model allows.
import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect } from 'vitest';
import { allows, generateRules, policyOf, tablesReached, type Dialect } from './model.js';
import { chooser, statementsFor, type Relation, type Schema, type Table } from './schema.js';

export interface Database {
  dialect: 'postgres' | 'mysql' | 'sqlite';
  /** A server's address. Each ORM has an SQLite database of its own. */
  url?: string;
}

/** An app's own `where`, and what it means. */
export type Own = [where: any, holds: (row: any) => boolean];

export interface Orm extends Dialect {
  query(text: string): Promise<any[]>;
  close(): Promise<unknown>;
  /** It leaves out soft-deleted rows by itself. */
  hidesDeleted?: boolean;
  /** It cannot write if a relation leads back to the table. */
  cannotWriteCircles?: boolean;
  on(table: Table): {
    own: Own[];
    where(filter: any, own?: any): any;
    find(where: any): PromiseLike<any[]>;
    /** The second to the fourth row by id, with the relation if it can load one. */
    page(where: any, relation: Relation): PromiseLike<any[]>;
    count(where: any): PromiseLike<number>;
    /** Another way to select, such as a query builder with a join. */
    build(where: any, relation: Relation): PromiseLike<any[]>;
    /** Sets `marked` to 1. */
    update(where: any): PromiseLike<unknown>;
    remove(where: any): PromiseLike<unknown>;
  };
}

const RUNS = Number(process.env.ADAPTER_RUNS ?? 42);
const idsOf = (rows: any[]) => rows.map(({ id }) => id).sort((a, b) => (a < b ? -1 : 1));

export async function expectAgreement(orm: Orm, schema: Schema, { dialect }: Database, seed: number) {
  const query = (text: string) => orm.query(dialect === 'mysql' ? text.replaceAll('"', '`') : text);
  for (const statement of statementsFor(schema, dialect)) await query(statement);
  const counts = (row) => !orm.hidesDeleted || row.deletedAt === null;
  const partial = new Map<number, number>();

  async function check(draw: fc.GeneratorValue) {
    const choose = chooser(draw);
    const [table, depth] = [choose.pick(schema.tables), choose.pick([0, 1, 1, 2, 3, 6, 6])];
    const rules = generateRules(choose, table, depth);
    const db = orm.on(table);
    const [own, holds] = choose.oneIn(3) ? [undefined, () => true] : choose.pick(db.own);
    const policy = policyOf(rules, table, orm, { find: ({ filter }) => db.find(db.where(filter)) });
    const filter = await policy.filter('use');
    const where = db.where(filter, own);
    const about = `${table.name} ${inspect(own)} ${JSON.stringify(rules)}`;

    const allowed = table.rows.filter((row) => allows(rules, row, counts));
    const written = allowed.filter(holds);
    const read = written.filter(counts);
    if (read.length > 0 && allowed.length < table.rows.length)
      partial.set(depth, (partial.get(depth) ?? 0) + 1);

    const relation = choose.pick(table.relations);
    expect(idsOf(await db.find(where)), `find ${about}`).toEqual(idsOf(read));
    expect(await db.count(where), `count ${about}`).toBe(read.length);
    expect(idsOf(await db.build(where, relation)), `builder ${about}`).toEqual(idsOf(read));
    const page = await db.page(where, relation);
    expect(
      page.map(({ id }) => id),
      `page ${about}`,
    ).toEqual(idsOf(read).slice(1, 4));
    for (const [index, { [relation.name]: loaded }] of page.entries()) {
      const whole = [read[index + 1][relation.name] ?? []].flat().filter(counts);
      if (loaded !== undefined) expect(idsOf([loaded ?? []].flat()), `loaded ${about}`).toEqual(idsOf(whole));
    }
    for (const row of [allowed[0], table.rows.find((next) => !allowed.includes(next))].filter(Boolean))
      expect(await policy.can('use', { id: row.id }), `can ${about}`).toBe(
        allowed.includes(row) && counts(row),
      );
    if (!orm.hasLinkRows && !orm.hidesDeleted)
      expect(idsOf(table.rows.filter(filter.matches)), `matches ${about}`).toEqual(idsOf(allowed));

    const canFail = orm.cannotWriteCircles && tablesReached(rules, table).includes(table);
    const wrote = (write: PromiseLike<unknown>) =>
      Promise.resolve(write).then(
        () => written,
        (error) => (canFail ? [] : Promise.reject(error)),
      );
    try {
      const updated = await wrote(db.update(where));
      expect(
        idsOf(await query(`SELECT id FROM ${table.stored} WHERE marked = 1`)),
        `update ${about}`,
      ).toEqual(idsOf(updated));
      const removed = await wrote(db.remove(where));
      const left = table.rows.filter((row) => !removed.includes(row));
      expect(idsOf(await query(`SELECT id FROM ${table.stored}`)), `delete ${about}`).toEqual(idsOf(left));
    } finally {
      await query(`DELETE FROM ${table.stored}`);
      await query(`INSERT INTO ${table.stored} SELECT * FROM ${table.stored}_copy`);
    }
  }
  await fc.assert(fc.asyncProperty(fc.gen(), check), {
    seed,
    numRuns: RUNS,
    unbiased: true,
    endOnFailure: true,
  });
  // Rules that allow all rows or none would prove little.
  expect([...partial.values()].reduce((sum, count) => sum + count)).toBeGreaterThan(RUNS / 3);
  expect(partial.get(6)).toBeGreaterThan(0);
}

export const isOpenOrAnns = (row) => row.isOpen === true || row.owner === 'ann';
export const isSmallOrLarge = (row) => row.amount !== null && (row.amount < 1 || row.amount > 2);

/** The app's own conditions that name a parent of the first row, in the form that `whereOf` gives. */
export const byParent = (table: Table, whereOf: (relation: Relation, id: unknown) => unknown): Own[] =>
  table.relations
    .filter(({ isOwner, isMany }) => isOwner && !isMany)
    .flatMap((relation): Own[] => {
      const parent = table.rows.map((row) => row[relation.name]).find((next) => next?.deletedAt === null);
      return [[whereOf(relation, parent.id), (row) => row[relation.name] === parent]];
    });
