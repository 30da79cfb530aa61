import { it } from 'vitest';
import { agreements } from './each-orm.js';

for (const [title, run] of agreements('sqlite'))
  it(`on SQLite, ${title}`, { timeout: 120_000 }, () => run({ dialect: 'sqlite' }));
