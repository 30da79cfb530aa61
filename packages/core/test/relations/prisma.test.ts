import { readFileSync } from 'node:fs';
import { definePolicy } from '@rest-security/core';
import { toPrisma } from '@rest-security/core/prisma';
import { withMockUser } from '@rest-security/core/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { filterOf } from '../adapters/five-rows.js';
import { setUp } from '../fixtures.js';
import { openClient } from './prisma.js';

let db: any;
beforeAll(async () => {
  db = await openClient(
    'projects',
    { dialect: 'sqlite' },
    readFileSync(new URL('types/models.prisma', import.meta.url), 'utf8'),
  );
  for (const statement of [
    'CREATE TABLE Project (id text PRIMARY KEY, name text, budget decimal, meta jsonb)',
    'CREATE TABLE Member (projectId text, userId text, role text, leftAt datetime)',
    'CREATE TABLE Task (id integer PRIMARY KEY, title text, projectId text)',
    "INSERT INTO Project VALUES ('a', 'A', 99.99, NULL), ('b', 'B', 100, NULL)",
    "INSERT INTO Member VALUES ('a', 'ann', 'editor', NULL), ('b', 'job', 'viewer', NULL)",
    "INSERT INTO Task VALUES (1, 'open', 'a'), (2, 'secret', 'a')",
  ])
    await db.$executeRawUnsafe(statement);
});
afterAll(() => db?.$disconnect());

const namesOf = (projects) => projects.map(({ name }) => name);

it('compares a Decimal in memory as the query does', async () => {
  const filter = await filterOf({ budget: { lt: 100 } });
  const found = await db.project.findMany({ where: toPrisma(filter) });
  expect([namesOf(found), namesOf((await db.project.findMany()).filter(filter.matches))]).toEqual([
    ['A'],
    ['A'],
  ]);
});

it.each([
  [true, 2],
  [{ projectId: { in: [] } }, 0],
])('needs key for %j on a model with no id, and says so', async (rule, count) => {
  await expect(db.member.findMany({ where: toPrisma(await filterOf(rule)) })).rejects.toThrow(
    "set the policy's key",
  );
  expect(
    await db.member.count({ where: toPrisma(await filterOf(rule, { key: ['projectId', 'userId'] })) }),
  ).toBe(count);
  const extended = db.$extends({ query: { $allOperations: ({ args, query }) => query(args) } });
  for (const { project } of [db, extended])
    expect(await project.count({ where: { OR: [toPrisma(await filterOf(rule))] } })).toBe(count);
});

it('filters included rows and their count only with a filter of their own', async () => {
  const tasks = { where: toPrisma(await filterOf({ title: 'open' })) };
  const load = (given) =>
    db.project.findFirst({ include: { tasks: given, _count: { select: { tasks: given } } } });
  expect(await load(true)).toMatchObject({ tasks: [{ id: 1 }, { id: 2 }], _count: { tasks: 2 } });
  expect(await load(tasks)).toMatchObject({ tasks: [{ id: 1 }], _count: { tasks: 1 } });
});

it("runs a query as a job only if it is awaited inside runAs, and runs a policy's find as its caller", async () => {
  const policy = definePolicy<any>('Project').allow('read', ({ caller }) => ({
    members: { some: { userId: caller.userId } },
  }));
  const findMany = async ({ args, query }) =>
    query({ ...args, where: toPrisma(await policy.filter('read'), args.where) });
  const { project } = db.$extends({ query: { project: { findMany } } });
  const { enforcer } = setUp();
  const asJob = (work) =>
    withMockUser({ userId: 'ann' }, async () =>
      namesOf(await enforcer.runAs({ userId: 'job', roles: [] }, work)),
    );
  expect([await asJob(async () => await project.findMany()), await asJob(() => project.findMany())]).toEqual([
    ['B'],
    ['A'],
  ]);

  const checked = policy.using(({ filter }) => project.findMany({ where: toPrisma(filter) }));
  const can = (id) => withMockUser({ userId: 'ann' }, () => checked.can('read', { id }));
  expect([await can('a'), await can('b')]).toEqual([true, false]);
});
