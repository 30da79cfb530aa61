export const project = 'nest12';

export const incremental = true;

export const mutate = [
  'packages/core/src/methods/served-request.ts',
  'packages/nest/src/request/{request-guard,authenticator,nest-request,handlers,interceptors}.ts',
  'packages/nest/src/transports/federation.ts',
];

export const tests = [
  'packages/nest/test/libraries/queues.test.ts',
  'packages/nest/test/report.test.ts',
  'packages/nest/test/libraries/throttler.test.ts',
  'packages/nest/test/testing.test.ts',
  'packages/nest/test/other-sign-ins.test.ts',
  'packages/nest/test/module.test.ts',
  'packages/nest/test/libraries/errors.test.ts',
  'packages/nest/test/libraries/cache.test.ts',
  'packages/nest/test/libraries/cqrs.test.ts',
  'packages/nest/test/libraries/generated-routes.test.ts',
  'packages/nest/test/openapi.test.ts',
  'packages/nest/test/start-up-checks.test.ts',
  'packages/nest/test/properties/cookie.test.ts',
  'packages/nest/test/libraries/validation.test.ts',
  'packages/nest/test/websockets.test.ts',
  'packages/nest/test/openid-provider.test.ts',
  'packages/nest/test/other-transports.test.ts',
  'packages/nest/test/libraries/cls.test.ts',
  'packages/nest/test/own-users.test.ts',
  'packages/nest/test/graphql-apps.test.ts',
  'packages/nest/test/introspection.test.ts',
  'packages/nest/test/resource-metadata.test.ts',
  'packages/nest/test/properties/schemes.test.ts',
  'packages/nest/test/providers.test.ts',
  'packages/nest/test/libraries/brokers.test.ts',
];
