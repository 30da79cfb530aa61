import { AsyncLocalStorage } from 'node:async_hooks';
import { inspect } from 'node:util';
import { NO_CALL, type Call } from './call.js';

/** A method through which a framework entered a class: a handler or a hook. The class's helpers are open while it runs. */
export interface EntryMethod {
  /** The prototype of its class. */
  readonly holder: object;
  readonly key: PropertyKey;
  readonly args: readonly unknown[];
  readonly progress: { readonly isFinished: boolean };
}

/** A policy that a running method must consult. */
export interface Expectation {
  readonly policy: object;
  readonly action: string;
  /** The answers that it has got. A filter that a rule has put into `is` or `some` is taken out, because it guards other rows. */
  readonly answers: Set<object>;
}

/** A policy's action, or its `find`, that is being worked out. */
export interface Question {
  readonly policy: object;
  readonly label: string;
  isAnswered: boolean;
}

/** A wrapper's note to the next one inside it, that the rules have been checked. */
export interface Checked {
  readonly wrapper?: object;
  readonly self?: unknown;
  readonly key?: PropertyKey;
}

interface Parts {
  /** A call that code named. Without one, the request's own counts. */
  readonly call?: Call | undefined;
  readonly request?: { readonly call: Call } | undefined;
  readonly entry?: EntryMethod | undefined;
  readonly expected?: readonly Expectation[];
  readonly questions?: readonly Question[];
  readonly checked?: Checked | undefined;
}

// Only ever `run`: `enterWith` would leave a caller behind for the next request on the same socket.
const storage = new AsyncLocalStorage<CallContext>();

const NONE: readonly never[] = [];

/** What `AsyncLocalStorage` carries from a request to the services that it calls. It never changes. */
export class CallContext {
  /** The call of code that has neither a named one nor a request. Only the testing entry replaces it. */
  static defaultCall = NO_CALL;
  readonly #call: Call | undefined;
  readonly request: Parts['request'];
  readonly entry: Parts['entry'];
  readonly expected: readonly Expectation[];
  readonly questions: readonly Question[];
  readonly checked: Parts['checked'];

  constructor({ call, request, entry, expected = NONE, questions = NONE, checked }: Parts) {
    this.#call = call;
    this.request = request;
    this.entry = entry;
    this.expected = expected;
    this.questions = questions;
    this.checked = checked;
  }

  get call(): Call {
    return this.#call ?? this.request?.call ?? CallContext.defaultCall;
  }

  /** `checked` is meant for one method, and is not passed on. */
  with({
    call = this.#call,
    entry = this.entry,
    expected = this.expected,
    questions = this.questions,
    checked,
  }: Omit<Parts, 'request'>): CallContext {
    return new CallContext({ call, request: this.request, entry, expected, questions, checked });
  }

  run<T>(work: () => T): T {
    return storage.run(this, work);
  }

  // Node 20 prints the store along with any promise or timer, and the request holds the credential.
  [inspect.custom](): string {
    return '[rest-security context]';
  }
}

/** The context of code that runs outside any request or `runAs`. */
export const NO_CONTEXT = new CallContext({});

export function currentContext(): CallContext {
  return storage.getStore() ?? NO_CONTEXT;
}

/** Runs `work` with this call, and with nothing else of the current context. */
export function runAsCall<T>(call: Call, work: () => T): T {
  return new CallContext({ call }).run(work);
}
