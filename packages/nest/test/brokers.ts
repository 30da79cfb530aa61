import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll, beforeAll, onTestFinished } from 'vitest';

const HOST = '127.0.0.1';

const BROKERS = {
  'redis-server': {
    args: (port) => ['--bind', HOST, '--port', port, '--save', ''],
    ready: /ready to accept connections/i,
  },
  'nats-server': { args: (port) => ['--addr', HOST, '--port', port], ready: /server is ready/i },
};
type Broker = keyof typeof BROKERS | 'rabbitmq-server';

// Debian puts nats-server in /usr/sbin, which is only on root's PATH.
// Its rabbitmq-server there runs the system's service, as another user. RabbitMQ's own script is in the first folder.
const folders = ['/usr/lib/rabbitmq/bin', ...process.env.PATH.split(delimiter), '/usr/sbin'];
const find = (program) => folders.map((folder) => join(folder, program)).find(existsSync);

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address() as any;
  await once(server.close(), 'close');
  return port;
}

/** Whether to skip the tests that need `program`, which it then says. With REQUIRE_SERVERS they run, and fail. */
export function skipsWithout(program: Broker): boolean {
  if (find(program) || process.env.REQUIRE_SERVERS) return false;
  process.stderr.write(`Skipped: the tests that need ${program}, which is not installed.\n`);
  return true;
}

/** Starts a program, and waits for `ready` in its output. `onEnd` gets the way to stop it. */
async function launch(program, args, { ready, onEnd, cwd = tmpdir(), env = {}, signal = 'SIGINT' }: any) {
  const path = find(program);
  if (!path) throw new Error(`${program} is not installed.`);
  const child = spawn(path, args, { cwd, env: { LC_ALL: 'C', ...env } });
  const closed = once(child, 'close');
  onEnd(async () => void (child.kill(signal), await closed));
  let output = '';
  await new Promise<void>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => ready.test((output += chunk)) && resolve());
    closed.then(() => reject(new Error(`${program} exited:\n${output}`)), reject);
  });
}

function makeFolder(onEnd) {
  const folder = mkdtempSync(join(tmpdir(), 'rest-security-broker-'));
  onEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a broker on loopback until the test ends. It keeps nothing on disk. */
export async function startBroker(program: keyof typeof BROKERS, moreArgs: string[] = []) {
  const { args, ready } = BROKERS[program];
  const port = await freePort();
  await launch(program, [...args(String(port)), ...moreArgs], { ready, onEnd: onTestFinished });
  return { host: HOST, port };
}

/** Runs NATS with JetStream until the test ends. Its streams are in a temporary folder. */
export const startJetStream = () =>
  startBroker('nats-server', ['--jetstream', '--store_dir', makeFolder(onTestFinished)]);

/** RabbitMQ takes seconds to start, so the tests of a `describe` share one. `url` is set before the first of them. */
export function shareRabbitMq() {
  const rabbit = { url: '' };
  const endings = [];
  const onEnd = (ending) => endings.unshift(ending);
  afterAll(async () => {
    for (const end of endings) await end();
  });
  beforeAll(async () => {
    const cwd = makeFolder(onEnd);
    // Erlang would start its port mapper as a daemon, which outlives it. It uses one that is running already.
    const epmd = { ERL_EPMD_ADDRESS: HOST, ERL_EPMD_PORT: String(await freePort()) };
    await launch('epmd', ['-d'], { ready: /epmd running/, onEnd, cwd, env: epmd });

    const port = await freePort();
    writeFileSync(join(cwd, 'rabbitmq.conf'), `listeners.tcp.1 = ${HOST}:${port}\n`);
    const env = {
      ...epmd,
      PATH: process.env.PATH,
      HOME: cwd,
      LC_ALL: 'C.UTF-8',
      RABBITMQ_NODENAME: 'test@localhost',
      RABBITMQ_DIST_PORT: String(await freePort()),
      RABBITMQ_CONFIG_FILE: join(cwd, 'rabbitmq.conf'),
      RABBITMQ_ADVANCED_CONFIG_FILE: join(cwd, 'advanced.config'),
      RABBITMQ_CONF_ENV_FILE: join(cwd, 'rabbitmq-env.conf'),
      RABBITMQ_ENABLED_PLUGINS_FILE: join(cwd, 'enabled_plugins'),
      RABBITMQ_MNESIA_BASE: join(cwd, 'data'),
      RABBITMQ_LOG_BASE: cwd,
      RABBITMQ_LOGS: '-',
      // With this the script becomes Erlang instead of forking it, so that a signal reaches the server.
      RABBITMQ_ALLOW_INPUT: 'true',
      RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS:
        '-noinput +S 1 +sbwt none +sbwtdcpu none +sbwtdio none -kernel inet_dist_use_interface {127,0,0,1}',
    };
    const ready = /server startup complete/i;
    await launch('rabbitmq-server', [], { ready, onEnd, cwd, env, signal: 'SIGKILL' });
    rabbit.url = `amqp://${HOST}:${port}`;
  }, 120_000);
  return rabbit;
}
