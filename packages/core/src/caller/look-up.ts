// From a credential to its session to its user. Each store is asked once, and a failure is a result, not an error.
import { types } from 'node:util';
import { isThenable, type Awaitable } from '../shared/awaitable.js';
import {
  AuthenticationException,
  redact,
  RestSecurityException,
  SecurityUnavailableException,
} from '../shared/exceptions.js';
import { noteOnId, toUserId, typeNameOf } from '../shared/ids.js';
import { isBlank } from '../shared/option-checks.js';
import { Call, type CallInput } from './call.js';
import type { EnforcerConfig, Stores } from './config.js';
import { SecurityContext } from './security-context.js';
import type {
  Session,
  SessionSecurityController,
  StoreCall,
  User,
  UserSecurityController,
} from './stores.js';

const MAX_CREDENTIAL_BYTES = 32 * 1024;
const MAX_BYTES_PER_CHARACTER = 3;

/** Waits only if a store does. With `isBare`, a store gets its `StoreCall` only if it declares that parameter. */
export function lookUp(input: CallInput, isBare = false): Awaitable<Call> {
  const call = new Call(input, 'no credential was given.');
  if (isBlank(input.credential)) return call;
  const stores = input.scheme?.stores ?? input.config?.stores;
  if (!stores)
    throw new TypeError('No enforcer is there to check this SecuredRequest. Call enforcer.secure(instance).');
  return LookUp.run(call, stores, isBare);
}

/** One look-up. The stores get it as their `StoreCall`, so all else is private. */
class LookUp implements StoreCall {
  readonly #call: Call;
  readonly #stores: Stores;
  readonly #isBare: boolean;
  #userId: string | undefined;
  // Made only when it is asked for, as it costs more than the rest of a look-up.
  #controller: AbortController | undefined;

  private constructor(call: Call, stores: Stores, isBare: boolean) {
    this.#call = call;
    this.#stores = stores;
    this.#isBare = isBare;
  }

  static run(call: Call, stores: Stores, isBare: boolean): Awaitable<Call> {
    const own = new LookUp(call, stores, isBare);
    try {
      const found = own.#findSession();
      return isThenable(found) ? found.then(undefined, (error) => failed(call, error, own.#userId)) : found;
    } catch (error) {
      return failed(call, error, own.#userId);
    }
  }

  get scheme(): string {
    return this.#call.schemeName;
  }

  get ip(): string | undefined {
    return this.#call.ip;
  }

  get header(): StoreCall['header'] {
    return (name) => this.#call.headers?.header(name.toLowerCase());
  }

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  #findSession(): Awaitable<Call> {
    const sessions = this.#stores.sessions as SessionSecurityController;
    const credential = checked(this.#call.credential);
    const session =
      this.#isBare && sessions.findSession.length < 2
        ? sessions.findSession(credential)
        : sessions.findSession(credential, this);
    return isThenable(session)
      ? this.#inTime(session, 'findSession').then((late) => this.#findUser(late))
      : this.#findUser(session);
  }

  #findUser(session: Session | null | undefined): Awaitable<Call> {
    if (!session) throw new AuthenticationException('SESSION_NOT_FOUND', 'No session has this credential.');
    const users = this.#stores.users as UserSecurityController;
    const userId = (this.#userId = userIdOf(session));
    const user =
      this.#isBare && users.findUser.length < 3
        ? users.findUser(userId, session)
        : users.findUser(userId, session, this);
    return isThenable(user)
      ? this.#inTime(user, 'findUser').then((late) => this.#accept(userId, session, late))
      : this.#accept(userId, session, user);
  }

  #accept(userId: string, session: Session, user: User | null | undefined): Call {
    if (!user) throw new AuthenticationException('USER_NOT_FOUND', undefined, { userId });
    const call = this.#call;
    const grants = (call.config as EnforcerConfig).grants.of(user);
    call.caller = SecurityContext.create(call, userId, grants, session.claims, user.principal);
    return call;
  }

  #inTime<T>(answer: PromiseLike<T>, asked: string): Promise<T> {
    const { timeoutMs } = this.#stores;
    return new Promise<T>((resolve, reject) => {
      const timer = setTimeout(() => {
        const details = { userId: this.#userId };
        const late = new SecurityUnavailableException(
          `${asked} did not answer within ${timeoutMs} ms.`,
          details,
        );
        reject(late);
        (this.#controller ??= new AbortController()).abort(late);
      }, timeoutMs);
      void Promise.resolve(answer)
        .then(resolve, reject)
        .then(() => clearTimeout(timer));
    });
  }
}

const forLackOfCaller = new WeakSet<object>();

/** Notes that code was refused because it had no caller. From a store, that says nothing about the credential. */
export function noteLackOfCaller<Thrown>(error: Thrown): Thrown {
  if (error instanceof RestSecurityException) forLackOfCaller.add(error);
  return error;
}

/** Sets a call's failure. Anything but a store's own refusal means that nothing was decided, which is neither a grant nor a 401. */
export function failed(call: Call, error: unknown, userId?: string): Call {
  const neededCaller = forLackOfCaller.has(error as object);
  if (error instanceof RestSecurityException && !neededCaller) return Object.assign(call, { failure: error });
  const details = { userId, cause: redact(error, call.credential) };
  const reason = neededCaller
    ? 'it ran code that needs a caller, before there is one. Wrap that call in enforcer.runAs(), or use a method with no rule.'
    : 'see the cause.';
  call.failure =
    call.config?.refusalForStoreError?.(error, details) ??
    new SecurityUnavailableException(`Looking up the caller failed: ${reason}`, details);
  return call;
}

function checked(credential: unknown): string {
  if (typeof credential === 'string' && !isOversized(credential)) return credential;
  const found = typeof credential === 'string' ? '' : ` It is ${typeNameOf(credential)}.`;
  throw new AuthenticationException(
    'SESSION_NOT_FOUND',
    `The credential is not a string of at most 32 KiB.${found}`,
  );
}

function isOversized(credential: string): boolean {
  if (credential.length * MAX_BYTES_PER_CHARACTER <= MAX_CREDENTIAL_BYTES) return false;
  return Buffer.byteLength(credential) > MAX_CREDENTIAL_BYTES;
}

function userIdOf(session: Session): string {
  const userId = toUserId(session.userId);
  if (hasExpired(session)) throw new AuthenticationException('SESSION_EXPIRED', undefined, { userId });
  if (userId !== undefined) return userId;
  throw new AuthenticationException(
    'USER_NOT_FOUND',
    `The session has no userId.${noteOnId(session.userId)}`,
  );
}

function hasExpired(session: Session): boolean {
  const expiresAt: unknown = session.expiresAt;
  if (expiresAt === undefined || expiresAt === null) return false;
  if (!(expiresAt instanceof Date || types.isDate(expiresAt))) {
    throw new TypeError(`A session's expiresAt must be a Date, not a ${typeof expiresAt}.`);
  }
  // Written so that an invalid date has expired.
  return !(expiresAt.getTime() > Date.now());
}
