import { Call } from '../caller/call.js';
import type { EnforcerConfig } from '../caller/config.js';
import { CallContext, currentContext, type EntryMethod } from '../caller/context.js';
import type { NamedSource } from '../rules/access-rule.js';
import { Check, type Earlier, type Sources } from '../rules/check.js';
import type { PolicyCheck } from '../rules/policy-steps.js';
import { isHandler } from './declarations.js';
import { framework } from './framework.js';
import { isOfClass, type MethodRules } from './method-rules.js';

const HAS_ENDED =
  'the reply to the request that started this work has been sent. Keep its caller with SecurityContextHolder.bind(), or name one with enforcer.runAs().';

/** What a handler's wrapper is told when a framework calls it, or a test in a framework's place. */
export interface Handling {
  readonly sources: Sources;
  /** The handler may wait for its checks, also if it is not async. */
  readonly isAwaited: boolean;
  /** With it, the helpers of the handler's class are open until it is finished. */
  readonly progress: EntryMethod['progress'] | undefined;
  /** What is known before the wrapper runs. */
  readonly earlier: Earlier;
  readonly isAudited: boolean;
  /** They replace the method's own. */
  readonly rules?: MethodRules;
}

/**
 * A request that a framework serves in stages: guards, interceptors, pipes and a handler. Only its guard writes to it.
 * The framework keeps it with its own request, and enters it again wherever the async context may have been lost.
 */
export abstract class ServedRequest implements Sources {
  readonly config: EnforcerConfig;
  readonly #context = new CallContext({ request: this });
  readonly #endsWithReply: boolean;
  #call: Call | undefined;
  #granted: MethodRules | undefined;
  #handling: Handling | undefined;
  #hasRun = false;

  /** With `endsWithReply`, work that outlasts the reply has no caller. */
  constructor(config: EnforcerConfig, endsWithReply: boolean) {
    this.config = config;
    this.#endsWithReply = endsWithReply;
  }

  /** The request whose work is running. */
  static current(): ServedRequest | undefined {
    return currentContext().request as ServedRequest | undefined;
  }

  abstract get ip(): string | undefined;
  abstract get hasReplied(): boolean;
  /** The reply has been sent, or can no longer be, and the handler has returned. */
  abstract get isFinished(): boolean;
  abstract idsOf(source: NamedSource): readonly unknown[];

  /** Before the guard has run, it has no caller. */
  get call(): Call {
    const { config } = this;
    if (this.#endsWithReply && this.hasReplied) return new Call({ config }, HAS_ENDED);
    return this.#call ?? new Call({ config, ip: this.ip });
  }

  /** The rules of the handler that the guard has let through. */
  get granted(): MethodRules | undefined {
    return this.#granted;
  }

  run<T>(work: () => T): T {
    return this.#context.run(work);
  }

  /** Runs the granted handler where no wrapper does, so that its class's helpers are open to it. */
  runHandler<T>(work: () => T): T {
    const entry = this.#granted && {
      holder: this.#granted.holder,
      key: this.#granted.key,
      args: [],
      progress: this,
    };
    return this.#context.with({ entry }).run(work);
  }

  /** Makes `call` this request's own. */
  accept(call: Call): void {
    this.#call = call;
  }

  /** For the guard, inside `run`: does the handler's steps that need only the request. It waits only to load a row. */
  checkRequest(rules: MethodRules): PromiseLike<void> | undefined {
    const { call } = this;
    const check = new Check(call, rules.label, undefined, []);
    check.sources = this;
    // A public handler runs without a caller when the credential is bad, but the failure is audited.
    if (call.failure && rules.access.kind === 'public') call.auditFailure(rules.label, call.failure);
    const loading = check.run(rules.steps, 'request');
    return loading ? loading.then(() => this.#grant(rules, check)) : void this.#grant(rules, check);
  }

  #grant(rules: MethodRules, check: Check): void {
    const { access, label } = rules;
    // Only the wrapper will know whether an admin needed the bypass for a `sameUser` function.
    const isAudited = typeof access.sameUser !== 'function' || !check.call.isAdmin;
    if (isAudited && access.kind !== 'public') check.call.auditSuccess(label, check.adminBypass);
    this.#granted = rules;
    this.#handling = { sources: this, isAwaited: true, progress: this, earlier: check, isAudited };
    this.#hasRun = false;
  }

  /** For a wrapper: the guard's work, if this is the framework's own call of the granted handler. */
  handlingOf(context: CallContext, { holder, key }: MethodRules): Handling | undefined {
    if (context !== this.#context || this.#granted?.holder !== holder || this.#granted.key !== key)
      return undefined;
    // An interceptor runs the handler again. The first attempt may have changed the rows, so all steps are done anew.
    if (this.#hasRun) this.#handling = { ...(this.#handling as Handling), earlier: {} };
    this.#hasRun = true;
    return this.#handling;
  }

  /** For a wrapper of any other method. It may use the guard's rows and, within limits, the request's named sources. */
  helping({ entry }: CallContext, rules: MethodRules, self: unknown, args: readonly unknown[]): Handling {
    const { call, rows } = this.#handling?.earlier ?? {};
    const idsOf = (source: NamedSource): readonly unknown[] => {
      if (
        entry?.progress === this &&
        entry.key === rules.key &&
        entry.holder !== rules.holder &&
        isOfClass(entry.holder, rules, self)
      )
        return [...this.idsOf(source), ...changedIds(source, entry, rules, args)];
      const isHelper =
        rules.origin?.isClassWide &&
        rules.holder === this.#granted?.holder &&
        !isHandler(rules.holder, rules.key);
      // Named sources apply only to `super` calls and helpers. Any other method has other arguments.
      return isHelper ? this.idsOf(source) : [undefined];
    };
    const own = rows?.filter(({ grantedBy }) => rules.further?.authorize.includes(grantedBy as PolicyCheck));
    return {
      sources: { idsOf },
      isAwaited: false,
      progress: undefined,
      earlier: { call, rows: own },
      isAudited: false,
    };
  }
}

/** An override may pass `super` another id than the one that it was given. */
function changedIds(
  source: NamedSource,
  override: EntryMethod,
  rules: MethodRules,
  args: readonly unknown[],
): unknown[] {
  const from = (method: EntryMethod | MethodRules, values: readonly unknown[]): unknown[] =>
    framework?.argumentsFrom(source, method, values) ?? [];
  const [given, passed] = [from(override, override.args), from(rules, args)];
  return (passed.length > 0 ? passed : from(override, args)).filter((id) => !given.includes(id));
}
