import { classNameOf, labelOf, lineage, type Method } from '../shared/classes.js';
import { isRecord } from '../shared/option-checks.js';
import {
  declarationsOf,
  declareOn,
  declareOnMetadata,
  memberOf,
  type Declarations,
  type Rules,
} from './declarations.js';
import { wrap, wrapMethods } from './wrapper.js';

/**
 * A decorator for a class or a method, legacy or standard.
 * Its type parameters let TypeScript infer a rule's `args`, `result` and `self` from the decorated method.
 */
export type SecurityDecorator<Args extends unknown[] = never, Result = unknown, Self = never> = (
  target: ((...args: Args) => Result) | (abstract new (...args: never) => Self) | Self | object,
  keyOrContext?:
    | string
    | symbol
    | { readonly kind: 'class' }
    | { readonly kind: 'method'; addInitializer: ((initializer: (this: Self) => void) => void) | object },
  descriptor?: { value?: ((...args: Args) => Result) | object } | object,
) => void;

/** It fits every `SecurityDecorator`, whose parameters only guide inference. */
export type AnyDecorator = (target: unknown, keyOrContext?: unknown, descriptor?: unknown) => unknown;

/** Checks a decorator's options and adds its rule. `where` names the decorator and its target. */
export type Declare = (rules: Rules, where: string) => void;

/** `unexpected` holds the factory's surplus arguments, which mean that it was used as the decorator itself. */
export function createDecorator(
  name: string,
  unexpected: readonly unknown[],
  declare: Declare,
): AnyDecorator {
  if (unexpected.length > 0) {
    throw new TypeError(
      `@${name} got arguments that it does not take. Are its parentheses missing: @${name}()?`,
    );
  }
  const at = (target: string): string => `@${name} on ${target}`;
  return (first: unknown, second?: unknown, descriptor?: unknown): unknown => {
    const target = first as object;
    if (isRecord(second)) return applyStandard(target, second as unknown as DecoratorContext, declare, at);
    if (second === undefined) return applyToClass(target, undefined, declare, at(classNameOf(target)));

    const key = second as PropertyKey;
    const where = at(labelOf(target, key));
    if (!isRecord(descriptor) || typeof descriptor.value !== 'function') throw notAMethod(where);
    // Changed in place, because Nest's applyDecorators ignores what a decorator returns.
    descriptor.value = applyToMethod(declareOn(target), key, descriptor.value as Method, declare, where);
    Object.defineProperty(target, key, descriptor);
    return descriptor;
  };
}

function applyStandard(
  target: object,
  context: DecoratorContext,
  declare: Declare,
  at: (target: string) => string,
): Method | undefined {
  const { metadata } = context as { metadata?: object };
  const where = at(String(context.name));
  if (!metadata) throw new TypeError(`${where}: standard decorators need TypeScript 5.2 or later.`);
  if (context.kind === 'class') return applyToClass(target, metadata, declare, where);
  if (context.kind !== 'method') throw notAMethod(where);

  const declarations = declareOnMetadata(metadata, context.static);
  context.addInitializer(function () {
    if (!declarations.holder) lineage(this as object).forEach(declarationsOf);
  });
  const key = context.private ? privateKey(declarations, String(context.name)) : context.name;
  return applyToMethod(declarations, key, target as Method, declare, where);
}

function applyToMethod(
  declarations: Declarations,
  key: PropertyKey,
  method: Method,
  declare: Declare,
  where: string,
): Method {
  declare(memberOf(declarations, key).rules, where);
  return wrap(declarations, key, method);
}

function applyToClass(
  target: object,
  metadata: object | undefined,
  declare: Declare,
  where: string,
): undefined {
  for (const holder of [(target as { prototype: object }).prototype, target]) {
    declare((declareOn(holder, metadata).classRules ??= {}), where);
    wrapMethods(holder);
  }
}

/** A `#private` method has nothing to do with one of the same name in another class. */
function privateKey(declarations: Declarations, name: string): PropertyKey {
  const keys = [...declarations.members.keys()];
  return keys.find((key) => typeof key === 'symbol' && key.description === name) ?? Symbol(name);
}

function notAMethod(where: string): TypeError {
  return new TypeError(`${where}: a field, accessor or parameter cannot be secured. Make it a method.`);
}
