// No MongoDB server runs these. sift runs each query.
import { toMongo } from '@rest-security/core/mongo';
import sift from 'sift';
import { expect, it } from 'vitest';
import { filterOf, idsOf, ROWS, RULES } from './five-rows.js';

const DOCUMENTS = ROWS.map((row) => ({ _id: row.id, ...row }));
const find = (query: object, documents: object[] = DOCUMENTS) =>
  idsOf(documents.filter((sift as any)(query)));

it.each(RULES)('toMongo finds the documents of %j, which a where only narrows', async (rule, ids) => {
  const filter = await filterOf(rule);
  expect(find(toMongo(filter))).toEqual(ids);
  expect(find(toMongo(filter, { $or: [{ id: 1 }, { id: 4 }] }))).toEqual(
    ids.filter((id) => id === 1 || id === 4),
  );
});

it('toMongo names no id when no document is allowed', async () => {
  expect(toMongo(await filterOf(false))).toEqual({ $and: [{ _id: { $in: [] } }] });
});

it('toMongo guards each field once, with a test that excludes no value', async () => {
  const guard = { $or: [{ amount: { $nin: [] } }, { _id: { $in: [] } }] };
  expect(toMongo(await filterOf({ amount: { gt: 0, lt: 2 } }))).toEqual({
    $and: [{ $or: [{ $and: [{ amount: { $gt: 0 } }, { amount: { $lt: 2 } }, guard] }] }],
  });
});

it('toMongo takes a dollar sign in a field, unless it comes first', async () => {
  const documents = [1, 2].map((id) => ({ id, us$: id }));
  expect(find(toMongo(await filterOf({ us$: 2 })), documents)).toEqual([2]);
  const filter = await filterOf({ $us: 2 });
  expect(() => toMongo(filter)).toThrow('as an operator or a path');
});

it('toMongo gives each query its own list, so that changing one does not widen the filter', async () => {
  const filter = await filterOf({ ownerId: { in: ['ann'] } });
  const query: any = toMongo(filter);
  query.$and[0].$or[0].$and[0].ownerId.$in.push('bob');
  expect(find(query)).toEqual([1, 2, 3, 4]);
  expect(find(toMongo(filter))).toEqual([1, 2]);
});
