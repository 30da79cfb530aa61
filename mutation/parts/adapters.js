export const project = 'core';

export const mutate = [
  'packages/core/src/{sql,mongo,prisma,drizzle,typeorm}.ts',
  'packages/core/src/policy/{query,sql-writer}.ts',
  'packages/core/src/policy/typeorm/*.ts',
];

// Each mutant gets a new worker, which loads its ORM anew. So the first files load one ORM each.
export const tests = [
  'packages/core/test/adapters/mongo-conditions.test.ts',
  'packages/core/test/adapters/sql-conditions.test.ts',
  'packages/core/test/adapters/drizzle-conditions.test.ts',
  'packages/core/test/adapters/prisma-conditions.test.ts',
  'packages/core/test/adapters/typeorm-conditions.test.ts',
  'packages/core/test/adapters/typeorm-old-versions.test.ts',
  'packages/core/test/adapters/mongo.test.ts',
  'packages/core/test/adapters/inputs.test.ts',
  'packages/core/test/relations/adapters.test.ts',
  'packages/core/test/relations/columns.test.ts',
  'packages/core/test/relations/mongo.test.ts',
  'packages/core/test/relations/sqlite.test.ts',
];
