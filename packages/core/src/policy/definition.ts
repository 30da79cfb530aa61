import type { Call } from '../caller/call.js';
import { SecurityContext } from '../caller/security-context.js';
import type { PolicyFilter } from './filter.js';

/** What a policy's rule, its `load` and its `find` receive. */
export interface PolicyInput {
  /** For a restriction, or with `anonymous: true`, this may be a caller who `isAnonymous`. */
  readonly caller: SecurityContext;
  /** Gives a provider from Nest's container, or from the enforcer's `resolver`. */
  readonly inject: <T = unknown>(
    token: (abstract new (...args: never) => T) | string | symbol | NewableFunction,
  ) => T;
}

export type Rule = (input: PolicyInput) => unknown;

/** One `allow`. With no `fields`, it has them all. */
export interface Allowance {
  readonly rule: Rule;
  readonly anonymous: boolean;
  readonly fields: ReadonlySet<string> | undefined;
}

interface ActionRules {
  readonly label: string;
  readonly rules: readonly Allowance[];
  readonly listsFields: boolean;
}

/** A policy's contents. */
export interface PolicyDefinition {
  readonly name: string;
  /** Without one, the key is taken to be `id`. */
  readonly key: readonly string[] | undefined;
  readonly keyType: 'string' | 'uuid' | 'int' | 'bigint' | ((id: string) => unknown) | undefined;
  readonly foreignKeys: readonly string[] | undefined;
  readonly absentIsNull: boolean;
  readonly load: ((input: PolicyInput & { readonly id: string }) => unknown) | undefined;
  readonly find: ((input: PolicyInput & { readonly filter: PolicyFilter<unknown> }) => unknown) | undefined;
  readonly actions: ReadonlyMap<string, ActionRules>;
  /** With no `actions`, a restriction covers all. */
  readonly restrictions: readonly { readonly actions: readonly string[] | undefined; readonly rule: Rule }[];
  /** A policy shares this with those that `using` makes of it. */
  readonly identity: { hasRestrictedCopy: boolean; warnings?: Set<string> };
}

/** The rules of an action. It throws for a slip that would leave a restriction out. */
export function actionOf(
  { name, actions, restrictions, identity }: PolicyDefinition,
  action: string,
): ActionRules {
  const unknown = (wanted: string): string =>
    `has no action ${JSON.stringify(String(wanted))}. It has ${[...actions.keys()].join(', ') || 'none'}.`;
  if (identity.hasRestrictedCopy) {
    throw new TypeError(
      `${name}: restrict returns a new policy, and this one lacks that restriction. Use the policy that restrict returned.`,
    );
  }
  for (const restriction of restrictions) {
    const stray = restriction.actions?.find((next) => !actions.has(next));
    if (stray !== undefined)
      throw new TypeError(`${name}.restrict names an action that no rule allows: ${name} ${unknown(stray)}`);
  }
  const found = actions.get(action);
  if (found) return found;
  throw new TypeError(`${name} ${unknown(action)}`);
}

/** A policy with `find` or `fields` refuses a change that it cannot judge. Any other throws, or warns. */
export function isStrict({ find, actions }: PolicyDefinition): boolean {
  return find !== undefined || [...actions.values()].some(({ listsFields }) => listsFields);
}

export function inputFor(call: Call, label: string): PolicyInput {
  const inject = (token: unknown): unknown => call.inject(token, label);
  return { caller: call.caller ?? SecurityContext.anonymous(), inject: inject as PolicyInput['inject'] };
}
