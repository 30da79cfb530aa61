import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { onTestFinished } from 'vitest';

/** PGlite behind a socket on loopback, so that each ORM reaches it through pg. */
export async function startPglite() {
  const db = await PGlite.create();
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 8 });
  await server.start();
  const url = `postgres://postgres@${server.getServerConn()}/postgres`;
  return { dialect: 'postgres' as const, url, stop: () => server.stop().then(() => db.close()) };
}

const find = (program: string) =>
  [...process.env.PATH.split(delimiter), '/usr/sbin'].map((folder) => join(folder, program)).find(existsSync);

export const hasMariaDb = ['mariadbd', 'mariadb-install-db'].every(find);

/** Runs an empty server on loopback until the test ends. */
export async function startMariaDb() {
  const folder = mkdtempSync(join(tmpdir(), 'mariadb-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const common = [
    '--no-defaults',
    `--datadir=${folder}/data`,
    `--user=${userInfo().username}`,
    '--innodb-log-file-size=8M',
  ];
  execFileSync(find('mariadb-install-db'), [...common, '--auth-root-authentication-method=normal'], {
    stdio: 'pipe',
  });

  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as any;
  await once(probe.close(), 'close');
  const address = ['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${folder}/socket`];
  const server = spawn(find('mariadbd'), [...common, ...address, '--innodb-flush-log-at-trx-commit=0']);
  const closed = once(server, 'close');
  onTestFinished(async () => void (server.kill(), await closed));
  let log = '';
  await new Promise<void>((resolve, reject) => {
    server.stderr.on('data', (chunk) => /ready for connections/.test((log += chunk)) && resolve());
    void closed.then(() => reject(new Error(`MariaDB exited:\n${log}`)));
  });
  return `mysql://root@127.0.0.1:${port}/test`;
}
