import { auditFailure, auditSuccess } from '../audit.js';
import { failed, type CallOrigin } from '../authentication/authenticate.js';
import type { NamedSource } from '../authorization/access-rule.js';
import { checkAccess, isAdmin, type Grant } from '../authorization/check-access.js';
import { checkTenant } from '../authorization/check-tenant.js';
import { PredicateRunner } from '../authorization/predicate-runner.js';
import { isAboutCaller } from '../authorization/predicates/predicate.js';
import { handlerEntry } from '../decorators/entry-method.js';
import type { MethodRules } from '../decorators/method-rules.js';
import type { EnforcerConfig } from '../enforcer/config.js';
import { AccessDeniedException } from '../errors/exceptions.js';
import { authorizeRow, type GrantedRow } from '../policies/policy-check.js';
import { SecuredCall } from '../secured-call.js';
import { andThen, isThenable, type Awaitable } from '../util/awaitable.js';
import { CallContext, currentContext, NO_CONTEXT } from './call-context.js';

/** A guard's grant of one handler. The handler's wrapper decides what the guard could not. */
export interface GuardResult {
  readonly rules: MethodRules;
  readonly isAudited: boolean;
  readonly rows: readonly GrantedRow[] | undefined;
}

/** One kind of credential: where it is, and who knows it. */
interface Scheme<Source> extends NonNullable<CallOrigin['scheme']> {
  readonly readCredential: (source: Source) => unknown;
}

interface LookUp {
  readonly scheme: object;
  readonly credential: unknown;
  readonly call: Awaitable<SecuredCall>;
}

const HAS_ENDED =
  'the reply to the request that started this work has been sent. Keep its caller with SecurityContextHolder.bind(), or name one with enforcer.runAs().';

/**
 * A request that a framework serves in steps: guards, interceptors, pipes and a handler. Only its guard writes to it.
 * The framework keeps it with its own request, and enters it again wherever the async context may have been lost.
 */
export abstract class ServedRequest {
  readonly config: EnforcerConfig;
  readonly #context = new CallContext({ request: this });
  readonly #endsWithReply: boolean;
  #call: SecuredCall | undefined;
  #guardResult: GuardResult | undefined;
  #isSpent = false;
  #hasRun = false;
  /** What has been looked up for this request, also before it was opened. */
  lookUps: LookUp[] = [];

  /** With `endsWithReply`, work that outlasts the reply has no caller. */
  constructor(config: EnforcerConfig, endsWithReply: boolean) {
    this.config = config;
    this.#endsWithReply = endsWithReply;
  }

  /** The request whose work is running. */
  static current(): ServedRequest | undefined {
    return currentContext().request;
  }

  static hasDefaultCaller(): boolean {
    return NO_CONTEXT.call !== undefined;
  }

  /** Audits and returns the refusal of a call that belongs to no request. */
  static refuseWithout(config: EnforcerConfig, method: string, message: string): AccessDeniedException {
    return auditFailure({ origin: { config } }, method, new AccessDeniedException('RULE_DENIED', message));
  }

  abstract get ip(): string | undefined;
  abstract get hasReplied(): boolean;
  /** The reply has been sent, or can no longer be, and the handler has returned. */
  abstract get isFinished(): boolean;
  /** The framework calls the handler's wrapper itself and only once, and `Securer.standsAlone` holds. */
  abstract get isSingleCall(): boolean;
  abstract header(name: string): string | undefined;
  abstract read(source: NamedSource): unknown;

  /** Before the guard has run, it has no caller. */
  get call(): SecuredCall {
    const { config } = this;
    if (this.#endsWithReply && this.hasReplied) return SecuredCall.of({ config }, {}, HAS_ENDED);
    return this.#call ?? SecuredCall.of({ config, ip: this.ip });
  }

  get guardResult(): GuardResult | undefined {
    return this.#guardResult;
  }

  run<T>(work: () => T): T {
    return this.#context.run(work);
  }

  /** Runs the granted handler where no wrapper does, so that its class's helpers are open to it. */
  runHandler<T>(work: () => T): T {
    const entry = this.#guardResult && handlerEntry(this, this.#guardResult.rules, []);
    return this.#context.with({ entry }).run(work);
  }

  /** What `enforcer.begin` does, for a credential that may itself be slow or fail. */
  begin<Source>(scheme: Scheme<Source>, source: Source): Awaitable<SecuredCall> {
    if (currentContext() !== this.#context) return this.run(() => this.begin(scheme, source));
    try {
      const credential = scheme.readCredential(source);
      if (!isThenable(credential)) return this.#begin(scheme, credential);
      return Promise.resolve(credential).then(
        (late) => this.#begin(scheme, late),
        (error) => this.#failed(error),
      );
    } catch (error) {
      return this.#failed(error);
    }
  }

  /** An earlier look-up counts only for the same credential: middleware may have supplied another since. */
  #begin(scheme: Scheme<never>, credential: unknown): Awaitable<SecuredCall> {
    const { config, ip, lookUps } = this;
    for (const earlier of lookUps) {
      if (earlier.scheme === scheme && earlier.credential === credential)
        return andThen(earlier.call, (call) => (call.origin.ip === ip ? call : call.with({ ip })));
    }
    const call = SecuredCall.begin({ config, scheme, credential, ip, headers: this });
    lookUps.push({ scheme, credential, call });
    return call;
  }

  #failed(error: unknown): SecuredCall {
    const origin = { config: this.config, ip: this.ip };
    return SecuredCall.of(origin, failed(origin, error));
  }

  /** Makes `call` this request's own. */
  accept(call: SecuredCall): void {
    this.#call = call;
  }

  /** Decides all of a handler's rules that need no arguments. It waits only to load a row. */
  checkBeforePipes(rules: MethodRules): Awaitable<void> {
    const { call } = this;
    const { access, further, label } = rules;
    const { sameUser, tenant } = access;
    const grant = checkAccess(
      call,
      access,
      label,
      typeof sameUser === 'object' ? [this.read(sameUser)] : undefined,
    ) as Grant;
    if (typeof tenant === 'object') void checkTenant(call, access, label, () => [this.read(tenant)]);
    // A public handler runs without a caller when the credential is bad, but the listener hears of it.
    if (call.failure) auditFailure(call, label, call.failure);
    const early = further?.preAuthorize.filter(isAboutCaller);
    if (early?.length)
      void new PredicateRunner(call, label, undefined).require('@PreAuthorize', early, { args: [] });
    if (!further?.authorize.some(({ source }) => typeof source === 'object'))
      return this.#grant(rules, grant);
    return this.run(() => this.#authorizeRows(rules)).then((rows) => this.#grant(rules, grant, rows));
  }

  async #authorizeRows({ further, label }: MethodRules): Promise<GrantedRow[]> {
    const rows: GrantedRow[] = [];
    for (const check of further?.authorize ?? []) {
      if (typeof check.source === 'object')
        rows.push(await authorizeRow(this.call, check, label, this.read(check.source), rows));
    }
    return rows;
  }

  #grant(rules: MethodRules, { adminBypass }: Grant, rows?: readonly GrantedRow[]): void {
    const { call } = this;
    // Only the wrapper will know whether an admin needed the bypass for a `sameUser` function.
    const isAudited = !(typeof rules.access.sameUser === 'function' && isAdmin(call));
    if (isAudited && rules.access.kind !== 'public') auditSuccess(call, rules.label, adminBypass);
    this.#guardResult = { rules, isAudited, rows };
    this.#isSpent = this.#hasRun = false;
  }

  /** The guard's grant, if this is the framework's own call of that handler. A call from within it is checked anew. */
  guardResultFor(context: CallContext, { holder, key }: MethodRules): GuardResult | undefined {
    const result = this.#guardResult;
    const isHandler =
      context === this.#context && result?.rules.holder === holder && result.rules.key === key;
    if (!isHandler || this.#isSpent) return undefined;
    this.#isSpent = this.isSingleCall;
    // An interceptor runs the handler again. The first attempt may have changed the rows, so they are loaded anew.
    if (this.#hasRun) return (this.#guardResult = { ...result, rows: undefined });
    this.#hasRun = true;
    return result;
  }
}
