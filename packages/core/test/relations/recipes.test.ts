// The manual's own code, on PGlite.
import { EntitySchema, MikroORM } from '@mikro-orm/postgresql';
import { definePolicy } from '@rest-security/core';
import { toDrizzle } from '@rest-security/core/drizzle';
import { withMockUser } from '@rest-security/core/testing';
import { relations } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import createKnex from 'knex';
import { CamelCasePlugin, Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { DataTypes, Op, Sequelize } from 'sequelize';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { idsOf } from '../adapters/five-rows.js';
import { recipe } from './recipe.js';
import { startPglite } from './servers.js';

const HOSTILE = "ann' OR 1=1 -- ? $1 :id \\";
const closers: (() => unknown)[] = [];
let pool: pg.Pool;
let url: string;
let recipes: any;

beforeAll(async () => {
  const server = await startPglite();
  url = server.url;
  pool = new pg.Pool({ connectionString: url, max: 1 });
  closers.push(server.stop, () => pool.end());
  await pool.query(`CREATE TABLE projects (id integer PRIMARY KEY); INSERT INTO projects VALUES (1), (2);
    CREATE TABLE members (project_id integer, user_id text); INSERT INTO members VALUES (1, 'ann'), (1, 'cy'), (2, 'bob');
    CREATE TABLE tasks (id integer PRIMARY KEY, project_id integer, title text)`);
  const { taskSql } = await recipe('queries.md', 'taskSql');
  recipes = {
    taskSql,
    ...(await recipe('queries.md', 'withKnex', { taskSql })),
    ...(await recipe('queries.md', 'toKysely')),
  };
});
afterAll(async () => {
  for (const close of closers.reverse()) await close();
});
beforeEach(() =>
  pool.query(
    `DELETE FROM tasks; INSERT INTO tasks VALUES (1, 1, 'a'), (2, 1, 'b'), (3, 2, 'a'), (4, NULL, 'a'), (5, 1, 'c')`,
  ),
);

const policy = definePolicy<any>('Task')
  .allow(
    'read',
    ({ caller }) =>
      caller.hasRole('ADMIN') || { project: { is: { members: { some: { userId: caller.userId } } } } },
  )
  .allow(
    'read',
    ({ caller }) => caller.userId === 'cy' && { projectId: { isNull: true }, id: { gte: 4, notIn: [9] } },
  )
  .restrict(({ caller }) => caller.userId !== 'nobody');
const filterFor = (userId: string) =>
  withMockUser({ userId, roles: [userId.toUpperCase()] }, () => policy.filter('read'));

/** Each gives `find`, `count`, `update` and `remove`, for the tasks whose title is a, b or the hostile text. */
const BUILDERS = {
  Knex() {
    const knex = createKnex({ client: 'pg', connection: url, pool: { min: 0, max: 1 } });
    closers.push(() => knex.destroy());
    const allowed = (filter) =>
      recipes.withKnex(knex, filter, (own) => own.where('title', 'a').orWhereIn('title', ['b', HOSTILE]));
    return {
      find: (filter) => allowed(filter).select('id'),
      count: async (filter) => (await allowed(filter).count())[0].count,
      update: (filter) => allowed(filter).update({ title: 'new' }),
      remove: (filter) => allowed(filter).delete(),
    };
  },
  async MikroORM() {
    const em = await openMikroOrm();
    const where = (filter, table?) =>
      recipes.withMikroOrm(filter, { $or: [{ title: 'a' }, { title: ['b', HOSTILE] }] }, table);
    return {
      find: (filter) => em.fork().find('Task', where(filter), { limit: 10 }),
      count: (filter) => em.count('Task', where(filter)),
      update: (filter) => em.nativeUpdate('Task', where(filter, 'tasks'), { title: 'new' }),
      remove: (filter) => em.nativeDelete('Task', where(filter, 'tasks')),
    };
  },
  Sequelize() {
    const sequelize = new Sequelize(url, { dialectModule: pg, logging: false, pool: { max: 1 } });
    closers.push(() => sequelize.close());
    const model = sequelize.define(
      'Task',
      { title: DataTypes.TEXT },
      { tableName: 'tasks', timestamps: false },
    );
    const options = (filter) =>
      recipes.withSequelize(model, filter, { [Op.or]: [{ title: 'a' }, { title: ['b', HOSTILE] }] });
    function write(statement, filter) {
      const { text, values } = recipes.taskSql(filter);
      return sequelize.query(`${statement} WHERE ${text} AND title IN ('a', 'b')`, { replacements: values });
    }
    return {
      find: (filter) => model.findAll(options(filter)),
      count: (filter) => model.count(options(filter)),
      update: (filter) => write("UPDATE tasks SET title = 'new'", filter),
      remove: (filter) => write('DELETE FROM tasks', filter),
    };
  },
  Kysely() {
    const db = new Kysely<any>({ dialect: new PostgresDialect({ pool }), plugins: [new CamelCasePlugin()] });
    const members = { table: 'members', from: 'id', to: 'projectId' };
    const relations = { project: { table: 'projects', from: 'projectId', to: 'id', relations: { members } } };
    const run = (query, filter) =>
      query
        .where(recipes.toKysely(filter, 'tasks', relations))
        .where((eb) => eb.or([eb('title', '=', 'a'), eb('title', 'in', ['b', HOSTILE])]))
        .execute();
    return {
      find: (filter) => run(db.selectFrom('tasks').select('id'), filter),
      count: async (filter) =>
        (await run(db.selectFrom('tasks').select(db.fn.countAll().as('n')), filter))[0].n,
      update: (filter) => run(db.updateTable('tasks').set({ title: 'new' }), filter),
      remove: (filter) => run(db.deleteFrom('tasks'), filter),
    };
  },
};

async function openMikroOrm(): Promise<any> {
  const properties = { id: { type: 'number', primary: true }, title: { type: 'string' } };
  const entities = [new EntitySchema<any>({ name: 'Task', tableName: 'tasks', properties })];
  const orm = await MikroORM.init({ entities, clientUrl: url, pool: { min: 0, max: 1 } });
  closers.push(() => orm.close());
  return orm.em.fork();
}

describe.each(Object.entries(BUILDERS))('the recipe for %s', (_name, open) => {
  let builder: any;
  beforeAll(async () => void (builder = await open()));

  it.each<[string, number[]]>([
    ['ann', [1, 2]],
    ['bob', [3]],
    ['cy', [1, 2, 4]],
    ['admin', [1, 2, 3, 4]],
    ['nobody', []],
    [HOSTILE, []],
  ])('reads and writes only the tasks of %s', async (userId, ids) => {
    const filter = await filterFor(userId);
    const idsWhere = async (where) => idsOf((await pool.query(`SELECT id FROM tasks WHERE ${where}`)).rows);
    expect([idsOf(await builder.find(filter)), Number(await builder.count(filter))]).toEqual([
      ids,
      ids.length,
    ]);
    await builder.update(filter);
    expect(await idsWhere("title = 'new'")).toEqual(ids);
    await pool.query("UPDATE tasks SET title = 'a' WHERE title = 'new'");
    await builder.remove(filter);
    expect(await idsWhere('true')).toEqual([1, 2, 3, 4, 5].filter((id) => !ids.includes(id)));
  });
});

it('throws when MikroORM gets a filter with no adapter, or its promise', async () => {
  const em = await openMikroOrm();
  for (const wrong of [await filterFor('ann'), filterFor('ann')])
    for (const method of ['find', 'count', 'nativeDelete'])
      await expect(em[method]('Task', wrong), method).rejects.toThrow('A filter is no query');
});

it("filters the related rows of Drizzle's db.query with their own policy", async () => {
  const projects = pgTable('projects', { id: integer() });
  const members = pgTable('members', { projectId: integer('project_id'), userId: text('user_id') });
  const tasks = pgTable('tasks', { id: integer(), projectId: integer('project_id') });
  const links = {
    ofProjects: relations(projects, ({ many }) => ({ tasks: many(tasks) })),
    ofTasks: relations(tasks, ({ one }) => ({
      project: one(projects, { fields: [tasks.projectId], references: [projects.id] }),
    })),
  };
  const db = drizzle(pool, { schema: { projects, tasks, ...links } });
  const ofProject = { members: { table: members, from: 'id', to: 'projectId' } };
  const project = { table: projects, from: 'projectId', to: 'id', relations: ofProject };
  const where = toDrizzle(await filterFor('bob'), tasks, undefined, { project });
  const rows = await db.query.projects.findMany({ with: { tasks: { where } }, orderBy: projects.id });
  expect(rows.map((row) => idsOf(row.tasks))).toEqual([[], [3]]);
});

it('gives an invoice to a member of its tenant, or to staff', async () => {
  const { invoicePolicy } = await recipe('policies.md', 'invoicePolicy');
  const can = (user, action, isPaid = false) =>
    withMockUser(user, () => invoicePolicy.can(action, { id: 1, tenantId: 'a', isPaid }));
  const [member, staff] = [{ memberships: { a: [] } }, { roles: ['STAFF'] }];
  expect([await can(member, 'read'), await can(staff, 'delete')]).toEqual([true, true]);
  expect([await can({ memberships: { b: [] } }, 'read'), await can(staff, 'delete', true)]).toEqual([
    false,
    false,
  ]);
});

it('unit-tests a policy that uses inject', async () => {
  await expect((await recipe('testing.md', 'testExport')).testExport()).resolves.toBeUndefined();
});
