// A table small enough to state each rule's rows by id. It loads no ORM, so that a test file loads only its own.
import { definePolicy, type PolicyFilter } from '@rest-security/core';
import { createRequire } from 'node:module';

export const ROWS = [
  { id: 1, ownerId: 'ann', amount: -1, price: 0.5, isPublic: true },
  { id: 2, ownerId: 'ann', amount: 0, price: 1, isPublic: false },
  { id: 3, ownerId: 'bob', amount: 1, price: 1.5, isPublic: null },
  { id: 4, ownerId: 'bob', amount: 2, price: 2, isPublic: true },
  { id: 5, ownerId: 'cy', amount: null, price: 2.5, isPublic: false },
];

/** What a rule gives, and the rows that it allows. */
export const RULES: [rule: unknown, ids: number[]][] = [
  [true, [1, 2, 3, 4, 5]],
  [false, []],
  [{ ownerId: 'ann' }, [1, 2]],
  [{ ownerId: { in: ['ann', 'cy'] } }, [1, 2, 5]],
  [{ amount: { not: 1 } }, [1, 2, 4]],
  [{ amount: { lt: 1 } }, [1, 2]],
  [{ amount: { lte: 1 } }, [1, 2, 3]],
  [{ amount: { gt: 1 } }, [4]],
  [{ amount: { gte: 1 } }, [3, 4]],
  [{ amount: { in: [0, 2] } }, [2, 4]],
  [{ amount: { notIn: [0, 2] } }, [1, 3]],
  [{ amount: { in: [] } }, []],
  [{ amount: { notIn: [] } }, [1, 2, 3, 4]],
  [{ amount: { isNull: true } }, [5]],
  [{ amount: { isNull: false } }, [1, 2, 3, 4]],
  [{ amount: { gt: -1, lt: 2 } }, [2, 3]],
  [{ price: { gte: 1.5 } }, [3, 4, 5]],
  [{ isPublic: true }, [1, 4]],
  [{ isPublic: { in: [false] } }, [2, 5]],
  [{ isPublic: { in: [true, false] } }, [1, 2, 4, 5]],
  [{ isPublic: { notIn: [false] } }, [1, 4]],
  [{ isPublic: { notIn: [true, false] } }, []],
  [{ ownerId: 'bob', isPublic: true }, [4]],
  [
    [{ ownerId: 'ann', amount: 0 }, { ownerId: 'cy' }],
    [2, 5],
  ],
];

export const filterOf = (rule: unknown, options = {}): Promise<PolicyFilter<any>> =>
  definePolicy<any>('Item', options)
    .allow('use', () => rule as any, { anonymous: true })
    .filter('use');

export const idsOf = (rows: any[]): number[] => rows.map(({ id }) => Number(id)).sort((a, b) => a - b);

/** Makes the table `items` anew in a database of sql.js. */
export function fill(sqlite: any) {
  sqlite.run(`DROP TABLE IF EXISTS items;
    CREATE TABLE items (id integer PRIMARY KEY, owner_id text NOT NULL, amount integer, price real, isPublic boolean)`);
  for (const row of ROWS) sqlite.run('INSERT INTO items VALUES (?, ?, ?, ?, ?)', Object.values(row));
  return sqlite;
}

export async function openSqlite() {
  const { Database } = await createRequire(import.meta.url)('sql.js')();
  return fill(new Database());
}

export const selectIds = (sqlite: any, where = '1 = 1', values: unknown[] = []): number[] =>
  sqlite.exec(`SELECT id FROM items WHERE ${where} ORDER BY id`, values)[0]?.values.flat() ?? [];
