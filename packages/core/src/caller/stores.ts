import type { Awaitable } from '../shared/awaitable.js';
import type { Principal, Role, RoleValue, UserIdValue } from '../shared/ids.js';

/** What a token or a session says about its user. */
export type Claims = Readonly<Record<string, unknown>>;

/** What a credential stands for. */
export interface Session<Id extends UserIdValue = string> {
  /** Whose session it is. */
  userId: Id;
  /**
   * The session is refused from this moment on. Without it, the session does not expire. Text or a number gives
   * `UNAVAILABLE`, so convert what a store keeps as JSON.
   */
  expiresAt?: Date;
  /** What `caller.claims` gives. */
  claims?: Claims;
}

/** Roles by the id of a tenant. An empty list is a member with no roles. */
export type Memberships =
  Readonly<Record<string, Iterable<RoleValue>>> | ReadonlyMap<UserIdValue, Iterable<RoleValue>>;

/** What a user may do. */
export interface User<Name extends RoleValue = string> {
  /** The user's roles, such as `'USER'`. */
  roles: Iterable<Name>;
  /** Finer permissions, such as `'orders:write'`. */
  authorities?: Iterable<string>;
  /** The user's roles in each tenant, by the tenant's id. They never join the caller's own roles. */
  memberships?: Memberships;
  /** The app's own user object, for `caller.principal`. It is never copied, frozen or logged. */
  principal?: Principal;
}

/** What a store is told of the call that it looks up. */
export interface StoreCall {
  /** The name of the scheme that is being tried, or `'default'`. */
  readonly scheme: string;
  /** The client's address, where the transport has one. */
  readonly ip: string | undefined;
  /** A header of the request, in any letter case. */
  readonly header: (name: string) => string | undefined;
  /** Aborts when the store has not answered within `timeoutMs`. */
  readonly signal: AbortSignal;
}

/** A `SessionStore` whose `call` is optional, and whose id has one type. */
export interface SessionSecurityController<Id extends UserIdValue = string> {
  /** The session of a credential, or nothing for an unknown one. */
  findSession(sessionId: string, call?: StoreCall): Awaitable<Session<Id> | null | undefined>;
}

/** A `UserStore` whose `call` is optional, and whose roles have one type. */
export interface UserSecurityController<Name extends RoleValue = string> {
  /** The session's user, or nothing for an unknown one. */
  findUser(userId: string, session: Session, call?: StoreCall): Awaitable<User<Name> | null | undefined>;
}

/**
 * Turns a credential into a session. It may be async. The same rules hold for a `UserStore`:
 *
 * - Return nothing for an unknown one.
 * - To refuse with a reason of your own, throw one of the library's exceptions. Any other error becomes `UNAVAILABLE`, with that
 *   error as its `cause`. If the error quotes the credential, the cause is a copy without it.
 * - In Nest, a store or a `credentials` function may throw an `HttpException` with a 4xx status, such as 429. The client gets its
 *   status and message, without `mapException`. It is audited, no other scheme is tried, and a public handler runs with no caller.
 * - A store runs before there is a caller, so wrap a call of a secured method in `runAs`.
 * - An answer that comes after `timeoutMs` is ignored. Pass `call.signal` to `fetch` or to your database client.
 */
export interface SessionStore {
  /** The session of a credential, or nothing for an unknown one. */
  findSession(sessionId: string, call: StoreCall): Awaitable<Session<UserIdValue> | null | undefined>;
}

/** Gives the roles of a session's user, as arrays or sets. It follows the rules of a `SessionStore`. */
export interface UserStore {
  /** The session's user, or nothing for an unknown one. */
  findUser(userId: string, session: Session, call: StoreCall): Awaitable<User<RoleValue> | null | undefined>;
}

/** A credential, and the user whose data the call is about, if any. */
export interface SecurityRequest {
  /** The credential: a token or a session id. */
  readonly sessionId: string | null | undefined;
  /** The target user. If it is set, the caller must be this user, or an admin. */
  readonly userId?: UserIdValue | undefined;
}

/**
 * A request that carries its own credential, which stays out of `JSON.stringify` and `console.log`.
 *
 * If it is a secured method's first argument, the rule checks its credential and its target user in place of the current caller. A
 * plain object does not have that effect. Make such a method `async`. The current caller's enforcer checks the request, or else
 * the one that Nest or `secure()` bound to the object.
 *
 * @example
 * await enforcer.enforce(new SecuredRequest(token, 'u1'), 'USER');
 */
export class SecuredRequest<Data = undefined> implements SecurityRequest {
  readonly #sessionId: SecurityRequest['sessionId'];
  /** The target user. If it is set, the caller must be this user, or an admin. */
  readonly userId: SecurityRequest['userId'];
  /** The app's own payload. */
  readonly data: Data;

  /**
   * Joins a credential, a target user and a payload.
   *
   * @param sessionId The credential.
   * @param targetUserId The user whose data the call is about.
   */
  constructor(
    sessionId: SecurityRequest['sessionId'],
    targetUserId?: SecurityRequest['userId'],
    data?: Data,
  ) {
    this.#sessionId = sessionId;
    this.userId = targetUserId;
    this.data = data as Data;
  }

  /** The credential: a token or a session id. */
  get sessionId(): SecurityRequest['sessionId'] {
    return this.#sessionId;
  }
}

/** A caller that code names itself, with no credential. */
export interface StatedUser extends User<Role> {
  /** The caller's id. */
  userId: UserIdValue;
  /** What `caller.claims` gives. */
  claims?: Claims;
}
