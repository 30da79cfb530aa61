import { bundledNest } from '../bundled-nest.js';

export const project = 'nest12';

export const incremental = true;

export const mutate = [
  'packages/core/src/methods/served-request.ts',
  'packages/nest/src/request/{request-guard,authenticator,nest-request,handlers,interceptors}.ts',
  'packages/nest/src/transports/federation.ts',
];

// The other files start an app on each transport, which takes too long for each mutant.
export const tests = [
  'packages/nest/test/guard-and-wrapper.test.ts',
  'packages/nest/test/finding-the-caller.test.ts',
  'packages/nest/test/finding-the-handler.test.ts',
  'packages/nest/test/course-of-a-message.test.ts',
  'packages/nest/test/end-of-a-route.test.ts',
  'packages/nest/test/callers-of-a-socket.test.ts',
  'packages/nest/test/signed-cookie-platforms.test.ts',
  'packages/nest/test/checked-parents.test.ts',
];

export const plugins = [
  bundledNest([
    '@nestjs/common',
    '@nestjs/core',
    '@nestjs/core/exceptions/exceptions-handler.js',
    '@nestjs/core/exceptions/external-exceptions-handler.js',
    '@nestjs/core/helpers/execution-context-host.js',
    '@nestjs/core/helpers/external-context-creator.js',
    '@nestjs/core/injector/container.js',
    '@nestjs/core/injector/injector.js',
    '@nestjs/core/injector/instance-loader.js',
    '@nestjs/core/injector/instance-wrapper.js',
    '@nestjs/core/injector/module.js',
    '@nestjs/core/interceptors/interceptors-consumer.js',
    '@nestjs/core/router/route-path-factory.js',
    '@nestjs/apollo',
    '@nestjs/graphql',
    '@nestjs/microservices',
    '@nestjs/platform-express',
    '@nestjs/platform-fastify',
    '@nestjs/platform-ws',
    '@nestjs/websockets',
    'rxjs',
  ]),
];
