import { types } from 'node:util';
import type {
  ArgumentsHost,
  InjectionToken,
  ModuleMetadata,
  OptionalFactoryDependency,
  Type,
} from '@nestjs/common';
import type {
  Awaitable,
  EnforcerOptions,
  PermissionEvaluator,
  ProtectEntry,
  RestSecurityException,
  SecurityAuditListener,
  SessionStore,
  UserStore,
} from '@rest-security/core';
import { checks, DEFAULT_SCHEME } from '@rest-security/core/internal';
import { isSource, type CredentialSource } from '../request/credentials.js';
import type { ResourceMetadataOptions } from '../request/resource-metadata.js';
import type { SchemeOptions } from '../request/schemes.js';

/** The argument of `SecurityModule.forRoot()`. */
export interface SecurityModuleOptions extends Omit<
  EnforcerOptions,
  'auditListener' | 'permissionEvaluator' | 'resolver'
> {
  /** Turns a credential into a session. An instance, or an injectable class. */
  sessions: SessionStore | Type<SessionStore>;
  /** Gives the roles of a session's user. An instance, or an injectable class. */
  users: UserStore | Type<UserStore>;
  /** Hears of grants and refusals. An instance, or an injectable class. */
  auditListener?: SecurityAuditListener | Type<SecurityAuditListener>;
  /** Answers a predicate's `hasPermission`. An instance, or an injectable class. */
  permissionEvaluator?: PermissionEvaluator | Type<PermissionEvaluator>;
  /** Access rules for controllers and providers that cannot be decorated. With `forRootAsync`, give them beside `useFactory`. */
  protect?: readonly ProtectEntry[];
  /**
   * Makes each start-up warning stop the app. `except` accepts those of some methods, each named as `Class.method`. A scheme's is
   * named `schemes.<name>`. An accepted warning is not logged, but a method's stays a finding. A warning in a lazy module rejects only the
   * first call that loads it. A test's own mock never stops the app.
   */
  strict?: boolean | { readonly except: readonly string[] };
  /** Where a call's credential is. Of a list, the first that is present wins. Default `fromBearer()`. */
  credentials?: CredentialSource | readonly CredentialSource[];
  /** Other kinds of credential, by name. Each counts only where `@Accepts` names it. */
  schemes?: Readonly<Record<string, SchemeOptions>>;
  /**
   * Sets this property of the request, such as `'user'`, to the principal, or else to the caller. It is on GraphQL's `context.req`
   * (`context.request` in a Mercurius subscription), a gateway's socket, and a message's context or metadata. A logger that prints
   * the request prints it too.
   */
  requestProperty?: string;
  /** Serves RFC 9728's document, and names it and the needed `scope` in challenges, as MCP clients expect. */
  resourceMetadata?: ResourceMetadataOptions;
  /** The rule for handlers that have none. Default `'authenticated'`. */
  unannotated?: 'authenticated' | 'deny' | 'public';
  /** Gives the error to throw for a refusal, or nothing for the usual one. */
  mapException?: (exception: RestSecurityException, host: ArgumentsHost) => unknown;
  /**
   * With `'request'`, work that a request leaves behind, such as a timer, has no caller once the reply has been sent. With
   * `'unlimited'`, the default, it keeps the caller. If an HTTP client disconnects, the caller lasts until the handler has
   * finished. A message's caller lasts until its handler, interceptors and stream have finished, and not until a later `@Ack()`.
   * `bind`, `runWith` and `runAs` outlast it, and `keepCaller()` does not.
   */
  callerLifetime?: 'request' | 'unlimited';
}

/** The argument of `SecurityModule.forRootAsync()`. */
export interface SecurityModuleAsyncOptions {
  /** The modules that export what `inject` names. */
  imports?: ModuleMetadata['imports'];
  /** The providers that `useFactory` gets, in order. */
  inject?: (InjectionToken | OptionalFactoryDependency)[];
  /**
   * Access rules for classes that cannot be decorated. Those that the factory returns apply too, but a provider that Nest creates
   * earlier may keep an unprotected method, which gives a warning.
   */
  protect?: readonly ProtectEntry[];
  /** Returns what `forRoot` takes. */
  useFactory: (...dependencies: never[]) => Awaitable<SecurityModuleOptions>;
}

export const WHERE = 'SecurityModule';

const ENFORCER_OPTIONS = ['auditListener', 'adminRole', 'roleHierarchy', 'permissionEvaluator', 'timeoutMs'];
const KNOWN = [
  'sessions',
  'users',
  'credentials',
  'unannotated',
  'protect',
  'strict',
  'mapException',
  'callerLifetime',
  'schemes',
  'requestProperty',
  'resourceMetadata',
  ...ENFORCER_OPTIONS,
];

const RESERVED = /^(?:headers|params|query|body|raw|res|socket|url|method|ip|handshake|request|id)$/;

/** The enforcer checks its own share of the options. */
export function checkOptions(options: SecurityModuleOptions): SecurityModuleOptions {
  checks.assertKnownOptions(options, KNOWN, WHERE);
  const { credentials, unannotated, mapException, callerLifetime } = options;
  if (unannotated !== undefined && !['authenticated', 'deny', 'public'].includes(unannotated)) {
    throw new TypeError(`${WHERE}: unannotated must be 'authenticated', 'deny' or 'public'.`);
  }
  if (callerLifetime !== undefined && !['request', 'unlimited'].includes(callerLifetime)) {
    throw new TypeError(`${WHERE}: callerLifetime must be 'request' or 'unlimited'.`);
  }
  if (mapException !== undefined) checks.assertFunction(mapException, 'mapException', WHERE);
  if (types.isAsyncFunction(mapException)) throw new TypeError(`${WHERE}: mapException must not be async.`);
  if (options.strict !== undefined && typeof options.strict !== 'boolean') checkStrict(options.strict);
  if (credentials !== undefined) checkSources(credentials, WHERE);
  if (options.schemes !== undefined) checkSchemes(options.schemes);
  const { requestProperty: property } = options;
  if (
    property !== undefined &&
    (!checks.isName(property) || RESERVED.test(property) || property in Object.prototype)
  ) {
    throw new TypeError(
      `${WHERE}: requestProperty must be a name that a request does not use already, such as 'user'.`,
    );
  }
  return options;
}

function checkStrict(strict: unknown): void {
  const except = checks.isRecord(strict) && Object.keys(strict).length === 1 && strict.except;
  if (Array.isArray(except) && except.every(checks.isName)) return;
  throw new TypeError(`${WHERE}: strict must be true, false or { except: ['Class.method'] }.`);
}

function checkSources(credentials: unknown, where: string): void {
  const sources = [credentials].flat();
  if (sources.length > 0 && sources.every(isSource)) return;
  throw new TypeError(
    `${where}: credentials must be fromBearer(), fromCookie(name), fromHeader(name), fromQuery(name), a function of the ExecutionContext, or a list of these. Are parentheses missing?`,
  );
}

function checkSchemes(schemes: unknown): void {
  if (!checks.isRecord(schemes) || Symbol.toStringTag in schemes)
    throw new TypeError(`${WHERE}: schemes must be an object, with a scheme under each name.`);
  for (const [name, scheme] of Object.entries(schemes)) {
    const where = `${WHERE}: schemes.${name}`;
    if (name === DEFAULT_SCHEME)
      throw new TypeError(
        `${where} is the module's own credentials, sessions and users. Choose another name.`,
      );
    // OpenAPI allows no other name for a security scheme.
    if (!/^[\w.-]+$/.test(name))
      throw new TypeError(
        `${WHERE}: a scheme's name has only letters, digits, '.', '-' and '_', unlike ${JSON.stringify(name)}.`,
      );
    checks.assertKnownOptions(scheme, ['credentials', 'sessions', 'users'], where);
    checkSources((scheme as SchemeOptions).credentials, where);
  }
}

/** Only those that were given, because the enforcer refuses some options that are `undefined`. */
export function enforcerOptions(options: SecurityModuleOptions): EnforcerOptions {
  return Object.fromEntries(Object.entries(options).filter(([name]) => ENFORCER_OPTIONS.includes(name)));
}
