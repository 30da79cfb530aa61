import { definePolicy } from '@rest-security/core';
import { withMockUser } from '@rest-security/core/testing';
import { toTypeOrm } from '@rest-security/core/typeorm';
import { DataSource, EntitySchema } from 'typeorm';
import { expect, it, onTestFinished } from 'vitest';
import { missingPrograms, startPostgres } from '../../../../examples/04-nest-custom-store/test/servers.js';
import { agreements, runAll } from './each-orm.js';
import { recipe } from './recipe.js';

const test = it.skipIf(missingPrograms.includes('postgres') && !process.env.REQUIRE_SERVERS);

test('checks a row among 40,000 allowed ones inside each of ten transactions, on a pool of two', async () => {
  const id = { type: Number, primary: true };
  const Project = new EntitySchema<any>({ name: 'Project', columns: { id, ownerId: { type: String } } });
  const Task = new EntitySchema<any>({
    name: 'Task',
    columns: { id, isDone: { type: Boolean, default: false } },
    relations: { project: { type: 'many-to-one', target: 'Project' } },
  });
  const options = { url: await startPostgres(), poolSize: 2, entities: [Project, Task], synchronize: true };
  const database = await new DataSource({ type: 'postgres', ...options }).initialize();
  onTestFinished(() => database.destroy());
  await database.query(`INSERT INTO project VALUES (0, 'bob'), (1, 'ann');
    INSERT INTO task (id, "projectId") SELECT n, (n > 2)::integer FROM generate_series(1, 40002) n`);
  const tasks = database.getRepository(Task);
  const taskPolicy = definePolicy<any>('Task', {
    foreignKeys: [],
    find: ({ filter }) => tasks.findBy(toTypeOrm(filter, {}, tasks)),
  }).allow('update', ({ caller }) => ({ project: { is: { ownerId: caller.userId } } }));
  const { finishTask } = await recipe('policies.md', 'finishTask', { Task, taskPolicy });
  const finish = (index) =>
    finishTask(database, { id: index + 1 }).then(
      () => 'done',
      ({ code }) => code,
    );
  const outcomes = await withMockUser({ userId: 'ann' }, () =>
    Promise.all([...Array(10).keys()].map(finish)),
  );
  expect(outcomes).toEqual([...Array(2).fill('RULE_DENIED'), ...Array(8).fill('done')]);
  expect(await tasks.countBy({ isDone: true })).toBe(8);
});

// Last, because it loads core anew for each version of TypeORM.
test('on a PostgreSQL server, each ORM agrees with the model', { timeout: 300_000 }, async () => {
  await runAll(agreements('postgres'), { dialect: 'postgres', url: await startPostgres() });
});
