import { SEED } from '../properties/cases.js';
import { expectAgreement, type Database, type Orm } from './agreement.js';
import { COLUMN_CHECKS } from './columns.js';
import { openDrizzle, openSql } from './drizzle-and-sql.js';
import { openPrisma } from './prisma.js';
import { generateSchema, type Schema } from './schema.js';
import { openTypeOrm } from './typeorm.js';

const ORMS: Record<string, (name: string, schema: Schema, database: Database) => Promise<Orm>> = {
  'TypeORM 1': (_name, ...rest) => openTypeOrm('typeorm', ...rest),
  'TypeORM 0.3': (_name, ...rest) => openTypeOrm('typeorm-0.3', ...rest),
  Prisma: openPrisma,
  Drizzle: (_name, ...rest) => openDrizzle(...rest),
  'plain SQL': (_name, ...rest) => openSql(...rest),
};

const DATABASES = ['pglite', 'sqlite', 'postgres', 'mariadb'];

/** The fixed cases, and the property for each ORM. Each pair of a database and an ORM gets a schema of its own. */
export const agreements = (name: string) => [...COLUMN_CHECKS, ...properties(name)];

const properties = (name: string) =>
  Object.entries(ORMS).map(([title, open], index): [string, (database: Database) => Promise<void>] => [
    `${title} agrees with the model`,
    async (database) => {
      const seed = Number(process.env.SCHEMA_SEED ?? SEED) + DATABASES.indexOf(name) * 10 + index;
      const schema = generateSchema(seed);
      const orm = await open(name, schema, database);
      await expectAgreement(orm, schema, database, seed).finally(() => orm.close());
    },
  ]);

/** For a server that lasts for one test. */
export async function runAll(checks: ReturnType<typeof agreements>, database: Database) {
  for (const [title, run] of checks) {
    await run(database).catch((cause) => {
      throw new Error(`Failed: ${title}: ${cause.cause?.message ?? cause.message}`, { cause });
    });
  }
}
