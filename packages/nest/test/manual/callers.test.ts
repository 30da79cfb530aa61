// Runs the code of docs/users.md and the gateway of docs/transports.md, and the claims about callers that no other test shows.
import { createHash } from 'node:crypto';
import { ApolloDriver } from '@nestjs/apollo';
import { CacheInterceptor, CacheModule } from '@nestjs/cache-manager';
import { Controller, Get, Param, Req, UseInterceptors } from '@nestjs/common';
import { GraphQLModule, Query, Resolver, Subscription } from '@nestjs/graphql';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { JwtConfig, JwtSecurityController } from '@rest-security/jwt';
import {
  Accepts,
  Authenticated,
  CurrentPrincipal,
  CurrentUser,
  fromHeader,
  hasRole,
  PreAuthorize,
  Public,
  Secured,
  Security,
  SecurityModule,
  SecurityReport,
} from '@rest-security/nest';
import { createClient } from 'graphql-ws';
import { ClsModule, ClsService } from 'nestjs-cls';
import { io } from 'socket.io-client';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import WebSocket from 'ws';
import { ran, ranAs } from '../drafts.js';
import { jwt, SECRET, startApp, tokenFor, TOKENS, whoAmI } from '../fixtures.js';
import { findingsOf, IS_NEST_11, recipe, watchWarnings } from '../libraries/helpers.js';

const jwtWith = (options) => new JwtSecurityController(JwtConfig.withSecret(SECRET, options));
const asStores = (store) => ({ sessions: store, users: store });
const users = { findUser: (id) => (id === '7' ? { roles: ['USER'] } : null) };

@Controller()
class Home {
  @Get() @Secured('USER') home() {
    ran();
  }
}

describe('users.md', () => {
  it('finds a caller with your own stores, and asks each once', async () => {
    const logins = {
      good: { userId: 7, expiresAt: new Date(8e15) },
      old: { userId: 7, expiresAt: new Date(0) },
      gone: { userId: 8 },
    };
    const account = { roles: ['USER'], shopId: 'a' };
    const findLogin = vi.fn(async (id) => (id === 'down' ? Promise.reject(new Error()) : logins[id]));
    const findAccount = vi.fn(async (id) => (id === 7 ? account : null));
    @Controller()
    class Shops {
      @Get(':shop') @Security({ tenant: 'shop' }) one(@CurrentPrincipal() principal) {
        ran();
        return principal;
      }
    }
    const { AppModule } = await recipe('users.md', 'AppModule', { globals: { findLogin, findAccount } });
    const { call } = await startApp({ security: false, imports: [AppModule], controllers: [Shops] });
    const as = (sid, path = '/a') => call(path, undefined, { headers: { cookie: `sid=${sid}` } });

    expect([(await as('good')).body, ranAs()]).toEqual([account, ['7']]);
    expect([findLogin.mock.calls, findAccount.mock.calls]).toEqual([[['good']], [[7]]]);
    const refused = await Promise.all([
      as('good', '/b'),
      ...['x', 'old', 'gone', 'down'].map((id) => as(id)),
    ]);
    expect([refused.map(({ outcome }) => outcome), ranAs()]).toEqual([
      [
        '403 RULE_DENIED',
        '401 SESSION_NOT_FOUND',
        '401 SESSION_EXPIRED',
        '401 USER_NOT_FOUND',
        '503 UNAVAILABLE',
      ],
      [],
    ]);
  });

  it('takes the id that your sign-in has set, and none from a bearer token', async () => {
    const { security } = await recipe('users.md', 'security', { globals: { users } });
    const session: any = {};
    const { outcome } = await startApp({
      security: false,
      imports: [security],
      controllers: [Home],
      prepare: (app) => void app.use((request, _response, next) => ((request.session = session), next())),
    });
    expect([await outcome('/', '7'), ranAs()]).toEqual(['401 SESSION_MISSING', []]);
    session.userId = 7;
    expect([await outcome('/'), ranAs()]).toEqual([200, ['7']]);
  });

  it.runIf(IS_NEST_11)(
    'trusts a bearer token as the id, if the tRPC recipe shares those sessions',
    async () => {
      const { security } = await recipe('users.md', 'security', { globals: { users } });
      const { TrpcCaller } = await recipe('libraries.md', 'trpcOptions');
      const { app } = await startApp({ security: false, imports: [security], providers: [TrpcCaller] });
      const callerOf = async (id) =>
        (await app.get(TrpcCaller).create({ req: { headers: { authorization: `Bearer ${id}` } } })).call.run(
          whoAmI,
        );
      expect([await callerOf(7), await callerOf(8)]).toEqual(['7', 'anonymous']);
    },
  );

  @Controller()
  class Reports {
    @Get('reports') @Accepts('default', 'apiKey') @Secured('USER') list(@CurrentUser() caller) {
      ran();
      return caller.scheme;
    }
  }
  const withKey = (key) => ({ headers: { 'x-api-key': key } });
  async function apiKeyScheme() {
    const known = createHash('sha256').update('key').digest('hex');
    const findKey = async (hash) => (hash === known ? { userId: 7 } : null);
    return (await recipe('users.md', 'schemes', { globals: { findKey } })).schemes.apiKey;
  }

  it('takes an API key only where a handler names its scheme', async () => {
    const security = { schemes: { apiKey: await apiKeyScheme() } };
    const { outcome, bodyOf } = await startApp({ controllers: [Home, Reports], security });
    expect([
      await outcome('/', undefined, withKey('key')),
      await outcome('/reports', undefined, withKey('other')),
      ranAs(),
    ]).toEqual(['401 SESSION_MISSING', '401 SESSION_NOT_FOUND', []]);
    expect([
      await bodyOf('/reports', undefined, withKey('key')),
      await bodyOf('/reports', 'u1', withKey('key')),
      ranAs(),
    ]).toEqual(['apiKey', 'default', ['7', 'u1']]);
  });

  const ofIssuer = (issuer) => JwtConfig.withSecret(SECRET, { issuer });
  it.each([
    ['no roles', jwt, '403 USER_HAS_NO_ROLES', []],
    ['its defaultRoles', jwtWith({ defaultRoles: ['USER'] }), 200, ['7']],
    [
      'no user, with several issuers',
      new JwtSecurityController(['a', 'b'].map(ofIssuer)),
      '401 USER_NOT_FOUND',
      [],
    ],
  ])('has a JWT controller give an API key %s', async (_name, store, expected, callers) => {
    const { credentials, sessions } = await apiKeyScheme();
    const security = { ...asStores(store), schemes: { apiKey: { credentials, sessions } } };
    const { outcome } = await startApp({ controllers: [Reports], security });
    expect([await outcome('/reports', undefined, withKey('key')), ranAs()]).toEqual([expected, callers]);
  });
});

describe('a socket.io gateway', () => {
  /** Gives a function that gives a connected socket, or the reason for its refusal. */
  async function start(metadata) {
    const { url } = await startApp({
      ...metadata,
      prepare: (app) => void app.useWebSocketAdapter(new IoAdapter(app)),
    });
    return (options) =>
      new Promise<any>((resolve) => {
        const socket = io(url, {
          ...options,
          transports: ['websocket'],
          reconnection: false,
          forceNew: true,
        });
        onTestFinished(() => void socket.close());
        socket.on('connect', () => resolve(socket)).on('connect_error', ({ message }) => resolve(message));
      });
  }

  it("connects by the manual's recipe only with a bare token in auth", async () => {
    const { NewsGateway } = await recipe('transports.md', 'NewsGateway');
    const connect = await start({ providers: [NewsGateway] });
    const authorization = `Bearer ${TOKENS.u1}`;
    expect((await connect({ auth: { token: TOKENS.u1 } })).connected).toBe(true);
    expect([
      await connect({}),
      await connect({ auth: { token: TOKENS.expired } }),
      await connect({ auth: { authorization } }),
      await connect({ extraHeaders: { authorization } }),
    ]).toEqual(['SESSION_MISSING', 'SESSION_EXPIRED', 'SESSION_MISSING', 'SESSION_MISSING']);
  });

  it('connects by that recipe with a bare user id, if the sessions trust any id', async () => {
    const { NewsGateway } = await recipe('transports.md', 'NewsGateway');
    const { security } = await recipe('users.md', 'security', { globals: { users } });
    const connect = await start({ security: false, imports: [security], providers: [NewsGateway] });
    expect((await connect({ auth: { token: '7' } })).connected).toBe(true);
    expect(await connect({ auth: { token: '8' } })).toBe('USER_NOT_FOUND');
  });

  it("takes a tenant from the handshake's header", async () => {
    @WebSocketGateway()
    class Sales {
      @SubscribeMessage('sales') @Security({ tenant: { header: 'x-shop' } }) sales() {
        return { event: 'reply', data: ran() };
      }
    }
    const security = asStores(jwtWith({ membershipsClaim: () => ({ a: [] }) }));
    const connect = await start({ security, providers: [Sales] });
    async function ask(shop) {
      const socket = await connect({ auth: { token: TOKENS.u1 }, extraHeaders: { 'x-shop': shop } });
      return new Promise((resolve) =>
        socket
          .on('reply', resolve)
          .on('exception', ({ code }) => resolve(code))
          .emit('sales'),
      );
    }
    expect([await ask('b'), ranAs()]).toEqual(['RULE_DENIED', []]);
    expect([await ask('a'), ranAs()]).toEqual(['u1', ['u1']]);
  });
});

describe('GraphQL', () => {
  @Resolver()
  class Shop {
    @Query(() => String) name() {
      return 'shop';
    }
    @Query(() => String, { nullable: true }) @Secured('EDITOR') optional() {
      return ran();
    }
    @Query(() => String) @Secured('EDITOR') required() {
      return ran();
    }
    @Subscription(() => String, { filter: () => Boolean(ran()), resolve: () => ran() })
    async *changed() {
      yield ran();
    }
  }
  const start = () =>
    startApp({
      imports: [
        GraphQLModule.forRoot({
          driver: ApolloDriver,
          autoSchemaFile: true,
          subscriptions: { 'graphql-ws': true },
        }),
      ],
      providers: [Shop],
    });

  it('answers the rest of a query only if the refused field is nullable', async () => {
    const { bodyOf } = await start();
    const ask = async (query, as) => (await bodyOf('/graphql', as, { body: { query } })).data;
    expect([await ask('{ name optional }', 'u1'), await ask('{ name required }', 'u1'), ranAs()]).toEqual([
      { name: 'shop', optional: null },
      null,
      [],
    ]);
    expect(await ask('{ name required }', 'editor')).toEqual({ name: 'shop', required: 'editor' });
  });

  it("gives no caller to a subscription's filter and resolve", async () => {
    const { url } = await start();
    const client = createClient({
      url: `${url.replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: { token: TOKENS.u1 },
    });
    for await (const { errors } of client.iterate({ query: 'subscription { changed }' }))
      expect(errors).toBeUndefined();
    await client.dispose();
    expect(ran.mock.results.map(({ value }) => value)).toEqual(['u1', 'anonymous', 'anonymous']);
  });
});

it('does not limit a credentials function by timeoutMs', async () => {
  // Timers run in the order in which they are due.
  const credentials = () => new Promise((resolve) => setTimeout(resolve, 10, 'id'));
  const sessions = { findSession: () => ({ userId: 7 }) };
  const security = { timeoutMs: 1, credentials, sessions, users };
  const { outcome } = await startApp({ controllers: [Home], security });
  expect([await outcome('/'), ranAs()]).toEqual([200, ['7']]);
});

it('accepts an ID token if audience is the id of its client', async () => {
  const idToken = await tokenFor('u1', ['USER'], { aud: 'web-client', nonce: 'n', at_hash: 'h' });
  for (const [audience, expected, callers] of [
    ['orders', '401 SESSION_NOT_FOUND', []],
    ['web-client', 200, ['u1']],
  ]) {
    const { outcome } = await startApp({ controllers: [Home], security: asStores(jwtWith({ audience })) });
    expect([await outcome('/', idToken), ranAs()]).toEqual([expected, callers]);
  }
});

it('stops for an undefined issuer or audience, but takes an undefined function or isolation as not set', async () => {
  for (const option of ['issuer', 'audience', 'tokenType', 'maxLifetimeSeconds'])
    expect(() => jwtWith({ [option]: undefined })).toThrow(option);
  const lenient = new JwtSecurityController(
    JwtConfig.auth0({
      issuer: 'https://id.example.test/',
      audience: false,
      secret: SECRET,
      rolesClaim: 'roles',
      isolateOrganizations: undefined,
      checkClaims: undefined,
      isRevoked: undefined,
      algorithms: undefined,
    }),
  );
  const security = { ...asStores(lenient), unannotated: undefined, strict: undefined, protect: [] };
  const { outcome } = await startApp({ controllers: [Home], security });
  const member = await tokenFor('u1', ['ADMIN'], { iss: 'https://id.example.test/', org_id: 'a' });
  expect([await outcome('/', member), ranAs()]).toEqual([200, ['u1']]);
});

it('answers a predicate with 403 and no challenge, and an anonymous caller so only on a public handler', async () => {
  @Controller()
  class Pages {
    @Get('plain') @PreAuthorize(hasRole('EDITOR')) plain() {
      ran();
    }
    @Get('public') @Public() @PreAuthorize(hasRole('EDITOR')) open() {
      ran();
    }
  }
  const { outcome, call } = await startApp({ controllers: [Pages] });
  const refusal = await call('/plain', 'u1');
  expect([refusal.outcome, refusal.headers['www-authenticate']]).toEqual(['403 RULE_DENIED', undefined]);
  expect([await outcome('/plain'), await outcome('/public'), ranAs()]).toEqual([
    '401 SESSION_MISSING',
    '403 RULE_DENIED',
    [],
  ]);
  expect([await outcome('/plain', 'editor'), ranAs()]).toEqual([200, ['editor']]);
});

it("lists no finding for a scheme's warning", async () => {
  const warnings = watchWarnings();
  const schemes = { partner: { credentials: fromHeader('x-token'), sessions: jwtWith({}) } };
  const { app } = await startApp({ controllers: [Home], security: { schemes } });
  expect([warnings(), app.get(SecurityReport).findings()]).toEqual([
    [expect.stringContaining('has no users')],
    [],
  ]);
});

it('warns that a cache skips a tenant function, but not that it shares a reply made from request.user', async () => {
  @Controller()
  @UseInterceptors(CacheInterceptor)
  class Cached {
    @Get('me') @Authenticated() me(@Req() request) {
      return request.user.userId;
    }
    @Get('shops/:id') @Security({ tenant: (id: string) => id }) shop(@Param('id') _id: string) {
      return ran();
    }
  }
  const store = jwtWith({ membershipsClaim: ({ sub }) => ({ [sub as string]: [] }) });
  const { app, bodyOf, outcome } = await startApp({
    imports: [CacheModule.register()],
    controllers: [Cached],
    security: { ...asStores(store), requestProperty: 'user' },
  });
  expect(findingsOf(app, 'shared-cache').map(({ method }) => method)).toEqual(['Cached.shop']);
  expect([await bodyOf('/me', 'u1'), await bodyOf('/me', 'u2')]).toEqual(['u1', 'u1']);
  expect([await outcome('/shops/u1', 'u2'), ranAs()]).toEqual(['403 RULE_DENIED', []]);
  expect([await bodyOf('/shops/u1', 'u1'), await bodyOf('/shops/u1', 'u2')]).toEqual(['u1', 'u1']);
});

it.each([
  ["on a JWT's first request", jwtWith({}), [false, true]],
  [
    'on each request with an async store',
    { findSession: async (token) => jwt.findSession(token) },
    [false, false],
  ],
])("loses the context of nestjs-cls's guard, imported after us, %s", async (_name, sessions, expected) => {
  @Controller()
  class Context {
    constructor(private readonly cls: ClsService) {}
    @Get() read() {
      return { isActive: this.cls.isActive(), caller: whoAmI() };
    }
  }
  const imports = [
    SecurityModule.forRoot({ sessions, users: jwt }),
    ClsModule.forRoot({ global: true, guard: { mount: true } }),
  ];
  const { bodyOf } = await startApp({ security: false, imports, controllers: [Context] });
  const first = await bodyOf('/', 'u1');
  const second = await bodyOf('/', 'u1');
  expect([first, second]).toEqual(expected.map((isActive) => ({ isActive, caller: 'u1' })));
});
