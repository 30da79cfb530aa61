// Nest's metadata keys. Each key is learned by applying the decorator to a class of ours.
import * as common from '@nestjs/common';
import { RouterModule } from '@nestjs/core';
import { assume } from './assumptions.js';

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
  isGateway: 'websockets:is_gateway',
  gatewayOptions: 'websockets:gateway_options',
  // GraphQL's decorators would add our class to the app's schema, so these are compared with the exported constants.
  resolverType: 'graphql:resolver_type',
  resolverName: 'graphql:resolver_name',
  resolveField: 'graphql:resolve_property',
  resolveReference: 'graphql:resolve_reference',
  fieldMiddleware: 'graphql:field_resolver_middleware',
  graphqlOptions: 'GqlModuleOptions',
};

/** Nest's numbers for parameter decorators, and for `@EventPattern`. GraphQL's `@Args()` has the same number as `@Body()`. */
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

export const MARK = 'rest-security';

/** Applies a decorator to a new class, its method or that method's parameter, and gives the metadata that it left. */
export function leftBy(decorator: unknown, place: 'class' | 'method' | 'parameter'): [string, unknown][] {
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
export function keyOf(name: string, metadata: [string, unknown][], value: unknown = MARK): string {
  const holds = (found: unknown): boolean =>
    found === value || (typeof found === 'object' && found !== null && Object.values(found).some(holds));
  const [entry, ...others] = metadata.filter(([, found]) => holds(found));
  assume(entry && others.length === 0, `${name} to leave its argument in one metadata key`);
  return entry[0];
}

export function numberOf(name: string, decorator: unknown): number {
  const parameters = new Map(leftBy(decorator, 'parameter')).get(KEYS.parameters) ?? {};
  const [[source = '', found] = []] = Object.entries(parameters as Record<string, { index?: number }>);
  assume(/^\d+:0$/.test(source) && found?.index === 0, `${name} to leave its number and its position`);
  return parseInt(source);
}

let isLearned = false;

export function learnKeys(): void {
  if (isLearned) return;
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
  isLearned = true;
}

/** The key ends with the app's id, which is left empty here. */
function mountedAtMark(module: common.Type): void {
  const modules = Object.assign(new Map(), { applicationId: '' });
  new RouterModule(modules as never, [{ path: MARK, module }]);
}
