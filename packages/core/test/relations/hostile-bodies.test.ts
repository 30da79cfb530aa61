// A client's body goes straight into each ORM's writes, behind nothing but the policy.
import { definePolicy } from '@rest-security/core';
import { toDrizzle } from '@rest-security/core/drizzle';
import { toPrisma } from '@rest-security/core/prisma';
import { withMockUser } from '@rest-security/core/testing';
import { toTypeOrm } from '@rest-security/core/typeorm';
import { eq } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/sql-js';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { DataSource, EntitySchema } from 'typeorm';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { connect } from './drizzle-and-sql.js';
import { openClient } from './prisma.js';

const MODELS = `model Team {\n id Int @id\n name String\n tasks Task[]\n}\nmodel User {\n id String @id\n tasks Task[]\n}
model Task {\n id Int @id @default(autoincrement())\n title String\n points Int\n ownerId String?\n teamId Int?
  owner User? @relation(fields: [ownerId], references: [id])\n team Team? @relation(fields: [teamId], references: [id])\n}`;

/** `update` writes the task 1 if the filter selects it. `save` stores a row, or replaces the one with its id. */
const ORMS = {
  async TypeORM() {
    const id = { type: Number, primary: true };
    const entities = [
      { name: 'Team', columns: { id, name: { type: String } } },
      { name: 'User', columns: { id: { type: String, primary: true } } },
      {
        name: 'Task',
        columns: {
          id: { ...id, generated: true },
          title: { type: String },
          points: { type: Number },
          ownerId: { type: String },
          teamId: { type: Number },
        },
        relations: {
          owner: { type: 'many-to-one', target: 'User' },
          team: { type: 'many-to-one', target: 'Team', cascade: true },
        },
      },
    ].map((options: any) => new EntitySchema(options));
    const source = await new DataSource({ type: 'sqljs', entities }).initialize();
    const tasks = source.getRepository<any>('Task');
    return {
      query: (statement) => source.query(statement),
      close: () => source.destroy(),
      find: ({ filter }) => tasks.findBy(toTypeOrm(filter, {}, tasks)),
      update: (filter, data) => tasks.update(toTypeOrm(filter, { id: 1 }, tasks), data),
      save: (row) => tasks.save(row),
    };
  },
  async Prisma() {
    const db = await openClient('bodies', { dialect: 'sqlite' }, MODELS);
    return {
      query: (statement) => db.$queryRawUnsafe(statement),
      close: () => db.$disconnect(),
      find: ({ filter }) => db.task.findMany({ where: toPrisma(filter) }),
      // Unlike `updateMany`, it takes nested writes.
      update: (filter, data) =>
        db.task
          .update({ where: toPrisma(filter, { id: 1 }), data })
          .catch((error) => error.code === 'P2025' || Promise.reject(error)),
      save: (row) => db.task.upsert({ where: { id: row.id ?? 0 }, create: row, update: row }),
    };
  },
  async Drizzle() {
    const { client, query, close } = await connect({ dialect: 'sqlite' });
    const teams = sqliteTable('Team', { id: integer(), name: text() });
    const tasks = sqliteTable('Task', {
      id: integer().primaryKey(),
      title: text(),
      points: integer(),
      ownerId: text(),
      teamId: integer(),
    });
    const db = drizzle(client);
    const where = (filter, own?) =>
      toDrizzle<any>(filter, tasks, own, { team: { table: teams, from: 'teamId', to: 'id' } });
    return {
      query,
      close,
      find: ({ filter }) => db.select().from(tasks).where(where(filter)),
      update: (filter, data) =>
        db
          .update(tasks)
          .set(data)
          .where(where(filter, eq(tasks.id, 1))),
      save: (row) => db.insert(tasks).values(row).onConflictDoUpdate({ target: tasks.id, set: row }),
    };
  },
};

const BODIES = [
  '"id": 2',
  '"id": "2"',
  '"teamId": 2',
  '"teamId": null',
  '"teamId": { "set": 2 }',
  '"team": { "id": 2 }',
  '"team": { "id": 1, "name": "taken" }',
  '"team": { "connect": { "id": 2 } }',
  '"team": { "update": { "name": "taken" } }',
  '"team": null',
  '"ownerId": "bob"',
  '"ownerId": null',
  '"ownerId": { "set": "bob" }',
  '"ownerId": ["ann"]',
  '"owner": { "id": "bob" }',
  '"owner": { "connect": { "id": "bob" } }',
  '"owner": "bob"',
  '"owner": null',
  '"owner.id": "bob"',
  '"points": { "increment": 100 }',
  '"points": 100',
  '"points": "1e2"',
  '"points": null',
  '"$set": { "ownerId": "bob" }',
  '"__proto__": { "ownerId": "bob" }',
].map((field) => `{ "title": "new", ${field} }`);

describe.each(Object.entries(ORMS))('on %s', (_name, open) => {
  let orm: any;
  beforeAll(async () => {
    orm = await open();
    await orm.query('CREATE TABLE Team (id integer PRIMARY KEY, name text)');
    await orm.query('CREATE TABLE User (id text PRIMARY KEY)');
    await orm.query(
      'CREATE TABLE Task (id integer PRIMARY KEY, title text, points integer, ownerId text, teamId integer)',
    );
    await orm.query("INSERT INTO User VALUES ('ann'), ('bob')");
    await orm.query("INSERT INTO Team VALUES (1, 'ours'), (2, 'theirs')");
  });
  afterAll(() => orm?.close());
  beforeEach(async () => {
    await orm.query('DELETE FROM Task');
    await orm.query("INSERT INTO Task VALUES (1, 'old', 1, 'ann', 1), (2, 'old', 1, 'bob', 2)");
  });
  const state = async () => [
    ...(await orm.query('SELECT * FROM Task')),
    ...(await orm.query('SELECT * FROM Team')),
  ];
  const asAnn = (work) => withMockUser({ userId: 'ann' }, work);
  const own = ({ caller }) => ({ ownerId: caller.userId, points: { lt: 10 } });
  const policyWith = (options) =>
    definePolicy<any>('Task', { keyType: 'int', foreignKeys: ['teamId'], find: orm.find })
      .allow('update', own, options)
      .allow('create', own, { fields: ['title', 'points', 'ownerId'] })
      .restrict('update', () => ({ team: { is: { name: 'ours' } } }));

  describe.each([
    ['that lists its fields', { fields: ['title', 'points'] }],
    ['with no list', {}],
  ])('a rule %s', (_title, options) => {
    const WRITES = {
      filter: async (policy, body) => orm.update(await policy.filter('update', body), body),
      authorize: async (policy, body) => (
        await policy.authorize('update', { id: 1 }, body),
        orm.save({ id: 1, points: 1, ...body })
      ),
    };

    it.each(Object.keys(WRITES))('lets an allowed body through %s', async (way) => {
      await asAnn(() => WRITES[way](policyWith(options), { title: 'new', points: 9, id: 1, teamId: 1 }));
      expect((await state()).slice(0, 2)).toMatchObject([{ title: 'new', points: 9 }, { title: 'old' }]);
    });

    it.each(BODIES)('writes nothing of %s', async (body) => {
      const [policy, before] = [policyWith(options), await state()];
      await expect(asAnn(() => WRITES.authorize(policy, JSON.parse(body)))).rejects.toMatchObject({
        code: 'RULE_DENIED',
      });
      // The ORM may refuse the body itself, although the filter selects no row.
      await (asAnn(() => WRITES.filter(policy, JSON.parse(body))) as Promise<unknown>).catch(() => {});
      expect(await state()).toEqual(before);
    });
  });

  it('creates a row, and takes none over', async () => {
    const [policy, before] = [policyWith({}), await state()];
    async function create(body) {
      const row = { ownerId: 'ann', points: 1, ...JSON.parse(body) };
      await policy.authorize('create', row);
      await orm.save(row);
    }
    for (const body of BODIES)
      await expect(
        asAnn(() => create(body)),
        body,
      ).rejects.toMatchObject({ code: 'RULE_DENIED' });
    expect(await state()).toEqual(before);
    await asAnn(() => create('{ "title": "new" }'));
    expect((await state())[2]).toMatchObject({ id: 3, title: 'new', ownerId: 'ann' });
  });
});
