import type { ApplicationConfig } from '@nestjs/core';
import type { IdSource, MethodRules } from '@rest-security/core/internal';
import { cachesOf } from '../internals/enhancers.js';
import { namesTaken, parametersOf } from '../internals/parameters.js';
import { parameterNames } from '../internals/route-parser.js';
import type { Handler } from '../request/handlers.js';
import { takesCaller } from '../request/parameter-decorators.js';
import type { AppSecurity } from './app-security.js';
import type { Warnings } from './warnings.js';

/** A method's rule replaces its class's. This warns where that drops a check of whose data the call is about. */
export function checkReplacedRules(handler: Handler, app: AppSecurity): void {
  const { access, further, label } = handler.rules;
  if (access.kind === 'public' || access.kind === 'deny') return;
  const ofClass = app.securer.classRulesOf(handler.rules);
  const warn = (dropped: string, fix: string): void =>
    app.warnings.add(
      'rule-replaced',
      label,
      `${label}: its own rule replaces that of its class, so the class's ${dropped} is not checked. ${fix}.`,
    );

  for (const option of ['tenant', 'sameUser'] as const) {
    const source = ofClass.access?.[option];
    if (source && !access[option] && hasSource(handler, source, app))
      warn(option, `Repeat ${option} in the method's @Security`);
  }
  for (const { policy, action, source } of ofClass.authorize ?? []) {
    const isKept = further?.authorize.some(
      (own) => own.policy === policy && (!source || (own.source && isSame(own.source, source))),
    );
    if (!isKept && (!source || hasSource(handler, source, app)))
      warn(`@Authorize(${policy.name}, '${action}')`, 'Repeat it on the method');
  }
}

/** What a function reads is not known, so it may be the same row. */
function isSame(a: IdSource, b: IdSource): boolean {
  return typeof a === 'function' || typeof b === 'function' || (a.from === b.from && a.name === b.name);
}

function hasSource(handler: Handler, source: IdSource, { routes }: AppSecurity): boolean {
  const { holder, key } = handler.rules;
  if (typeof source === 'function')
    return handler.method.length > 0 || Object.keys(parametersOf(holder, key)).length > 0;
  if (source.from === 'header') return true;
  if (source.from === 'param') {
    const isRoute = handler.endpoints.some(({ transport }) => transport === 'http');
    return isRoute && routes.pathsOf(handler).some((path) => parameterNames(path).includes(source.name));
  }
  if (source.from !== 'arg' && namesTaken(holder, key, 'request').length > 0) return true;
  const names = namesTaken(holder, key, source.from === 'query' ? 'query' : 'body');
  return names.some((name) => name === undefined || name === source.name);
}

/** Warns where Nest's `CacheInterceptor` would skip a rule, or give one caller's reply to another. */
export function checkCache(handler: Handler, app: ApplicationConfig, warnings: Warnings): void {
  const { rules, method, endpoints, owner } = handler;
  const caches = cachesOf(
    owner.holder,
    method,
    endpoints.some(({ kind }) => kind === 'GET' || kind === 'ALL'),
    app,
  );
  if (caches.length === 0) return;
  if (runsInCall(rules)) {
    warnings.add(
      'shared-cache',
      rules.label,
      `${rules.label}: CacheInterceptor answers without calling the method, so a cached reply skips its ` +
        'rules on arguments and results. Cache inside the method.',
    );
  }
  // A tenant in a header is no part of the URL, which is the usual key.
  const isPerCaller =
    Object.values(parametersOf(rules.holder, rules.key)).some(takesCaller) ||
    rules.sources.some(({ source }) => typeof source === 'object' && source.from === 'header');
  if (isPerCaller && caches.some(({ hasUsualKey }) => hasUsualKey)) {
    warnings.add(
      'shared-cache',
      rules.label,
      `${rules.label}: CacheInterceptor keeps one reply for all callers, but this handler takes the caller or a tenant's header, so one user can get ` +
        "another's reply. Override trackBy to put the caller in the cache key, or do not cache this handler.",
    );
  }
}

function runsInCall({ steps }: MethodRules): boolean {
  return steps.some(({ needs, neverRefuses }) => needs !== 'request' && !neverRefuses);
}
