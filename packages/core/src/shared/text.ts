/** The text of a file in UTF-8 or UTF-16. Without a byte-order mark, UTF-16 shows in the NUL beside an ASCII character. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const nul = bytes.indexOf(0);
  if (first === 0xff && second === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe && second === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder(nul === 0 ? 'utf-16be' : nul === 1 ? 'utf-16le' : 'utf-8').decode(bytes);
}
