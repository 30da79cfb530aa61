// Comments under comment > task > project > member: a page, and one row, by a policy and by hand.
import assert from 'node:assert/strict';
import { Authorize, definePolicy, SecurityEnforcer, type PolicyFilter } from '@rest-security/core';
import { toSql } from '@rest-security/core/sql';
import type pg from 'pg';
import { findPostgres, withPostgres } from './postgres.js';
import { printRow, takeTurns } from './turns.js';

const PAGE = 20;
const QUERIES = 20;
const ROUNDS = 101;
const TARGET = 1.1;
const USER = 'u50';

interface Project {
  id: number;
  members?: { userId: string }[];
}
interface Task {
  id: number;
  project?: Project;
}
interface Comment {
  id: number;
  task?: Task;
}

const members = { table: 'members', from: 'id', to: 'project_id', columns: { userId: 'user_id' } };
const project = { table: 'projects', from: 'project_id', to: 'id', relations: { members } };
const task = { table: 'tasks', from: 'task_id', to: 'id', relations: { project } };

const SELECT = 'SELECT id, task_id, body FROM comments';
const FIRST_PAGE = `ORDER BY id LIMIT ${PAGE}`;
const BY_HAND = `EXISTS (SELECT 1 FROM tasks t JOIN projects p ON p.id = t.project_id
  JOIN members m ON m.project_id = p.id WHERE t.id = comments.task_id AND m.user_id = $1)`;

/** A project has 100 tasks and 10 members, a task has 10 comments, and a user is in 10 projects. */
async function fill(client: pg.Client, comments: number): Promise<void> {
  const [tasks, projects] = [comments / 10, comments / 1000];
  await client.query(`
    DROP TABLE IF EXISTS comments, tasks, projects, members;
    CREATE TABLE projects AS SELECT n AS id FROM generate_series(0, ${projects - 1}) n;
    CREATE TABLE members AS SELECT id AS project_id, 'u' || (id + n * 7) % ${projects} AS user_id FROM projects, generate_series(0, 9) n;
    CREATE TABLE tasks AS SELECT n AS id, n % ${projects} AS project_id FROM generate_series(0, ${tasks - 1}) n;
    CREATE TABLE comments AS SELECT n AS id, n % ${tasks} AS task_id, 'Comment ' || n AS body FROM generate_series(0, ${comments - 1}) n;
    ALTER TABLE projects ADD PRIMARY KEY (id);
    ALTER TABLE tasks ADD PRIMARY KEY (id);
    ALTER TABLE comments ADD PRIMARY KEY (id);
    ALTER TABLE members ADD PRIMARY KEY (project_id, user_id);
    CREATE INDEX ON members (user_id);
    CREATE INDEX ON tasks (project_id);
    CREATE INDEX ON comments (task_id)`);
  for (const statement of ['VACUUM ANALYZE', 'CHECKPOINT']) await client.query(statement);
}

async function measure(client: pg.Client, size: number): Promise<void> {
  let statements = 0;
  async function rowsOf(text: string, values: unknown[]): Promise<Comment[]> {
    statements++;
    return (await client.query<Comment>(text, values)).rows;
  }
  function find(filter: PolicyFilter<Comment>, rest = ''): Promise<Comment[]> {
    const { text, values } = toSql(filter, { dialect: 'postgres', table: 'comments', relations: { task } });
    return rowsOf(`${SELECT} WHERE ${text} ${rest}`, values);
  }

  const projectPolicy = definePolicy<Project>('Project').allow('read', ({ caller }) => ({
    members: { some: { userId: caller.userId } },
  }));
  const taskPolicy = definePolicy<Task>('Task').allow('read', async () => ({
    project: { is: await projectPolicy.filter('read') },
  }));
  const commentPolicy = definePolicy<Comment>('Comment', {
    keyType: 'int',
    find: ({ filter }) => find(filter),
  }).allow('read', async () => ({ task: { is: await taskPolicy.filter('read') } }));
  class Comments {
    @Authorize(commentPolicy, 'read', (id) => id)
    async check(id: number): Promise<number[]> {
      return [id];
    }
  }
  const service = new Comments();
  const idsOf = async (rows: Promise<Comment[]>): Promise<number[]> => (await rows).map(({ id }) => id);
  const pageByHand = (): Promise<number[]> =>
    idsOf(rowsOf(`${SELECT} WHERE ${BY_HAND} ${FIRST_PAGE}`, [USER]));
  const page = await pageByHand();
  assert.equal(page.length, PAGE);
  const id = page[0] as number;
  await assert.rejects(service.check(id + 1), { code: 'RULE_DENIED' });

  /** Microseconds on the clock, so the server's time counts. */
  async function timed(work: () => Promise<number[]>, expected: number[]): Promise<number> {
    let ids: number[] = [];
    statements = 0;
    const before = performance.now();
    for (let index = 0; index < QUERIES; index++) ids = await work();
    const elapsed = performance.now() - before;
    assert.deepEqual([ids, statements], [expected, QUERIES]);
    return (elapsed * 1e3) / QUERIES;
  }
  for (const [name, secured, byHand, expected] of [
    [
      `A page of ${PAGE}`,
      async () => idsOf(find(await commentPolicy.filter('read'), FIRST_PAGE)),
      pageByHand,
      page,
    ],
    [
      '@Authorize on one row',
      () => service.check(id),
      () => idsOf(rowsOf(`${SELECT} WHERE id = $2 AND ${BY_HAND}`, [USER, id])),
      [id],
    ],
  ] as const) {
    const costs = await takeTurns(
      { secured: () => timed(secured, [...expected]), byHand: () => timed(byHand, [...expected]) },
      ROUNDS,
      50,
    );
    printRow(
      `${name}, of ${size.toLocaleString('en')}`,
      `${costs.of('secured').toFixed(0)} µs`,
      `${costs.of('byHand').toFixed(0)} µs`,
      costs.ratio('secured', 'byHand'),
      costs.medianRatio('secured', 'byHand') <= TARGET ? 'yes' : 'no',
    );
  }
}

const programs = findPostgres();
if (programs) {
  const enforcer = new SecurityEnforcer({ findSession: () => null }, { findUser: () => null });
  printRow('Comments, in one statement', 'Policy', 'By hand', 'Ratio', `At most ${TARGET}×`);
  await withPostgres(programs, async (client) => {
    for (const size of [100_000, 1_000_000]) {
      await fill(client, size);
      await enforcer.runAs({ userId: USER, roles: ['USER'] }, () => measure(client, size));
    }
  });
} else {
  console.log("Skipped: relations needs PostgreSQL's initdb and postgres. On Debian, install postgresql.");
}
