// `npm test` lets test files share a worker, because loading Nest and the ORMs takes longer than most files' tests.
// Only those libraries are shared: each file still gets the source and the test helpers anew.
import { vi } from 'vitest';

vi.resetModules();
