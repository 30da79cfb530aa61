import type * as Microservices from '@nestjs/microservices';
import type * as Websockets from '@nestjs/websockets';
import { assume } from './assumptions.js';
import { keyOf, KEYS, leftBy, MARK, numberOf, NUMBERS } from './metadata-keys.js';

export interface OptionalPackages {
  microservices?: typeof Microservices;
  websockets?: typeof Websockets;
}

/** Those that are installed, once `loadOptionalPackages` has finished. Nest loads the same two at start-up. */
export const optional: OptionalPackages = {};

// Each import stands directly in a `try`, which is how a bundler knows that it may be missing.
export async function loadOptionalPackages(): Promise<void> {
  try {
    optional.microservices = await import('@nestjs/microservices');
  } catch {
    // An app without it has no message handlers.
  }
  try {
    optional.websockets = await import('@nestjs/websockets');
  } catch {
    // An app without it has no gateways.
  }
  learnOptionalKeys(optional);
}

function learnOptionalKeys({ microservices, websockets }: OptionalPackages): void {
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
    KEYS.isGateway = keyOf('@WebSocketGateway', gateway, true);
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
