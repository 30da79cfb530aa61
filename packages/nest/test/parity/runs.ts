// Each app here is built twice: as it would be without us, and with SecurityModule, its rules and a valid caller.
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Public, Secured, SecurityModule } from '@rest-security/nest';
import { expect, onTestFinished, vi } from 'vitest';
import { jwt, moduleFor, startApp, whoAmI } from '../fixtures.js';

const nothing = () => () => {};

export class Run {
  /** What the app did, in order. */
  readonly trace: string[] = [];
  readonly Secured: (...roles: string[]) => any;
  readonly Public: () => any;

  constructor(readonly isSecured: boolean) {
    this.Secured = isSecured ? Secured : nothing;
    this.Public = isSecured ? Public : nothing;
  }

  note = (event: string) => void this.trace.push(event);

  /** The caller. An app without us takes the client's word for it. */
  caller = (claimed: string) => (this.isSecured ? whoAmI() : claimed);

  /** Waits until the trace has that many events. */
  traced = (count: number) => until(() => expect(this.trace.length, `${this.trace}`).not.toBeLessThan(count));

  startApp({ security = {}, ...metadata }: any) {
    return startApp({ ...metadata, security: this.isSecured && security });
  }

  async startService(options, { security = {}, ...metadata }: any) {
    const { AppModule, events } = moduleFor({ ...metadata, security: this.isSecured && security });
    const app = await NestFactory.createMicroservice(AppModule, {
      ...options,
      logger: false,
      abortOnError: false,
    });
    onTestFinished(() => app.close());
    await app.listen();
    return { app, events };
  }
}

/** For the refusals, which an app without us does not have. */
export const securedRun = () => new Run(true);

/** Both runs must give the same result and trace. `expected` says what they are, so that both cannot be wrong alike. */
export async function expectParity(scenario: (run: Run) => Promise<object | void>, expected: object) {
  const observe = async (run: Run) => ({ ...((await scenario(run)) as object), trace: [...run.trace] });
  const without = await observe(new Run(false));
  expect(without, 'without SecurityModule').toMatchObject(expected);
  expect(await observe(new Run(true)), 'with SecurityModule').toEqual(without);
}

/** `SecurityModule.forRootAsync(options)`, or a module of the app's own that takes the same options. */
export function forRootAsync(run: Run, { imports = [], inject, useFactory }: any) {
  if (run.isSecured) return SecurityModule.forRootAsync({ imports, inject, useFactory });
  @Module({})
  class OtherModule {}
  return { module: OtherModule, imports, providers: [{ provide: 'options', inject, useFactory }] };
}

/** All of an HTTP response that does not depend on the clock. */
export const replyOf = ({ status, headers, body }) => ({ status, headers: { ...headers, date: '' }, body });

export const until = (check) => vi.waitFor(check, { timeout: 10_000, interval: 5 });

/** Lets all other work that is ready run, as a query would. */
export const pause = (ms = 2) => new Promise((resolve) => setTimeout(resolve, ms));

/** A session store that answers each look-up once `wait` has settled. */
export const slowSessions = (wait: () => unknown = pause) => ({
  async findSession(token, call) {
    await wait();
    return jwt.findSession(token, call);
  },
});

/** Reads a balance and writes it back later, so a deposit is lost if two overlap. */
export function accountFor({ note }: Run) {
  const account = {
    balance: 0,
    async deposit(id) {
      note(`start ${id}`);
      const { balance } = account;
      await pause();
      account.balance = balance + 1;
      note(`end ${id}`);
    },
  };
  return account;
}

export const TEN = [...Array(10).keys()];

/** The trace of ten messages, each of which goes through all `steps` before the next begins. */
export const inTurn = (...steps: string[]) => TEN.flatMap((id) => steps.map((step) => `${step} ${id}`));
