import { AsyncResource } from 'node:async_hooks';
import { on, once } from 'node:events';
import { WsAdapter } from '@nestjs/platform-ws';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { Accepts, CallerLookup, fromHeader, PreAuthorize } from '@rest-security/nest';
import { describe, expect, it, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { gate, headersOf, LIMIT, outcomeOf, ran, ranAs, sessionOf, startHttp } from './small-apps.js';

const reply = (data) => ({ event: 'reply', data });

async function listen(Gateway, security) {
  const { app, url, events } = await startHttp({
    providers: [Gateway],
    security,
    prepare: (app) => void app.useWebSocketAdapter(new WsAdapter(app.getHttpServer())),
  });
  async function connect(as, headers = {}) {
    const socket = new WebSocket(url, { headers: { ...headersOf(as), ...headers } });
    onTestFinished(() => socket.terminate());
    const messages = on(socket, 'message');
    await once(socket, 'open');
    const send = (event) => socket.send(JSON.stringify({ event }));
    async function next() {
      const { data } = JSON.parse((await messages.next()).value[0]);
      return data.code ?? data;
    }
    return { send, next, ask: (event) => (send(event), next()) };
  }
  return { app, events, connect };
}

async function start(security = {}) {
  const [entered, resume, clients, upgrades] = [gate(), gate(), [], []];
  @WebSocketGateway()
  class Chat {
    handleConnection(client, upgrade) {
      clients.push(client);
      upgrades.push(upgrade);
    }
    @SubscribeMessage('me') me() {
      return reply(ran());
    }
    @SubscribeMessage('slow') async slow(client) {
      entered.open();
      await resume.opened;
      return reply(client.user.userId);
    }
    @SubscribeMessage('key') @Accepts('key') key(client) {
      return reply(client.user.userId);
    }
    @SubscribeMessage('all') all() {
      return reply(clients.map(({ user }) => user.userId));
    }
  }
  const schemes = { key: { credentials: fromHeader('x-key'), sessions: { findSession: sessionOf } } };
  const started = await listen(Chat, { schemes, requestProperty: 'user', ...security });
  return { ...started, entered, resume, clients, upgrades };
}

describe('a socket', LIMIT, () => {
  it('has its credential checked for each message, also after a look-up of its request', async () => {
    let isValid = true;
    const findSession = (token) => (isValid ? sessionOf(token) : undefined);
    const { app, connect, upgrades } = await start({ sessions: { findSession } });
    const { ask } = await connect('u1');
    expect([(await app.get(CallerLookup).of(upgrades[0])).userId, await ask('me'), ranAs()]).toEqual([
      'u1',
      'u1',
      ['u1'],
    ]);
    isValid = false;
    expect([await ask('me'), ranAs()]).toEqual(['SESSION_NOT_FOUND', []]);
  });

  it('shows each of its overlapping messages their own caller in requestProperty', async () => {
    const { connect, entered, resume, clients } = await start();
    const { send, next, ask } = await connect('u1', { 'x-key': 'editor' });
    send('slow');
    await entered.opened;
    expect(await ask('key')).toBe('editor');
    resume.open();
    expect([await next(), { ...clients[0] }.user.userId]).toEqual(['u1', 'editor']);
  });

  it("shows another socket's messages its own last caller", async () => {
    const { connect } = await start();
    await (await connect('u1')).ask('me');
    expect(await (await connect('u2')).ask('all')).toEqual(['u1', 'u2']);
  });

  it('lets the app overwrite requestProperty until the next message', async () => {
    const { connect, clients } = await start();
    const { ask } = await connect('u1');
    await ask('me');
    for (const user of ['first', 'second']) {
      clients[0].user = user;
      expect(clients[0].user).toBe(user);
    }
    expect(await ask('all')).toEqual(['u1']);
  });
});

describe('a gateway under a protect entry', LIMIT, () => {
  it("opens its class's helpers to a granted handler, until that has answered", async () => {
    let late;
    @WebSocketGateway()
    class Chat {
      @SubscribeMessage('open') open() {
        late = AsyncResource.bind(() => outcomeOf(() => this.helper()));
        return reply(this.helper());
      }
      @SubscribeMessage('checked') @PreAuthorize(() => true) checked() {
        return reply(this.helper());
      }
      @SubscribeMessage('other') other() {
        return this.edit();
      }
      @SubscribeMessage('edit') edit() {
        return reply(ran());
      }
      helper() {
        return ran();
      }
    }
    const protect = [
      { class: Chat, rule: { roles: ['EDITOR'] } },
      { class: Chat, method: /^(?:open|checked|other)$/, rule: 'authenticated' },
    ];
    const { connect, events } = await listen(Chat, { protect });
    const [anonymous, { ask }] = [await connect(undefined), await connect('u1')];
    expect([await anonymous.ask('open'), await ask('edit'), await ask('other'), ranAs()]).toEqual([
      'SESSION_MISSING',
      'ROLE_MISSING',
      'ROLE_MISSING',
      [],
    ]);
    events.length = 0;
    expect([await ask('open'), await ask('checked'), ranAs(), events]).toEqual([
      'u1',
      'u1',
      ['u1', 'u1'],
      ['Chat.open u1', 'Chat.checked u1'],
    ]);
    expect([await late(), ranAs()]).toEqual(['ROLE_MISSING', []]);
  });
});
