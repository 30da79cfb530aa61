import type { NamedSource } from '../rules/access-rule.js';
import { revision } from './declarations.js';

/** What core asks a framework about a class's methods. `holder` is the class's prototype. */
export interface Framework {
  /** Whether the framework calls this method itself, with no caller. */
  isHook(holder: object, key: PropertyKey): boolean;
  /** Whether the method has a decorator that makes it a handler. */
  isRoute(holder: object, key: PropertyKey): boolean;
  /** The method that a library generated this route from, and whose rules the route needs. */
  sourceOfRoute(holder: object, key: PropertyKey): { key: string; isOverridden: boolean } | undefined;
  /** The parameters that get a row, each with the policy that it names, if any. */
  rowParameters(holder: object, key: PropertyKey): readonly { index: number; policy: unknown }[];
  /** The values in `args` that the framework would have taken from this part of a request. */
  argumentsFrom(
    source: NamedSource,
    method: { holder: object; key: PropertyKey },
    args: readonly unknown[],
  ): unknown[];
}

// A class that is used with Nest may also be tested without it, so these names always count.
const LIFECYCLE_HOOKS: ReadonlySet<PropertyKey> = new Set([
  'onModuleInit',
  'onApplicationBootstrap',
  'onModuleDestroy',
  'beforeApplicationShutdown',
  'onApplicationShutdown',
]);

export let framework: Framework | undefined;

/** A framework's package calls this when it is loaded, which may be after some decorators have run. */
export function useFramework(given: Framework): void {
  framework = given;
  revision.current += 1;
}

export function isHook(holder: object, key: PropertyKey): boolean {
  return LIFECYCLE_HOOKS.has(key) || framework?.isHook(holder, key) === true;
}
