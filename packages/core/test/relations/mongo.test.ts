// No MongoDB server runs these. Mongoose casts each query, and sift runs it.
import { toMongo } from '@rest-security/core/mongo';
import fc from 'fast-check';
import mongoose from 'mongoose';
import sift from 'sift';
import { expect, it } from 'vitest';
import { definePolicy } from '@rest-security/core';
import { filterOf, idsOf } from '../adapters/five-rows.js';
import { SEED } from '../properties/cases.js';
import { allows, generateRules, policyOf } from './model.js';
import { chooser, VALUES, type Table } from './schema.js';

const { Schema } = mongoose;
const FIELDS = { id: Number, owner: String, amount: Number, isOpen: Boolean, deletedAt: Date };
const DEPTH = 3;

const schemaOf = (depth: number, strictQuery) =>
  new Schema(
    {
      ...FIELDS,
      ...(depth > 0 && { one: schemaOf(depth - 1, strictQuery), many: [schemaOf(depth - 1, strictQuery)] }),
    },
    { strictQuery, _id: depth === DEPTH, autoCreate: false, autoIndex: false },
  );
const modelOf = (strictQuery) => new mongoose.Mongoose().model<any>('Item', schemaOf(DEPTH, strictQuery));

const { below, oneIn, pick } = chooser(fc.sample(fc.gen(), { seed: SEED, numRuns: 1, unbiased: true })[0]);
const documentOf = (depth: number, id = 1 + below(12)) => ({
  id,
  owner: pick(VALUES.owner),
  amount: pick([...VALUES.amount, null]),
  isOpen: pick([...VALUES.isOpen, null]),
  deletedAt: oneIn(4) ? new Date(0) : null,
  ...(depth > 0 && {
    one: oneIn(4) ? null : documentOf(depth - 1),
    many: Array.from({ length: below(3) }, () => documentOf(depth - 1)),
  }),
});
const DOCUMENTS = Array.from({ length: 12 }, (_, index) => documentOf(DEPTH, index + 1));

const table = { name: 'Item', rows: DOCUMENTS } as Table;
table.relations = ['one', 'many'].map((name): any => ({
  name,
  isMany: name === 'many',
  target: table,
  link: {},
}));

const find = (model, filter) =>
  idsOf(DOCUMENTS.filter((sift as any)(model.find(toMongo(filter)).cast(model))));

it.each([false, true, 'throw'])(
  'agrees with the model on embedded documents, with strictQuery %s',
  async (strictQuery) => {
    const model = modelOf(strictQuery);
    const hydrated = DOCUMENTS.map((document) => model.hydrate(document));
    let partial = 0;
    await fc.assert(
      fc.asyncProperty(fc.gen(), async (draw) => {
        const choose = chooser(draw);
        const rules = generateRules(choose, table, 1 + choose.below(DEPTH));
        const filter = await policyOf(rules, table, { definePolicy }, { absentIsNull: true }).filter('use');
        const ids = idsOf(DOCUMENTS.filter((document) => allows(rules, document, () => true)));
        if (ids.length > 0 && ids.length < DOCUMENTS.length) partial++;
        expect([find(model, filter), idsOf(hydrated.filter(filter.matches))], JSON.stringify(rules)).toEqual([
          ids,
          ids,
        ]);
      }),
      { seed: SEED, numRuns: 100, unbiased: true, endOnFailure: true },
    );
    expect(partial).toBeGreaterThan(50);
  },
);

it('reaches no document through an embedded field that strictQuery drops', async () => {
  const model = modelOf(true);
  const wrong = { tenant: 'a' };
  for (const rule of [
    { one: { is: wrong } },
    { many: { some: wrong } },
    { many: { some: { one: { is: wrong } } } },
    { other: { some: wrong } },
    { other: { is: await filterOf(true) } },
  ])
    expect(find(model, await filterOf(rule)), String(Object.keys(rule))).toEqual([]);
});

it('throws for a reference, all of whose fields would be null', async () => {
  const model = new mongoose.Mongoose().model<any>('Post', new Schema({ author: Schema.ObjectId }));
  const filter = await filterOf({ author: { is: { bannedAt: { isNull: true } } } });
  expect(() => find(model, filter)).toThrow('Cast to ObjectId failed');
});

it('takes no field for null that the query did not select', async () => {
  const model = modelOf(false);
  const unlocked = { deletedAt: { isNull: true } };
  const stored = { owner: 'ann', one: { owner: 'ann' }, many: [{ owner: 'ann' }] };
  for (const rule of [unlocked, { one: { is: unlocked } }, { many: { some: unlocked } }]) {
    const { matches } = await filterOf(rule, { absentIsNull: true });
    expect(matches(model.hydrate(stored))).toBe(true);
    for (const selected of [
      { owner: 1, 'one.owner': 1, 'many.owner': 1 },
      { deletedAt: 0, 'one.deletedAt': 0, 'many.deletedAt': 0 },
    ])
      expect(() => matches(model.hydrate(stored, selected))).toThrow(/deletedAt" was not selected/);
  }
});

it('selects no document for an update with an operator or a path', async () => {
  const policy = definePolicy<any>('Item', { absentIsNull: true, foreignKeys: [] })
    .allow('update', () => ({ one: { is: { owner: 'ann' } } }), { anonymous: true })
    .allow('update', () => ({ owner: 'ann' }), { anonymous: true, fields: ['amount'] });
  const reached = async (changes) => find(modelOf(true), await policy.filter('update', changes));
  expect((await reached({ amount: 1 })).length).toBeGreaterThan(0);
  for (const changes of [
    { $set: { owner: 'bob' } },
    { $inc: { amount: 1 } },
    { 'one.owner': 'bob' },
    { 'many.0.owner': 'bob' },
    { one: {} },
    [{ $set: {} }],
  ])
    expect(await reached(changes), JSON.stringify(changes)).toEqual([]);
});

it('compares a Decimal128 exactly', async () => {
  const { matches } = await filterOf({ total: { lt: 1000 } });
  expect(
    ['999.99', '1E+3'].map((text) => matches({ total: mongoose.Types.Decimal128.fromString(text) })),
  ).toEqual([true, false]);
});
