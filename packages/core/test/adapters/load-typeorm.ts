import { vi } from 'vitest';

/** A new copy of core and its adapter, loaded against the TypeORM in this package. Later imports get that copy of core. */
export async function loadWith(name: string) {
  vi.resetModules();
  const typeorm = await vi.importActual<any>(name);
  vi.doMock('typeorm', () => typeorm);
  try {
    const { toTypeOrm } = await import('@rest-security/core/typeorm');
    const { definePolicy } = await import('@rest-security/core');
    return { typeorm, toTypeOrm: toTypeOrm as any, definePolicy: definePolicy as any };
  } finally {
    // The next test file may run in this worker.
    vi.doUnmock('typeorm');
  }
}
