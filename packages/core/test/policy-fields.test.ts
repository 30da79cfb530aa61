import { definePolicy, SecurityEnforcer } from '@rest-security/core';
import { withMockUser } from '@rest-security/core/testing';
import { describe, expect, it, vi } from 'vitest';
import { failureOf, outcome, store } from './fixtures.js';

class Task {
  constructor(fields: object) {
    Object.assign(this, fields);
  }
}
const taskOf = (fields = {}): any =>
  new Task({
    id: 1,
    title: 'a',
    points: 1,
    ownerId: 'ann',
    editorId: 'bob',
    projectId: 1,
    project: { isOpen: true },
    ...fields,
  });
const STORED = Array.from({ length: 1000 }, (_, index) =>
  taskOf({ id: index + 1, editorId: index % 2 ? 'cy' : 'bob' }),
);
const find = vi.fn(({ filter }) => STORED.filter(filter.matches));
const as = <T>(userId: string, work: () => T) => withMockUser({ userId }, work);

const tasksWith = (options) =>
  definePolicy<any>('Task', { keyType: 'int', foreignKeys: ['projectId'], ...options })
    .allow(['read', 'update'], ({ caller }) => ({ ownerId: caller.userId }))
    .allow('read', ({ caller }) => ({ editorId: caller.userId }), { fields: ['id', 'title', 'absent'] })
    .allow('update', ({ caller }) => ({ editorId: caller.userId, points: { lt: 5 } }), {
      fields: ['title', 'points', 'meta', 'projectId', 'project', 'owner'],
    })
    .allow('create', ({ caller }) => ({ ownerId: caller.userId }), {
      fields: ['title', 'ownerId', 'projectId'],
    })
    .restrict(['read', 'update'], () => ({ project: { is: { isOpen: true } } }));

describe.each([
  ['in memory', {}],
  ['with find', { find }],
])('%s, a policy', (_name, options) => {
  const tasks = tasksWith(options);
  /** `true` for a grant, and else the refused fields. */
  const answer = (userId, action, row, changes?) =>
    as(userId, () => tasks.authorize(action, row, changes)).then(
      () => true,
      (error) => (expect(error).toMatchObject({ code: 'RULE_DENIED', policy: 'Task', action }), error.fields),
    );

  it.each<any>([
    ['bob', { title: 'b', points: 4, ownerId: undefined }, true],
    ['bob', { id: 1, projectId: 1, meta: { a: 1 } }, true],
    ['ann', { editorId: 'cy', tags: ['a', 1], at: new Date(), bytes: Buffer.from('a') }, true],
    ['bob', { ownerId: 'bob' }, ['ownerId']],
    ['bob', { title: 'b', ownerId: 'bob', other: 1, more: 2 }, ['ownerId', 'other', 'more']],
    ['bob', { title: 'b', points: 5 }, ['points']],
    ['bob', { title: 'b', projectId: 2 }, ['projectId']],
    ['bob', { owner: { id: 'bob' } }, ['owner']],
    ['bob', { project: { isOpen: true } }, ['project']],
    ['bob', Object.create({ ownerId: 'bob' }), ['ownerId']],
    ['bob', Object.defineProperty({}, 'ownerId', { value: 'bob' }), ['ownerId']],
    ['ann', { title: 'b', ownerId: 'bob' }, ['ownerId']],
    ...[2, null, 'x', true, { set: 1 }].flatMap((value) =>
      ['id', 'projectId'].map((field) => ['ann', { [field]: value }, [field]]),
    ),
    ...['four', true, { increment: 1 }, [1]].map((points) => ['ann', { points }, ['points']]),
    ...['project', 'project.isOpen', 'meta.a', '$set', '__proto__'].map((field) => [
      'ann',
      { [field]: null },
      [field],
    ]),
    ...[{ connect: {} }, [{ id: 1 }], [[1]], () => 'sql'].map((owner) => ['ann', { owner }, ['owner']]),
    ...[null, [], 'text'].map((body) => ['ann', body, undefined]),
    ['cy', { title: 'b' }, undefined],
  ])('answers %s with the changes %o as %j', async (userId, changes, expected) => {
    expect(await answer(userId, 'update', taskOf(), changes)).toEqual(expected);
    expect((await as(userId, () => tasks.filter('update', changes))).matches(taskOf())).toBe(
      expected === true,
    );
  });

  it.each<any>([
    [{ title: 'a', ownerId: 'ann', projectId: 2, id: undefined }, true],
    [{ title: 'a', ownerId: 'ann', id: 2 }, ['id']],
    [{ ownerId: { set: 'ann' } }, ['ownerId']],
    [{ ownerId: 7 }, ['ownerId']],
    [{ ownerId: 'bob' }, undefined],
  ])('answers the new row %j with %j', async (row, expected) => {
    expect(await answer('ann', 'create', row)).toEqual(expected);
    expect(await as('ann', () => tasks.can('create', row))).toBe(expected === true);
  });

  it("picks the caller's fields into a copy with the row's prototype", async () => {
    const pick = (userId, rows) => as(userId, () => tasks.pick('read', rows));
    const whole = await pick('ann', STORED[0]);
    expect([whole, whole === STORED[0]]).toStrictEqual([taskOf(), false]);
    expect(await pick('bob', STORED[0])).toStrictEqual(new Task({ id: 1, title: 'a' }));
    expect(await pick('bob', STORED.slice(0, 3))).toEqual([1, 3].map((id) => ({ id, title: 'a' })));
    expect(await failureOf(pick('cy', STORED[0]))).toMatchObject({
      code: 'RULE_DENIED',
      policy: 'Task',
      action: 'read',
    });
    await expect(pick('ann', [null])).rejects.toThrow('one loaded row');
  });

  it('lists the actions of each row', async () => {
    expect(await as('bob', () => tasks.actionsFor(STORED.slice(0, 2)))).toEqual([['read', 'update'], []]);
    expect(await as('bob', () => tasks.actionsFor([]))).toEqual([]);
    await expect(tasks.actionsFor(STORED[0])).rejects.toThrow('takes an array of rows');
  });
});

describe('with find', () => {
  const tasks = tasksWith({ find });
  const queriesOf = async (work) => (
    find.mockClear(),
    await outcome(as('bob', work)),
    find.mock.calls.length
  );

  it('takes as many queries for 1,000 rows as for one', async () => {
    for (const rows of [STORED.slice(0, 1), STORED])
      expect([
        await queriesOf(() => tasks.actionsFor(rows)),
        await queriesOf(() => tasks.pick('read', rows)),
      ]).toEqual([2, 2]);
    const edited = STORED.slice(0, 20).map((task) => ({ ...task, points: task.id % 4 === 1 ? 2 : 7 }));
    expect(await queriesOf(() => tasks.actionsFor(edited))).toBe(3);
    expect((await as('bob', () => tasks.actionsFor(edited))).slice(0, 3)).toEqual([
      ['read', 'update'],
      [],
      ['read'],
    ]);
  });

  it('takes one query for a grant, and no more for a long body than for a short one', async () => {
    expect(
      await queriesOf(() => tasks.authorize('update', taskOf(), { title: 'b', id: 1, projectId: 1 })),
    ).toBe(1);
    const body = (length) => Object.fromEntries(Array.from({ length }, (_, index) => [`field${index}`, 1]));
    for (const length of [2, 2000])
      expect(await queriesOf(() => tasks.authorize('update', taskOf(), body(length)))).toBe(3);
  });

  it('refuses a row whose foreign key the app has changed, also if find does not return that', async () => {
    const sparse = tasks.using((input) => find(input).map(({ id }) => ({ id })));
    for (const policy of [tasks, sparse]) {
      const can = (projectId) => as('ann', () => policy.can('update', { id: 1, projectId }));
      expect([await can(1), await can(2)]).toEqual([true, false]);
    }
  });
});

it('keeps the filter of an action that lists fields out of a relation', async () => {
  const projects = definePolicy<any>('Project')
    .allow('read', () => false, { fields: ['name'] })
    .allow(['read', 'enter'], () => true);
  const child = (action) =>
    definePolicy<any>('Task').allow('read', async () => ({ project: { is: await projects.filter(action) } }));
  expect(await as('ann', () => child('enter').can('read', { project: {} }))).toBe(true);
  await expect(as('ann', () => child('read').filter('read'))).rejects.toThrow('Project.read lists fields');
});

it('refuses a change to a to-many relation, with no foreignKeys', async () => {
  const projects = definePolicy<any>('Project').allow('update', () => ({ members: { some: { id: 1 } } }));
  const edit = (changes) =>
    outcome(as('ann', () => projects.authorize('update', { members: [{ id: 1 }] }, changes)));
  expect([await edit({ name: 'a' }), await edit({ members: [] }), await edit({ 'members.0.id': 2 })]).toEqual(
    ['granted', 'RULE_DENIED', 'RULE_DENIED'],
  );
});

it('warns once of a changed key, and once of an object, in a policy with neither fields nor find', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const policy = definePolicy<any>('Order').allow('update', () => true);
  const edit = (changes) => as('ann', () => policy.authorize('update', { id: 1 }, changes));
  await edit({ id: 1, at: new Date() });
  expect(warn).not.toHaveBeenCalled();
  for (const changes of [{ id: 2 }, { id: 3 }, { owner: { id: 1 } }, { shop: {} }]) await edit(changes);
  expect(warn.mock.calls.map(([message]) => message)).toEqual([
    expect.stringContaining("row's key"),
    expect.stringContaining('an object'),
  ]);
});

it("gives the audit listener the details, and keeps a field's name text", async () => {
  const onAuthenticationFailure = vi.fn();
  const enforcer = new SecurityEnforcer(store, store, { auditListener: { onAuthenticationFailure } });
  const name = `a\n${'b'.repeat(5000)}`;
  const error = await failureOf(
    enforcer.runAs({ userId: 'bob', roles: [] }, () =>
      tasksWith({}).authorize('update', taskOf(), { [name]: 1 }),
    ),
  );
  expect(onAuthenticationFailure.mock.calls).toEqual([
    [undefined, 'Task.update', expect.objectContaining({ fields: [name] })],
  ]);
  expect(error.message).toMatch(/^Task.update: .* \["a\\nb{62}"\]\. A field must be listed.*$/);
});

it.each([[undefined], ['title'], [['title', '']], [[1]]])('refuses the list of fields %j', (names: any) => {
  expect(() => definePolicy<any>('A').allow('read', () => true, { fields: names })).toThrow(
    'fields must be a list',
  );
  expect(() => definePolicy<any>('A', { foreignKeys: names })).toThrow('foreignKeys must be a list');
});
