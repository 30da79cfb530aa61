import { Catch, Controller, Injectable, UseFilters } from '@nestjs/common';
import {
  ClientProxyFactory,
  EventPattern,
  MessagePattern,
  Payload,
  RpcException,
  Server,
  Transport,
} from '@nestjs/microservices';
import { BaseRpcContext } from '@nestjs/microservices/ctx-host/base-rpc.context.js';
import { isObservable, lastValueFrom, of, throwError, toArray } from 'rxjs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { freePort } from '../brokers.js';
import { TOKENS } from '../fixtures.js';
import { accountFor, expectParity, inTurn, pause, securedRun, slowSessions, TEN, type Run } from './runs.js';

const security = {
  sessions: slowSessions(),
  credentials: (context) => context.switchToRpc().getData().token,
};

describe('a custom transport that awaits its handler', () => {
  class QueueServer extends Server {
    listen(callback) {
      callback();
    }
    close() {}
    on() {}
    unwrap(): never {
      throw new Error('There is no client.');
    }
    deliver(pattern, data) {
      return this.getHandlerByPattern(pattern)(data, new BaseRpcContext([pattern]));
    }
  }

  async function start(run: Run) {
    const account = accountFor(run);
    @Controller()
    class Bank {
      @EventPattern('secured') @run.Secured('USER') secured(@Payload() { id }) {
        return account.deposit(id);
      }
      @EventPattern('public') @run.Public() open(@Payload() { id }) {
        return account.deposit(id);
      }
      @EventPattern('unannotated') unannotated(@Payload() { id }) {
        return account.deposit(id);
      }
      @MessagePattern('value') @run.Secured('USER') async value() {
        return { caller: run.caller('u1') };
      }
    }
    const strategy = new QueueServer();
    await run.startService({ strategy }, { security, controllers: [Bank] });
    return { account, strategy };
  }

  it.each(['secured', 'public', 'unannotated'])('acknowledges each %s event after it has run', (pattern) =>
    expectParity(
      async (run) => {
        const { account, strategy } = await start(run);
        for (const id of TEN) {
          await strategy.deliver(pattern, { id, token: TOKENS.u1 });
          run.note(`ack ${id}`);
        }
        return { balance: account.balance };
      },
      { balance: 10, trace: inTurn('start', 'end', 'ack') },
    ),
  );

  it("gets a handler's value, and not an Observable", () =>
    expectParity(
      async (run) => {
        const result = await (await start(run)).strategy.deliver('value', { token: TOKENS.u1 });
        return { isObservable: isObservable(result), result };
      },
      { isObservable: false, result: { caller: 'u1' } },
    ));

  it('gets a refusal as Nest gives any error, in an Observable', async () => {
    const run = securedRun();
    const { strategy } = await start(run);
    const result = await strategy.deliver('secured', { id: 0, token: TOKENS.editor });
    await expect(lastValueFrom(result)).rejects.toMatchObject({ code: 'ROLE_MISSING' });
    expect(run.trace).toEqual([]);
  });
});

const FILTERS = {
  sync: (error) => throwError(() => error),
  async: (error) => pause().then(() => throwError(() => error)),
};

describe.each(Object.keys(FILTERS))('TCP with a %s exception filter', (kind) => {
  async function start(run: Run, user) {
    @Catch()
    class Filter {
      catch(error) {
        return FILTERS[kind]({ seen: error.message, error: error.getError?.() });
      }
    }
    @Injectable()
    class Vault {
      @run.Secured('ADMIN') open() {
        run.note('vault');
      }
    }
    @Controller()
    @UseFilters(Filter)
    class Service {
      constructor(private readonly vault: Vault) {}
      @MessagePattern('stream') @run.Secured('USER') stream() {
        run.note('stream');
        return of(1, 2);
      }
      @MessagePattern('throws') @run.Secured('USER') throws() {
        throw new RpcException('No such order.');
      }
      @MessagePattern('rejects') @run.Secured('USER') async rejects() {
        await pause();
        throw new Error('A bug.');
      }
      @MessagePattern('vault') async open() {
        await pause();
        this.vault.open();
      }
    }
    const options: any = { transport: Transport.TCP, options: { host: '127.0.0.1', port: await freePort() } };
    await run.startService(options, { security, controllers: [Service], providers: [Vault] });
    const client = ClientProxyFactory.create(options);
    onTestFinished(() => client.close());
    return (pattern) =>
      lastValueFrom(client.send(pattern, { token: TOKENS[user] }).pipe(toArray())).then(
        (values) => ({ values }),
        (error) => ({ error }),
      );
  }

  it('sends the same replies and errors', () =>
    expectParity(
      async (run) => {
        const send = await start(run, 'u1');
        return { replies: [await send('stream'), await send('throws'), await send('rejects')] };
      },
      {
        replies: [{ values: [1, 2] }, { error: { seen: 'No such order.' } }, { error: { seen: 'A bug.' } }],
        trace: ['stream'],
      },
    ));

  it.each([
    ["a handler's", 'stream'],
    ["a service's", 'vault'],
  ])('sends %s refusal as an error, and shows the filter only the fixed message', async (_whose, pattern) => {
    const run = securedRun();
    const send = await start(run, 'editor');
    const message = 'The caller lacks a required role.';
    expect(await send(pattern)).toEqual({
      error: { seen: message, error: { status: 'error', statusCode: 403, code: 'ROLE_MISSING', message } },
    });
    expect(run.trace).toEqual([]);
  });
});
