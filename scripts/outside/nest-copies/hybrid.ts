// Routes, a microservice and a gateway in one app, with a case for each thing that a private part of Nest gives us.
import assert from 'node:assert/strict';
import type { AddressInfo, Server } from 'node:net';
import {
  Controller,
  Get,
  Inject,
  Injectable,
  Module,
  Param,
  Scope,
  Sse,
  UseInterceptors,
  Version,
  type CallHandler,
} from '@nestjs/common';
import { ModuleRef, RouterModule } from '@nestjs/core';
import { ClientProxyFactory, EventPattern, MessagePattern, Transport } from '@nestjs/microservices';
import { WsAdapter } from '@nestjs/platform-ws';
import { AccessDeniedException, Public, Secured, Security, SecurityReport } from '@rest-security/nest';
import { catchError, defer, firstValueFrom, mergeMap, of, Subject, take } from 'rxjs';
import { Chat, checkGateway } from './gateway.js';
import {
  Accounts,
  assertAdminOnly,
  assertNeedsCaller,
  assertOutcomes,
  createApp,
  get,
  headersOf,
  LOOPBACK,
  outcomeOf,
  ran,
  serve,
  type Call,
} from './shared.js';

const OVERLAPPING = ['admin', 'alice', 'bob'];

/** Holds each request until the last one comes, which then continues them all in its own async context. */
function together() {
  const opened = new Subject<void>();
  let waiting = 0;
  return {
    intercept(_context: unknown, next: CallHandler) {
      if (++waiting === OVERLAPPING.length) setImmediate(() => opened.next());
      return opened.pipe(
        take(1),
        mergeMap(() => next.handle()),
      );
    },
  };
}

/** A handler's own interceptor gets our exception, and not the transport's. */
const namingRefusals = {
  intercept: (_context: unknown, next: CallHandler) =>
    next.handle().pipe(catchError((error) => of({ isOurs: error instanceof AccessDeniedException }))),
};

class Ledger {
  @Secured('ADMIN') async close(): Promise<object> {
    throw new Error('Only a token.');
  }
}

@Injectable()
class SqlLedger {
  async close() {
    return ran();
  }
}

class Drafts {
  @Secured('ADMIN') async close(): Promise<object> {
    throw new Error('Only a token.');
  }
}

@Controller()
@Public()
class Scoped {
  constructor(@Inject(Drafts) private readonly drafts: Drafts) {}
  @Get('scoped') scoped() {
    return this.drafts.close();
  }
}

@Controller()
class Api {
  constructor(
    @Inject(Accounts) private readonly accounts: Accounts,
    @Inject(Ledger) private readonly ledger: Ledger,
    @Inject(SqlLedger) private readonly sqlLedger: SqlLedger,
    @Inject(ModuleRef) private readonly moduleRef: ModuleRef,
  ) {}
  @Get('purge') @Secured('ADMIN') purge() {
    return ran();
  }
  @Get('plain') plain() {
    return ran();
  }
  @Get('users/:id') @Security({ sameUser: 'id' }) profile(@Param('id') id: string) {
    return { id, ...ran() };
  }
  @Get('together') @UseInterceptors(together()) together() {
    return ran();
  }
  @Get('service') @Public() service() {
    return this.accounts.close();
  }
  @Get('alias') @Public() alias() {
    return this.ledger.close();
  }
  @Get('resolved') @Public() async resolved() {
    return (await this.moduleRef.resolve(Ledger)).close();
  }
  @Get('target') @Public() target() {
    return this.sqlLedger.close();
  }
  @Sse('events') @Public() events() {
    return of(1, 2).pipe(
      mergeMap(async (index) => ({ data: index === 1 ? {} : await this.accounts.close() })),
    );
  }
}

@Controller()
class Messages {
  constructor(@Inject(Accounts) private readonly accounts: Accounts) {}
  @MessagePattern('purge') @Secured('ADMIN') purge() {
    return ran();
  }
  @MessagePattern('plain') plain() {
    return ran();
  }
  @MessagePattern('together') @UseInterceptors(together()) together() {
    return ran();
  }
  @MessagePattern('caught') @UseInterceptors(namingRefusals) caught() {
    return defer(() => this.accounts.close());
  }
  @EventPattern('noted') noted() {}
}

@Controller('books')
class Books {
  @Get() @Version('2') list() {
    return ran();
  }
}

@Module({ controllers: [Books] })
class Shop {}

const app = await createApp({
  imports: [Shop, RouterModule.register([{ path: 'shop', module: Shop }])],
  controllers: [Api, Scoped, Messages],
  providers: [
    Accounts,
    Chat,
    SqlLedger,
    { provide: Ledger, useExisting: SqlLedger },
    { provide: Drafts, scope: Scope.REQUEST, useFactory: () => ({ close: async () => ran() }) },
  ],
});
app.enableVersioning().useWebSocketAdapter(new WsAdapter(app));
const microservice = app.connectMicroservice({
  transport: Transport.TCP,
  options: { host: LOOPBACK, port: 0 },
});
await app.startAllMicroservices();

async function checkRoutes(url: string) {
  for (const path of ['purge', 'service', 'alias', 'resolved', 'scoped'])
    await assertAdminOnly(path, get(`${url}/${path}`));
  for (const path of ['plain', 'v2/shop/books']) await assertNeedsCaller(path, get(`${url}/${path}`));
  await assertOutcomes("an alias's target", get(`${url}/target`), [[undefined, 'nobody']]);
  await assertOutcomes('sameUser', get(`${url}/users/alice`), [
    ['alice', 'alice'],
    ['bob', '403 NOT_SAME_USER'],
  ]);
  assert.deepEqual(await Promise.all(OVERLAPPING.map(get(`${url}/together`))), OVERLAPPING);

  const events = async (token: string) =>
    (await fetch(`${url}/events`, { headers: headersOf(token) })).text();
  assert.match(await events('admin'), /"caller":"admin"/);
  assert.match(await events('alice'), /event: error/);
}

async function checkMessages() {
  const { port } = microservice.unwrap<Server>().address() as AddressInfo;
  const client = ClientProxyFactory.create({ transport: Transport.TCP, options: { host: LOOPBACK, port } });
  const send =
    (pattern: string): Call =>
    (token) =>
      firstValueFrom(client.send(pattern, { token })).then(outcomeOf, outcomeOf);
  await assertAdminOnly('a message', send('purge'));
  await assertNeedsCaller('a message with no rule', send('plain'));
  assert.deepEqual(await Promise.all(OVERLAPPING.map(send('together'))), OVERLAPPING);
  assert.deepEqual(await firstValueFrom(client.send('caught', { token: 'alice' })), { isOurs: true });
}

function checkReport() {
  const entries = app.get(SecurityReport).entries();
  const endpointOf = (name: string) => entries.find(({ method }) => method === name)?.endpoint;
  assert.deepEqual(['Books.list', 'Chat.purge', 'Messages.purge', 'Messages.noted'].map(endpointOf), [
    'GET /v2/shop/books',
    'Message purge',
    'Message purge',
    'Event noted',
  ]);
}

await serve(app, async (url) => {
  await checkRoutes(url);
  await checkMessages();
  await checkGateway(url);
  checkReport();
});
