import assert from 'node:assert/strict';
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import autocannon from 'autocannon';
import type { Settings } from './variants.js';

/** Our own variant, from the checkout that the environment variable of this name gives. */
export const BASELINE = 'BASELINE';

const CONNECTIONS = 10;

export interface Server {
  readonly name: string;
  readonly url: string;
  /** Sends each request as the next user. Gives the server's CPU time a request, in microseconds. */
  load(amount: number, nextUser: () => number): Promise<number>;
  /** The heap in use after a forced collection, in megabytes. */
  heap(): Promise<number>;
  stop(): Promise<void>;
}

/** Starts one variant on loopback. It ends with this process at the latest. */
export async function startServer(
  name: string,
  settings: Settings,
  tokens: readonly string[],
  nodeOptions: readonly string[],
): Promise<Server> {
  const [file, variant] =
    name === BASELINE
      ? [resolve(process.env.BASELINE ?? '', 'bench/dist/route/server.js'), 'rest-security']
      : [new URL('server.js', import.meta.url), name];
  const child = fork(file, [JSON.stringify({ name: variant, settings })], {
    execArgv: ['--expose-gc', ...nodeOptions],
  });
  child.on('exit', (code, signal) => assert.equal(code ?? signal, 0, `The server for ${name} failed.`));
  const [url] = (await once(child, 'message')) as [string];
  return {
    name,
    url,
    async load(amount, nextUser) {
      function setupRequest(request: autocannon.Request): autocannon.Request {
        const user = nextUser();
        request.path = `/users/user-${user}`;
        request.headers = { authorization: `Bearer ${tokens[user]}` };
        return request;
      }
      const before = await ask(child, 'cpu');
      const result = await autocannon({
        url,
        requests: [{ setupRequest }],
        connections: CONNECTIONS,
        amount,
        sampleInt: 5,
      });
      assert.equal(result['2xx'], amount, name);
      return ((await ask(child, 'cpu')) - before) / amount;
    },
    heap: () => ask(child, 'heap'),
    async stop() {
      child.disconnect();
      await once(child, 'exit');
    },
  };
}

async function ask(child: ChildProcess, question: 'cpu' | 'heap'): Promise<number> {
  child.send(question);
  return (await once(child, 'message'))[0] as number;
}
