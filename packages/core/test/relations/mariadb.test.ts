import { it } from 'vitest';
import { agreements, runAll } from './each-orm.js';
import { hasMariaDb, startMariaDb } from './servers.js';

const test = it.skipIf(!hasMariaDb && !process.env.REQUIRE_SERVERS);

test('on a MariaDB server, each ORM agrees with the model', { timeout: 300_000 }, async () => {
  await runAll(agreements('mariadb'), { dialect: 'mysql', url: await startMariaDb() });
});
