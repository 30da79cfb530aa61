import './internals/conventions.js';

export {
  AccessDeniedException,
  allOf,
  anyOf,
  Authenticated,
  authenticatedWithin,
  AuthenticationException,
  Authorize,
  definePolicy,
  DenyAll,
  hasAnyAuthority,
  hasAnyRole,
  hasAuthority,
  hasFactors,
  hasIpAddress,
  hasRole,
  isAnonymous,
  isAuthenticated,
  not,
  PermitAll,
  PostAuthorize,
  PostFilter,
  PreAuthorize,
  PreFilter,
  Public,
  RestSecurityException,
  RolesAllowed,
  Secured,
  Security,
  SecurityContext,
  SecurityContextHolder,
  SecurityEnforcer,
  SecurityUnavailableException,
  type Policy,
  type PolicyFilter,
  type Predicate,
  type PredicateInput,
  type SecurityDecorator,
} from '@rest-security/core';
export { CallerLookup } from './module/caller-lookup.js';
export { SecurityGuard, SecurityInterceptor } from './module/enhancers.js';
export { SecurityModule } from './module/security.module.js';
export type { SecurityEntry } from './report/entry.js';
export { SecurityReport } from './report/security-report.js';
export {
  fromBearer,
  fromCookie,
  fromHeader,
  fromQuery,
  type CredentialSource,
} from './request/credentials.js';
export { keepCaller } from './request/interceptors.js';
export { Authorized, CurrentPrincipal, CurrentUser } from './request/parameter-decorators.js';
export type { ResourceMetadataOptions } from './request/resource-metadata.js';
export { Accepts, type SchemeOptions } from './request/schemes.js';
export type { SecurityModuleAsyncOptions, SecurityModuleOptions } from './start-up/options.js';
export type { SecurityFinding } from './start-up/warnings.js';
