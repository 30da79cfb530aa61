import { inspect } from 'node:util';

const AUTHENTICATION = {
  SESSION_MISSING: 'A credential is required.',
  SESSION_NOT_FOUND: 'The credential is not valid.',
  SESSION_EXPIRED: 'The credential has expired.',
  USER_NOT_FOUND: 'The credential names no known user.',
};

const ACCESS = {
  USER_HAS_NO_ROLES: 'The caller has no roles.',
  ROLE_MISSING: 'The caller lacks a required role.',
  AUTHORITY_MISSING: 'The caller lacks a required authority.',
  NOT_SAME_USER: 'The caller may act only on their own data.',
  RULE_DENIED: 'Access is denied.',
};

const OUTAGE = { UNAVAILABLE: 'Access cannot be checked right now.' };

/** What a client is told. An exception's own message is for logs, and may name the rule. */
export const PUBLIC_MESSAGES: Record<SecurityErrorCode, string> = { ...AUTHENTICATION, ...ACCESS, ...OUTAGE };

/** The stable reason for a refusal. */
export type SecurityErrorCode =
  | 'SESSION_MISSING'
  | 'SESSION_NOT_FOUND'
  | 'SESSION_EXPIRED'
  | 'USER_NOT_FOUND'
  | 'USER_HAS_NO_ROLES'
  | 'ROLE_MISSING'
  | 'AUTHORITY_MISSING'
  | 'NOT_SAME_USER'
  | 'RULE_DENIED'
  | 'UNAVAILABLE';

/** What a rule asked of the caller. */
export interface Requirement {
  /** The caller needed one of these. */
  readonly roles?: readonly string[];
  /** The caller needed all of these. Where a predicate takes any of several, it has one of them. */
  readonly authorities?: readonly string[];
  /** The caller had to be the user whose data the call is about. */
  readonly sameUser?: true;
  /** The caller had to be a member of the tenant. */
  readonly tenant?: true;
  /** The caller needed one of these in the tenant. */
  readonly tenantRoles?: readonly string[];
}

/** What an exception tells logs and audit listeners, besides its code and message. */
export interface RefusalDetails {
  /** The caller, if known. */
  readonly userId?: string | undefined;
  /** What the rule asked for. */
  readonly required?: Requirement | undefined;
  /** The name of the policy that refused. */
  readonly policy?: string | undefined;
  /** The action that it was asked about. */
  readonly action?: string | undefined;
  /** The changed fields that it refused. */
  readonly fields?: readonly string[] | undefined;
  /** The error that led to the refusal. */
  readonly cause?: unknown;
}

/** The base of every refusal. Branch on `code`, or on the three subclasses. */
export abstract class RestSecurityException extends Error {
  /** The stable reason for the refusal. */
  readonly code: SecurityErrorCode;
  /** Its HTTP status, for code that passes on errors that have one. */
  readonly statusCode: 401 | 403 | 503;
  /** The caller, once known. */
  readonly userId: string | undefined;
  /** What the rule asked for, when a known caller was refused by one. */
  readonly required: Requirement | undefined;
  /** The name of the policy that refused, if one did. */
  declare readonly policy?: string;
  /** The action that the policy was asked about. */
  declare readonly action?: string;
  /** The changed fields that the policy refused, if the caller may use the row otherwise. They may be a client's text. */
  declare readonly fields?: readonly string[];

  /** For the subclasses. Throw one of those. */
  protected constructor(code: SecurityErrorCode, message?: string, details: RefusalDetails = {}) {
    super(message ?? PUBLIC_MESSAGES[code], 'cause' in details ? { cause: details.cause } : undefined);
    this.code = code;
    this.statusCode = Object.hasOwn(AUTHENTICATION, code) ? 401 : Object.hasOwn(ACCESS, code) ? 403 : 503;
    this.userId = details.userId;
    this.required = details.required;
    const { policy, action, fields } = details;
    if (policy !== undefined) Object.assign(this, { policy, action }, fields && { fields });
  }
}

/** The caller is not known: HTTP 401. */
export class AuthenticationException extends RestSecurityException {
  /** `'AuthenticationException'`. */
  override readonly name: string = 'AuthenticationException';

  /**
   * Makes a refusal, such as for a store to throw.
   *
   * @param message For logs. The client gets a fixed message for the code.
   * @throws {TypeError} For any other code.
   */
  constructor(
    code: 'SESSION_MISSING' | 'SESSION_NOT_FOUND' | 'SESSION_EXPIRED' | 'USER_NOT_FOUND',
    message?: string,
    details?: RefusalDetails,
  ) {
    super(codeOf(AUTHENTICATION, code), message, details);
  }
}

/** The caller is known, and may not do this: HTTP 403. */
export class AccessDeniedException extends RestSecurityException {
  /** `'AccessDeniedException'`. */
  override readonly name: string = 'AccessDeniedException';

  /**
   * Makes a refusal, such as for a check of your own to throw.
   *
   * @param message For logs. The client gets a fixed message for the code.
   * @throws {TypeError} For any other code.
   * @example
   * throw new AccessDeniedException('RULE_DENIED', 'The order is locked.');
   */
  constructor(
    code: 'USER_HAS_NO_ROLES' | 'ROLE_MISSING' | 'AUTHORITY_MISSING' | 'NOT_SAME_USER' | 'RULE_DENIED',
    message?: string,
    details?: RefusalDetails,
  ) {
    super(codeOf(ACCESS, code), message, details);
  }
}

/** The refusal of a row that is missing or may not be read. A client must not be able to tell which. */
export class RowNotFoundException extends AccessDeniedException {}

/** A store or key server failed or timed out, so nothing was decided: HTTP 503. */
export class SecurityUnavailableException extends RestSecurityException {
  /** `'SecurityUnavailableException'`. */
  override readonly name: string = 'SecurityUnavailableException';

  /**
   * Makes a refusal with the code `UNAVAILABLE`.
   *
   * @param message For logs. The client gets a fixed message.
   */
  constructor(message?: string, details?: RefusalDetails) {
    super('UNAVAILABLE', message, details);
  }
}

// The code goes into responses, so any other text is refused.
function codeOf<Code extends string>(codes: Record<Code, string>, code: Code): Code {
  if (Object.hasOwn(codes, code)) return code;
  throw new TypeError(`The exception's first argument is its code: one of ${Object.keys(codes).join(', ')}.`);
}

// Shorter text is no secret, and would match any stack trace by chance.
const SHORTEST_SECRET = 8;
const IN_FULL = { depth: 8, maxStringLength: null, maxArrayLength: 1000, breakLength: Infinity };

/**
 * Database and HTTP clients quote their arguments in errors. Such an error is replaced by a
 * description of it without the credential; any other is returned as it is.
 */
export function redact(error: unknown, credential: unknown): unknown {
  if (typeof credential !== 'string' || credential.length < SHORTEST_SECRET) return error;
  const text = inspect(error, IN_FULL);
  const spellings = [credential, inspect(credential, IN_FULL).slice(1, -1)];
  if (!spellings.some((spelling) => text.includes(spelling))) return error;
  return new Error(spellings.reduce((rest, spelling) => rest.replaceAll(spelling, '[credential]'), text));
}
