import { currentContext, type Checked } from '../caller/context.js';
import { copyMethodMetadata, lineage, methodsOf, parentOf, type Method } from '../shared/classes.js';
import { isRecord } from '../shared/option-checks.js';
import { callMethod, type SecuredMethod } from './call-method.js';
import { styleOf, type CallStyle } from './call-style.js';
import { declarationsOf, declareOn, memberOf, revision, type Declarations } from './declarations.js';
import { needsWrapper, overrides, rulesOf, type MethodRules } from './method-rules.js';

/** The function that a wrapper stands in front of. */
interface Inner {
  readonly body: Method;
  readonly style: CallStyle;
}

/** A method's rules for one class, until a decorator changes `revision`. */
interface KnownRules {
  readonly start: object;
  readonly rules: MethodRules;
  readonly revision: number;
}

/** Gives a method's rules as they are now. An app may add `protect` entries after the wrapper was made. */
export type CurrentRules = () => MethodRules;

/** Only for a decorator's wrapper, which an instance's wrapper may replace. */
const innerOf = new WeakMap<object, Inner>();
const instanceWrappers = new WeakSet<Method>();
const forwarders = new WeakSet<Method>();

/** Every wrapper is made here. `rulesFor` gives the rules for the object that it is called on, which `selfOf` may choose. */
function createWrapper(
  original: Method,
  key: PropertyKey,
  { body, style }: Inner,
  rulesFor: (self: unknown) => MethodRules,
  selfOf?: (self: unknown) => unknown,
): Method {
  let method: SecuredMethod | undefined;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const self = selfOf ? selfOf(this) : this;
    const rules = rulesFor(self);
    if (method?.rules !== rules) {
      // A generated route has checked the rules of the method that it goes on to call.
      const generated = rules.key !== key && marking((own) => ({ self: own, key: rules.key }), body);
      method = { rules, body: generated || body, style, wrapper };
    }
    return callMethod(method, self, args);
  }
  return copyMethodMetadata(wrapper, original);
}

function marking(markFor: (self: unknown) => Checked, method: Method): Method {
  return function (...args) {
    return currentContext()
      .with({ checked: markFor(this) })
      .run(() => method.apply(this, args));
  };
}

/** A decorator's wrapper. A method that is already directly behind one is returned as it is. */
export function wrap(declarations: Declarations, key: PropertyKey, method: Method): Method {
  const member = memberOf(declarations, key);
  const previous = member.outermost;
  if (previous === method) return method;
  // Another library's wrapper may sit between two of ours. The outer one checks, so a cache between them skips
  // nothing, and tells the inner one. The inner one still checks a call that reached it some other way.
  const body = previous ? marking(() => ({ wrapper: previous }), method) : method;
  const inner = { body, style: styleOf(method, previous, declarations.holder, key) };

  // One wrapper serves a class and all its subclasses, whose rules may differ.
  const byClass = new WeakMap<object, KnownRules>();
  let last: KnownRules | undefined;
  const wrapper = createWrapper(method, key, inner, (self) => {
    const start = (typeof self === 'function' ? self : self && parentOf(self)) || declarations;
    if (last?.start !== start) last = byClass.get(start);
    if (last?.revision !== revision.current) {
      last = { start, rules: rulesOf(viewFrom(start, declarations, key), key), revision: revision.current };
      byClass.set(start, last);
    }
    return last.rules;
  });
  member.outermost = wrapper;
  innerOf.set(wrapper, inner);
  return wrapper;
}

/** Wraps each method of a holder that has a rule and no wrapper yet. Ancestors are left as they are. */
export function wrapMethods(holder: object): void {
  const methods = [...methodsOf(holder)].map(([key, { method, definer }]) => {
    const outermost = declarationsOf(definer)?.members.get(key)?.outermost;
    return {
      key,
      method,
      outermost,
      inherited: definer !== holder,
      isDue: !outermost && needsWrapper(holder, key),
    };
  });
  // A framework may register routes in the order of their methods, so an inherited one must not overtake those before it.
  const last = methods.findLastIndex(({ isDue }) => isDue);
  for (const { key, method, outermost, inherited, isDue } of methods.slice(0, last + 1)) {
    if (!isDue && !inherited) continue;
    const declarations = declareOn(holder);
    const member = Object.assign(memberOf(declarations, key), { inherited });
    if (!isDue) member.outermost = outermost;
    const value = isDue ? wrap(declarations, key, method) : method;
    Object.defineProperty(holder, key, { value, writable: true, configurable: true });
  }
}

/** The class whose rules apply: the object's own, or for `super.method()` the one above the override. */
function viewFrom(start: object, owner: Declarations, key: PropertyKey): object {
  let view = start;
  for (const holder of lineage(start)) {
    const declarations = declarationsOf(holder);
    if (declarations === owner) return view;
    if (overrides(holder, key, declarations)) view = parentOf(holder) ?? holder;
  }
  if (owner.holder) return owner.holder;
  throw new TypeError(`${String(key)} is secured, and must be called on an instance of its class.`);
}

/** A wrapper for one instance. With `isWhole`, `rules` includes the decorators' rules, so it replaces their wrapper. */
export function wrapForInstance(
  instance: object,
  key: PropertyKey,
  rules: CurrentRules,
  method: Method,
  isWhole = false,
): Method {
  const decorated = innerOf.get(method);
  const style = decorated?.style ?? styleOf(method, undefined, rules().holder, key);
  const given = isWhole && decorated ? decorated.body : method;
  // The body may lead back to the class's forwarder, which must then let it pass.
  const isForwarded = forwarders.has(methodsOf(parentOf(instance) ?? instance).get(key)?.method as Method);
  const body = isForwarded ? marking(() => ({ self: forwarders, key }), given) : given;
  // `this` may be the instance behind a Proxy, or a Proxy of it. A detached call has neither.
  const selfOf = (self: unknown): unknown =>
    isRecord(self) && parentOf(self) === parentOf(instance) ? self : instance;
  const wrapper = createWrapper(method, key, { body, style }, rules, selfOf);
  instanceWrappers.add(wrapper);
  return wrapper;
}

/**
 * Makes a class's method lead to the wrapper on its instance, where there is one. A constructor runs before that wrapper
 * exists, and may hand the method out, as a bound listener. Other instances of the class are not affected.
 */
export function forwardToInstances(holder: object, key: PropertyKey): void {
  const method = methodsOf(holder).get(key)?.method;
  // A decorator's wrapper stays in place, so that an instance's wrapper can replace it.
  if (!method || innerOf.has(method) || (forwarders.has(method) && Object.hasOwn(holder, key))) return;
  function forwarder(this: unknown, ...args: unknown[]): unknown {
    const { checked } = currentContext();
    const isChecked = checked?.self === forwarders && checked.key === key;
    const isOwn = isRecord(this) && parentOf(this) === holder;
    const own =
      isOwn && !isChecked ? (Object.getOwnPropertyDescriptor(this, key)?.value as Method) : undefined;
    return (own && instanceWrappers.has(own) ? own : (method as Method)).apply(this, args);
  }
  forwarders.add(forwarder);
  if (!Object.hasOwn(holder, key)) memberOf(declareOn(holder), key).inherited = true;
  const { enumerable = false } = Object.getOwnPropertyDescriptor(holder, key) ?? {};
  Reflect.defineProperty(holder, key, {
    value: copyMethodMetadata(forwarder, method),
    enumerable,
    writable: true,
    configurable: true,
  });
}
