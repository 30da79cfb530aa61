/**
 * What `@rest-security/jwt` and `@rest-security/nest` of the same version need from core.
 * It is not public API: any release may change it.
 *
 * @module
 */
import './shared/single-copy.js';

export { Call } from './caller/call.js';
export { EnforcerConfig } from './caller/config.js';
export { failed, lookUp } from './caller/look-up.js';
export * as names from './caller/names.js';
export { relayObservable } from './caller/observables.js';
export { DEFAULT_SCHEME } from './caller/security-context.js';
export { configOf } from './enforcer.js';
export { constructing } from './methods/call-method.js';
export { useFramework, type Framework } from './methods/framework.js';
export type { MethodRules } from './methods/method-rules.js';
export { Securer } from './methods/securer.js';
export { ServedRequest } from './methods/served-request.js';
export { TokenRules } from './methods/token-rules.js';
export type { IdSource, NamedSource } from './rules/access-rule.js';
export { describePredicate } from './rules/predicate.js';
export { andThen, isThenable } from './shared/awaitable.js';
export {
  copyMethodMetadata,
  isPlainObject,
  lineage,
  methodsOf,
  parentOf,
  type Method,
} from './shared/classes.js';
export { RowNotFoundException } from './shared/exceptions.js';
export { noteOnId, toUserId } from './shared/ids.js';
export * as checks from './shared/option-checks.js';
export { decodeText } from './shared/text.js';
