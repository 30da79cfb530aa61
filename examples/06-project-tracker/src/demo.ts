// Stands in for an identity provider, and for the screens on which people make projects.
import { SignJWT } from 'jose';
import type { DataSource } from 'typeorm';
import { SECRET } from './app.module.js';
import { Comment, Member, Organization, Project, Task } from './entities.js';

export function tokenFor(userId: string, organization: string): Promise<string> {
  return new SignJWT({ sub: userId, organizations: { [organization]: [] } })
    .setProtectedHeader({ alg: 'HS256' })
    .setExpirationTime('1h')
    .sign(Buffer.from(SECRET));
}

/** In an empty database, the projects get the ids 1 to 3, and so do the tasks. */
export async function seed({ manager }: DataSource): Promise<void> {
  if (await manager.exists(Organization)) return;
  await manager.insert(Organization, [{ id: 'acme' }, { id: 'globex' }]);
  await manager.insert(Project, [
    { name: 'Website', organizationId: 'acme' },
    { name: 'Shop', organizationId: 'acme' },
    { name: 'Rocket', organizationId: 'globex' },
  ]);
  await manager.insert(Member, [
    { projectId: 1, userId: 'alice', role: 'lead' },
    { projectId: 1, userId: 'bob', role: 'worker' },
    { projectId: 2, userId: 'alice', role: 'lead' },
    { projectId: 3, userId: 'carol', role: 'lead' },
  ]);
  await manager.insert(Task, [
    { projectId: 1, title: 'Draw a logo', assigneeId: 'bob', budget: 4711 },
    { projectId: 1, title: 'Write the texts' },
    { projectId: 3, title: 'Order fuel' },
  ]);
  await manager.insert(Comment, { taskId: 1, authorId: 'alice', body: 'Make it blue' });
}
