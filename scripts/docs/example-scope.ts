// The names that a TSDoc example may use without declaring them. Its text is put before each example.
import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Get, Module, type INestApplication } from '@nestjs/common';
import { ConfigModule, ConfigService } from '@nestjs/config';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { ThrottlerModule } from '@nestjs/throttler';
import {
  parseBearer,
  SecuredRequest,
  toHttpResponse,
  type Policy,
  type SessionStore,
  type UserStore,
} from '@rest-security/core';
import { toDrizzle } from '@rest-security/core/drizzle';
import { toMongo } from '@rest-security/core/mongo';
import { toPrisma } from '@rest-security/core/prisma';
import { toSql } from '@rest-security/core/sql';
import { setDefaultCaller, withMockUser } from '@rest-security/core/testing';
import { toTypeOrm } from '@rest-security/core/typeorm';
import { IntrospectionSecurityController, JwtConfig, JwtSecurityController } from '@rest-security/jwt';
import { createTestIssuer } from '@rest-security/jwt/testing';
import {
  Accepts,
  AccessDeniedException,
  anyOf,
  Authorize,
  Authorized,
  CallerLookup,
  CurrentPrincipal,
  CurrentUser,
  definePolicy,
  hasAuthority,
  hasIpAddress,
  hasRole,
  keepCaller,
  PostAuthorize,
  PostFilter,
  PreAuthorize,
  PreFilter,
  Secured,
  Security,
  SecurityContext,
  SecurityContextHolder,
  SecurityEnforcer,
  SecurityModule,
  SecurityReport,
} from '@rest-security/nest';
import { applySecurity } from '@rest-security/nest/openapi';
import { verifyAccess } from '@rest-security/nest/testing';
import { eq } from 'drizzle-orm';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { pgTable, text } from 'drizzle-orm/pg-core';
import type { Model } from 'mongoose';
import type { Pool } from 'pg';
import { mergeMap, type Observable } from 'rxjs';
import type { Repository } from 'typeorm';
import * as undici from 'undici';
import { expect } from 'vitest';
import type { PrismaClient, Task } from './generated/prisma/client.js';
import { taskPolicy } from './policies.js';

interface Account {
  name: string;
}
interface Order {
  id: string;
  ownerId: string;
  tenantId: string;
  status: string;
}
declare class Projects {
  isMember(userId: string, projectId: string): Promise<boolean>;
}
declare const orderPolicy: Policy<Order, 'read'>;
declare const orders: {
  all(): Promise<Order[]>;
  find(id: string): Promise<Order>;
  listFor(userId: string): Promise<Order[]>;
  cancel(id: string): Promise<void>;
  ship(order: Order): Promise<void>;
};
declare const alicesOrder: Order, task: Task;
declare const id: string,
  token: string,
  aliceToken: string,
  issuer: string,
  clientId: string,
  clientSecret: string;

declare const sessions: SessionStore,
  users: UserStore,
  jwt: JwtSecurityController,
  enforcer: SecurityEnforcer;
declare const exception: AccessDeniedException;
declare const request: IncomingMessage & { ip: string }, response: ServerResponse, next: () => void;
declare const app: INestApplication, config: ReturnType<DocumentBuilder['build']>;
declare const emitter: EventEmitter, changed$: Observable<string>;

declare const repository: Repository<Order>,
  prisma: PrismaClient,
  OrderModel: Model<Order>,
  pool: Pool,
  db: NodePgDatabase;
const orderTable = pgTable('orders', { id: text(), ownerId: text(), tenantId: text(), status: text() });
