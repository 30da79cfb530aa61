import { toSql } from '@rest-security/core/sql';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { filterOf, idsOf, openSqlite, ROWS, RULES, selectIds } from './five-rows.js';

let sqlite: any;
beforeAll(async () => void (sqlite = await openSqlite()));
afterAll(() => sqlite?.close());

it.each(RULES)('toSql selects the rows of %j', async (rule, ids) => {
  const filter = await filterOf(rule);
  const { text, values } = toSql(filter, { dialect: 'sqlite', columns: { ownerId: ['items', 'owner_id'] } });
  expect(selectIds(sqlite, text, values)).toEqual(ids);
  expect(idsOf(ROWS.filter(filter.matches))).toEqual(ids);
});

it.each([
  ['postgres', '("isPublic" = $1 AND "a""b`c" = $2)', true],
  ['mysql', '(`isPublic` = ? AND `a"b``c` = ?)', true],
  ['sqlite', '(`isPublic` = ? AND `a"b``c` = ?)', 1],
] as const)(
  'toSql needs no columns for %s, and changes no value but a boolean',
  async (dialect, text, yes) => {
    const filter = await filterOf({ isPublic: true, 'a"b`c': '01' });
    expect(toSql(filter, { dialect })).toEqual({ text, values: [yes, '01'] });
  },
);

it.each([['?a'], ['a?'], [1], [[]], [['items', '']], [['items', 1]]])(
  'toSql refuses the column %j',
  async (ownerId: any) => {
    const filter = await filterOf({ ownerId: 'ann' });
    expect(() => toSql(filter, { dialect: 'sqlite', columns: { ownerId } })).toThrow(
      "a column's name is text",
    );
  },
);

it('toSql checks its options even if the filter names no field', async () => {
  const filter = await filterOf(true);
  expect(() => toSql(filter, { dialect: 'toString' as any })).toThrow('dialect must be');
  expect(() => toSql(filter, { dialect: 'sqlite', columns: [] as any })).toThrow('columns must be an object');
});
