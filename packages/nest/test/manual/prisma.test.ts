// The first example of docs/policies.md, on Prisma and SQLite.
import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { openClient } from '../../../core/test/relations/prisma.js';
import { startApp, tokenFor } from '../fixtures.js';
import { runBlock } from '../libraries/helpers.js';

const read = (path) => readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8');

const STATEMENTS = [
  'CREATE TABLE Project (id INTEGER PRIMARY KEY, tenantId TEXT)',
  'CREATE TABLE Member (projectId INTEGER, userId TEXT)',
  'CREATE TABLE Task (id INTEGER PRIMARY KEY, projectId INTEGER, authorId TEXT, title TEXT)',
  "INSERT INTO Project VALUES (1, 'shop')",
  "INSERT INTO Member VALUES (1, 'ann'), (1, 'bob')",
  "INSERT INTO Task VALUES (1, 1, 'ann', 'Plan')",
];

it("lets only a project's members in its tenant list, add and edit tasks", { timeout: 120_000 }, async () => {
  const schema = read('scripts/docs/schema.prisma');
  const database = { dialect: 'sqlite', url: '' } as const;
  const prisma = await openClient(
    `manual-${process.env.NEST_MAJOR}`,
    database,
    schema.slice(schema.indexOf('model Project')),
  );
  onTestFinished(() => prisma.$disconnect());
  for (const statement of STATEMENTS) await prisma.$executeRawUnsafe(statement);

  class PrismaService {}
  const [policies, controller] = [...read('docs/policies.md').matchAll(/^```ts\n([^]*?)^```/gm)].map(
    ([, code]) => code.replace(/^import .*\.js';$/gm, ''),
  );
  const globals = { PrismaService, ...(await runBlock(policies, { globals: { PrismaService } })) };
  const { TasksController } = await runBlock(controller, { globals });
  const findUser = (id) => ({ roles: [], memberships: id === 'bob' ? {} : { shop: [] } });
  const { outcome, bodyOf } = await startApp({
    controllers: [TasksController],
    providers: [{ provide: PrismaService, useValue: prisma }],
    security: { users: { findUser } },
  });
  // Bob has left the tenant, and Cy is not in the project.
  const [ann, bob, cy] = await Promise.all(['ann', 'bob', 'cy'].map((id) => tokenFor(id)));
  const add = (token, body) => outcome('/projects/1/tasks', token, { body });
  const edit = (token, body) => outcome('/tasks/1', token, { body, method: 'PATCH' });
  for (const token of [bob, cy]) {
    const body = { title: 'No' };
    expect([await bodyOf('/tasks', token), await add(token, body), await edit(token, body)]).toEqual([
      [],
      404,
      404,
    ]);
  }
  expect([await add(ann, { id: 1, title: 'No' }), await edit(ann, { authorId: 'cy' })]).toEqual([
    '403 RULE_DENIED',
    403,
  ]);
  expect(await bodyOf('/tasks', ann)).toMatchObject([{ title: 'Plan', authorId: 'ann' }]);
  expect([await add(ann, { title: 'New' }), await edit(ann, { title: 'Done' })]).toEqual([201, 200]);
  expect(await bodyOf('/tasks', ann)).toMatchObject([{ title: 'Done' }, { title: 'New' }]);
});
