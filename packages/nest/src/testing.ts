export type { AccessTest, RouteTest, TestCaller } from './testing/access-test.js';
export { verifyAccess } from './testing/verify-access.js';
