import type { ApplicationConfig } from '@nestjs/core';
import { methodsOf, Securer, type IdSource, type MethodRules } from '@rest-security/core/internal';
import { argumentNames } from '../internals/parameters.js';
import { parameterNames } from '../internals/route-parser.js';
import type { Routes } from '../internals/routes.js';
import type { Handler, SecuredClass } from '../request/handlers.js';
import { acceptedBy } from '../request/schemes.js';
import { TRANSPORTS } from '../transports/transports.js';
import type { AppSecurity } from './app-security.js';
import { checkCache, checkReplacedRules } from './rule-warnings.js';

/** Throws for a rule that could never hold where it stands, and warns of one that may be skipped. */
export function checkRules(app: AppSecurity, config: ApplicationConfig): void {
  const { inventory, routes, warnings } = app;
  for (const { rules, hasHandlers } of inventory.methods()) checkMethod(rules, hasHandlers);
  for (const owner of inventory.classes()) {
    checkAccepts(owner);
    checkGeneratedHandlers(owner, app);
  }
  for (const handler of inventory.handlers()) {
    for (const { option, source } of handler.rules.sources) checkSource(handler, option, source, routes);
    checkResultRules(handler);
    checkCache(handler, config, warnings);
    checkReplacedRules(handler, app);
  }
}

/** The module's user store would read this scheme's sessions by its own rules, such as another `rolesClaim`. */
export function checkSchemeStores({ options, warnings }: AppSecurity): void {
  for (const [name, { sessions, users }] of Object.entries(options.schemes ?? {})) {
    const store = (typeof sessions === 'function' ? sessions.prototype : sessions) as object;
    if (users !== undefined || (sessions as unknown) === options.users || !('findUser' in store)) continue;
    warnings.add(
      undefined,
      `schemes.${name}`,
      `The scheme '${name}' has no users, so its callers get their roles from the module's user store, ` +
        'although its sessions can find users too. Set its users to the one that you mean.',
    );
  }
}

function checkMethod(rules: MethodRules, hasHandlers: boolean): void {
  if (rules.isHook && (rules.access.kind !== 'public' || rules.further)) {
    throw new TypeError(
      `${rules.label}: Nest calls this hook itself, with no caller, so a rule on it could only refuse. ` +
        'Remove the rule, and use the injected SecurityEnforcer inside the hook.',
    );
  }
  if (!(rules.origin?.isClassWide && hasHandlers)) Securer.assertNeedsNoRequest(rules);
}

/** On anything but a handler, it would look as if it kept other schemes out. */
function checkAccepts({ holder, handlers }: SecuredClass): void {
  const served = new Set([...handlers].flatMap(([key, { rules }]) => [key, rules.key]));
  const key = [...methodsOf(holder).keys()].find((next) => !served.has(next) && acceptedBy(holder, next));
  if (key === undefined && (handlers.size > 0 || !acceptedBy(holder))) return;
  const label = [holder.constructor.name, ...(key === undefined ? [] : [String(key)])].join('.');
  throw new TypeError(
    `${label}: @Accepts works only on a handler or its class. In a service, check caller.scheme with @PreAuthorize.`,
  );
}

/** A library that we do not know may have made its handlers from a method before the rule was put on it. */
function checkGeneratedHandlers(owner: SecuredClass, { inventory, warnings }: AppSecurity): void {
  // A class's own methods are not enumerable, and those that a library assigns are.
  const isGenerated = (key: PropertyKey): boolean =>
    Object.prototype.propertyIsEnumerable.call(owner.holder, key);
  const generated = [...owner.handlers].filter(
    ([key, { rules }]) => rules.key === key && rules.origin?.isClassWide !== false && isGenerated(key),
  );
  if (generated.length === 0) return;
  for (const { key, label, origin, access } of inventory.methodsOf(owner)) {
    if (origin?.kind !== 'method' || access.kind === 'public' || isGenerated(key)) continue;
    warnings.add(
      'rule-not-enforced',
      label,
      `${label} is no handler, so its rule may not cover the handlers that a library generated on its class: ` +
        `${generated.map(([key]) => String(key)).join(', ')}. Put the rule below that library's decorator, or name those handlers in protect.`,
    );
  }
}

function checkSource(handler: Handler, option: string, source: IdSource, routes: Routes): void {
  const { origin, label } = handler.rules;
  for (const { transport } of handler.endpoints) {
    if (typeof source === 'function') {
      // Nest takes these handlers from the class, and a protect entry wraps only the instance.
      if (origin?.kind !== 'protect' || option === '@Authorize' || transport === 'http') continue;
      throw new TypeError(
        `${label}: ${origin.name} has a ${option} function, which ${transport} handlers get only from @Security.`,
      );
    }
    if (source.from === 'header') continue;
    const { sources } = TRANSPORTS[transport];
    if (!sources[source.from]) {
      const choices = [
        ...Object.keys(sources).map((from) => `{ ${from} }`),
        "a function of the method's arguments",
      ];
      throw new TypeError(
        `${label}: ${option} names { ${source.from} }, which ${transport} calls do not have. Use ${choices.join(' or ')}.`,
      );
    }
    const names = source.from === 'arg' && argumentNames(handler.rules.holder, handler.rules.key);
    if (names && !names.includes(source.name)) {
      throw new TypeError(
        `${label}: ${option} names the argument '${source.name}', but its @Args() are ${names.join(', ')}. Name one of those.`,
      );
    }
    const lacking =
      source.from === 'param' &&
      routes.pathsOf(handler).find((path) => !parameterNames(path).includes(source.name));
    if (lacking) {
      throw new TypeError(
        `${label}: ${option} names the parameter '${source.name}', which ${lacking} does not have. Name one that it has, or use { query } or { body }.`,
      );
    }
  }
}

function checkResultRules({ rules, endpoints }: Handler): void {
  if (!endpoints.some(({ repliesItself }) => repliesItself)) return;
  if (rules.further?.authorize.some(({ source }) => !source)) {
    throw new TypeError(
      `${rules.label}: it sends its reply itself, so @Authorize could not withhold it. Return the reply, with @Res({ passthrough: true }) if you need the response.`,
    );
  }
  if (rules.further?.postFilter.length || rules.further?.postAuthorize.length) {
    throw new TypeError(
      `${rules.label}: it sends its reply itself, so @PostFilter and @PostAuthorize would never see it. ` +
        'Return the reply, with @Res({ passthrough: true }) if you need the response, or move the rule to a service.',
    );
  }
}
