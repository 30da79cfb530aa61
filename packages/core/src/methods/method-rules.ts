import { isDeepStrictEqual } from 'node:util';
import { definitionOf } from '../policy/policy.js';
import { NAMED_RULES, type AccessRule, type IdSource } from '../rules/access-rule.js';
import type { Step } from '../rules/check.js';
import type { RowParameter } from '../rules/policy-steps.js';
import { stepsOf, type FurtherRules } from '../rules/steps.js';
import { classNameOf, labelOf, lineage, parentOf } from '../shared/classes.js';
import { declarationsOf, type Declarations, type Rules } from './declarations.js';
import { framework, isHook, type Framework } from './framework.js';

/** Where a rule came from: `name` is the class that declares it, or the `protect` entry. */
export interface Origin {
  readonly kind: 'method' | 'class' | 'protect';
  readonly name: string;
  readonly isClassWide: boolean;
}

/** The rules in force on one method of one class. */
export interface MethodRules {
  /** The prototype of the class; the class itself for a static method. */
  readonly holder: object;
  /** For a route that a library generated, the name of the method that it was made from. */
  readonly key: PropertyKey;
  /** `Class.method`. */
  readonly label: string;
  readonly access: AccessRule;
  readonly further: FurtherRules | undefined;
  /** Both of these, in the order in which they are checked. */
  readonly steps: readonly Step[];
  /** Each place from which a rule takes an id, with the option that names it. */
  readonly sources: readonly { readonly option: string; readonly source: IdSource }[];
  /** Where the access rule came from, or else a further rule. A method with no rule has none. */
  readonly origin: Origin | undefined;
  /** It has rules, and all of them are its class's. */
  readonly isOnlyClassWide: boolean;
  /** A framework calls it with no caller, so its class's rule does not cover it. */
  readonly isHook: boolean;
  /** It has one of a framework's handler decorators. */
  readonly isRoute: boolean;
}

/** Rules that may apply to a method, with where they came from. */
export interface Candidate {
  readonly rules: Rules;
  readonly origin: Origin;
}

/** What one app adds to the decorators. */
interface AppRules {
  /** The `protect` entry that matches. A decorator's access rule wins over it. */
  readonly protect?: Candidate | undefined;
  /** The rule of a method that has none at all. */
  readonly unannotated?: keyof typeof NAMED_RULES;
}

/** Applies inheritance and the defaults: for each kind of rule, the first candidate that has one wins. */
export function rulesOf(
  holder: object,
  ownKey: PropertyKey,
  { protect, unannotated = 'public' }: AppRules = {},
): MethodRules {
  const source = sourceOfRules(holder, ownKey);
  const isFromSource = source && (!source.isOverridden || hasOwnRules(holder, source.key, true));
  const { key, isOverridden } = isFromSource ? source : { key: ownKey, isOverridden: false };
  const candidates = [...candidatesFor(holder, key, isOverridden), ...(protect ? [protect] : [])];
  const withAccess = candidates.find(({ rules }) => rules.access);
  const further = furtherRulesOf(candidates);
  // The one place that says what holds without an access rule. Further rules alone need a valid caller.
  const access = withAccess?.rules.access ?? NAMED_RULES[further ? 'authenticated' : unannotated];
  const rules: MethodRules = {
    holder,
    key,
    label: labelOf(holder, key),
    access,
    further,
    steps: stepsOf(access, further, () => rowParameters(rules)),
    sources: sourcesOf(withAccess?.rules.access, further),
    origin: (withAccess ?? candidates[0])?.origin,
    isOnlyClassWide: candidates.length > 0 && candidates.every(({ origin }) => origin.isClassWide),
    isHook: isHook(holder, key),
    isRoute: framework?.isRoute(holder, key) === true,
  };
  return rules;
}

/** Where each `@Authorized()` parameter gets its row. Throws if that is not clear. */
export function rowParameters({ holder, key, label, further }: MethodRules): RowParameter[] {
  return (framework?.rowParameters(holder, key) ?? []).map(({ index, policy }) => {
    const wanted = policy === undefined ? undefined : definitionOf(policy, `@Authorized on ${label}`);
    const [from, ...others] = (further?.authorize ?? []).filter(
      (next) => next.source && next.policy === (wanted ?? next.policy),
    );
    if (!from)
      throw new TypeError(
        `${label}: @Authorized() needs an @Authorize(policy, action, source) on its method.`,
      );
    if (others.every((next) => next.policy === from.policy && isDeepStrictEqual(next.source, from.source)))
      return { index, from };
    throw new TypeError(`${label}: several @Authorize load a row. Name the policy: @Authorized(policy).`);
  });
}

/** For a generated route with no rule of its own, the method that it was made from or that it overrides. */
export function sourceOfRules(holder: object, key: PropertyKey): ReturnType<Framework['sourceOfRoute']> {
  const source = framework?.sourceOfRoute(holder, key);
  return source && !hasOwnRules(holder, key, false) ? source : undefined;
}

function hasOwnRules(holder: object, key: PropertyKey, isOverridden: boolean): boolean {
  return candidatesFor(holder, key, isOverridden).some(({ origin }) => !origin.isClassWide);
}

/** A hook has no rule, but needs a wrapper to open its class's helpers. */
export function needsWrapper(holder: object, key: PropertyKey): boolean {
  const rules = rulesOf(holder, key);
  if (rules.origin) return true;
  return rules.isHook && lineage(holder).some((next) => declarationsOf(next)?.classRules);
}

function sourcesOf(
  access: AccessRule | undefined,
  further: FurtherRules | undefined,
): MethodRules['sources'] {
  const all = [
    { option: 'sameUser', source: access?.sameUser },
    { option: 'tenant', source: access?.tenant },
    ...(further?.authorize ?? []).map(({ source }) => ({ option: '@Authorize', source })),
  ];
  return all.flatMap(({ option, source }) => (source ? { option, source } : []));
}

function furtherRulesOf(candidates: readonly Candidate[]): FurtherRules | undefined {
  const first = <Kind extends keyof FurtherRules>(kind: Kind): FurtherRules[Kind] =>
    (candidates.find(({ rules }) => rules[kind])?.rules[kind] ?? []) as FurtherRules[Kind];
  const further = {
    authorize: first('authorize'),
    preFilter: first('preFilter'),
    preAuthorize: first('preAuthorize'),
    postFilter: first('postFilter'),
    postAuthorize: first('postAuthorize'),
  };
  return Object.values(further).some((rules) => rules.length > 0) ? further : undefined;
}

export function overrides(holder: object, key: PropertyKey, declarations: Declarations | undefined): boolean {
  return Object.hasOwn(holder, key) && declarations?.members.get(key)?.inherited !== true;
}

/** The method's rules from the nearest class upwards, then the classes' rules in the same order. */
function candidatesFor(holder: object, key: PropertyKey, isOverridden: boolean): Candidate[] {
  const ofMethod: Candidate[] = [];
  const ofClass: Candidate[] = [];
  for (const next of lineage(holder)) {
    const declarations = declarationsOf(next);
    const name = classNameOf(next);
    const rules = declarations?.members.get(key)?.rules;
    if (rules) {
      // An override does not inherit `@Public()`.
      const isLapsed = isOverridden && rules.access?.kind === 'public';
      ofMethod.push({
        rules: isLapsed ? { ...rules, access: undefined } : rules,
        origin: { kind: 'method', name, isClassWide: false },
      });
    }
    if (declarations?.classRules)
      ofClass.push({ rules: declarations.classRules, origin: { kind: 'class', name, isClassWide: true } });
    isOverridden ||= overrides(next, key, declarations);
  }
  const isPublic = ofMethod.find(({ rules }) => rules.access)?.rules.access?.kind === 'public';
  const all = isPublic || isHook(holder, key) ? ofMethod : [...ofMethod, ...ofClass];
  return all.filter(({ rules }) => Object.values(rules).some(Boolean));
}

/** Whether a call on `self` is one on this class. */
export function isOfClass(holder: object, rules: MethodRules, self: unknown): boolean {
  if (typeof self === 'object' && self !== null) return parentOf(self) === holder;
  // A static method, or one that was passed as a callback.
  const other = (typeof self === 'function' ? self.prototype : rules.holder) as object;
  return other === holder || Object.prototype.isPrototypeOf.call(other, holder);
}
