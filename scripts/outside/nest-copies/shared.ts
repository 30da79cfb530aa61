import 'reflect-metadata';
import assert from 'node:assert/strict';
import { Injectable, Module, type INestApplication, type ModuleMetadata } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { fromBearer, Secured, SecurityContextHolder, SecurityModule } from '@rest-security/nest';

export const LOOPBACK = '127.0.0.1';

const runs: string[] = [];

/** Notes that a method ran, and gives its caller. */
export function ran() {
  const caller = SecurityContextHolder.getContext()?.userId ?? 'nobody';
  runs.push(caller);
  return { caller };
}

@Injectable()
export class Accounts {
  @Secured('ADMIN') async close() {
    return ran();
  }
}

/** A token is its user's name. A message carries it in its data. */
const security = () =>
  SecurityModule.forRoot({
    sessions: { findSession: async (userId) => ({ userId }) },
    users: { findUser: async (id) => ({ id, roles: [id === 'admin' ? 'ADMIN' : 'USER'] }) },
    credentials: [
      fromBearer(),
      (context) => (context.getType() === 'rpc' ? context.switchToRpc().getData().token : undefined),
    ],
  });

export function createApp({ imports = [], ...rest }: ModuleMetadata) {
  @Module({ imports: [security(), ...imports], ...rest })
  class AppModule {}
  return NestFactory.create(AppModule, new ExpressAdapter(), { logger: ['error'], abortOnError: false });
}

/** Prints the two lines that the script looks for. */
export async function serve(app: INestApplication, test: (url: string) => Promise<void>) {
  await app.listen(0, LOOPBACK);
  console.log('started');
  await test(await app.getUrl());
  process.stdout.write('right\n', () => process.exit());
}

export const headersOf = (token?: string): Record<string, string> =>
  token ? { authorization: `Bearer ${token}` } : {};

/** Gives the caller that the method saw, or the refusal. */
export type Call = (token?: string) => Promise<string>;

export const outcomeOf = (body: { caller?: string; statusCode?: number; code?: string }) =>
  body.caller ?? `${body.statusCode} ${body.code}`;

export const get =
  (url: string): Call =>
  async (token) => {
    const response = await fetch(url, { headers: headersOf(token) });
    const body = await response.json();
    assert.equal(response.status, body.statusCode ?? 200);
    return outcomeOf(body);
  };

/** Checks what each caller gets, one after the other, and that the method ran for nobody who was refused. */
export async function assertOutcomes(what: string, call: Call, expected: [string | undefined, string][]) {
  runs.length = 0;
  const outcomes = [];
  for (const [token] of expected) outcomes.push([token, await call(token)]);
  assert.deepEqual(
    { what, outcomes, runs },
    {
      what,
      outcomes: expected,
      runs: expected.map(([, outcome]) => outcome).filter((outcome) => !/^\d/.test(outcome)),
    },
  );
}

export const assertAdminOnly = (what: string, call: Call) =>
  assertOutcomes(what, call, [
    ['admin', 'admin'],
    ['alice', '403 ROLE_MISSING'],
    [undefined, '401 SESSION_MISSING'],
    ['admin', 'admin'],
  ]);

export const assertNeedsCaller = (what: string, call: Call) =>
  assertOutcomes(what, call, [
    ['alice', 'alice'],
    [undefined, '401 SESSION_MISSING'],
  ]);
