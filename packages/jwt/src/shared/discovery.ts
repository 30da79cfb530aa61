import { checks } from '@rest-security/core/internal';
import { FetchError, fetchJson } from './fetch-json.js';
import type { IssuerConfig } from './options.js';

type Settings = Pick<IssuerConfig, 'issuer' | 'allowInsecureHttp' | 'fetch'>;

/** Gives the URL of one of an issuer's endpoints. */
export type Locate = (signal: AbortSignal) => Promise<URL>;

/** An endpoint that the app has named. */
export function knownEndpoint(
  value: unknown,
  subject: string,
  { allowInsecureHttp = false }: Settings,
): Locate {
  const url = trustedUrl(value, subject, (next) => allowInsecureHttp || isLoopback(next));
  return () => Promise.resolve(url);
}

// The option that names each endpoint without discovery.
const OPTIONS = { jwks_uri: 'jwksUri', introspection_endpoint: 'endpoint' };

/** An endpoint that the issuer's metadata names. It checks the issuer's URL now, and fetches nothing until it is called. */
export function discoveredEndpoint(
  member: keyof typeof OPTIONS,
  subject: string,
  { issuer = '', allowInsecureHttp = false, fetch }: Settings,
): Locate {
  const mayBePlain = (url: URL): boolean => allowInsecureHttp || isLoopback(url);
  // OpenID Connect Discovery 1.0 (section 4) appends to the issuer's path, and RFC 8414 (section 3.1) goes before it.
  const openId = trustedUrl(
    `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`,
    subject,
    mayBePlain,
  );
  const oauth = new URL(
    `/.well-known/oauth-authorization-server${new URL(issuer).pathname.replace(/\/$/, '')}`,
    openId,
  );

  return async (signal) => {
    const document = await fetchJson(openId, { signal, fetch }).catch(async (first: FetchError) => {
      // After an outage, or a demand to slow down, a second request would not help.
      if (!first.status || first.status < 400 || first.status >= 429) throw first;
      return fetchJson(oauth, { signal, fetch }).catch((second: FetchError) => {
        const error = new FetchError(`${first.message}; ${second.message}`, { cause: second });
        throw Object.assign(error, { status: second.status });
      });
    });
    const stated = checks.ownValue(document, 'issuer');
    if (stated !== issuer) {
      throw new Error(
        `The discovery document's issuer is ${JSON.stringify(stated)?.slice(0, 200)}, not "${issuer}".`,
      );
    }
    const url = checks.ownValue(document, member);
    if (checks.isBlank(url)) {
      throw new Error(
        `The discovery document has no ${member}. If the issuer has one, pass its URL as ${OPTIONS[member]}.`,
      );
    }
    // A remote provider must not be able to point us to a plain HTTP URL on this machine.
    return trustedUrl(
      url,
      `The discovery document's ${member}`,
      (next) => mayBePlain(next) && mayBePlain(openId),
    );
  };
}

const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

function isLoopback(url: URL): boolean {
  return LOOPBACK.test(url.hostname);
}

/** An attacker who can change this URL's response can be any user, so plain HTTP must be allowed explicitly. */
function trustedUrl(value: unknown, subject: string, mayBePlain: (url: URL) => boolean): URL {
  const text = value instanceof URL ? value.href : value;
  const url = typeof text === 'string' && URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !['https:', 'http:'].includes(url.protocol) || url.username || url.password) {
    throw new TypeError(`${subject} must be an https:// URL with no user name or password.`);
  }
  if (url.protocol === 'http:' && !mayBePlain(url)) {
    throw new TypeError(
      `${subject} uses http://. Use https://, or on a network you trust set allowInsecureHttp: true.`,
    );
  }
  return url;
}
