// Apps that start in a few milliseconds: Express, stores that answer from a table, and messages that need no broker.
import 'reflect-metadata';
import { request } from 'node:http';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Server } from '@nestjs/microservices';
import { ExpressAdapter } from '@nestjs/platform-express';
// SecurityModule would load it during the first test, whose time is limited.
import '@nestjs/websockets';
import { SecurityContextHolder, SecurityModule } from '@rest-security/nest';
import { isObservable, lastValueFrom } from 'rxjs';
import { onTestFinished, vi } from 'vitest';

// A mutant may leave a request without a reply.
export const LIMIT = process.env.MUTATION_RUN ? { timeout: 3000 } : {};

const ROLES = { u1: ['USER'], u2: ['USER'], editor: ['EDITOR'], admin: ['ADMIN'], owner: ['USER', 'ADMIN'] };
const APP_OPTIONS = { logger: false, abortOnError: false, forceCloseConnections: true } as const;

/** Each user's id is also their token. */
export const sessionOf = (token) => (Object.hasOwn(ROLES, token) ? { userId: token } : undefined);
export const headersOf = (token) => (token ? { authorization: `Bearer ${token}` } : {});
export const whoAmI = () => SecurityContextHolder.getContext()?.userId ?? 'anonymous';
export const nextTurn = () => new Promise((resolve) => setImmediate(resolve));
export const eventually = (check) => vi.waitFor(check, { timeout: LIMIT.timeout ?? 10_000, interval: 2 });

let runs = [];

/** A secured method calls this, and so gives the id of the caller that it ran as. */
export const ran = () => (runs.push(whoAmI()), whoAmI());

/** The callers that secured methods have run as since this was last asked, in order. */
export const ranAs = () => runs.splice(0);

export function gate() {
  let open: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { opened, open };
}

/** What `work` gives, or the code of its refusal. */
export async function outcomeOf(work) {
  try {
    return await work();
  } catch (error) {
    return error.code ?? error.cause?.code ?? Promise.reject(error);
  }
}

function moduleFor({ security = {}, imports = [], ...metadata }: any) {
  runs = [];
  const [events, lookUps] = [[], []];
  const options = {
    sessions: { findSession: (token) => (lookUps.push(token), sessionOf(token)) },
    users: { findUser: (id) => ({ roles: ROLES[id] }) },
    auditListener: {
      onAuthenticationSuccess: (caller, method, { adminBypass }) =>
        void events.push(`${method} ${caller.userId}${adminBypass ? ' bypass' : ''}`),
      onAuthenticationFailure: (_ref, method, { code }) => void events.push(`${method} ${code}`),
    },
    ...security,
  };
  @Module({ ...metadata, imports: [SecurityModule.forRoot(options), ...imports] })
  class AppModule {}
  return { AppModule, events, lookUps };
}

/** Starts an app on loopback for one test. `events` is its audit trail, and `lookUps` the tokens that its store was asked for. */
export async function startHttp({ prepare = undefined, adapter = new ExpressAdapter(), ...metadata }: any) {
  const { AppModule, events, lookUps } = moduleFor(metadata);
  const app = await NestFactory.create(AppModule, adapter, APP_OPTIONS);
  onTestFinished(() => app.close());
  await prepare?.(app);
  await app.listen(0, '127.0.0.1');
  const url = await app.getUrl();

  /** `answer` is the body, or the code of a refusal. */
  function open(path, as = undefined, { headers = {}, body = undefined }: any = {}) {
    const sent = request(url + path, {
      agent: false,
      method: body ? 'POST' : 'GET',
      headers: { ...headersOf(as), ...(body && { 'content-type': 'application/json' }), ...headers },
    });
    const answer = new Promise<any>((resolve) => {
      sent.on('error', () => resolve('no reply'));
      sent.on('response', (response) => {
        let text = '';
        response.on('data', (chunk) => (text += chunk));
        response.on('close', () => {
          const found = response.headers['content-type']?.includes('json') ? JSON.parse(text) : text;
          resolve(response.statusCode < 400 ? found : (found.code ?? found.statusCode ?? found));
        });
      });
    });
    sent.end(body && JSON.stringify(body));
    return { answer, hangUp: () => void sent.destroy() };
  }
  const ask = (path, as?, options?) => open(path, as, options).answer;
  return { app, url, events, lookUps, open, ask };
}

/** A transport whose messages come from the test itself. */
class DirectServer extends Server {
  listen(ready) {
    ready();
  }
  close() {}
  on() {}
  unwrap(): any {}
}

/** Starts a microservice for one test. A message's credential is the `token` of its payload. */
export async function startMessages({ security = {}, ...metadata }: any) {
  const credentials = (context) => context.switchToRpc().getData().token;
  const { AppModule, events, lookUps } = moduleFor({ ...metadata, security: { credentials, ...security } });
  const strategy = new DirectServer();
  const app = await NestFactory.createMicroservice(AppModule, { strategy, ...APP_OPTIONS });
  onTestFinished(() => app.close());
  await app.listen();

  /** Gives what Nest hands to a transport: a value, or a stream that nothing has subscribed to. */
  const deliver = (pattern, ...args): Promise<any> => (strategy.getHandlerByPattern(pattern) as any)(...args);

  /** Gives the last reply, or the code of a refusal. */
  async function ask(pattern, token = undefined, data = {}, context: unknown = {}) {
    const reply = await deliver(pattern, { token, ...data }, context);
    return isObservable(reply) ? lastValueFrom(reply).catch((error) => error.code ?? error.message) : reply;
  }
  return { app, strategy, events, lookUps, deliver, ask };
}
