export const testRunner = 'one-process';

export const mutate = [
  'packages/core/src/{shared,caller,rules,methods,testing}/*.ts',
  'packages/core/src/policy/*.ts',
  'packages/core/src/{enforcer,testing}.ts',
  '!packages/core/src/policy/{query,sql-writer}.ts',
  '!packages/core/src/shared/single-copy.ts',
  '!packages/core/src/methods/served-request.ts',
];

// The property tests and policies.test.ts, which runs the compiler, are too slow to run for each mutant.
export const tests = [
  'packages/core/test/http.test.ts',
  'packages/core/test/audit.test.ts',
  'packages/core/test/methods/inheritance.test.ts',
  'packages/core/test/context.test.ts',
  'packages/core/test/methods/secure.test.ts',
  'packages/core/test/methods/served-handlers.test.ts',
  'packages/core/test/methods/token-rules.test.ts',
  'packages/core/test/methods/combined-rules.test.ts',
  'packages/core/test/mistaken-input.test.ts',
  'packages/core/test/callers.test.ts',
  'packages/core/test/policy-decisions.test.ts',
  'packages/core/test/policy-relations.test.ts',
  'packages/core/test/policy-find.test.ts',
  'packages/core/test/policy-fields.test.ts',
  'packages/core/test/policy-edges.test.ts',
  'packages/core/test/methods/securer.test.ts',
  'packages/core/test/mock-callers.test.ts',
  'packages/core/test/enforcer.test.ts',
  'packages/core/test/predicates.test.ts',
  'packages/core/test/methods/access.test.ts',
  'packages/core/test/methods/spring.test.ts',
  'packages/core/test/begin.test.ts',
  'packages/core/test/methods/node-streams.test.ts',
  'packages/core/test/methods/stream-relays.test.ts',
  'packages/core/test/methods/own-caller.test.ts',
  'packages/core/test/methods/further-rules.test.ts',
  'packages/core/test/role-hierarchy.test.ts',
  'packages/core/test/hierarchy-files.test.ts',
  'packages/core/test/expanded-roles.test.ts',
  'packages/core/test/methods/streams.test.ts',
];
