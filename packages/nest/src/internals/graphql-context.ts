import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { HttpServer } from '@nestjs/common';
import { lineage, type Method } from '@rest-security/core/internal';

/** Holds the request or the connection that a context was made for. */
export const MADE_FOR = Symbol('rest-security request of the context');
/** By Node's own request. */
export const responses = new WeakMap<object, ServerResponse>();

type Context = { req?: unknown };

const separated = new WeakSet<object>();

/**
 * Makes the result of an app's `context` option remember what it was made for. An object that operations share is copied
 * for each: Nest 11 sets `req` only on a context that has none, so it would keep its first caller for everyone.
 */
export function separateContexts(options: { context?: unknown }): void {
  const given = options.context;
  if (!given || separated.has(given)) return;
  // For each context that has been used, whether the app gave it a `req`.
  const used = new WeakMap<object, boolean>();
  options.context = async (...args: Context[]): Promise<Context> => {
    const found = Object(
      (typeof given === 'function' ? await (given as Method)(...args) : given) ?? {},
    ) as Context;
    const isNew = found !== given && !used.has(found) && Object.isExtensible(found);
    if (!used.has(found)) used.set(found, 'req' in found);
    const context = isNew ? found : copyOf(found, used.get(found) === true);
    return Object.assign(context, { [MADE_FOR]: args[0]?.req ?? args[0] });
  };
  separated.add(options.context as object);
}

/** No getter is run. A class with `#private` members gets the original as `this`, because a copy cannot have them. */
function copyOf(context: Context, keepsRequest: boolean): Context {
  const fields: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(context as object);
  delete fields[MADE_FOR];
  if (!keepsRequest) delete fields.req;
  const prototype = Object.getPrototypeOf(context) as object | null;
  const isPrivate = lineage(prototype).some(({ constructor }) => String(constructor).includes('this.#'));
  const forwarding: ProxyHandler<object> = {
    get(target, key) {
      const value: unknown = Reflect.get(target, key, context);
      return typeof value === 'function' && key !== 'constructor' ? (value as Method).bind(context) : value;
    },
  };
  return Object.create(
    isPrivate && prototype ? new Proxy(Object.create(prototype) as object, forwarding) : prototype,
    fields,
  ) as Context;
}

/** On Fastify, a resolver's request does not lead to its response, which tells when the reply has been sent. */
export function linkResponses(adapter: HttpServer): void {
  if (adapter.getType() !== 'fastify') return;
  (adapter.getHttpServer() as Server).prependListener(
    'request',
    (request: IncomingMessage, response: ServerResponse) => responses.set(request, response),
  );
}
