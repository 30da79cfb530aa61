import type { CanActivate } from '@nestjs/common';
import type { ApplicationConfig } from '@nestjs/core';
import { methodsOf, type Method } from '@rest-security/core/internal';
import { endpointsOf } from './endpoints.js';
import { KEYS } from './metadata-keys.js';
import { parametersOf } from './parameters.js';
import { prototypeOf, type AppModule } from './providers.js';

// A class's metadata is shared by every app in the process, so it names only this token.
// An app with SecurityModule provides its own guard under it; to any other it is inert.
class GuardSlot implements CanActivate {
  canActivate(): boolean {
    return true;
  }
}

/** Covers the handlers that a global guard misses: gateways on Nest 11, hybrid microservices, field resolvers. */
export function attachGuard(holder: object, module: AppModule, guard: CanActivate): void {
  const all = [...methodsOf(holder)].map(([key, { method }]) => ({
    key,
    method,
    endpoints: endpointsOf(holder, key, method),
  }));
  for (const { key, method, endpoints } of all)
    if (endpoints.some(({ kind }) => kind === 'Field' || kind === 'Reference'))
      keepOffFastPath(holder, key, method);
  if (
    !all.some(({ endpoints }) => endpoints.some(({ transport }) => transport === 'ws' || transport === 'rpc'))
  )
    return;

  const others = (Reflect.getMetadata(KEYS.guards, holder.constructor) ?? []) as unknown[];
  if (!others.includes(GuardSlot))
    Reflect.defineMetadata(KEYS.guards, [GuardSlot, ...others], holder.constructor);
  // After an earlier app, Nest has found the slot in the metadata itself, and would make the inert class over a new record.
  const slot = { provide: GuardSlot, useValue: guard };
  const found = module.injectables.get(GuardSlot);
  if (found) found.mergeWith(slot);
  else module.addInjectable(slot, 'guard');
}

const passThrough = (_field: unknown, next: () => unknown): unknown => next();

/** Nest calls a field resolver with no parameter decorators directly, unless it has middleware. */
function keepOffFastPath(holder: object, key: PropertyKey, method: Method): void {
  const middleware = Reflect.getMetadata(KEYS.fieldMiddleware, method) as unknown[] | undefined;
  if (Object.keys(parametersOf(holder, key)).length === 0 && !middleware?.length) {
    Reflect.defineMetadata(KEYS.fieldMiddleware, [passThrough], method);
  }
}

/** Those from `@UseInterceptors` on a handler and on its class. `holder` is an instance or a prototype. */
export function ownInterceptorsOf(holder: object, method: object): object[] {
  return [holder.constructor, method].flatMap(
    (target) => (Reflect.getMetadata(KEYS.interceptors, target) ?? []) as object[],
  );
}

/** For each `CacheInterceptor` that may answer for a handler, whether it has Nest's own cache key, which is the URL. */
export function cachesOf(
  holder: object,
  method: object,
  isGet: boolean,
  app: ApplicationConfig,
): { hasUsualKey: boolean }[] {
  if (!isGet && !Reflect.hasMetadata('cache_module:cache_key', method)) return [];
  const scoped = app.getGlobalRequestInterceptors().flatMap(({ metatype }) => metatype ?? []);
  return [...app.getGlobalInterceptors(), ...scoped, ...ownInterceptorsOf(holder, method)].flatMap(
    (given) => {
      const interceptor = prototypeOf(given) ?? given;
      const base = cacheClassOf(interceptor);
      return base
        ? { hasUsualKey: Reflect.get(interceptor, 'trackBy') === Reflect.get(base, 'trackBy') }
        : [];
    },
  );
}

/** The prototype of Nest's class, told by its methods, because a bundler renames classes. */
function cacheClassOf(interceptor: object): object | undefined {
  const parent = Object.getPrototypeOf(interceptor) as object | null;
  const isCache = ['intercept', 'trackBy', 'isRequestCacheable'].every((name) =>
    Object.hasOwn(interceptor, name),
  );
  return (parent && cacheClassOf(parent)) ?? (isCache ? interceptor : undefined);
}
