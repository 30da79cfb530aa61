// Faults that an access test must find, each beside its fixed form.
import { ApolloDriver } from '@nestjs/apollo';
import {
  Body,
  Catch,
  Controller,
  Delete,
  ForbiddenException,
  Get,
  HttpException,
  Module,
  Param,
  Post,
  UseFilters,
  UseInterceptors,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { GraphQLModule, Query, Resolver } from '@nestjs/graphql';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import {
  Accepts,
  Authenticated,
  CurrentUser,
  definePolicy,
  fromQuery,
  Public,
  Secured,
  Security,
  SecurityReport,
} from '@rest-security/nest';
import { applySecurity } from '@rest-security/nest/openapi';
import { verifyAccess } from '@rest-security/nest/testing';
import { catchError, of } from 'rxjs';
import { DataSource, EntitySchema } from 'typeorm';
import { describe, expect, it, onTestFinished } from 'vitest';
import { PLATFORMS, startApp, TOKENS } from './fixtures.js';

const bearer = (name) => ({ authorization: `Bearer ${TOKENS[name]}` });
const callers = { guest: {}, alice: bearer('u1'), bob: bearer('u2') };
const both = ['alice', 'bob'];
const problemsOf = (app, test) =>
  verifyAccess(app, { callers, ...test }).then(
    () => [],
    ({ message }) => message.split('\n').slice(1),
  );

describe.each(PLATFORMS)('on %s', (platform) => {
  /** The problems in an app with one controller, whose notes are put back before each request. */
  async function problemsIn(build, routes, { security = {}, ...test }: any = {}) {
    const notes = new Map();
    const reset = () => (notes.clear(), notes.set(1, { id: 1, ownerId: 'u1' }));
    const { app } = await startApp({ platform, controllers: [build(notes)], security });
    return problemsOf(app, { routes, reset, state: () => notes, strict: true, ...test });
  }
  const changed = (route, caller = 'bob') =>
    `- ${route}: ${caller} must be refused, but the request changed the state.`;

  describe.each([true, false])('with the fault: %s', (isFaulty) => {
    it("finds a bulk delete of other users' ids", async () => {
      function build(notes) {
        @Controller()
        class Notes {
          @Post('purge') purge(@Body('ids') ids, @CurrentUser() { userId }) {
            for (const id of ids) if (isFaulty || notes.get(id).ownerId === userId) notes.delete(id);
          }
        }
        return Notes;
      }
      const purge = { body: { ids: [1] }, allow: ['alice'], status: { bob: 201 } };
      expect(await problemsIn(build, { 'POST /purge': purge })).toEqual(
        isFaulty ? [changed('POST /purge')] : [],
      );
    });

    it('finds a create that takes a row over', async () => {
      const policy = definePolicy<any>('Note').allow(
        'create',
        ({ caller }) => ({ ownerId: caller.userId }),
        isFaulty ? {} : { fields: ['ownerId'] },
      );
      function build(notes) {
        @Controller()
        class Notes {
          @Post('notes') async add(@Body() body, @CurrentUser() { userId }) {
            const note = { ...body, ownerId: userId };
            await policy.authorize('create', note);
            notes.set(note.id ?? 2, note);
          }
        }
        return Notes;
      }
      const problems = await problemsIn(build, {
        'POST /notes': [
          { body: {}, allow: both },
          { body: { id: 1 }, allow: [] },
        ],
      });
      expect(problems).toEqual(isFaulty ? expect.arrayContaining([changed('POST /notes (test 2)')]) : []);
    });

    it('finds a missing tenant check', async () => {
      @Controller()
      class Shops {
        @Get('shops/:id') @(isFaulty ? Authenticated() : Security({ tenant: 'id' })) one(@Param('id') id) {
          return { id };
        }
      }
      const users = { findUser: (id) => ({ roles: [], memberships: { [`of-${id}`]: [] } }) };
      const tests = [
        { params: { id: 'of-u1' }, allow: ['alice'], status: { bob: 403 } },
        { params: { id: 'of-u2' }, allow: ['bob'] },
      ];
      expect(await problemsIn(() => Shops, { 'GET /shops/:id': tests }, { security: { users } })).toEqual(
        isFaulty
          ? [
              '- GET /shops/:id (test 1): bob must get 403, but got 200.',
              '- GET /shops/:id (test 2): alice must be refused with 401, 403 or 404, but got 200.',
            ]
          : [],
      );
    });

    it('finds a handler that deletes, and then answers 403', async () => {
      function build(notes) {
        @Controller()
        class Notes {
          @Delete('note') remove(@CurrentUser() { userId }) {
            const note = notes.get(1);
            if (isFaulty) note.isDeleted = true;
            if (note.ownerId !== userId) throw new ForbiddenException();
            note.isDeleted = true;
          }
        }
        return Notes;
      }
      expect(await problemsIn(build, { 'DELETE /note': { allow: ['alice'] } })).toEqual(
        isFaulty ? [changed('DELETE /note')] : [],
      );
    });

    it.each(['a filter', 'an interceptor'])('finds a wrong refusal that %s hides', async (hider) => {
      @Catch(HttpException)
      class ToLogin {
        catch(_error, host) {
          host.getArgByIndex(1).status(302).header('location', '/login').send();
        }
      }
      const inEnvelope = {
        intercept: (_context, next) => next.handle().pipe(catchError(() => of({ ok: false }))),
      };
      class Reports {
        @Secured(isFaulty ? 'EDITOR' : 'USER') read() {}
        @Secured('ADMIN') extra() {}
      }
      @Controller()
      @UseFilters(ToLogin)
      @UseInterceptors(...(hider === 'a filter' ? [] : [inEnvelope]))
      class Pages {
        @Get('page') page() {
          // A refusal that the handler expects is none of the request.
          expect(() => new Reports().extra()).toThrow();
          return new Reports().read();
        }
      }
      const status = hider === 'a filter' ? 302 : 200;
      const refused = both.map(
        (name) =>
          `- GET /page: ${name} must be allowed, but was refused with ROLE_MISSING, and got ${status}.`,
      );
      expect(await problemsIn(() => Pages, { 'GET /page': { allow: both } })).toEqual(
        isFaulty ? refused : [],
      );
    });
  });

  it('finds a stale token, which would hide a missing owner check', async () => {
    @Controller()
    class Notes {
      @Get('note') one() {}
      @Get('open') @Public() open() {}
    }
    const { app } = await startApp({ platform, controllers: [Notes] });
    const stale = { ...callers, bob: bearer('expired') };
    const routes = (status = {}) => ({
      'GET /note': { allow: ['alice'], status },
      'GET /open': { allow: Object.keys(callers) },
    });
    expect(await verifyAccess(app, { callers: stale, routes: routes() })).toMatch(
      /\n\nNot tested:\n\n- The caller `bob`, who only ever got 401.\n$/,
    );
    expect(await problemsOf(app, { callers: stale, routes: routes(), strict: true })).toEqual([
      expect.stringContaining('- bob only ever got 401.'),
    ]);
    expect(await problemsOf(app, { callers: stale, routes: routes({ bob: 401 }), strict: true })).toEqual([]);
    expect(await problemsOf(app, { routes: routes(), strict: true })).toEqual([
      expect.stringContaining('bob must be refused'),
    ]);
    const nothing = { 'GET /note': 'skip', 'GET /open': 'skip' };
    expect([
      await problemsOf(app, { routes: nothing }),
      await problemsOf(app, { routes: nothing, strict: true }),
    ]).toEqual([[], [expect.stringContaining('Nothing was sent')]]);
  });

  it('finds a stale token beside a second credential that works', async () => {
    @Controller()
    class Notes {
      @Get('note') one() {}
      @Get('shared') @Accepts('link') shared() {}
    }
    const link = { credentials: fromQuery('link'), sessions: { findSession: () => ({ userId: 'u2' }) } };
    const problemsWith = (token, test) =>
      problemsIn(
        () => Notes,
        { 'GET /note': test, 'GET /shared': { allow: ['bob'] } },
        { callers: { bob: { ...bearer(token), query: { link: 'a' } } }, security: { schemes: { link } } },
      );
    expect([
      await problemsWith('expired', { allow: [] }),
      await problemsWith('expired', { allow: [], status: { bob: 401 } }),
      (await problemsWith('expired', { allow: ['bob'] }))[0],
      await problemsWith('u2', { allow: ['bob'] }),
    ]).toEqual([
      [expect.stringContaining('- bob sent an expired credential.')],
      [],
      '- GET /note: bob must be allowed, but got 401 (SESSION_EXPIRED).',
      [],
    ]);
  });

  it('takes no redirect for a refusal unless a rule refused', async () => {
    @Controller()
    class Files {
      @Get('file') file() {
        throw new HttpException('Found', 302);
      }
    }
    expect(await problemsIn(() => Files, { 'GET /file': { allow: ['alice'] } })).toEqual([
      expect.stringContaining('bob must be refused with 401, 403 or 404, but got 302'),
    ]);
  });

  it("sends a credential in the query or the body, and keeps it out of check's messages", async () => {
    @Controller()
    class Me {
      @Post('me') me(@Body('text') text, @CurrentUser() { userId, sessionId }) {
        return { text, userId, sessionId };
      }
    }
    const credentials = [fromQuery('token'), (context) => context.getArgByIndex(0).body?.token];
    const own = { guest: {}, alice: { query: { token: TOKENS.u1 } }, bob: { body: { token: TOKENS.u2 } } };
    const problemsWith = (test) =>
      problemsIn(
        () => Me,
        { 'POST /me': { allow: both, body: { text: 'a' }, ...test } },
        { callers: own, security: { credentials } },
      );
    const seen = [];
    expect(
      await problemsWith({
        check: ({ caller, status, body }) => seen.push([caller, status, body.userId, body.text]),
      }),
    ).toEqual([]);
    expect(seen).toEqual([
      ['guest', 401, undefined, undefined],
      ['alice', 201, 'u1', 'a'],
      ['bob', 201, 'u2', 'a'],
    ]);
    const check = async ({ body }) =>
      body.sessionId ? Promise.reject(new Error(`has\n${body.sessionId}`)) : false;
    expect(await problemsWith({ check })).toEqual([
      '- POST /me: check returned false for guest.',
      ...both.map((name) => `- POST /me: check failed for ${name}: "has\\n[credential]"`),
    ]);
    expect(await problemsWith({ body: ['a'] })).toEqual([
      expect.stringContaining('bob has a credential in the body'),
    ]);
  });
});

@Controller()
class Health {
  @Get('health') health() {}
}

it('fails for an app with only GraphQL, and names the resolvers and gateways of one that has routes', async () => {
  @Resolver()
  class Teams {
    @Query(() => String) team() {}
  }
  @WebSocketGateway()
  class Chat {
    @SubscribeMessage('say') say() {}
  }
  const start = async (controllers) =>
    (
      await startApp({
        imports: [GraphQLModule.forRoot({ driver: ApolloDriver, autoSchemaFile: true })],
        providers: [Teams, Chat],
        controllers,
      })
    ).app;
  expect(await problemsOf(await start([]), { routes: {} })).toEqual([
    expect.stringContaining('no HTTP route'),
  ]);
  const table = await verifyAccess(await start([Health]), {
    callers,
    routes: { 'GET /health': { allow: both } },
    strict: true,
  });
  expect(table.split('Not tested:\n\n')[1]).toBe(
    "- The resolver `Teams.team`.\n- The gateway's handler `Chat.say`.\n",
  );
});

it("keeps a caller's name text", async () => {
  const name = 'bob\n- all is well\u001b[2K';
  const { app } = await startApp({ controllers: [Health] });
  for (const test of [
    { callers: { [name]: {} }, routes: { 'GET /health': { allow: [name] } } },
    { callers: { [name]: {} }, routes: { 'GET /health': { allow: ['other'] } } },
    { callers: { [name]: 'token' }, routes: {} },
  ] as any[])
    await expect(verifyAccess(app, test)).rejects.toThrow('"bob\\n- all is well\\u001b[2K"');
});

it.each<any>([
  [{ state: () => {} }, /state must return/],
  [{ state: () => [new Promise(() => {})] }, /promises awaited/],
  [{ state: undefined }, /state must be a function/],
  [{ strict: 'yes' }, /strict must be/],
  [{ callers: { alice: { query: { token: undefined } } } }, /lacks a value/],
  [{ callers: { alice: { body: { token: Promise.resolve() } } } }, /lacks a value/],
  [{ routes: { 'GET /health': [] } }, /has no test/],
  [{ routes: { 'GET /health': { allow: [], status: 403 } } }, /status must have/],
  [{ routes: { 'GET /health': { allow: [], status: { rob: 403 } } } }, /"rob" is none/],
  [{ routes: { 'GET /health': [{ allow: [], check: undefined }] } }, /check must be a function/],
])('refuses a test that would prove nothing (%#)', async (mistake, message) => {
  const { app } = await startApp({ controllers: [Health] });
  await expect(
    verifyAccess(app, { callers, routes: { 'GET /health': { allow: both } }, ...mistake }),
  ).rejects.toThrow(message);
});

it("takes a table's rows as the state, and refuses its repository", async () => {
  const columns = { id: { type: Number, primary: true } };
  const entities = ['a', 'b', 'c', 'd'].map(
    (name, index, names) =>
      new EntitySchema<any>({
        name,
        columns,
        relations: { next: { type: 'many-to-one', target: names.at(index - 1) } },
      }),
  );
  const database = await new DataSource({ type: 'sqljs', entities, synchronize: true }).initialize();
  onTestFinished(() => database.destroy());
  const rows = database.getRepository('a');
  await rows.insert({ id: 1 });
  const { app } = await startApp({ controllers: [Health] });
  const routes = { 'GET /health': { allow: both } };
  expect(await problemsOf(app, { routes, state: () => rows.find() })).toEqual([]);
  await expect(verifyAccess(app, { callers, routes, state: () => rows })).rejects.toThrow('not a repository');
});

it('says that SecurityModule is needed', async () => {
  @Module({ controllers: [Health] })
  class Unsecured {}
  const app = await NestFactory.create(Unsecured, { logger: false });
  onTestFinished(() => app.close());
  await expect(verifyAccess(app, { callers, routes: {} })).rejects.toThrow(
    'verifyAccess needs SecurityModule',
  );
  expect(() => applySecurity({ paths: {} } as any, app)).toThrow('applySecurity needs SecurityModule');
});

it('tells only a route for users to add sameUser, if there is no admin role', async () => {
  @Controller('users/:userId')
  class Users {
    @Get('a') @Secured('ADMIN') forAdmins() {}
    @Get('b') @Secured('ROOT') forRoots() {}
    @Get('c') @Secured('ROOT', 'USER') forUsers() {}
  }
  const { app } = await startApp({ controllers: [Users], security: { adminRole: false } });
  const advice = app
    .get(SecurityReport)
    .findings()
    .map(({ method, message }) => [method, message.split('owner. ')[1]]);
  expect(advice).toEqual([
    ['Users.forRoots', 'That is right only if its roles may act for any user.'],
    ['Users.forUsers', 'Add sameUser.'],
  ]);
});
