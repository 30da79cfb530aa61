import { configOf, lookUp, Securer, ServedRequest, useFramework } from '@rest-security/core/internal';
import { onTestFinished } from 'vitest';
import { tokenOf } from './fixtures.js';

/** Loads a framework for one test. It knows of no method, except as `answers` say. */
export function withFramework(answers = {}) {
  useFramework({
    isHook: () => false,
    isRoute: () => false,
    sourceOfRoute: () => undefined,
    rowParameters: () => [],
    argumentsFrom: () => [],
    ...answers,
  });
  onTestFinished(() => useFramework(undefined));
}

export function securerOf(enforcer, protect?) {
  const securer = new Securer();
  securer.config = configOf(enforcer);
  securer.protect(protect);
  return securer;
}

/** A request whose named sources are the keys of `ids`. */
export class TestRequest extends ServedRequest {
  ids: Record<string, unknown>;
  isOver = false;

  constructor(enforcer, userId?, ids = {}) {
    super(configOf(enforcer), true);
    this.ids = ids;
    this.accept(lookUp({ config: this.config, credential: userId && tokenOf(userId) }) as any);
  }
  get ip() {
    return undefined;
  }
  get hasReplied() {
    return false;
  }
  get isFinished() {
    return this.isOver;
  }
  idsOf({ name }) {
    return [this.ids[name]];
  }

  /** What a framework does before it calls a handler. */
  async guard(instance, key) {
    const rules = new Securer().secureHandler(Object.getPrototypeOf(instance), key, 'deny');
    await this.run(() => this.checkRequest(rules));
  }

  async serve(instance, key, ...args) {
    await this.guard(instance, key);
    return this.run(() => instance[key](...args));
  }
}
