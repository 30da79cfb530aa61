import fastifyCookie, { sign } from '@fastify/cookie';
import { Controller, Get, Res } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { WsAdapter } from '@nestjs/platform-ws';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { fromCookie, Public } from '@rest-security/nest';
import cookieParser from 'cookie-parser';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { ran, ranAs } from './drafts.js';
import { moduleFor, PLATFORMS, TOKENS } from './fixtures.js';
import { IS_NEST_11 } from './libraries/helpers.js';

const signedWith = (secret, mark = 's:') => `session=${encodeURIComponent(mark + sign(TOKENS.u1, secret))}`;

describe.skipIf(IS_NEST_11).each(PLATFORMS)("Nest's own signed cookies on %s", (platform) => {
  const isExpress = platform === 'express';

  async function start(prepare = undefined) {
    const adapter: any = isExpress ? new ExpressAdapter() : new FastifyAdapter();
    @Controller()
    class Api {
      @Get('sign-in') @Public() signIn(@Res({ passthrough: true }) response) {
        adapter.setCookie(response, 'session', TOKENS.u1, { signed: true });
      }
      @Get() read() {
        return ran();
      }
    }
    @WebSocketGateway()
    class Gateway {
      @SubscribeMessage('read') read() {
        return { event: 'reply', data: ran() };
      }
    }
    const security = { credentials: fromCookie('session', { signed: true }) };
    const { AppModule } = moduleFor({ security, controllers: [Api], providers: [Gateway] });
    const options: any = { logger: false, forceCloseConnections: true, cookies: { secret: ['new', 'old'] } };
    const app = await NestFactory.create(AppModule, adapter, options);
    onTestFinished(() => app.close());
    await prepare?.(app);
    await app.useWebSocketAdapter(new WsAdapter(app.getHttpServer())).listen(0, '127.0.0.1');
    const url = await app.getUrl();
    const overHttp = async (cookie) => (await fetch(url, { headers: { cookie } })).status;
    const overSocket = (cookie) =>
      new Promise((resolve) => {
        const socket = new WebSocket(url, { headers: { cookie } })
          .on('open', () => socket.send('{"event":"read"}'))
          .on('message', (text) => (socket.terminate(), resolve(JSON.parse(`${text}`).data)));
      });
    const [issued] = (await fetch(`${url}/sign-in`)).headers.get('set-cookie').split(';');
    return { overHttp, overSocket, issued };
  }

  it('accepts each of the secrets and no other, also on a socket', async () => {
    const { overHttp, overSocket, issued } = await start();
    for (const cookie of [
      signedWith('other'),
      `session=${TOKENS.u1}`,
      issued.replace(TOKENS.u1, TOKENS.admin),
    ])
      expect([await overHttp(cookie), await overSocket(cookie), ranAs()]).toMatchObject([
        401,
        { code: 'SESSION_NOT_FOUND' },
        [],
      ]);
    for (const cookie of [issued, signedWith('old')])
      expect([await overHttp(cookie), await overSocket(cookie), ranAs()]).toEqual([200, 'u1', ['u1', 'u1']]);
  });

  it("works beside the platform's plugin", async () => {
    const { overHttp, issued } = await start((app) =>
      isExpress ? app.use(cookieParser('plugin')) : app.register(fastifyCookie, { secret: 'plugin' }),
    );
    expect([await overHttp(signedWith('other')), ranAs()]).toEqual([401, []]);
    expect([await overHttp(issued), await overHttp(signedWith('plugin', isExpress ? 's:' : ''))]).toEqual([
      200, 200,
    ]);
  });
});
