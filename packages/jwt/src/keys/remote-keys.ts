import { SecurityUnavailableException, type Awaitable } from '@rest-security/core';
import { andThen, checks } from '@rest-security/core/internal';
import { BackOff, DEFAULT_COOLDOWN_MS } from '../shared/back-off.js';
import { stopwatch } from '../shared/clocks.js';
import { discoveredEndpoint, knownEndpoint } from '../shared/discovery.js';
import { fetchJson } from '../shared/fetch-json.js';
import { warn, WHERE } from '../shared/messages.js';
import type { IssuerConfig, JwtHeader, KeyTimings } from '../shared/options.js';
import { KeySet } from './key-set.js';
import { PUBLIC_KEY_ALGORITHMS, type KeySource, type VerificationKey } from './key-source.js';

// timeoutMs is below the enforcer's own, so that the refusal names the key server.
const DEFAULTS: Required<KeyTimings> = {
  maxAgeMs: 600_000,
  cooldownMs: DEFAULT_COOLDOWN_MS,
  staleMs: 3_600_000,
  timeoutMs: 3000,
};

/** An issuer's published keys. Only tokens make it fetch, so it has no timer and needs no closing. */
export class RemoteKeys implements KeySource {
  readonly algorithms = PUBLIC_KEY_ALGORITHMS;
  readonly #download: Download;
  readonly #timings: Required<KeyTimings>;
  readonly #now: () => number;
  #known: { readonly set: KeySet; readonly age: () => number } | undefined;
  #outage: BackOff | undefined;
  #fetching: Promise<void> | undefined;

  constructor(config: IssuerConfig, now: () => number) {
    this.#download = downloader(config);
    this.#timings = timingsOf(config.keys);
    this.#now = now;
  }

  keysFor(header: JwtHeader): Awaitable<readonly VerificationKey[]> {
    const keys = this.#current()?.keysFor(header);
    if (keys?.length) return keys;
    return andThen(this.#refresh(this.#timings.cooldownMs), () => {
      const fetched = this.#current()?.keysFor(header);
      if (fetched && (fetched.length > 0 || !this.#outage)) return fetched;
      // The key may well exist, so this is no reason to sign the user out.
      throw new SecurityUnavailableException("The issuer's keys cannot be fetched.", {
        cause: this.#outage?.cause,
      });
    });
  }

  problemWith(header: JwtHeader): string | undefined {
    return this.#known?.set.problemWith(header);
  }

  stillHas(key: VerificationKey): boolean {
    return this.#current()?.has(key) === true;
  }

  /** The keys that may be used now. Old ones are refreshed in the background. */
  #current(): KeySet | undefined {
    const { maxAgeMs, staleMs } = this.#timings;
    const age = this.#known?.age() ?? Infinity;
    if (age < maxAgeMs) return this.#known?.set;
    // It rejects only if the app's `now` throws, which the next token reports.
    this.#refresh(maxAgeMs)?.catch(() => undefined);
    return age < maxAgeMs + staleMs ? this.#known?.set : undefined;
  }

  /** Joins the fetch under way, or starts one if the keys are at least this old and no back-off is running. */
  #refresh(leastAgeMs: number): Promise<void> | undefined {
    const outage = this.#outage;
    const isDue = outage ? !outage.isWaiting : (this.#known?.age() ?? Infinity) >= leastAgeMs;
    if (isDue) this.#fetching ??= this.#fetch().finally(() => (this.#fetching = undefined));
    return this.#fetching;
  }

  async #fetch(): Promise<void> {
    const { timeoutMs, cooldownMs } = this.#timings;
    try {
      const set = new KeySet(
        await this.#download(AbortSignal.timeout(Math.ceil(timeoutMs))),
        this.#known?.set,
      );
      this.#known = { set, age: stopwatch(this.#now) };
      this.#outage = undefined;
    } catch (cause) {
      if (!this.#outage && this.#known) warnOfOutage(cause);
      this.#outage = new BackOff(cause, this.#outage, this.#now, cooldownMs);
    }
  }
}

// While known keys are served no request fails, so nothing else would tell of it.
function warnOfOutage(cause: unknown): void {
  warn(
    'KEYS_STALE',
    "The issuer's keys could not be refreshed. Known keys are used until keys.staleMs runs out.",
    String(cause),
  );
}

function timingsOf(given: KeyTimings = {}): Required<KeyTimings> {
  const names = Object.keys(DEFAULTS) as (keyof KeyTimings)[];
  checks.assertKnownOptions(given, names, `${WHERE}: keys`);
  const timings = { ...DEFAULTS };
  for (const name of names) {
    timings[name] = given[name] ?? DEFAULTS[name];
    checks.assertMilliseconds(timings[name], `keys.${name}`, WHERE, name === 'staleMs' ? 0 : 1);
  }
  return timings;
}

/** Fetches an issuer's key set. */
type Download = (signal: AbortSignal) => Promise<unknown>;

// RFC 7517 gives a key set a type of its own, and some servers offer no other.
const headers = { accept: 'application/jwk-set+json, application/json' };

/** Checks the URLs now, and fetches nothing until it is called. */
function downloader(config: IssuerConfig): Download {
  const locate =
    'jwksUri' in config
      ? knownEndpoint(config.jwksUri, `${WHERE}: jwksUri`, config)
      : discoveredEndpoint(
          'jwks_uri',
          `${WHERE}: no key is given, so keys are discovered, and issuer`,
          config,
        );
  return async (signal) => fetchJson(await locate(signal), { signal, fetch: config.fetch, headers });
}
