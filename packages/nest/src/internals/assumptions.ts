import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ModulesContainer, Reflector } from '@nestjs/core';
import { ExternalContextCreator } from '@nestjs/core/helpers/external-context-creator.js';
import { InstanceWrapper } from '@nestjs/core/injector/instance-wrapper.js';
import { Module } from '@nestjs/core/injector/module.js';
import { copyMethodMetadata } from '@rest-security/core/internal';

/** Stops start-up if something that we rely on in Nest's private parts is false. `what` completes "it expects". */
export function assume(isTrue: unknown, what: string): asserts isTrue {
  if (isTrue) return;
  throw new TypeError(
    `SecurityModule cannot secure an app on Nest ${nestVersion()}: it expects ${what}. ` +
      'Update the rest-security packages, or go back to the Nest version that worked.',
  );
}

/** Replaces a method that must exist. `owner` names its class. */
export function patch<F extends (...args: never) => unknown>(
  target: object | undefined,
  owner: string,
  key: string,
  wrap: (original: F) => F,
): void {
  const original: unknown = target && Reflect.get(target, key);
  assume(target && typeof original === 'function', `the method ${owner}.${key}`);
  Reflect.set(target, key, copyMethodMetadata(wrap(original as F), original));
}

/** A stack trace shows which copy of Nest runs. Nest 11 and 12 export no version, and Jest cannot compile `import.meta`. */
function nestVersion(): string {
  try {
    new Reflector().get('', undefined as never);
  } catch (error) {
    const [, folder] =
      /at (?:[^\n]*? \()?([^\n]*)services[\\/]reflector\./.exec((error as Error).stack ?? '') ?? [];
    try {
      const path = folder?.startsWith('file:') ? fileURLToPath(folder) : folder;
      const { name, version } = JSON.parse(readFileSync(`${path}package.json`, 'utf8')) as Record<
        string,
        string
      >;
      if (name === '@nestjs/core') return String(version);
    } catch {
      // A bundle has no package.json.
    }
  }
  return '(version unknown)';
}

/** Proves the members that we read before, or apart from, the proof in the app's own container. */
export function proveClasses(): void {
  assume('providers' in Module.prototype, 'a Module to have providers');
  assume('instance' in InstanceWrapper.prototype, 'an InstanceWrapper to have instance');
  assume('create' in ExternalContextCreator.prototype, 'the method ExternalContextCreator.create');
  assume(new ModulesContainer().applicationId, 'a ModulesContainer to have applicationId');
}
