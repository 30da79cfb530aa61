import type { ApplicationConfig } from '@nestjs/core';
import { describePredicate, type MethodRules } from '@rest-security/core/internal';
import { takesCaller } from '../decorators/current-user.decorator.js';
import { parametersOf } from '../discovery/endpoints.js';
import type { Handler } from '../discovery/handlers.js';
import { prototypeOf } from '../discovery/providers.js';
import { KEYS } from '../internals/metadata-keys.js';
import type { Warnings } from '../report/warnings.js';

/** Warns where Nest's `CacheInterceptor` would skip a rule, or give one caller's reply to another. */
export function checkCache(handler: Handler, app: ApplicationConfig, warnings: Warnings): void {
  const { rules } = handler;
  const caches = isCacheable(handler) ? interceptorsOf(handler, app).filter(cacheClassOf) : [];
  if (caches.length === 0) return;
  if (runsInCall(rules)) {
    warnings.add(
      'shared-cache',
      rules.label,
      `${rules.label}: CacheInterceptor answers without calling the method, so a cached reply skips its ` +
        'sameUser function, predicates and filters. Cache inside the method, or put the caller in the cache key.',
    );
  }
  const hasUsualKey = (cache: object): boolean =>
    Reflect.get(cache, 'trackBy') === Reflect.get(cacheClassOf(cache) ?? {}, 'trackBy');
  // A tenant in a header is no part of the URL, which is the usual key.
  const isPerCaller =
    Object.values(parametersOf(rules.holder, rules.key)).some(takesCaller) ||
    rules.sources.some(({ source }) => typeof source === 'object' && source.from === 'header');
  if (isPerCaller && caches.some(hasUsualKey)) {
    warnings.add(
      'shared-cache',
      rules.label,
      `${rules.label}: CacheInterceptor keeps one reply for all callers, but this handler takes the caller or a tenant's header, so one user can get ` +
        "another's reply. Override trackBy to put the caller in the cache key, or do not cache this handler.",
    );
  }
}

function runsInCall({ sources, further }: MethodRules): boolean {
  if (sources.some(({ source }) => typeof source === 'function')) return true;
  if (!further) return false;
  const { authorize, preAuthorize, ...others } = further;
  return (
    authorize.some(({ source }) => !source) ||
    !preAuthorize.every((predicate) => describePredicate(predicate).isAboutCaller) ||
    Object.values(others).some((rules) => rules.length > 0)
  );
}

function isCacheable({ method, endpoints }: Handler): boolean {
  return (
    endpoints.some(({ kind }) => kind === 'GET' || kind === 'ALL') ||
    Reflect.hasMetadata('cache_module:cache_key', method)
  );
}

/** Each as an instance, or as its prototype. */
function interceptorsOf({ owner, method }: Handler, app: ApplicationConfig): object[] {
  const own = [owner.holder.constructor, method].flatMap(
    (target) => (Reflect.getMetadata(KEYS.interceptors, target) ?? []) as object[],
  );
  const scoped = app.getGlobalRequestInterceptors().flatMap(({ metatype }) => metatype ?? []);
  return [...app.getGlobalInterceptors(), ...scoped, ...own].map(
    (interceptor) => prototypeOf(interceptor) ?? interceptor,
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
