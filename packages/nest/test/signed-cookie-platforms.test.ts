import fastifyCookie, { sign } from '@fastify/cookie';
import { Controller, Get } from '@nestjs/common';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { CallerLookup, fromCookie } from '@rest-security/nest';
import cookieParser from 'cookie-parser';
import { describe, expect, it } from 'vitest';
import { LIMIT, ran, ranAs, startHttp } from './small-apps.js';

const SECRET = 'a secret of more than thirty-two bytes';

describe('a signed cookie', LIMIT, () => {
  it.each([
    ['Express', 's:', () => undefined, (app) => app.use(cookieParser(SECRET))],
    ['Fastify', '', () => new FastifyAdapter(), (app) => app.register(fastifyCookie, { secret: SECRET })],
  ])(
    "is verified by %s's own plugin, once for middleware and the guard",
    async (_name, mark, adapter, add) => {
      @Controller()
      class Api {
        @Get() read() {
          return ran();
        }
      }
      const { ask, lookUps } = await startHttp({
        adapter: adapter(),
        controllers: [Api],
        security: { credentials: fromCookie('session', { signed: true }) },
        async prepare(app) {
          await add(app);
          app.use(
            (request, _response, next) =>
              void app
                .get(CallerLookup)
                .of(request)
                .then(() => next()),
          );
        },
      });
      const signedWith = (secret) =>
        ask('/', undefined, {
          headers: { cookie: `session=${encodeURIComponent(mark + sign('u1', secret))}` },
        });
      expect([await signedWith('another secret'), ranAs()]).toEqual(['SESSION_NOT_FOUND', []]);
      expect([await signedWith(SECRET), lookUps]).toEqual(['u1', ['u1']]);
    },
  );
});
