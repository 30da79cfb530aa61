import { expect } from 'vitest';
import { outcome } from '../fixtures.js';

/** Gives a check that `work` refuses a user without calling `ran`, and runs once for an editor, with one audit event. */
export function onlyEditorCheck({ as, events, ran }) {
  return async (work) => {
    ran.mockClear();
    expect([await outcome(as('user', work)), ran.mock.calls.length]).toEqual(['ROLE_MISSING', 0]);
    expect([await outcome(as('editor', work)), ran.mock.calls.length, events.length]).toEqual([
      'granted',
      1,
      1,
    ]);
  };
}
