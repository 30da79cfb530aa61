// Compiled, never run: each line below a @ts-expect-error must fail to compile, and no other may.
import {
  definePolicy,
  type Condition,
  type ConditionNode,
  type Policy,
  type PolicyRule,
} from '@rest-security/core';
import { toDrizzle } from '@rest-security/core/drizzle';
import { toPrisma } from '@rest-security/core/prisma';
import { toSql } from '@rest-security/core/sql';
import { toTypeOrm } from '@rest-security/core/typeorm';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { integer, numeric, pgTable, text } from 'drizzle-orm/pg-core';
import type { Relation, Repository } from 'typeorm';
import {
  Prisma,
  type Member,
  type PrismaClient,
  type Project,
  type Task,
} from '../dist/types/client/client.js';

declare const db: PrismaClient;
type ProjectRow = Project & { members?: Member[]; tasks?: TaskRow[] };
type TaskRow = Task & { project?: ProjectRow | null };

export const projects = definePolicy<ProjectRow>('Project', {
  keyType: 'uuid',
  find: ({ filter }) => db.project.findMany({ where: toPrisma(filter) }),
})
  .allow('read', ({ caller }) => ({ members: { some: { userId: caller.userId, leftAt: { isNull: true } } } }))
  .allow('read', () => ({ members: { some: [{ role: 'editor' }, { role: { in: ['viewer'] } }] } }))
  .restrict('read', () => ({ budget: { lt: 100, not: 5 } }));

export const tasks = definePolicy<TaskRow>('Task', { keyType: 'int' })
  .allow('read', () => ({ project: { is: { tasks: { some: { project: { is: { name: 'a' } } } } } } }))
  .restrict(async () => ({ project: { is: await projects.filter('read') } }));

export const members = definePolicy<Member>('Member', {
  key: ['projectId', 'userId'],
  keyType(id) {
    const [projectId, userId] = id.split(':');
    return { projectId, userId };
  },
}).allow('read', () => true);

export const node: ConditionNode | boolean = (await tasks.filter('read')).condition;
await tasks.using(({ filter }) => db.task.findMany({ where: toPrisma(filter) })).can('read', {} as Task);

// @ts-expect-error -- a to-one relation takes is
tasks.allow('read', () => ({ project: { some: { name: 'a' } } }));
// @ts-expect-error -- a to-many relation takes some
projects.allow('read', () => ({ members: { is: { userId: 'a' } } }));
// @ts-expect-error -- a field is no relation
tasks.allow('read', () => ({ title: { is: { length: 1 } } }));
// @ts-expect-error -- a relation needs is
tasks.allow('read', () => ({ project: { name: 'a' } }));
// @ts-expect-error -- no such field in the parent
tasks.allow('read', () => ({ project: { is: { name: 'a', nmae: 'b' } } }));
// @ts-expect-error -- no such field, two relations away, in a list
tasks.restrict(() => ({ project: { is: { members: { some: [{ userId: 'a', usr: 'b' }] } } } }));
// @ts-expect-error -- no such operator in the parent
tasks.restrict('read', () => ({ project: { is: { name: { not: 'a', like: 'b' } } } }));
// @ts-expect-error -- there is no every
projects.allow('read', () => ({ members: { some: { userId: 'a' }, every: { userId: 'a' } } }));
// @ts-expect-error -- no such value in the related row
projects.allow('read', () => ({ members: { some: { role: 'owner' } } }));
// @ts-expect-error -- the filter of another row type
tasks.allow('read', async () => ({ project: { is: await members.filter('read') } }));
// @ts-expect-error -- no await
tasks.allow('read', () => ({ project: { is: projects.filter('read') } }));
// @ts-expect-error -- no such field in the key
definePolicy<Member>('Member', { key: ['projectId', 'id'] });
// @ts-expect-error -- no such type of key
definePolicy<Task>('Task', { keyType: 'number' });
// @ts-expect-error -- rows of another type
definePolicy<Task>('Task', { find: () => db.member.findMany() });

export async function whereWithJson(where: Prisma.ProjectWhereInput, meta: Prisma.InputJsonValue) {
  const filter = await projects.filter('read');
  await db.project.findMany({ where: toPrisma(filter, where) });
  await db.project.findMany({ where: toPrisma(filter, { AND: [where, { name: 'a' }] }) });
  await db.project.findMany({ where: toPrisma(filter, { meta: { equals: meta } }) });
  await db.project.findMany({ where: toPrisma(filter, { meta: { equals: Prisma.DbNull } }) });
  await db.project.findMany({ where: toPrisma(filter, { meta: { path: ['a'], equals: ['b'] } }) });
  await db.project.findMany({ where: toPrisma(filter, { budget: new Prisma.Decimal(1) }) });
  await db.project.delete({ where: toPrisma(filter, where as Prisma.ProjectWhereUniqueInput) });
  await db.project.findMany({ include: { tasks: { where: toPrisma(await tasks.filter('read')) } } });
}

export function ownedBy<Row extends { id: string; ownerId: string }>(name: string, more: PolicyRule<Row>) {
  definePolicy<Row>(name, { key: 'id' })
    // @ts-expect-error -- no such field in the constraint
    .allow('read', () => ({ ownerId: 'a', owner: 'b' }));
  return definePolicy<Row>(name)
    .allow('read', ({ caller }) => caller.hasRole('ADMIN') || { ownerId: caller.userId })
    .allow('share', more)
    .allow('update', ({ caller }) => ({ ownerId: caller.userId }) as Condition<Row>)
    .restrict(() => ({ id: { not: 'root' } }));
}

declare const token: string | NewableFunction;
definePolicy<Task>('Task', { find: ({ inject }) => inject<PrismaClient>(token).task.findMany() });

class User {
  id!: number;
  articles!: Promise<Article[]>;
}
class Article {
  id!: number;
  price!: string;
  author!: Relation<User>;
  editors!: User[];
}

export async function typeOrm(articles: Repository<Article>, users: Repository<User>) {
  const policy = definePolicy<Article>('Article', {
    find: ({ filter }) => articles.findBy(toTypeOrm(filter, undefined, articles)),
  })
    .allow('read', () => ({ author: { is: { articles: { some: { price: { lt: 10 } } } } } }))
    .allow('read', () => ({ editors: { some: { id: 1 } } }));
  const filter = await policy.filter('read');
  await articles.update(toTypeOrm(filter, { id: 1 }, articles), { price: '1' });
  // @ts-expect-error -- another entity's repository
  toTypeOrm(filter, undefined, users);
  // @ts-expect-error -- another type
  policy.allow('read', () => ({ author: { is: { id: 'a' } } }));
}

export async function drizzleAndSql(orm: NodePgDatabase) {
  const shops = pgTable('shops', { id: integer().primaryKey(), ownerId: text() });
  const orders = pgTable('orders', { id: integer().primaryKey(), shopId: integer(), total: numeric() });
  type Order = typeof orders.$inferSelect & { shop?: typeof shops.$inferSelect };
  const shop = { from: 'shopId', to: 'id' };
  const filter = await definePolicy<Order>('Order', {
    find: ({ filter }) =>
      orm
        .select()
        .from(orders)
        .where(toDrizzle(filter, orders, undefined, { shop: { table: shops, ...shop } })),
  })
    .allow('read', () => ({ total: { lt: 100 }, shop: { is: { ownerId: 'a' } } }))
    .filter('read');
  toSql(filter, {
    dialect: 'postgres',
    table: 'o',
    relations: { shop: { table: 'shops', ...shop } },
    placeholder: '?',
  });
  // @ts-expect-error -- no such relation
  toDrizzle(filter, orders, undefined, { store: { table: shops, ...shop } });
  // @ts-expect-error -- a relation needs from and to
  toSql(filter, { dialect: 'postgres', table: 'o', relations: { shop: { table: 'shops' } } });
}

export async function fields(task: Task) {
  const policy = definePolicy<TaskRow>('Task', { foreignKeys: ['projectId'] })
    .allow(['create', 'update'], () => true, { fields: ['title'] })
    .allow('read', () => true);
  await policy.authorize('create', { title: 'a' });
  const actions: ('update' | 'read')[][] = await policy.actionsFor([task]);
  const [one, many] = [await policy.pick('read', task), await policy.pick('read', [task])];
  const titles: (string | undefined)[] = [one.title, many[0].title];
  // @ts-expect-error -- a picked field may be absent
  const title: string = one.title;
  // @ts-expect-error -- a stored row is whole
  await policy.authorize('update', { title: 'a' });
  // @ts-expect-error -- no such field
  policy.allow('update', () => true, { fields: ['tilte'] });
  // @ts-expect-error -- no such field
  definePolicy<Task>('Task', { foreignKeys: ['project'] });
  // @ts-expect-error -- another type
  await policy.filter('update', { title: 1 });
  const wider: [Policy<TaskRow>, Policy<TaskRow, 'read'>, Policy<TaskRow, string>] = [policy, policy, policy];
  return { actions, titles, title, wider };
}
