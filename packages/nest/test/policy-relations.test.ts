import { Body, Controller, Get, Injectable, Patch } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { setDefaultCaller } from '@rest-security/core/testing';
import { toTypeOrm } from '@rest-security/core/typeorm';
import { Authorize, Authorized, definePolicy } from '@rest-security/nest';
import { DataSource, EntitySchema } from 'typeorm';
import { expect, it, onTestFinished } from 'vitest';
import { startApp } from './fixtures.js';

const id = { type: Number, primary: true };
const parent = (target: string) => ({ type: 'many-to-one' as const, target });
const ENTITIES = [
  {
    name: 'Project',
    columns: { id },
    relations: { members: { type: 'one-to-many', target: 'Member', inverseSide: 'project' } },
  },
  { name: 'Member', columns: { id, userId: { type: String } }, relations: { project: parent('Project') } },
  { name: 'Task', columns: { id }, relations: { project: parent('Project') } },
  {
    name: 'Comment',
    columns: { id, authorId: { type: String }, body: { type: String } },
    relations: { task: parent('Task') },
  },
].map((options: any) => new EntitySchema(options));

@Injectable()
class Comments {
  constructor(private readonly database: DataSource) {}
  find(filter) {
    const comments = this.database.getRepository('Comment');
    return comments.findBy(toTypeOrm<any>(filter, {}, comments));
  }
  async list() {
    return this.find(await commentPolicy.filter('read'));
  }
  async edit(comment, body) {
    const comments = this.database.getRepository('Comment');
    await comments.update(
      toTypeOrm<any>(await commentPolicy.filter('update'), { id: comment.id }, comments),
      { body },
    );
  }
}

const projectPolicy = definePolicy<any>('Project').allow('read', ({ caller }) => ({
  members: { some: { userId: caller.userId } },
}));
const commentPolicy = definePolicy<any>('Comment', {
  keyType: 'int',
  find: ({ filter, inject }) => inject(Comments).find(filter),
})
  .allow('read', () => true)
  .allow('update', ({ caller }) => ({ authorId: caller.userId }))
  .restrict(async () => ({ task: { is: { project: { is: await projectPolicy.filter('read') } } } }));

@Controller('comments')
class CommentsController {
  constructor(private readonly comments: Comments) {}
  @Get() @Authorize(commentPolicy, 'read') list() {
    return this.comments.list();
  }
  @Get(':id') @Authorize(commentPolicy, 'read', 'id') one(@Authorized() comment) {
    return comment;
  }
  @Patch(':id') @Authorize(commentPolicy, 'update', 'id') edit(
    @Authorized() comment,
    @Body('body') body = 'new',
  ) {
    return this.comments.edit(comment, body);
  }
}

it("follows a comment to its project's members, in one statement for a read and two for a write", async () => {
  const statements = [];
  const logger: any = { logQuery: (text) => statements.push(text), logSchemaBuild() {}, log() {} };
  const database = await new DataSource({
    type: 'sqljs',
    entities: ENTITIES,
    synchronize: true,
    logger,
  }).initialize();
  onTestFinished(() => database.destroy());
  for (const insert of [
    'project (id) VALUES (1), (2)',
    "member (id, userId, projectId) VALUES (1, 'u1', 1), (2, 'u2', 2), (3, 'editor', 1)",
    'task (id, projectId) VALUES (1, 1), (2, 2)',
    "comment (id, authorId, body, taskId) VALUES (1, 'u1', 'old', 1), (2, 'u1', 'old', 2)",
  ])
    await database.query(`INSERT INTO ${insert}`);
  const providers = [Comments, { provide: DataSource, useValue: database }];
  const { call } = await startApp({ controllers: [CommentsController], providers });
  async function cost(path, as, method = 'GET') {
    statements.length = 0;
    return [(await call(path, as, { method })).status, statements.length];
  }
  const bodies = async () =>
    (await database.query('SELECT body FROM comment ORDER BY id')).map(({ body }) => body);

  const lists = await Promise.all(['u1', 'u2', 'admin'].map((as) => call('/comments', as)));
  expect(lists.map(({ body }) => body.map((comment) => comment.id))).toEqual([[1], [2], []]);
  expect([
    await cost('/comments/1', 'u1'),
    await cost('/comments/2', 'u1'),
    await cost('/comments/nope', 'u1'),
  ]).toEqual([
    [200, 1],
    [404, 1],
    [404, 0],
  ]);
  expect([await cost('/comments/1', 'editor', 'PATCH'), await cost('/comments/2', 'u1', 'PATCH')]).toEqual([
    [403, 2],
    [404, 2],
  ]);
  expect(await bodies()).toEqual(['old', 'old']);
  expect([await cost('/comments/1', 'u1', 'PATCH'), await bodies()]).toEqual([
    [200, 2],
    ['new', 'old'],
  ]);
});

it("passes an app's unit test, which mocks the service, under the default caller", async () => {
  const useValue = { list: async () => ['mocked'], edit: async (comment) => comment };
  const module = await Test.createTestingModule({
    controllers: [CommentsController],
    providers: [{ provide: Comments, useValue }],
  }).compile();
  const controller = module.get(CommentsController);
  await expect(async () => controller.list()).rejects.toMatchObject({ code: 'SESSION_MISSING' });
  setDefaultCaller({ roles: ['ADMIN'] });
  onTestFinished(() => setDefaultCaller(undefined));
  expect([await controller.list(), await controller.edit({ id: 7 }, 'new')]).toEqual([['mocked'], { id: 7 }]);
});
