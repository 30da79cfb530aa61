export const project = 'core';

export const mutate = [
  'packages/core/src/{shared,caller,rules,methods,testing}/*.ts',
  'packages/core/src/policy/*.ts',
  'packages/core/src/{enforcer,testing}.ts',
  '!packages/core/src/shared/single-copy.ts',
  '!packages/core/src/methods/served-request.ts',
];

export const tests = [
  'packages/core/test/http.test.ts',
  'packages/core/test/methods/node-streams.test.ts',
  'packages/core/test/audit.test.ts',
  'packages/core/test/methods/inheritance.test.ts',
  'packages/core/test/methods/spring.test.ts',
  'packages/core/test/context.test.ts',
  'packages/core/test/methods/secure.test.ts',
  'packages/core/test/predicates.test.ts',
  'packages/core/test/methods/access.test.ts',
  'packages/core/test/begin.test.ts',
  'packages/core/test/methods/own-caller.test.ts',
  'packages/core/test/enforcer.test.ts',
  'packages/core/test/properties/bearer.test.ts',
  'packages/core/test/methods/streams.test.ts',
  'packages/core/test/role-hierarchy.test.ts',
  'packages/core/test/methods/further-rules.test.ts',
  'packages/core/test/properties/enforcer.test.ts',
  'packages/core/test/properties/decorators.test.ts',
  'packages/core/test/policies.test.ts',
  'packages/core/test/properties/role-hierarchy.test.ts',
];
