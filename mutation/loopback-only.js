// Tests name real issuers and rely on the code not to fetch their keys. A mutant makes no such promise.
const LOOPBACK = new Set(['127.0.0.1', '[::1]', 'localhost']);
const { fetch } = globalThis;

globalThis.fetch = async (input, init) => {
  const { hostname, host, port } = new URL(input instanceof Request ? input.url : input);
  // A test's own server always has a port.
  if (!LOOPBACK.has(hostname) || !port) throw new TypeError(`A mutation run may not fetch from ${host}.`);
  return fetch(input, init);
};
