import type * as Microservices from '@nestjs/microservices';
import type * as Websockets from '@nestjs/websockets';

export interface OptionalPackages {
  microservices?: typeof Microservices;
  websockets?: typeof Websockets;
}

/** Those that are installed, once `loadOptionalPackages` has finished. Nest loads the same two at start-up. */
export const optional: OptionalPackages = {};

// Each import stands directly in a `try`, which is how a bundler knows that it may be missing.
export async function loadOptionalPackages(): Promise<OptionalPackages> {
  try {
    optional.microservices = await import('@nestjs/microservices');
  } catch {
    // An app without it has no message handlers.
  }
  try {
    optional.websockets = await import('@nestjs/websockets');
  } catch {
    // An app without it has no gateways.
  }
  return optional;
}
