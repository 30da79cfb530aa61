import { expect, it } from 'vitest';
import { missingPrograms, startPostgres } from '../../04-nest-custom-store/test/servers.js';
import { runExample, trySuggestions } from '../../test/run-example.js';

it('answers its suggested commands on PGlite', async () => {
  const { output } = await runExample('06-project-tracker');
  expect(await trySuggestions(output())).toHaveLength(9);
});

it.skipIf(missingPrograms.includes('postgres') && !process.env.REQUIRE_SERVERS)(
  'answers them on PostgreSQL',
  async () => {
    const { output } = await runExample('06-project-tracker', { DATABASE_URL: await startPostgres() });
    expect(await trySuggestions(output())).toHaveLength(9);
  },
);
