import { Module } from '@nestjs/common';
import { fromCookie, fromHeader, SecurityModule } from '@rest-security/nest';
import { AccountsController, COOKIE } from './accounts/accounts.controller.js';
import { MeController } from './accounts/me.controller.js';
import { Sessions } from './accounts/sessions.js';
import { Users } from './accounts/users.js';
import { ApiKeysController } from './api-keys/api-keys.controller.js';
import { ApiKeys } from './api-keys/api-keys.js';
import { OrdersController } from './orders/orders.controller.js';
import { ShopsController } from './shops/shops.controller.js';
import { connectDatabase, Database } from './stores/database.js';
import { inDatabase, inRedis, KeyValues } from './stores/key-values.js';

const { DATABASE_URL, REDIS_URL } = process.env;

@Module({
  imports: [
    SecurityModule.forRoot({
      sessions: Sessions,
      users: Users,
      credentials: fromCookie(COOKIE),
      schemes: { apiKey: { credentials: fromHeader('x-api-key'), sessions: ApiKeys } },
      timeoutMs: 2000,
      callerLifetime: 'request',
      strict: true,
    }),
  ],
  controllers: [AccountsController, ApiKeysController, MeController, OrdersController, ShopsController],
  providers: [
    ApiKeys,
    Sessions,
    Users,
    { provide: Database, useFactory: () => connectDatabase(DATABASE_URL) },
    {
      provide: KeyValues,
      inject: [Database],
      useFactory: (database: Database) => (REDIS_URL ? inRedis(REDIS_URL) : inDatabase(database)),
    },
  ],
})
export class AppModule {}
