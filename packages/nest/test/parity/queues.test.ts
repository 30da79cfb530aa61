import { AmqpConnection, Nack, RabbitMQModule, RabbitRPC, RabbitSubscribe } from '@golevelup/nestjs-rabbitmq';
import {
  NatsJetStreamClientProxy,
  NatsJetStreamServer,
} from '@nestjs-plugins/nestjs-nats-jetstream-transport';
import { BullModule, getQueueToken, OnWorkerEvent, Processor, WorkerHost } from '@nestjs/bullmq';
import { Controller, Injectable } from '@nestjs/common';
import { APP_FILTER } from '@nestjs/core';
import {
  ClientProxyFactory,
  Ctx,
  EventPattern,
  MessagePattern,
  Payload,
  RmqRecordBuilder,
  RpcException,
  Transport,
} from '@nestjs/microservices';
import { SecurityEnforcer } from '@rest-security/nest';
import { connect } from 'amqplib';
import { lastValueFrom } from 'rxjs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { shareRabbitMq, skipsWithout, startBroker, startJetStream } from '../brokers.js';
import { jwt, TOKENS } from '../fixtures.js';
import { recipe } from '../libraries/helpers.js';
import {
  accountFor,
  expectParity,
  inTurn,
  pause,
  securedRun,
  slowSessions,
  TEN,
  until,
  type Run,
} from './runs.js';

const { credentials } = await recipe('transports.md', 'credentials');
const { inProperties } = await recipe('transports.md', 'inProperties');
const { RejectRefused } = await recipe('transports.md', 'RejectRefused');

const security = { credentials, sessions: slowSessions() };

describe.skipIf(skipsWithout('nats-server'))('NATS JetStream', () => {
  async function start(run: Run) {
    const account = accountFor(run);
    @Controller()
    class Bank {
      @EventPattern('bank.deposit') @run.Secured('USER') async deposit(@Payload() { id }, @Ctx() context) {
        await account.deposit(id);
        await context.message.ackAck();
        run.note(`ack ${id}`);
      }
    }
    const { host, port } = await startJetStream();
    let connection;
    const connectionOptions = { servers: `${host}:${port}`, name: 'bank' };
    const strategy = new NatsJetStreamServer({
      connectionOptions: { ...connectionOptions, connectedHook: (made) => (connection = made) },
      consumerOptions: { durable: 'bank', deliverTo: 'inbox', manualAck: true, ackPolicy: 'Explicit' },
      streamConfig: { name: 'bank', subjects: ['bank.*'] },
    });
    const { events } = await run.startService({ strategy }, { security, controllers: [Bank] });
    const client = new NatsJetStreamClientProxy({ connectionOptions });
    await client.connect();
    onTestFinished(() => client.close());
    const emit = (id, user) => lastValueFrom(client.emit('bank.deposit', { id, token: TOKENS[user] }));
    async function unacknowledged() {
      const [consumer] = await (await connection.jetstreamManager()).consumers.list('bank').next();
      return consumer.num_ack_pending;
    }
    return { account, events, emit, unacknowledged };
  }

  it('runs and acknowledges ten events in turn', () =>
    expectParity(
      async (run) => {
        const { account, emit, unacknowledged } = await start(run);
        await Promise.all(TEN.map((id) => emit(id, 'u1')));
        await run.traced(30);
        await until(async () => expect(await unacknowledged()).toBe(0));
        return { balance: account.balance };
      },
      { balance: 10, trace: inTurn('start', 'end', 'ack') },
    ));

  it('does not run a refused event, and goes on to the next', async () => {
    const run = securedRun();
    const { events, emit } = await start(run);
    await emit(0, 'editor');
    await emit(1, 'u1');
    await run.traced(3);
    expect(events).toEqual(['Bank.deposit ROLE_MISSING', 'Bank.deposit u1']);
    expect(run.trace).toEqual(['start 1', 'end 1', 'ack 1']);
  });
});

describe.skipIf(skipsWithout('redis-server'))('@nestjs/bullmq', () => {
  async function start(run: Run) {
    const account = accountFor(run);
    const settled = [];
    @Injectable()
    class Bank {
      @run.Secured('USER') async deposit(id) {
        await account.deposit(id);
        return `${account.balance} by ${run.caller('job')}`;
      }
    }
    @Processor('bank')
    class Jobs extends WorkerHost {
      constructor(private readonly bank: Bank) {
        super();
      }
      async process({ name, data: { id, roles } }) {
        if (name === 'broken') throw new Error('A bug.');
        const work = () => this.bank.deposit(id);
        return run.isSecured ? app.get(SecurityEnforcer).runAs({ userId: 'job', roles }, work) : work();
      }
      @OnWorkerEvent('completed') completed({ data }, result) {
        run.note(`ack ${data.id}`);
        settled.push(result);
      }
      @OnWorkerEvent('failed') failed(_job, error) {
        settled.push(error.code ?? error.message);
      }
    }
    const connection = await startBroker('redis-server');
    const { app } = await run.startApp({
      imports: [BullModule.forRoot({ connection }), BullModule.registerQueue({ name: 'bank' })],
      providers: [Bank, Jobs],
    });
    const outcomes = (count) => until(() => (expect(settled).toHaveLength(count), settled));
    return { queue: app.get(getQueueToken('bank')), outcomes };
  }

  it('completes ten jobs in turn, and retries one that fails', () =>
    expectParity(
      async (run) => {
        const { queue, outcomes } = await start(run);
        await queue.addBulk([
          ...TEN.map((id) => ({ name: 'deposit', data: { id, roles: ['USER'] } })),
          { name: 'broken', data: {}, opts: { attempts: 2 } },
        ]);
        return { outcomes: await outcomes(12), counts: await queue.getJobCounts('completed', 'failed') };
      },
      {
        outcomes: [...TEN.map((id) => `${id + 1} by job`), 'A bug.', 'A bug.'],
        counts: { completed: 10, failed: 1 },
        trace: inTurn('start', 'end', 'ack'),
      },
    ));

  it('fails a job that a service refuses', async () => {
    const run = securedRun();
    const { queue, outcomes } = await start(run);
    await queue.add('deposit', { id: 0, roles: ['EDITOR'] });
    expect([await outcomes(1), run.trace]).toEqual([['ROLE_MISSING'], []]);
  });
});

describe.skipIf(skipsWithout('rabbitmq-server'))('RabbitMQ', () => {
  const rabbit = shareRabbitMq();
  let queues = 0;

  /** A queue of its own for each app. `count` gives how many messages wait in it, and how many were rejected. */
  async function makeQueue() {
    const connection = await connect(rabbit.url);
    onTestFinished(() => connection.close());
    const channel = await connection.createChannel();
    const queue = `queue-${++queues}`;
    const dead = `${queue}-dead`;
    const queueOptions = { durable: true, deadLetterExchange: '', deadLetterRoutingKey: dead };
    await channel.assertQueue(dead);
    await channel.assertQueue(queue, queueOptions);
    const sizeOf = async (name) => (await channel.checkQueue(name)).messageCount;
    const count = async () => ({ waiting: await sizeOf(queue), rejected: await sizeOf(dead) });
    /** The broker takes back what is not acknowledged once its consumer has gone. */
    async function countAfter(app) {
      await app.close();
      await until(async () => expect((await channel.checkQueue(queue)).consumerCount).toBe(0));
      return count();
    }
    return { queue, queueOptions, count, countAfter };
  }

  describe("with Nest's transport", () => {
    async function start(run: Run, { noAck, providers = [], sessions = security.sessions }: any) {
      const account = accountFor(run);
      @Controller()
      class Bank {
        @EventPattern('deposit') @run.Secured('USER') async deposit(@Payload() { id }, @Ctx() context) {
          await account.deposit(id);
          context.getChannelRef().ack(context.getMessage());
          run.note(`ack ${id}`);
        }
        @MessagePattern('me') @run.Secured('USER') async me(@Payload() { user }) {
          run.note('me');
          await pause();
          return run.caller(user);
        }
        @MessagePattern('fail') @run.Secured('USER') async fail() {
          throw new RpcException('No such account.');
        }
      }
      const { queue, queueOptions, ...counts } = await makeQueue();
      const options = { urls: [rabbit.url], queue, queueOptions };
      const service = await run.startService(
        { transport: Transport.RMQ, options: { ...options, noAck, prefetchCount: 1 } },
        { security: { credentials, sessions }, controllers: [Bank], providers },
      );
      const client = ClientProxyFactory.create({ transport: Transport.RMQ, options });
      onTestFinished(() => client.close());
      const pack = (data, user) =>
        new RmqRecordBuilder(data).setOptions({ headers: { token: TOKENS[user] } });
      const emit = (id, user) => lastValueFrom(client.emit('deposit', pack({ id }, user).build()));
      const reply = (pattern, record) => lastValueFrom(client.send(pattern, record)).catch((error) => error);
      const send = (pattern, user) => reply(pattern, pack({ user }, user).build());
      return { ...service, ...counts, account, emit, send, reply };
    }

    it('sends the same replies and errors to overlapping users', () =>
      expectParity(
        async (run) => {
          const { send } = await start(run, { noAck: true });
          return { replies: await Promise.all([send('me', 'u1'), send('me', 'u2'), send('fail', 'u1')]) };
        },
        { replies: ['u1', 'u2', { status: 'error', message: 'No such account.' }] },
      ));

    it("takes the token that the docs' client sends, and refuses other callers", async () => {
      const run = securedRun();
      const { app, reply } = await start(run, { noAck: true });
      const ask = () => reply('me', inProperties({}));
      const as = (user) =>
        app.get(SecurityEnforcer).enforceAndCall({ sessionId: TOKENS[user] }, ['USER', 'EDITOR'], ask);
      expect(await ask()).toMatchObject({ statusCode: 401, code: 'SESSION_MISSING' });
      expect(await as('editor')).toMatchObject({ statusCode: 403, code: 'ROLE_MISSING' });
      expect(run.trace).toEqual([]);
      expect([await as('u1'), await as('u2')]).toEqual(['u1', 'u2']);
    });

    it('runs ten events in turn with manual acks', () =>
      expectParity(
        async (run) => {
          const { app, account, emit, countAfter } = await start(run, { noAck: false });
          for (const id of TEN) await emit(id, 'u1');
          await run.traced(30);
          return { balance: account.balance, ...(await countAfter(app)) };
        },
        { balance: 10, waiting: 0, rejected: 0, trace: inTurn('start', 'end', 'ack') },
      ));

    it('never acknowledges a refused event with manual acks', async () => {
      const run = securedRun();
      const { app, events, emit, count } = await start(run, { noAck: false });
      await emit(0, 'editor');
      await until(() => expect(events).toEqual(['Bank.deposit ROLE_MISSING']));
      await app.close();
      await until(async () => expect(await count()).toEqual({ waiting: 1, rejected: 0 }));
      expect(run.trace).toEqual([]);
    });

    it("rejects a refused event with the docs' filter, and requeues one that met an outage", async () => {
      const run = securedRun();
      const outages = [false, true];
      const sessions = {
        findSession: (token, call) =>
          outages.shift() ? Promise.reject(new Error('Down.')) : jwt.findSession(token, call),
      };
      const providers = [{ provide: APP_FILTER, useClass: RejectRefused }];
      const { events, emit, count } = await start(run, { noAck: false, providers, sessions });
      await emit(0, 'editor');
      await emit(1, 'u1');
      await run.traced(3);
      expect(events).toEqual(['ROLE_MISSING', 'UNAVAILABLE', 'u1'].map((end) => `Bank.deposit ${end}`));
      expect(run.trace).toEqual(['start 1', 'end 1', 'ack 1']);
      await until(async () => expect(await count()).toEqual({ waiting: 0, rejected: 1 }));
    });
  });

  describe('with @golevelup/nestjs-rabbitmq', () => {
    async function start(run: Run, Rule) {
      const account = accountFor(run);
      const { queue, queueOptions, ...counts } = await makeQueue();
      const errors = [];
      // The library's default is to requeue, without end.
      const errorHandler = (channel, message, error) => {
        errors.push(error.status ?? error.message);
        channel.nack(message, false, false);
      };
      const on = (name) => ({ exchange: queue, routingKey: name, errorHandler });
      @Injectable()
      class Bank {
        @RabbitSubscribe({ ...on('deposit'), queue, queueOptions }) @Rule() async deposit({ id }) {
          if (id === 'unwanted') return new Nack();
          if (id === 'broken') throw new Error('A bug.');
          await account.deposit(id);
        }
        @Rule() @RabbitRPC({ ...on('balance'), queue: `${queue}-rpc` }) balance() {
          return { balance: account.balance };
        }
      }
      const exchanges = [{ name: queue, type: 'direct' }];
      const { app } = await run.startApp({
        imports: [RabbitMQModule.forRoot({ uri: rabbit.url, exchanges, prefetchCount: 1 })],
        providers: [Bank],
      });
      const connection = app.get(AmqpConnection);
      const publish = (id) => connection.publish(queue, 'deposit', { id });
      const balance = () => connection.request({ exchange: queue, routingKey: 'balance', payload: {} });
      return { app, errors, publish, balance, ...counts };
    }

    it('runs, acknowledges, rejects and answers for a public handler', () =>
      expectParity(
        async (run) => {
          const { app, errors, publish, balance, countAfter } = await start(run, run.Public);
          for (const id of ['unwanted', 'broken', ...TEN]) await publish(id);
          await run.traced(20);
          return { errors, reply: await balance(), ...(await countAfter(app)) };
        },
        {
          errors: ['A bug.'],
          reply: { balance: 10 },
          waiting: 0,
          rejected: 2,
          trace: inTurn('start', 'end'),
        },
      ));

    it.each([
      ['a rule', (run) => run.Secured('USER')],
      ['no rule', () => () => {}],
    ])('refuses a handler with %s', async (_name, ruleOf) => {
      const run = securedRun();
      const { errors, publish, count } = await start(run, () => ruleOf(run));
      await publish(0);
      await until(async () => expect(await count()).toEqual({ waiting: 0, rejected: 1 }));
      expect([errors, run.trace]).toEqual([[403], []]);
    });
  });
});
