import { currentContext } from '../context/call-context.js';
import { methodsOf, parentOf, type Method } from '../util/lineage.js';
import { copyMethodMetadata } from '../util/method-metadata.js';
import { callSecured, type SecuredMethod } from './call-method.js';
import { styleOf } from './call-style.js';
import { declareOn, memberOf } from './declarations.js';
import type { MethodRules } from './method-rules.js';
import { bodyOf, markingChecked } from './wrapper.js';

const instanceWrappers = new WeakSet<Method>();
const forwarders = new WeakSet<Method>();

class ForwardedCall {
  constructor(readonly key: PropertyKey) {}
}

/** Gives a method's rules as they are now. An app may add `protect` entries after the wrapper was made. */
export type CurrentRules = () => MethodRules;

/** A wrapper for one instance. It stands in for a decorator's wrapper, so `rules` must hold that one's too. */
export function wrapForInstance(instance: object, rules: CurrentRules, method: Method): Method {
  const inner = bodyOf(method);
  return inner ? instanceWrapper(instance, rules, inner, method) : stackRules(instance, rules, method);
}

/** A wrapper for one instance, in front of whatever rules the method has already. */
export function stackRules(instance: object, rules: CurrentRules, method: Method): Method {
  const { holder, key } = rules();
  const style = bodyOf(method)?.style ?? styleOf(method, undefined, holder, key);
  return instanceWrapper(instance, rules, { body: method, style }, method);
}

function instanceWrapper(
  instance: object,
  rules: CurrentRules,
  { body: given, style }: Omit<SecuredMethod, 'rules'>,
  method: Method,
): Method {
  const { key } = rules();
  // The body may lead back to the class's forwarder, which must then let it pass.
  const isForwarded = forwarders.has(methodsOf(parentOf(instance) ?? instance).get(key)?.method as Method);
  const body = isForwarded ? markingChecked(() => new ForwardedCall(key), given) : given;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    // `this` may be the instance behind a Proxy, or a Proxy of it. A detached call has neither.
    const isOwn = typeof this === 'object' && this !== null && parentOf(this) === parentOf(instance);
    return callSecured({ rules: rules(), body, style }, isOwn ? this : instance, args);
  }
  instanceWrappers.add(wrapper);
  return copyMethodMetadata(wrapper, method);
}

/**
 * Makes a class's method lead to the wrapper on its instance, where there is one. A constructor runs before that wrapper
 * exists, and may hand the method out, as a bound listener. Other instances of the class are not affected.
 */
export function forwardToInstances(holder: object, key: PropertyKey): void {
  const method = methodsOf(holder).get(key)?.method;
  // A decorator's wrapper stays in place, so that an instance's wrapper can stand in for it.
  if (!method || bodyOf(method) || (forwarders.has(method) && Object.hasOwn(holder, key))) return;
  function forwarder(this: unknown, ...args: unknown[]): unknown {
    const { checked } = currentContext();
    const isChecked = checked instanceof ForwardedCall && checked.key === key;
    const isOwn = typeof this === 'object' && this !== null && parentOf(this) === holder;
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
