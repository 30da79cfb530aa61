/**
 * What `@rest-security/jwt` and `@rest-security/nest` of the same version need from core.
 * It is not public API: any release may change it.
 *
 * @module
 */
import './single-copy.js';

export * as names from './authentication/names.js';
export { noteOnId, toUserId } from './authentication/user-id.js';
export { describePredicate } from './authorization/predicates/predicate.js';
export { ServedRequest } from './context/served-request.js';
export { constructing } from './decorators/entry-method.js';
export type { MethodRules } from './decorators/method-rules.js';
export { Securer } from './decorators/securer.js';
export { EnforcerConfig } from './enforcer/config.js';
export { configOf } from './enforcer/security-enforcer.js';
export { relayObservable } from './streams/observables.js';
export { andThen, isThenable } from './util/awaitable.js';
export { lineage, methodsOf } from './util/lineage.js';
export { copyMethodMetadata } from './util/method-metadata.js';
export * as checks from './util/option-checks.js';
export { RowNotFoundException } from './policies/policy-check.js';
