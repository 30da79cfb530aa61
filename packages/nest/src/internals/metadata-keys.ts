// Where Nest's decorators leave what they know. Each key is learned by applying the decorator to a class of ours.
import * as common from '@nestjs/common';
import { RouterModule } from '@nestjs/core';
import { assume } from './assumptions.js';
import { proveClasses } from './class-proof.js';
import type { OptionalPackages } from './optional-packages.js';

/** The keys of optional packages keep these values if we cannot import the package, although an app's library may. */
export const KEYS = {
  path: '',
  method: '',
  version: '',
  host: '',
  modulePath: '',
  eventStream: '',
  guards: '',
  interceptors: '',
  scope: '',
  parameters: '',
  passthrough: '',
  pattern: 'microservices:pattern',
  handlerType: 'microservices:handler_type',
  messageMapping: 'websockets:message_mapping',
  message: 'message',
  gatewayOptions: 'websockets:gateway_options',
  // GraphQL's decorators would add our class to the app's schema, so these are compared with the exported constants.
  resolverType: 'graphql:resolver_type',
  resolverName: 'graphql:resolver_name',
  resolveField: 'graphql:resolve_property',
  resolveReference: 'graphql:resolve_reference',
  fieldMiddleware: 'graphql:field_resolver_middleware',
  graphqlOptions: 'GqlModuleOptions',
};

/** Nest's numbers for parameter decorators, and for `@EventPattern`. GraphQL's `@Args()` shares that of `@Body()`. */
export const NUMBERS = {
  request: 0,
  response: 1,
  next: 2,
  body: 3,
  query: 4,
  param: 5,
  header: 6,
  ack: 13,
  event: 2,
};

const MARK = 'rest-security';

/** Applies a decorator to a new class, its method or that method's parameter, and gives the metadata that it left. */
function leftBy(decorator: unknown, place: 'class' | 'method' | 'parameter'): [string, unknown][] {
  class Sample {
    method(): void {}
  }
  const descriptor = Object.getOwnPropertyDescriptor(Sample.prototype, 'method') as { value: object };
  const args = {
    class: [Sample],
    method: [Sample.prototype, 'method', descriptor],
    parameter: [Sample.prototype, 'method', 0],
  };
  Reflect.apply(decorator as () => void, undefined, args[place]);
  const target = place === 'method' ? descriptor.value : Sample;
  const property = (place === 'parameter' ? 'method' : undefined) as string;
  return Reflect.getOwnMetadataKeys(target, property).map((key: string) => [
    key,
    Reflect.getOwnMetadata(key, target, property),
  ]);
}

/** The one key that holds this value, itself or in a list or an object. */
function keyOf(name: string, metadata: [string, unknown][], value: unknown = MARK): string {
  const holds = (found: unknown): boolean =>
    found === value || (typeof found === 'object' && found !== null && Object.values(found).some(holds));
  const [entry, ...others] = metadata.filter(([, found]) => holds(found));
  assume(entry && others.length === 0, `${name} to leave its argument in one metadata key`);
  return entry[0];
}

function numberOf(name: string, decorator: unknown): number {
  const parameters = new Map(leftBy(decorator, 'parameter')).get(KEYS.parameters) ?? {};
  const [[source = '', found] = []] = Object.entries(parameters as Record<string, { index?: number }>);
  assume(/^\d+:0$/.test(source) && found?.index === 0, `${name} to leave its number and its position`);
  return parseInt(source);
}

export function learnKeys(): void {
  proveClasses();
  const { Controller, Injectable, Patch, RequestMethod, Res, Scope, Sse, UseGuards, UseInterceptors } =
    common;
  class Enhancer {}
  const [route, controller] = [
    leftBy(Patch(MARK), 'method'),
    leftBy(Controller({ path: MARK, host: 'host', version: '1' }), 'class'),
  ];
  Object.assign(KEYS, {
    path: keyOf('@Patch', route),
    method: keyOf('@Patch', route, RequestMethod.PATCH),
    version: keyOf('@Version', leftBy(common.Version(MARK), 'method')),
    host: keyOf('@Controller', controller, 'host'),
    modulePath: keyOf('RouterModule', leftBy(mountedAtMark, 'class'), `/${MARK}`),
    eventStream: keyOf('@Sse', leftBy(Sse(), 'method'), true),
    guards: keyOf('@UseGuards', leftBy(UseGuards(Enhancer), 'class'), Enhancer),
    interceptors: keyOf('@UseInterceptors', leftBy(UseInterceptors(Enhancer), 'class'), Enhancer),
    scope: keyOf('@Injectable', leftBy(Injectable({ scope: Scope.REQUEST }), 'class'), Scope.REQUEST),
    parameters: keyOf('@Param', leftBy(common.Param(MARK), 'parameter')),
    passthrough: keyOf('@Res', leftBy(Res({ passthrough: true }), 'parameter'), true),
  });
  assume(
    keyOf('@Controller', controller) === KEYS.path && keyOf('@Controller', controller, '1') === KEYS.version,
    'a controller and its routes to use the same metadata keys',
  );
  Object.assign(NUMBERS, {
    request: numberOf('@Req', common.Req()),
    response: numberOf('@Res', Res()),
    next: numberOf('@Next', common.Next()),
    body: numberOf('@Body', common.Body()),
    query: numberOf('@Query', common.Query()),
    param: numberOf('@Param', common.Param()),
    header: numberOf('@Headers', common.Headers()),
  });
  // Core reads these too.
  const { request, body, query, param, header } = NUMBERS;
  assume(
    [KEYS.path, KEYS.parameters, request, body, query, param, header].join() ===
      'path,__routeArguments__,0,3,4,5,6',
    "the metadata keys 'path' and '__routeArguments__'",
  );
}

/** The key ends with the app's id, which is left empty here. */
function mountedAtMark(module: common.Type): void {
  const modules = Object.assign(new Map(), { applicationId: '' });
  new RouterModule(modules as never, [{ path: MARK, module }]);
}

export function learnOptionalKeys({ microservices, websockets }: OptionalPackages): void {
  if (microservices) {
    const [message, event] = [microservices.MessagePattern(MARK), microservices.EventPattern(MARK)].map(
      (decorator) => leftBy(decorator, 'method'),
    ) as [[string, unknown][], [string, unknown][]];
    KEYS.pattern = keyOf('@MessagePattern', message);
    assume(Array.isArray(new Map(message).get(KEYS.pattern)), '@MessagePattern to leave a list of patterns');
    const type = event.find(
      ([key, value]) => typeof value === 'number' && new Map(message).get(key) !== value,
    );
    assume(type, '@EventPattern to leave a number that @MessagePattern does not');
    [KEYS.handlerType, NUMBERS.event] = type as [string, number];
  }
  if (websockets) {
    const message = leftBy(websockets.SubscribeMessage(MARK), 'method');
    KEYS.message = keyOf('@SubscribeMessage', message);
    KEYS.messageMapping = keyOf('@SubscribeMessage', message, true);
    const gateway = leftBy(websockets.WebSocketGateway({ namespace: MARK }), 'class');
    KEYS.gatewayOptions = keyOf('@WebSocketGateway', gateway);
    assume(
      keyOf('@WebSocketGateway', gateway, true) === 'websockets:is_gateway',
      "the metadata key 'websockets:is_gateway'",
    );
    // Nest 11.0 has no @Ack().
    const { Ack } = websockets as { Ack?: () => unknown };
    if (Ack) NUMBERS.ack = numberOf('@Ack', Ack());
  }
}

/** Call it only for an app that uses GraphQL. */
export async function proveGraphqlKeys(): Promise<void> {
  // In a variable, so that a bundler does not pull GraphQL into an app that has none.
  const name = '@nestjs/graphql';
  const graphql = (await import(/* webpackIgnore: true */ /* @vite-ignore */ name).catch(() => undefined)) as
    Record<string, unknown> | undefined;
  const constants = {
    RESOLVER_TYPE_METADATA: KEYS.resolverType,
    RESOLVER_NAME_METADATA: KEYS.resolverName,
    RESOLVER_PROPERTY_METADATA: KEYS.resolveField,
    RESOLVER_REFERENCE_METADATA: KEYS.resolveReference,
    FIELD_RESOLVER_MIDDLEWARE_METADATA: KEYS.fieldMiddleware,
    GRAPHQL_MODULE_OPTIONS: KEYS.graphqlOptions,
    PARAM_ARGS_METADATA: KEYS.parameters,
  };
  for (const [constant, key] of graphql ? Object.entries(constants) : [])
    assume(graphql?.[constant] === key, `${name} to export ${constant} as '${key}'`);
}
