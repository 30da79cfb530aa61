import type { PolicyInput, PolicyOptions } from '@rest-security/core';
import { toTypeOrm } from '@rest-security/core/typeorm';
import { definePolicy } from '@rest-security/nest';
import { DataSource, type ObjectLiteral } from 'typeorm';
import { Comment, Project, Task } from './entities.js';

/** The database decides each check. */
function storedAs<Row extends ObjectLiteral>(entity: new () => Row): PolicyOptions<Row> {
  return {
    keyType: 'int',
    find({ filter, inject }) {
      const repository = inject(DataSource).getRepository(entity);
      return repository.findBy(toTypeOrm(filter, {}, repository));
    },
  };
}

export const projectPolicy = definePolicy<Project>('Project', storedAs(Project))
  .allow('read', ({ caller }) => ({ members: { some: { userId: caller.userId } } }))
  .allow('lead', ({ caller }) => ({ members: { some: { userId: caller.userId, role: 'lead' } } }))
  // Whoever leaves an organization loses its projects, and with them their tasks and comments.
  .restrict(({ caller }) => ({ organizationId: { in: caller.tenantsWith() } }));

const inProject = (action: 'read' | 'lead') => async () => ({
  project: { is: await projectPolicy.filter(action) },
});
const assignedAndOpen = ({ caller }: PolicyInput) => ({ assigneeId: caller.userId, status: 'open' as const });

export const taskPolicy = definePolicy<Task>('Task', { ...storedAs(Task), foreignKeys: ['projectId'] })
  .allow('read', () => true, { fields: ['id', 'projectId', 'title', 'status', 'assigneeId'] })
  .allow('read', inProject('lead'))
  // A new task has no project to follow yet, so its handler checks the project.
  .allow('create', () => true, { fields: ['projectId', 'title', 'assigneeId', 'budget'] })
  .allow('update', assignedAndOpen, { fields: ['title'] })
  .allow('update', inProject('lead'), { fields: ['title', 'assigneeId', 'budget'] })
  // No rule lets `update` change the status or the project. Each is an action of its own.
  .allow('finish', assignedAndOpen)
  .allow('move', inProject('lead'))
  .allow('discuss', () => true)
  .restrict(['read', 'update', 'finish', 'discuss'], inProject('read'));

export const commentPolicy = definePolicy<Comment>('Comment')
  .allow('read', async () => ({ task: { is: await taskPolicy.filter('discuss') } }))
  .allow('create', ({ caller }) => ({ authorId: caller.userId }), { fields: ['taskId', 'authorId', 'body'] });
