import './shared/single-copy.js';

export type { EnforcerOptions, PermissionEvaluator, SecurityAuditListener } from './caller/config.js';
export { SecurityContextHolder } from './caller/holder.js';
export type { RoleHierarchyInput } from './caller/role-hierarchy.js';
export { SecurityContext } from './caller/security-context.js';
export {
  SecuredRequest,
  type Claims,
  type Memberships,
  type SecurityRequest,
  type Session,
  type SessionSecurityController,
  type SessionStore,
  type StatedUser,
  type StoreCall,
  type User,
  type UserSecurityController,
  type UserStore,
} from './caller/stores.js';
export { SecurityEnforcer, type CallRequest } from './enforcer.js';
export {
  Authenticated,
  DenyAll,
  PermitAll,
  Public,
  RolesAllowed,
  Secured,
  Security,
} from './methods/access-decorators.js';
export type { SecurityDecorator } from './methods/decorator-factory.js';
export {
  Authorize,
  PostAuthorize,
  PostFilter,
  PreAuthorize,
  PreFilter,
} from './methods/further-decorators.js';
export type { ProtectEntry } from './methods/protection.js';
export type { PolicyInput } from './policy/definition.js';
export type { PolicyFilter } from './policy/filter.js';
export type { PolicyOptions } from './policy/options.js';
export { definePolicy, type Policy } from './policy/policy.js';
export type { Condition, FieldOperators, PolicyRule } from './policy/rule-types.js';
export type { ConditionNode } from './policy/tree.js';
export type { FieldValue } from './policy/values.js';
export type { SameUserSource, SecurityOptions, SecurityRule } from './rules/access-rule.js';
export {
  authenticatedWithin,
  hasAnyAuthority,
  hasAnyRole,
  hasAuthority,
  hasFactors,
  hasIpAddress,
  hasRole,
  isAnonymous,
  isAuthenticated,
} from './rules/caller-predicates.js';
export { allOf, anyOf, not, type Predicate, type PredicateInput } from './rules/predicate.js';
export type { CallRule, SecuredCall } from './rules/secured-call.js';
export type { Awaitable } from './shared/awaitable.js';
export {
  AccessDeniedException,
  AuthenticationException,
  RestSecurityException,
  SecurityUnavailableException,
  type RefusalDetails,
  type Requirement,
  type SecurityErrorCode,
} from './shared/exceptions.js';
export { parseBearer, toHttpResponse, type HttpRefusal } from './shared/http.js';
export type { Principal, Role, RoleValue, SecurityTypes, UserIdValue } from './shared/ids.js';
