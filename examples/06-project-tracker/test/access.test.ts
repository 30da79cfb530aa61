import { NestFactory } from '@nestjs/core';
import { verifyAccess } from '@rest-security/nest/testing';
import { DataSource } from 'typeorm';
import { afterAll, beforeEach, expect, it, vi } from 'vitest';

// The test empties tables, so it must never get a real database.
vi.stubEnv('DATABASE_URL', '');
const { AppModule } = await import('../dist/app.module.js');
const { seed, tokenFor } = await import('../dist/demo.js');

const app = await NestFactory.create(AppModule, { logger: false });
await app.listen(0, '127.0.0.1');
afterAll(() => app.close());
const database = app.get(DataSource);

async function reset() {
  await database.query(
    `TRUNCATE ${database.entityMetadatas.map(({ tableName }) => tableName)} RESTART IDENTITY`,
  );
  await seed(database);
}
beforeEach(reset);
const state = () =>
  Promise.all(['task', 'comment'].map((name) => database.query(`SELECT * FROM tracker_${name} ORDER BY id`)));

const as = async (userId, organization) => ({
  authorization: `Bearer ${await tokenFor(userId, organization)}`,
});
const users = {
  alice: await as('alice', 'acme'),
  bob: await as('bob', 'acme'),
  carol: await as('carol', 'globex'),
  // Still the lead of two projects, but no longer in their organization.
  aliceElsewhere: await as('alice', 'globex'),
};

async function send(user, method, path, body?: string) {
  const headers = { ...users[user], 'content-type': 'application/json' };
  return fetch(`${await app.getUrl()}${path}`, { method, headers, body });
}

it('lets each caller reach only what is meant for them', async () => {
  const task = { params: { id: 1 } };
  const everyone = ['alice', 'bob', 'carol', 'aliceElsewhere'];
  const table = await verifyAccess(app, {
    callers: { guest: {}, ...users },
    reset,
    state,
    strict: true,
    routes: {
      'GET /tasks': {
        allow: everyone,
        hidden: { bob: [4711, 'fuel'], carol: ['logo'], aliceElsewhere: ['logo'] },
      },
      'GET /tasks/:id': { ...task, allow: ['alice', 'bob'], hidden: { bob: [4711] } },
      'POST /projects/:projectId/tasks': {
        params: { projectId: 1 },
        body: { title: 'New' },
        allow: ['alice'],
      },
      'PATCH /tasks/:id': { ...task, body: { budget: 1 }, allow: ['alice'] },
      'POST /tasks/:id/finish': { ...task, allow: ['bob'] },
      'PUT /tasks/:id/project': { ...task, body: { projectId: 2 }, allow: ['alice'] },
      'GET /comments': { allow: everyone, hidden: { carol: ['blue'], aliceElsewhere: ['blue'] } },
      'POST /tasks/:taskId/comments': {
        params: { taskId: 1 },
        body: { body: 'Yes' },
        allow: ['alice', 'bob'],
      },
    },
  });
  expect(table).toContain('| `PATCH /tasks/:id` | 401 | 204 | 403 | 404 | 404 |');
});

it('gives each caller their own fields and actions', async () => {
  const [alice, bob]: any[] = await Promise.all(
    ['alice', 'bob'].map(async (user) => (await send(user, 'GET', '/tasks')).json()),
  );
  const shared = { id: 1, projectId: 1, title: 'Draw a logo', status: 'open', assigneeId: 'bob' };
  expect(alice[0]).toEqual({ ...shared, budget: 4711, actions: ['read', 'update', 'move', 'discuss'] });
  expect(bob[0]).toEqual({ ...shared, actions: ['read', 'update', 'finish', 'discuss'] });
  expect(bob[1].actions).toEqual(['read', 'discuss']);
});

it('takes two statements for a PATCH', async () => {
  const logged = vi.spyOn(database.logger, 'logQuery');
  expect([
    (await send('bob', 'PATCH', '/tasks/1', '{"title":"New"}')).status,
    logged.mock.calls.length,
  ]).toEqual([204, 2]);
});

it.each([
  '{"id":3,"title":"a"}',
  '{"projectId":3,"title":"a"}',
  '{"project":{"id":3},"title":"a"}',
  '{"status":"done","title":"a"}',
  '{"title":{"set":"a"}}',
  '{"title":null}',
  '{"title":["a"]}',
  '{"title":"a\\u0000"}',
  '{"budget":1e12,"title":"a"}',
  '{"assigneeId":7,"title":"a"}',
  '{"$set":{"title":"a"}}',
  '{"__proto__":{"projectId":3}}',
  '[{"title":"a"}]',
  '[]',
  '{}',
  undefined,
])('answers the body %s with 400, and writes nothing', async (body) => {
  const before = await state();
  for (const route of [
    'PATCH /tasks/1',
    'POST /projects/1/tasks',
    'PUT /tasks/1/project',
    'POST /tasks/1/comments',
  ]) {
    const [method, path] = route.split(' ');
    expect((await send('alice', method, path, body)).status, route).toBe(400);
  }
  expect(await state()).toEqual(before);
});
