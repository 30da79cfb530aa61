import type { ServedRequest } from '../context/served-request.js';
import { parentOf } from '../util/lineage.js';
import { isHandler } from './declarations.js';
import type { MethodRules } from './method-rules.js';

/** A method through which the framework entered a class: a granted handler, or a hook. */
export interface EntryMethod {
  /** The prototype of its class. */
  readonly holder: object;
  readonly key: PropertyKey;
  readonly args: readonly unknown[];
  /** Work that it leaves behind counts as a call from outside. */
  readonly progress: { readonly isFinished: boolean };
}

export function handlerEntry(
  request: ServedRequest,
  { holder, key }: MethodRules,
  args: readonly unknown[],
): EntryMethod {
  return { holder, key, args, progress: request };
}

/** Whether a running handler or hook calls a method of its own class that is no handler and has no rule of its own. */
export function isHelperCall(entry: EntryMethod | undefined, rules: MethodRules, self: unknown): boolean {
  if (!entry || !rules.isOnlyClassWide || rules.isRoute) return false;
  return (
    isOfClass(entry.holder, rules, self) && !isHandler(entry.holder, rules.key) && !entry.progress.isFinished
  );
}

export function isOfClass(holder: object, rules: MethodRules, self: unknown): boolean {
  if (typeof self === 'object' && self !== null) return parentOf(self) === holder;
  // A static method, or one that was passed as a callback.
  const other = (typeof self === 'function' ? self.prototype : rules.holder) as object;
  return other === holder || Object.prototype.isPrototypeOf.call(other, holder);
}

let underConstruction: object | undefined;

/** Runs a class's constructor, given the class's prototype. Its helpers are open to it, as they are to a hook. */
export function constructing<T>(holder: object | undefined, construct: () => T): T {
  const outer = underConstruction;
  underConstruction = holder;
  try {
    return construct();
  } finally {
    underConstruction = outer;
  }
}

/** The prototype of the class, if this is a call from that class's own constructor. */
export function callingConstructor(rules: MethodRules, self: unknown): object | undefined {
  return underConstruction && isOfClass(underConstruction, rules, self) ? underConstruction : undefined;
}
