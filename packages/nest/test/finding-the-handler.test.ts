import { Controller, Get, Injectable, Logger, Req, Res, SetMetadata } from '@nestjs/common';
import { ExternalContextCreator } from '@nestjs/core';
import { MessagePattern } from '@nestjs/microservices';
import { Accepts, fromHeader, PreAuthorize, Public, Secured } from '@rest-security/nest';
import { describe, expect, it, vi } from 'vitest';
import { headersOf, LIMIT, outcomeOf, ran, ranAs, sessionOf, startHttp } from './small-apps.js';

/** Calls a function through Nest's guards, as a library with a transport of its own does. */
function dispatch(app, instance, method, type, ...args) {
  const none = undefined;
  const handle = app
    .get(ExternalContextCreator)
    .create(instance, method, 'any', none, none, none, none, none, type);
  return outcomeOf(() => handle(...args));
}

function withMetadataOf(original, copy) {
  for (const key of Reflect.getOwnMetadataKeys(original))
    Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, original), copy);
  return copy;
}

describe("another library's transport", LIMIT, () => {
  it('reaches only a public handler with no further rule, and each refusal is explained once', async () => {
    @Injectable()
    class Bot {
      plain() {
        return ran();
      }
      @Secured('EDITOR') edit() {
        return ran();
      }
      @Public() @PreAuthorize(() => true) checked() {
        return ran();
      }
      @Public() open() {
        return ran();
      }
    }
    const { app, events } = await startHttp({ providers: [Bot] });
    const warn = vi.spyOn(Logger.prototype, 'warn');
    const [bot, request] = [
      app.get(Bot),
      { headers: headersOf('admin'), handshake: { headers: headersOf('admin') } },
    ];
    for (const type of ['telegram', 'http', 'rpc', 'ws']) {
      for (const method of [bot.plain, bot.edit, bot.checked, () => ran()])
        expect([await dispatch(app, bot, method, type, request), ranAs()], type).toEqual(['RULE_DENIED', []]);
      expect([await dispatch(app, bot, bot.open, type), ranAs()], type).toEqual(['anonymous', ['anonymous']]);
    }
    const labels = ['Bot.plain', 'Bot.edit', 'Bot.checked', 'Bot'];
    expect(warn.mock.calls.map(([message]) => message.split(' was refused')[0])).toEqual(labels);
    expect(events.slice(0, 4)).toEqual(labels.map((label) => `${label} RULE_DENIED`));
  });

  it("finds a method's rule through a copy that has its metadata, and never through a name", async () => {
    @Injectable()
    class Other {
      @Public() elsewhere() {
        return ran();
      }
    }
    @Injectable()
    class Bot {
      @Secured('EDITOR') edit() {
        return ran();
      }
      @SetMetadata('command', 'start') start() {
        return ran();
      }
      @Public() open() {
        return ran();
      }
      plain() {
        return ran();
      }
    }
    const { app } = await startHttp({ providers: [Bot, Other], security: { unannotated: 'public' } });
    const bot = app.get(Bot);
    const send = (method) => dispatch(app, bot, method, 'telegram');
    const copyOf = (method) => withMetadataOf(method, () => ran());
    const named = { open: () => ran() }.open;
    expect([
      await send(copyOf(bot.edit)),
      await send(copyOf(app.get(Other).elsewhere)),
      await send(copyOf(bot.plain)),
      await send(named),
      ranAs(),
    ]).toEqual([...Array(4).fill('RULE_DENIED'), []]);
    expect([await send(copyOf(bot.start)), await send(copyOf(bot.open)), await send(bot.plain)]).toEqual(
      Array(3).fill('anonymous'),
    );
  });

  it('finds a method that the constructor has bound', async () => {
    @Injectable()
    class Bot {
      constructor() {
        this.open = this.open.bind(this);
        this.edit = this.edit.bind(this);
      }
      @Public() open() {
        return ran();
      }
      @Secured('EDITOR') edit() {
        return ran();
      }
      @SetMetadata('command', 'start') start() {
        return ran();
      }
    }
    @Injectable()
    class Commands {
      constructor() {
        this.start = this.start.bind(this);
      }
      @SetMetadata('command', 'start') start() {
        return ran();
      }
    }
    const { app } = await startHttp({ providers: [Bot, Commands], security: { unannotated: 'public' } });
    const send = (type, key) => dispatch(app, app.get(type), app.get(type)[key], 'telegram');
    expect([await send(Bot, 'edit'), ranAs()]).toEqual(['RULE_DENIED', []]);
    expect([await send(Bot, 'open'), await send(Commands, 'start')]).toEqual(['anonymous', 'anonymous']);
  });

  it("is not taken for a route or a message because the handler has one, or because it is passed a route's request", async () => {
    let send;
    @Controller()
    class Api {
      @Get() outer(@Req() request, @Res({ passthrough: true }) response) {
        return send(request, response);
      }
      @Get('route') route() {
        return ran();
      }
      @MessagePattern('message') message() {
        return ran();
      }
    }
    const { app, ask } = await startHttp({ controllers: [Api] });
    const api = app.get(Api);
    for (send of [
      (request) => dispatch(app, api, api.route, 'http', request, {}),
      (request, response) => dispatch(app, api, api.route, 'http', { ...request }, response),
      (request, response) => dispatch(app, api, api.route, 'http', { headers: request.headers }, response),
      (request, response) => dispatch(app, api, api.route, 'telegram', request, response),
      (request, response) => dispatch(app, api, api.route, 'rpc', request, response),
      (request) => dispatch(app, api, api.message, 'ws', { handshake: request }),
      (request, response) => dispatch(app, api, () => ran(), 'http', request, response),
    ])
      expect([await ask('/', 'u1'), ranAs()], `${send}`).toEqual(['RULE_DENIED', []]);
    send = (request, response) => dispatch(app, api, api.route, 'http', request, response);
    expect(await ask('/', 'u1')).toBe('u1');
  });
});

describe('a generated route', LIMIT, () => {
  it('takes the schemes of the method that it was made from', async () => {
    @Controller()
    class Api {
      @Accepts('key') @Secured('EDITOR') router() {}
    }
    const routes: any = Api.prototype;
    routes.router_read = () => ran();
    Get()(routes, 'router_read', Object.getOwnPropertyDescriptor(routes, 'router_read'));
    const schemes = { key: { credentials: fromHeader('x-key'), sessions: { findSession: sessionOf } } };
    const { ask } = await startHttp({ controllers: [Api], security: { schemes } });
    const withKey = (key) => ask('/', undefined, { headers: { 'x-key': key } });
    expect([await ask('/', 'editor'), await withKey('u1'), ranAs(), await withKey('editor')]).toEqual([
      'SESSION_MISSING',
      'ROLE_MISSING',
      [],
      'editor',
    ]);
  });
});
