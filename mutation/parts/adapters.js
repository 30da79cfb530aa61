export const project = 'core';

export const mutate = [
  'packages/core/src/{sql,mongo,prisma,drizzle,typeorm}.ts',
  'packages/core/src/policy/typeorm/*.ts',
];

export const tests = [
  'packages/core/test/adapters/inputs.test.ts',
  'packages/core/test/adapters/mongo.test.ts',
  'packages/core/test/adapters/typeorm-writes.test.ts',
  'packages/core/test/adapters/typeorm-relations.test.ts',
  'packages/core/test/adapters/sqlite.test.ts',
  'packages/core/test/adapters/pglite.test.ts',
];
