import type { CanActivate } from '@nestjs/common';
import type { Module } from '@nestjs/core/injector/module.js';
import { parametersOf, type Method } from '../discovery/endpoints.js';
import type { SecuredClass } from '../discovery/handlers.js';
import { KEYS } from '../internals/metadata-keys.js';
import { TRANSPORTS } from '../transports/transports.js';

// A class's metadata is shared by every app in the process, so it names only this token.
// An app with SecurityModule provides its own guard under it; to any other it is inert.
class GuardSlot implements CanActivate {
  canActivate(): boolean {
    return true;
  }
}

/** Covers the handlers that a global guard misses: gateways on Nest 11, hybrid microservices, field resolvers. */
export function attachGuard({ holder, handlers }: SecuredClass, module: Module, guard: CanActivate): void {
  const all = [...handlers.values()];
  for (const { rules, method, endpoints } of all) {
    if (endpoints.some(({ kind }) => kind === 'Field' || kind === 'Reference'))
      keepOffFastPath(holder, rules.key, method);
  }
  if (!all.some(({ endpoints }) => endpoints.some(({ transport }) => TRANSPORTS[transport].hasMessages)))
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
