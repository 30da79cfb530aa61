import { Authenticated, PostAuthorize, PostFilter, SecurityContextHolder } from '@rest-security/core';
import { withMockUser } from '@rest-security/core/testing';
import { firstValueFrom, map, of, Subject } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { outcome } from '../fixtures.js';

const as = (userId, work): any => withMockUser({ userId }, work);
const whoAmI = () => SecurityContextHolder.getContext()?.userId;
const turn = () => new Promise((resolve) => setImmediate(resolve));

class Feed {
  @Authenticated() plain(value) {
    return value;
  }
  @Authenticated() async *echo() {
    return yield yield 'first';
  }
  @PostFilter(({ args, item }: any) => args[1](item)) filtered(source, _keep) {
    return source;
  }
  @PostAuthorize(({ args, result }: any) => args[1](result)) authorized(source, _allow) {
    return source;
  }
  @PostFilter(({ item }) => item !== 'hidden') @PostAuthorize(({ result }) => result === 'shown') both(
    source,
  ) {
    return source;
  }
}
const feed = new Feed();
const iterableOf = (iterator) => ({ [Symbol.asyncIterator]: () => iterator });

describe('an async iterable', () => {
  it('passes values both ways, and ends when it is closed', async () => {
    const [echo, closed] = as('user', () => [feed.echo(), feed.echo()]);
    expect([await echo.next(), await echo.next('a'), await echo.next('b')]).toEqual([
      { done: false, value: 'first' },
      { done: false, value: 'a' },
      { done: true, value: 'b' },
    ]);
    expect(await closed.return('early')).toEqual({ done: true, value: 'early' });
  });

  it('is not pulled once it is closed, also if that happens while an item is judged', async () => {
    const next = vi.fn(async () => ({ value: 1 }));
    const stream = as('user', () =>
      feed.filtered(iterableOf({ next }), () => stream.return().then(() => false)),
    );
    expect([await stream.next(), await stream.next()]).toEqual([{ done: true }, { done: true }]);
    expect(next).toHaveBeenCalledTimes(1);
  });

  it('gives its refusal although its source fails to close', async () => {
    const source = iterableOf({
      next: async () => ({ value: 1 }),
      return: () => Promise.reject(new Error()),
    });
    const stream = as('user', () => feed.authorized(source, () => false));
    expect(await outcome(stream.next())).toBe('RULE_DENIED');
  });

  it('has only the items judged that its filter keeps', async () => {
    const values = ['hidden', 'shown', 'other'];
    const stream = as('user', () => feed.both(iterableOf({ next: async () => ({ value: values.shift() }) })));
    expect([(await stream.next()).value, await outcome(stream.next())]).toEqual(['shown', 'RULE_DENIED']);
  });
});

describe('an Observable', () => {
  it('that is derived from a Subject reaches its subscriber as its owner, outside a request', () => {
    const subject = new Subject();
    const seen = [];
    as('user', () => feed.plain(subject.pipe(map(() => 1)))).subscribe(() => seen.push(whoAmI()));
    as('admin', () => subject.next(1));
    expect(seen).toEqual(['user']);
  });

  it('keeps its order while items are judged, and is prompt again afterwards', async () => {
    const [subject, seen] = [new Subject(), []];
    const keep = vi.fn((item) => item.answer);
    const subscription = as('user', () => feed.filtered(subject, keep)).subscribe(({ id }) => seen.push(id));
    let release;
    subject.next({ id: 1, answer: Promise.resolve(true) });
    subject.next({ id: 2, answer: new Promise((resolve) => (release = resolve)) });
    await turn();
    subject.next({ id: 3, answer: true });
    expect(seen).toEqual([1]);
    release(true);
    await turn();
    subject.next({ id: 4, answer: true });
    expect(seen).toEqual([1, 2, 3, 4]);

    subject.next({ id: 5, answer: Promise.resolve(true) });
    subject.next({ id: 6, answer: true });
    subscription.unsubscribe();
    await turn();
    expect(keep).toHaveBeenCalledTimes(5);
  });

  it('is judged item by item, and a value that resembles one as a whole', async () => {
    const isOne = (result) => result === 1;
    expect(await firstValueFrom(as('user', () => feed.authorized(of(1), isOne)))).toBe(1);
    const method = () => {};
    const alike = [
      { subscribe: method },
      { lift: method },
      Object.assign(() => {}, { lift: method, subscribe: method }),
    ];
    for (const value of [...alike, null, undefined]) {
      expect(as('user', () => feed.authorized(value, (result) => result === value))).toBe(value);
      expect(await outcome(() => as('user', () => feed.authorized(value, isOne)))).toBe('RULE_DENIED');
    }
  });
});

it('leaves a result that is no stream as it is, and does not start a query builder', () => {
  const builder = { then: vi.fn(), constructor: Promise };
  class Thenable {
    then() {
      builder.then();
    }
  }
  const tagged = (method) =>
    Object.setPrototypeOf(
      method,
      Object.getPrototypeOf(async () => {}),
    );
  for (const value of [builder, new Thenable(), new Map(), null, 'text']) {
    class Queries {}
    Object.assign(Queries.prototype, { find: tagged(() => value) });
    Authenticated()(Queries);
    expect(as('user', () => (new Queries() as any).find())).toBe(value);
  }
  const promise = Promise.resolve();
  expect(as('user', () => feed.plain(promise))).toBe(promise);
  expect(builder.then).not.toHaveBeenCalled();
});

it('runs a generator that is handed on as the first caller', () => {
  function* steps() {
    yield whoAmI();
  }
  const first = as('user', () => feed.plain(steps()));
  expect(as('admin', () => feed.plain(first).next().value)).toBe('user');
});
