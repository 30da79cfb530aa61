import type { ApplicationConfig } from '@nestjs/core';

/** What Nest makes of the app's option `cookies: { secret }`. */
export interface CookieSigner {
  /** Gives nothing for a wrong signature. */
  unsign(text: string): string | undefined;
}

/** Nest sets it after it has created the providers. Nest 11 has none. */
export function cookieSignerOf(app: ApplicationConfig): CookieSigner | undefined {
  return (app as { getCookieSigner?(): CookieSigner | undefined }).getCookieSigner?.();
}
