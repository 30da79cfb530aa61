import { once } from 'node:events';
import { Catch, Injectable, UseFilters } from '@nestjs/common';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { WsAdapter } from '@nestjs/platform-ws';
import { MessageBody, SubscribeMessage, WebSocketGateway, WsException } from '@nestjs/websockets';
import { of } from 'rxjs';
import { io } from 'socket.io-client';
import { describe, expect, it, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { PLATFORMS, TOKENS } from '../fixtures.js';
import { expectParity, pause, securedRun, slowSessions, until, type Run } from './runs.js';

const LIBRARIES = {
  'socket.io': {
    Adapter: IoAdapter,
    sayEvent: 'say',
    closeEvent: 'disconnect',
    push: (client, event, data) => client.emit(event, data),
    async connect(url, extraHeaders, got) {
      const socket = io(url, {
        transports: ['websocket'],
        reconnection: false,
        forceNew: true,
        extraHeaders,
      });
      await once(socket.onAny(got) as any, 'connect');
      return { send: (...message) => socket.emit(...(message as [any])), close: () => socket.close() };
    },
  },
  ws: {
    Adapter: WsAdapter,
    sayEvent: 'message',
    closeEvent: 'close',
    push: (client, event, data) => client.send(JSON.stringify({ event, data })),
    async connect(url, headers, got) {
      const socket = new WebSocket(url, { headers });
      socket.on('message', (message) => got(...Object.values(JSON.parse(`${message}`))));
      await once(socket, 'open');
      return {
        send: (event, data) => socket.send(JSON.stringify({ event, data })),
        close: () => socket.close(),
      };
    },
  },
};

const CASES = PLATFORMS.flatMap((platform) => Object.keys(LIBRARIES).map((library) => [library, platform]));

describe.each(CASES)('a %s gateway on %s', (library, platform) => {
  const { Adapter, sayEvent, closeEvent, push, connect } = LIBRARIES[library];

  /** The store answers once `wait` has settled. It gets a promise of the socket's end. */
  async function start(run: Run, user, wait: (closed) => unknown = () => pause()) {
    let closed;
    let arrive;
    const arrived = new Promise((resolve) => (arrive = resolve));
    @Catch()
    class Filter {
      async catch(error, host) {
        await pause();
        push(host.switchToWs().getClient(), 'filtered', {
          message: error.message,
          error: error.getError?.(),
        });
      }
    }
    @Injectable()
    class Vault {
      @run.Secured('ADMIN') open() {
        run.note('vault');
      }
    }
    @WebSocketGateway()
    class Chat {
      constructor(private readonly vault: Vault) {}
      handleConnection(client) {
        closed = new Promise((resolve) => client.on(closeEvent, resolve));
        client.on(sayEvent, arrive);
      }
      @SubscribeMessage('say') @run.Secured('USER') say(@MessageBody() text) {
        run.note(`${run.caller(user)} says ${text}`);
        return { event: 'said', data: text };
      }
      @SubscribeMessage('twice') @run.Secured('USER') twice() {
        return of({ event: 'part', data: 1 }, { event: 'part', data: 2 });
      }
      @SubscribeMessage('double') @run.Secured('USER') async double(@MessageBody() number) {
        return 2 * number;
      }
      @SubscribeMessage('fail') @run.Secured('USER') @UseFilters(Filter) async fail() {
        run.note('fail');
        await pause();
        throw new WsException('No such room.');
      }
      @SubscribeMessage('vault') @UseFilters(Filter) async open() {
        await pause();
        this.vault.open();
      }
    }
    const { url } = await run.startApp({
      platform,
      security: { sessions: slowSessions(() => wait(closed)) },
      providers: [Chat, Vault],
      prepare: (app) => void app.useWebSocketAdapter(new Adapter(app.getHttpServer())),
    });
    const replies = [];
    const headers = { authorization: `Bearer ${TOKENS[user]}` };
    const client = await connect(url, headers, (...reply) => replies.push(reply));
    onTestFinished(() => void client.close());
    const received = (count) => until(() => (expect(replies).toHaveLength(count), replies));
    return { ...client, received, arrived };
  }

  it('sends the same replies and errors', () =>
    expectParity(
      async (run) => {
        const { send, received } = await start(run, 'u1');
        send('say', 'hello');
        await received(1);
        send('twice', null);
        await received(3);
        send('fail', null);
        return { replies: await received(4) };
      },
      {
        replies: [
          ['said', 'hello'],
          ['part', 1],
          ['part', 2],
          ['filtered', { message: 'No such room.' }],
        ],
        trace: ['u1 says hello', 'fail'],
      },
    ));

  if (library === 'socket.io')
    it("acknowledges a message with its handler's result", () =>
      expectParity(
        async (run) => {
          const { send } = await start(run, 'u1');
          return { ack: await new Promise((resolve) => send('double', 21, resolve)) };
        },
        { ack: 42 },
      ));

  it('runs a message whose client has gone before the store answers', () =>
    expectParity(
      async (run) => {
        const { send, close, arrived } = await start(run, 'u1', (closed) => closed);
        send('say', 'bye');
        // socket.io itself drops a message that it reads together with the disconnection.
        await arrived;
        close();
        await run.traced(1);
      },
      { trace: ['u1 says bye'] },
    ));

  it("keeps the order of a socket's messages while the store answers at uneven speed", () => {
    const texts = ['a', 'b', 'c', 'd'];
    return expectParity(
      async (run) => {
        const delays = [60, 0, 30, 0];
        const { send, received } = await start(run, 'u1', () => pause(delays.shift()));
        for (const text of texts) send('say', text);
        return { replies: await received(texts.length) };
      },
      { replies: texts.map((text) => ['said', text]), trace: texts.map((text) => `u1 says ${text}`) },
    );
  });

  it('refuses a caller without the role, and shows a filter only the fixed message', async () => {
    const run = securedRun();
    const { send, received } = await start(run, 'editor');
    for (const [index, event] of ['say', 'fail', 'vault'].entries()) {
      send(event, 'hello');
      await received(index + 1);
    }
    const message = 'The caller lacks a required role.';
    const error = { status: 'error', statusCode: 403, code: 'ROLE_MISSING', message };
    expect(await received(3)).toEqual([
      ['exception', error],
      ['filtered', { message, error }],
      ['filtered', { message, error }],
    ]);
    expect(run.trace).toEqual([]);
  });
});
