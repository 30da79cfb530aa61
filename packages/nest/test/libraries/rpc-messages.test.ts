import { Controller } from '@nestjs/common';
import { oc } from '@orpc/contract';
import { Implement, implement } from '@orpc/nest';
import { Authenticated, Public, Secured } from '@rest-security/nest';
import { describe, expect, it } from 'vitest';
import { Drafts, ran, ranAs } from '../drafts.js';
import { jwt, PLATFORMS, startApp } from '../fixtures.js';
import { IS_NEST_11, recipe } from './helpers.js';

const REFUSALS: any[] = [
  [undefined, 401, 'A credential is required.'],
  ['expired', 401, 'The credential has expired.'],
  ['u1', 403, 'The caller lacks a required role.'],
  ['outage', 503, 'Access cannot be checked right now.'],
];
const sessions = {
  findSession: (token) =>
    token === 'outage' ? Promise.reject(new Error('db.internal is down')) : jwt.findSession(token),
};

describe.each(PLATFORMS)('on %s', (platform) => {
  it('the oRPC recipe sends only the fixed message', async () => {
    const route = oc.route({ method: 'GET', path: '/drafts' });
    @Controller()
    class Api {
      @Public() @Implement(route) drafts() {
        return implement(route).handler(() => new Drafts().read());
      }
    }
    const imports = [(await recipe('libraries.md', 'orpcModule')).orpcModule];
    const { call, bodyOf } = await startApp({
      platform,
      imports,
      controllers: [Api],
      security: { sessions },
    });
    for (const [as, status, message] of REFUSALS) {
      const reply = await call('/drafts', as);
      expect([reply.status, reply.body]).toEqual([
        status,
        { defined: false, code: expect.any(String), status, message },
      ]);
    }
    expect([await bodyOf('/drafts', 'editor'), ranAs()]).toEqual(['editor', ['editor']]);
  });

  describe.runIf(IS_NEST_11)('the nestjs-trpc recipe', () => {
    async function start(work: () => unknown = ran) {
      const name = 'nestjs-trpc'; // Only the Nest 11 install has it.
      const { Mutation, Query, Router, Subscription, TRPCModule } = await import(name);
      const { TrpcCaller, trpcOptions } = await recipe('libraries.md', 'trpcOptions');
      @Router({ alias: 'drafts' })
      @Authenticated()
      class DraftsRouter {
        @Secured('EDITOR') @Query() above() {
          return ran();
        }
        @Mutation() @Secured('EDITOR') below() {
          return ran();
        }
        @Query() service() {
          return new Drafts().read();
        }
        @Query() any() {
          return work();
        }
        @Subscription() async *stream() {
          yield new Drafts().read();
        }
      }
      const imports = [TRPCModule.forRoot({ ...trpcOptions, logger: { log() {} } })];
      return startApp({ platform, imports, providers: [TrpcCaller, DraftsRouter], security: { sessions } });
    }

    it.each([['above'], ['below', { body: {} }], ['service']])(
      'sends only the fixed message: %s',
      async (name, options = undefined) => {
        const { call, bodyOf } = await start();
        for (const [as, httpStatus, message] of REFUSALS) {
          const { status, body } = await call(`/trpc/drafts.${name}`, as, options);
          expect([status, body]).toEqual([
            httpStatus,
            { error: { message, code: expect.any(Number), data: { code: expect.any(String), httpStatus } } },
          ]);
        }
        expect([await bodyOf(`/trpc/drafts.${name}`, 'editor', options), ranAs()]).toEqual([
          { result: { data: 'editor' } },
          ['editor'],
        ]);
      },
    );

    it('covers a subscription', async () => {
      const { bodyOf } = await start();
      const refused = await bodyOf('/trpc/drafts.stream', 'u1');
      expect(refused).toContain('The caller lacks a required role.');
      expect(refused).not.toContain('EDITOR');
      expect([await bodyOf('/trpc/drafts.stream', 'editor'), ranAs()]).toEqual([
        expect.stringContaining('"editor"'),
        ['editor'],
      ]);
    });

    it('gives overlapping calls their own callers', async () => {
      const waiting = [];
      const { bodyOf, outcome } = await start(async () => {
        await new Promise((resolve) => waiting.push(resolve) === 2 && waiting.forEach((next) => next()));
        return ran();
      });
      expect(await outcome('/trpc/drafts.any')).toBe(401);
      const replies = await Promise.all(['u1', 'u2'].map((as) => bodyOf('/trpc/drafts.any', as)));
      expect(replies.map(({ result }) => result.data)).toEqual(['u1', 'u2']);
    });
  });
});
