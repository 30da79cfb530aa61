import {
  BadRequestException,
  Body,
  Controller,
  Delete,
  ForbiddenException,
  Get,
  HttpCode,
  NotFoundException,
  Param,
  ParseEnumPipe,
  ParseIntPipe,
  Patch,
  Post,
  Query,
} from '@nestjs/common';
import { toDrizzle } from '@rest-security/core/drizzle';
import { Authorize, Authorized, CurrentUser, Secured, SecurityContext } from '@rest-security/nest';
import { and, eq, gt } from 'drizzle-orm';
import { Database } from '../stores/database.js';
import { orders, shops, type Order } from '../stores/tables.js';
import { OptionalTextPipe, TextPipe } from '../text.pipe.js';
import { findOrder, MAX_ID, orderPolicy } from './order.policy.js';
import { RangePipe } from './range.pipe.js';

const CHANGED = 'The order changed after it was checked.';

@Controller('orders')
@Secured('USER')
export class OrdersController {
  constructor(private readonly database: Database) {}

  /** The query filters, so every page but the last is full. For the next page, pass the last id as `after`. */
  @Get()
  @Authorize(orderPolicy, 'read')
  async list(
    @Query('after', new RangePipe({ min: 0, max: MAX_ID, absent: 0 })) after: number,
    @Query('limit', new RangePipe({ min: 1, max: 100, absent: 20 })) limit: number,
    @Query('shopId', OptionalTextPipe) shopId?: string,
  ): Promise<Order[]> {
    const wanted = and(gt(orders.id, after), shopId ? eq(orders.shopId, shopId) : undefined);
    return this.database.orm
      .select()
      .from(orders)
      .where(toDrizzle(await orderPolicy.filter('read'), orders, wanted))
      .orderBy(orders.id)
      .limit(limit);
  }

  /**
   * Another's order gets 403, which tells that it exists.
   * To answer 404 instead, let `@Authorize(orderPolicy, 'read', 'id')` load it, as the writes below do.
   */
  @Get(':id')
  @Authorize(orderPolicy, 'read')
  async find(@Param('id', ParseIntPipe) id: number): Promise<Order> {
    const order = await findOrder(this.database, String(id));
    if (!order) throw new NotFoundException();
    await orderPolicy.authorize('read', order);
    return order;
  }

  @Post()
  @Authorize(orderPolicy, 'create')
  async place(
    @CurrentUser() { userId }: SecurityContext,
    @Body('item', TextPipe) item: string,
    @Body('shopId', OptionalTextPipe) shopId?: string,
  ): Promise<Order | undefined> {
    const { orm } = this.database;
    const order = { ownerId: userId, item, shopId: shopId ?? null, status: 'open' } as const;
    await orderPolicy.authorize('create', order);
    if (shopId && !(await orm.$count(shops, eq(shops.id, shopId))))
      throw new BadRequestException('There is no such shop.');
    const [placed] = await orm.insert(orders).values(order).returning();
    return placed;
  }

  @Patch(':id')
  @Authorize(orderPolicy, 'update', 'id')
  async edit(
    @Authorized() order: Order,
    @Body('item', OptionalTextPipe) item?: string,
    @Body('status', new ParseEnumPipe(orders.status.enumValues, { optional: true }))
    status?: 'open' | 'shipped' | null,
  ): Promise<Order> {
    if (!item && !status) throw new BadRequestException('Send item or status.');
    const changes = { item, status: status ?? undefined };
    // The order must match after the changes too, so a customer cannot mark it as shipped.
    await orderPolicy.authorize('update', order, changes);
    // A clerk may have shipped it since it was loaded. The filter in the `where` makes the write itself check.
    const [edited] = await this.database.orm
      .update(orders)
      .set(changes)
      .where(toDrizzle(await orderPolicy.filter('update', changes), orders, eq(orders.id, order.id)))
      .returning();
    if (!edited) throw new ForbiddenException(CHANGED);
    return edited;
  }

  @Delete(':id')
  @HttpCode(204)
  @Authorize(orderPolicy, 'delete', 'id')
  async remove(@Authorized() order: Order): Promise<void> {
    const [removed] = await this.database.orm
      .delete(orders)
      .where(toDrizzle(await orderPolicy.filter('delete'), orders, eq(orders.id, order.id)))
      .returning();
    if (!removed) throw new ForbiddenException(CHANGED);
  }
}
