import { RequestMethod } from '@nestjs/common';
import { methodsOf, type Method } from '@rest-security/core/internal';
import { KEYS, NUMBERS } from './metadata-keys.js';
import { namesTaken } from './parameters.js';

/** Nest's context types. */
export type TransportName = 'http' | 'graphql' | 'ws' | 'rpc';

/** One way in which Nest calls a method. */
export interface Endpoint {
  readonly transport: TransportName;
  /** The HTTP method; `Query`, `Mutation`, `Subscription` or `Field`; `Message`, `Event` or `gRPC`. */
  readonly kind: string;
  /** The field, message or pattern. A route's path depends on the app, and is not here. */
  readonly name?: string;
  readonly isEventStream?: boolean;
  /** The handler writes its reply itself, so what it returns is not what the client gets. */
  readonly repliesItself?: boolean;
}

const ROOT_TYPES: readonly unknown[] = ['Query', 'Mutation', 'Subscription'];

function takes(holder: object, key: string, ...kinds: (keyof typeof NUMBERS)[]): boolean {
  return kinds.some((kind) => namesTaken(holder, key, kind).length > 0);
}

/** Reads what Nest's decorators left. */
export function endpointsOf(holder: object, key: PropertyKey, method: Method): Endpoint[] {
  if (typeof holder.constructor !== 'function' || typeof key !== 'string') return [];
  const read = (name: string): unknown => Reflect.getMetadata(name, method);
  const isController = Reflect.hasMetadata(KEYS.path, holder.constructor);
  return [
    ...(isController && read(KEYS.path) !== undefined ? [route(holder, key, read)] : []),
    ...((read(KEYS.pattern) ?? []) as unknown[]).map((pattern) => message(pattern, read)),
    ...(read(KEYS.messageMapping) ? [socketMessage(holder, key, read)] : []),
    ...resolver(holder, key, read),
  ];
}

export function endpointsOfClass(holder: object): Endpoint[] {
  return [...methodsOf(holder)].flatMap(([key, { method }]) => endpointsOf(holder, key, method));
}

type Read = (name: string) => unknown;

function route(holder: object, key: string, read: Read): Endpoint {
  return {
    transport: 'http',
    kind: RequestMethod[read(KEYS.method) as RequestMethod],
    isEventStream: read(KEYS.eventStream) === true,
    repliesItself:
      takes(holder, key, 'response', 'next') &&
      !Reflect.getMetadata(KEYS.passthrough, holder.constructor, key),
  };
}

function socketMessage(holder: object, key: string, read: Read): Endpoint {
  const options = Reflect.getMetadata(KEYS.gatewayOptions, holder.constructor) as
    { namespace?: unknown } | undefined;
  const name = [options?.namespace ?? [], read(KEYS.message)].flat().map(textOf).join(' ');
  return { transport: 'ws', kind: 'Message', name, repliesItself: takes(holder, key, 'ack') };
}

function message(pattern: unknown, read: Read): Endpoint {
  const { service, rpc, streaming } = (pattern ?? {}) as {
    service?: string;
    rpc?: string;
    streaming?: string;
  };
  if (streaming)
    return {
      transport: 'rpc',
      kind: 'gRPC',
      name: `${service}.${rpc}`,
      repliesItself: streaming === 'pt_stream',
    };
  return {
    transport: 'rpc',
    kind: read(KEYS.handlerType) === NUMBERS.event ? 'Event' : 'Message',
    name: textOf(pattern),
  };
}

function resolver(holder: object, key: string, read: Read): Endpoint[] {
  const type = (read(KEYS.resolverType) ?? Reflect.getMetadata(KEYS.resolverType, holder.constructor)) as
    string | undefined;
  const name = (read(KEYS.resolverName) ?? key) as string;
  // A federation gateway fetches whole entities through a reference resolver, as through a query.
  if (read(KEYS.resolveReference)) return [{ transport: 'graphql', kind: 'Reference', name: type }];
  if (ROOT_TYPES.includes(type)) return [{ transport: 'graphql', kind: type as string, name }];
  return read(KEYS.resolveField) ? [{ transport: 'graphql', kind: 'Field', name: `${type}.${name}` }] : [];
}

function textOf(pattern: unknown): string {
  return typeof pattern === 'string' || pattern instanceof RegExp ? String(pattern) : JSON.stringify(pattern);
}
