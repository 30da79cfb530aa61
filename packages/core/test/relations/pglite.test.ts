import { afterAll, beforeAll, it } from 'vitest';
import { agreements } from './each-orm.js';
import { startPglite } from './servers.js';

let database: Awaited<ReturnType<typeof startPglite>>;
beforeAll(async () => void (database = await startPglite()));
afterAll(() => database?.stop());

for (const [title, run] of agreements('pglite'))
  it(`on PGlite, ${title}`, { timeout: 120_000 }, () => run(database));
