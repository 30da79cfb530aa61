import type { PolicyRule } from '@rest-security/core';
import { definePolicy } from '@rest-security/nest';
import { eq } from 'drizzle-orm';
import { Database } from '../stores/database.js';
import { orders, type Order } from '../stores/tables.js';

/** The largest value of a `serial` column. */
export const MAX_ID = 2 ** 31 - 1;

const ownAndOpen: PolicyRule<Order> = ({ caller }) => ({ ownerId: caller.userId, status: 'open' });
const atWork: PolicyRule<Order> = ({ caller }) => ({
  shopId: { in: caller.tenantsWith('CLERK', 'MANAGER') },
});

/** Every check, list and write of an order asks this. No rule names `ADMIN`, so an admin gets nothing more. */
export const orderPolicy = definePolicy<Order>('Order', {
  load: ({ id, inject }) => findOrder(inject(Database), id),
})
  .allow('read', ({ caller }) => ({ ownerId: caller.userId }))
  .allow('read', atWork)
  .allow('create', ownAndOpen, { fields: ['ownerId', 'item', 'shopId', 'status'] })
  .allow('update', ownAndOpen, { fields: ['item', 'status'] })
  .allow('update', atWork, { fields: ['item', 'status'] })
  .allow('delete', ownAndOpen)
  .allow('delete', ({ caller }) => ({ shopId: { in: caller.tenantsWith('MANAGER') } }));

/** `id` is the client's text. PostgreSQL would throw on one that the column cannot hold. */
export async function findOrder({ orm }: Database, id: string): Promise<Order | undefined> {
  if (!/^\d+$/.test(id) || Number(id) > MAX_ID) return undefined;
  const [order] = await orm
    .select()
    .from(orders)
    .where(eq(orders.id, Number(id)));
  return order;
}
