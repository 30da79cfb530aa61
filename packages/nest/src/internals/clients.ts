// A client connects on first use, so its socket would keep that request's caller for every later reply.
// These patches make each reply run as whoever subscribed.
import { Module } from 'node:module';
import { join } from 'node:path';
import { lineage, relayObservable, type Method } from '@rest-security/core/internal';
import { isObservable } from 'rxjs';
import { patch } from './assumptions.js';
import { orElse, valuesIn } from './collections.js';
import type { OptionalPackages } from './optional-packages.js';
import { isObject, prototypeOf } from './providers.js';

const patched = new WeakSet<object>();

// A search through an app's objects stays quick, however much data they hold.
const MAX_DEPTH = 4;
const MAX_WIDTH = 100;

/** Patches the classes of one copy of @nestjs/microservices, because clients are often made outside the container. */
export function patchClientClasses({
  ClientProxy,
  ClientGrpcProxy,
}: NonNullable<OptionalPackages['microservices']>): void {
  patchOnce(prototypeOf(ClientProxy), 'ClientProxy');
  patchOnce(prototypeOf(ClientGrpcProxy), 'ClientGrpcProxy');
}

/** A library may have a copy of the package of its own. Its client is told by the methods of its class. */
export function patchIfClient(instance: object): void {
  for (const prototype of orElse(() => lineage(instance).slice(1), [])) {
    const has = (...keys: string[]): boolean => keys.every((key) => Object.hasOwn(prototype, key));
    if (has('send', 'emit', 'createObserver')) patchOnce(prototype, 'ClientProxy');
    if (has('getService', 'getClientByServiceName')) patchOnce(prototype, 'ClientGrpcProxy');
  }
}

/** Finds other copies: by the clients that these objects hold, and among the CommonJS modules. Node lists no ES modules. */
export function patchOtherCopies(objects: readonly object[]): void {
  const seen = new Set(objects);
  for (let depth = 0, level = objects; depth < MAX_DEPTH; depth++) {
    level = level.flatMap(firstObjectsIn).filter((next) => !seen.has(next) && seen.add(next));
  }
  seen.forEach(patchIfClient);
  // Webpack puts `undefined` in place of a call of an imported `createRequire` whose argument it cannot work out.
  const { cache } = Module.createRequire(join(process.cwd(), 'app.js'));
  for (const [file, module] of Object.entries(cache ?? {})) {
    if (/@nestjs[\\/]microservices[\\/]index\.js$/.test(file) && module?.loaded)
      patchClientClasses(module.exports as Parameters<typeof patchClientClasses>[0]);
  }
}

function firstObjectsIn(holder: object): object[] {
  const found = [];
  let count = 0;
  for (const value of ArrayBuffer.isView(holder) ? [] : valuesIn(holder)) {
    if (isObject(value)) found.push(value);
    if (++count === MAX_WIDTH) break;
  }
  return found;
}

function patchOnce(prototype: object | undefined, name: 'ClientProxy' | 'ClientGrpcProxy'): void {
  if (prototype && patched.has(prototype)) return;
  if (name === 'ClientProxy') patch(prototype, name, 'send', keepingCaller);
  else {
    patch<Method>(
      prototype,
      name,
      'createServiceMethod',
      (create) =>
        function (...args) {
          return keepingCaller(create.apply(this, args) as Method);
        },
    );
  }
  patched.add(prototype as object);
}

function keepingCaller(send: Method): Method {
  return function (...args) {
    const reply = send.apply(this, args);
    return isObservable(reply) ? relayObservable(reply) : reply;
  };
}
