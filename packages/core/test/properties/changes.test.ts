// `authorize`, `filter(action, changes)`, `pick` and `actionsFor` against a model of the manual, in memory and on SQLite.
import { definePolicy } from '@rest-security/core';
import { toSql } from '@rest-security/core/sql';
import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { connect } from '../relations/drizzle-and-sql.js';
import { SEED } from './cases.js';

const VALUES = { a: [0, 1, null], b: ['x', 'y'], c: [0, 1], parentId: [1, 2, null], id: [1, 2] };
const FIELDS = Object.keys(VALUES);
const PARENTS = { 1: { id: 1, isOpen: 1 }, 2: { id: 2, isOpen: 0 } };
const ROWS = VALUES.a
  .flatMap((a) => VALUES.b.flatMap((b) => VALUES.parentId.map((parentId) => ({ a, b, c: 0, parentId }))))
  .map((row, index) => ({ id: index + 1, ...row }));
const loaded = (row) => ({ ...row, parent: PARENTS[row.parentId] ?? null });

/** What a rule gives, and what that means. */
const ANSWERS: [unknown, (row: any) => boolean][] = [
  [true, () => true],
  [{ a: 1 }, ({ a }) => a === 1],
  [{ a: { not: 1 } }, ({ a }) => a === 0],
  [{ b: 'x' }, ({ b }) => b === 'x'],
  [{ a: { isNull: false }, b: 'y' }, ({ a, b }) => a !== null && b === 'y'],
  [[{ a: 0 }, { b: 'y' }], ({ a, b }) => a === 0 || b === 'y'],
  [{ parent: { is: { isOpen: 1 } } }, ({ parentId }) => parentId === 1],
  [{ parentId: { in: [1, 2] } }, ({ parentId }) => parentId !== null],
  [false, () => false],
];

const answer = fc.constantFrom(...ANSWERS);
const cases = fc.record({
  rules: fc.array(
    fc.record({ answer, fields: fc.option(fc.subarray(FIELDS), { nil: undefined, freq: 3 }) }),
    { minLength: 1, maxLength: 3 },
  ),
  restrictions: fc.array(answer, { maxLength: 1 }),
  changes: fc
    .array(
      fc
        .constantFrom('a', 'b', 'c', ...FIELDS)
        .chain((field) => fc.tuple(fc.constant(field), fc.constantFrom(...VALUES[field], undefined))),
      { maxLength: 2 },
    )
    .map(Object.fromEntries),
});

const matching = ({ rules, restrictions }, row) =>
  restrictions.every(([, holds]) => holds(row)) ? rules.filter(({ answer: [, holds] }) => holds(row)) : [];

function mayChange(given, row) {
  const changed = Object.entries(given.changes).filter(([, value]) => value !== undefined);
  const isFixed = (field) => field === 'id' || field === 'parentId';
  if (changed.some(([field, value]) => isFixed(field) && value !== row[field])) return false;
  return [row, { ...row, ...Object.fromEntries(changed) }].every((state) => {
    const rules = matching(given, state);
    return (
      rules.length > 0 &&
      changed.every(
        ([field]) => isFixed(field) || rules.some(({ fields = FIELDS }) => fields.includes(field)),
      )
    );
  });
}

const { query, close } = await connect({ dialect: 'sqlite' });
afterAll(close);
await query(
  'CREATE TABLE parents (id, isOpen); INSERT INTO parents VALUES (1, 1), (2, 0); CREATE TABLE items (id, a, b, c, parentId)',
);
for (const row of ROWS) await query('INSERT INTO items VALUES (?, ?, ?, ?, ?)', Object.values(row));

function find({ filter }) {
  const relations = { parent: { table: 'parents', from: 'parentId', to: 'id' } };
  const { text, values } = toSql<any>(filter, { dialect: 'sqlite', table: 'items', relations });
  return query(`SELECT * FROM items WHERE ${text} ORDER BY id`, values);
}

it.each([
  ['in memory', {}, ROWS.map(loaded)],
  ['through find', { find, keyType: 'int' }, ROWS],
])('agrees with the model %s', async (_name, options: any, rows) => {
  let partial = 0;
  await fc.assert(
    fc.asyncProperty(cases, async (given) => {
      // The second action lists fields, so that a change of the key is always refused.
      let policy: any = definePolicy<any>('Item', { foreignKeys: ['parentId'], ...options }).allow(
        'create',
        () => true,
        { fields: [] },
      );
      for (const {
        answer: [condition],
        fields,
      } of given.rules)
        policy = policy.allow('use', () => condition, { anonymous: true, ...(fields && { fields }) });
      for (const [condition] of given.restrictions) policy = policy.restrict('use', () => condition);

      const expected = ROWS.filter((row) => mayChange(given, row));
      if (
        expected.length > 0 &&
        expected.length < ROWS.filter((row) => matching(given, row).length > 0).length
      )
        partial++;
      const filter = await policy.filter('use', given.changes);
      const passed = await Promise.all(
        rows.map((row) =>
          policy.authorize('use', row, given.changes).then(
            () => true,
            ({ code }) => code,
          ),
        ),
      );
      expect(passed).toEqual(ROWS.map((row) => expected.includes(row) || 'RULE_DENIED'));
      expect([await find({ filter }), ROWS.filter((row) => filter.matches(loaded(row)))]).toEqual([
        expected,
        expected,
      ]);

      expect(await policy.actionsFor(rows)).toEqual(
        ROWS.map((row) => (matching(given, row).length > 0 ? ['use'] : [])),
      );
      const picked = rows.flatMap((row) => {
        const names = matching(given, row).map(({ fields = Object.keys(row) }) => fields);
        return names.length > 0 ? [Object.fromEntries(names.flat().map((name) => [name, row[name]]))] : [];
      });
      expect(await policy.pick('use', rows)).toStrictEqual(picked);
    }),
    { seed: SEED, numRuns: 300, unbiased: true },
  );
  // Cases in which the changes refuse some of the allowed rows, and not all.
  expect(partial).toBeGreaterThan(30);
});
