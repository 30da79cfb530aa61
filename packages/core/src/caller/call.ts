import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import { attempt } from '../shared/awaitable.js';
import {
  AccessDeniedException,
  AuthenticationException,
  redact,
  RestSecurityException,
  type RefusalDetails,
} from '../shared/exceptions.js';
import { toUserId } from '../shared/ids.js';
import { assertKnownOptions } from '../shared/option-checks.js';
import { DEFAULT_ADMIN_ROLE, type EnforcerConfig, type Stores } from './config.js';
import { readGrants } from './grants.js';
import { DEFAULT_SCHEME, SecurityContext } from './security-context.js';
import type { StatedUser } from './stores.js';

/** Where a call came from, and whose settings decide it. */
export interface CallInput {
  readonly config: EnforcerConfig | undefined;
  readonly credential?: unknown;
  readonly ip?: string | undefined;
  readonly headers?: { header(name: string): string | undefined } | undefined;
  /** With no stores of its own, the enforcer's are asked. */
  readonly scheme?: { readonly name: string; readonly stores?: Stores } | undefined;
}

type DenialCode = ConstructorParameters<typeof AccessDeniedException>[0];

const NOT_NAMED =
  'there is none. A job or script names one with enforcer.runAs(); a Nest app needs SecurityModule.forRoot(). If a constructor calls it, mark it @Public().';

/** There is nothing that could answer an `inject`. */
export class NoResolverError extends TypeError {}

/** Who is calling, or why no one is. Every refusal and every audit event is made here. */
export class Call implements CallInput {
  readonly #credential: unknown;
  readonly config: CallInput['config'];
  readonly ip: CallInput['ip'];
  readonly headers: CallInput['headers'];
  readonly scheme: CallInput['scheme'];
  // The look-up of the credential sets these, and nothing changes them afterwards.
  caller: SecurityContext | undefined;
  failure: RestSecurityException | undefined;
  whyNoCaller: string;

  constructor({ config, credential, ip, headers, scheme }: CallInput, whyNoCaller = NOT_NAMED) {
    this.#credential = credential;
    this.config = config;
    this.ip = ip;
    this.headers = headers;
    this.scheme = scheme;
    this.whyNoCaller = whyNoCaller;
  }

  /** The call of a user whom code names, with no credential. */
  static as(user: StatedUser, input: CallInput, where: string): Call {
    assertKnownOptions(user, ['userId', 'roles', 'authorities', 'claims', 'principal', 'memberships'], where);
    const userId = toUserId(user.userId);
    if (userId === undefined || !user.roles)
      throw new TypeError(`${where}: name the caller as { userId, roles }.`);
    const call = new Call(input);
    const grants = readGrants(user, input.config?.hierarchy);
    call.caller = SecurityContext.create(call, userId, grants, user.claims, user.principal);
    return call;
  }

  /** The call in which a caller was found, with its settings and its address. */
  static of(caller: SecurityContext | undefined): Call {
    return (caller && (SecurityContext.callOf(caller) as Call | undefined)) ?? NO_CALL;
  }

  get credential(): unknown {
    return this.#credential;
  }

  get schemeName(): string {
    return this.scheme?.name ?? DEFAULT_SCHEME;
  }

  get isAdmin(): boolean {
    const adminRole = this.config?.adminRole ?? DEFAULT_ADMIN_ROLE;
    return adminRole !== false && this.caller?.roles.has(adminRole) === true;
  }

  /** The same call with other settings, or from another address. */
  with(changes: Partial<CallInput>): Call {
    const call = new Call({ ...this, credential: this.#credential, ...changes }, this.whyNoCaller);
    const { caller } = this;
    call.failure = this.failure;
    call.caller = caller;
    if (caller && (call.ip !== this.ip || call.config?.hierarchy)) {
      const own = SecurityContext.grantsOf(caller);
      const grants = { ...readGrants(own, call.config?.hierarchy), dropped: own.dropped };
      call.caller = SecurityContext.create(call, caller.userId, grants, caller.claims, caller.principal);
    }
    return call;
  }

  /** The refusal for `asker`, which needs the caller that this call lacks. */
  missingCaller(asker: string): RestSecurityException {
    return (
      this.failure ??
      new AuthenticationException('SESSION_MISSING', `${asker} needs a caller, and ${this.whyNoCaller}`)
    );
  }

  /** Answers the `inject` of a predicate or a policy. */
  inject(token: unknown, where: string): unknown {
    if (!this.config?.resolver)
      throw new NoResolverError(
        `${where}: inject() needs Nest, or the enforcer's resolver option. In a unit test, give withMockUser a resolver.`,
      );
    return this.config.resolver(token);
  }

  /** A refusal of this caller. A `cause` loses the credential. */
  denial(
    code: DenialCode,
    message: string,
    details: RefusalDetails = {},
    Kind = AccessDeniedException,
  ): AccessDeniedException {
    const cause = 'cause' in details && { cause: redact(details.cause, this.#credential) };
    return new Kind(code, message, { userId: this.caller?.userId, ...details, ...cause });
  }

  /** Audits a `denial`, and returns it to be thrown. */
  refuse(method: string, ...denial: Parameters<Call['denial']>): RestSecurityException {
    return this.auditFailure(method, this.denial(...denial));
  }

  /** What the app's own rule threw is audited as a refusal, and passed on as it is. */
  rethrow(method: string, thrower: string, cause: unknown): never {
    if (cause instanceof RestSecurityException) this.auditFailure(method, cause);
    else this.refuse(method, 'RULE_DENIED', `${method}: ${thrower} threw.`, { cause });
    throw cause;
  }

  auditSuccess(method: string, adminBypass: boolean): void {
    const { caller } = this;
    const listener = this.config?.auditListener;
    if (listener && caller)
      this.#tell(() => listener.onAuthenticationSuccess?.(caller, method, { adminBypass }));
  }

  auditFailure(method: string, exception: RestSecurityException): RestSecurityException {
    const listener = this.config?.auditListener;
    if (listener)
      this.#tell(() => listener.onAuthenticationFailure?.(sessionRef(this.#credential), method, exception));
    return exception;
  }

  #tell(notify: () => unknown): void {
    void attempt(notify, (error) => {
      process.emitWarning('The audit listener failed, and its event is lost.', {
        type: 'RestSecurityWarning',
        code: 'REST_SECURITY_AUDIT_FAILED',
        detail: inspect(redact(error, this.#credential)),
      });
    });
  }
}

/** The call of code for which no one has named a caller. */
export const NO_CALL = new Call({ config: undefined });

function sessionRef(credential: unknown): string | undefined {
  if (typeof credential !== 'string' || credential === '') return undefined;
  return createHash('sha256').update(credential).digest('hex').slice(0, 12);
}
