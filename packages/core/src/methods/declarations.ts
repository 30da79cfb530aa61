import type { AccessRule } from '../rules/access-rule.js';
import type { FurtherRules } from '../rules/steps.js';

/** The rules that decorators put on one class or one method. */
export interface Rules extends Partial<FurtherRules> {
  access?: AccessRule;
}

export interface Member {
  readonly rules: Rules;
  /** The last wrapper put on the method. Earlier ones are inside another library's wrapper. */
  outermost?: object;
  /** The class does not define this method: it holds the one that it inherits, or a wrapper around that. */
  inherited?: boolean;
}

/** What is declared on one holder of methods: a prototype, or a class for its static methods. */
export interface Declarations {
  /** Standard decorators are not told their class, so this may be known only later. */
  holder?: object;
  classRules?: Rules;
  readonly members: Map<PropertyKey, Member>;
}

// Standard decorators get a metadata object, their only link to their class, only if this symbol exists.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));

const byHolder = new WeakMap<object, Declarations>();
const byMetadata = {
  instance: new WeakMap<object, Declarations>(),
  static: new WeakMap<object, Declarations>(),
};

/** Counts declarations, so that a rule resolved before a later decorator ran is resolved again. */
export const revision = { current: 0 };

export function declarationsOf(holder: object): Declarations | undefined {
  return byHolder.get(holder) ?? adopt(holder, ownValue(classOf(holder), METADATA));
}

/** For a change to a holder's declarations. `metadata` links it to what standard decorators declared. */
export function declareOn(holder: object, metadata?: unknown): Declarations {
  revision.current += 1;
  const declarations = declarationsOf(holder) ?? adopt(holder, metadata) ?? { holder, members: new Map() };
  byHolder.set(holder, declarations);
  return declarations;
}

export function declareOnMetadata(metadata: object, isStatic: boolean): Declarations {
  revision.current += 1;
  const side = byMetadata[isStatic ? 'static' : 'instance'];
  const declarations = side.get(metadata) ?? { members: new Map() };
  side.set(metadata, declarations);
  return declarations;
}

export function memberOf(declarations: Declarations, key: PropertyKey): Member {
  const member = declarations.members.get(key) ?? { rules: {} };
  declarations.members.set(key, member);
  return member;
}

const handlers = new WeakMap<object, Set<PropertyKey>>();

/** Notes that a framework calls this method of this very class for requests. */
export function declareHandler(holder: object, key: PropertyKey): void {
  handlers.set(holder, (handlers.get(holder) ?? new Set()).add(key));
}

export function isHandler(holder: object, key: PropertyKey): boolean {
  return handlers.get(holder)?.has(key) === true;
}

function adopt(holder: object, metadata: unknown): Declarations | undefined {
  const declarations = byMetadata[typeof holder === 'function' ? 'static' : 'instance'].get(
    metadata as object,
  );
  if (declarations) {
    declarations.holder ??= holder;
    byHolder.set(holder, declarations);
  }
  return declarations;
}

function classOf(holder: object): unknown {
  return typeof holder === 'function' ? holder : ownValue(holder, 'constructor');
}

function ownValue(target: unknown, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(target ?? {}, key)?.value;
}
