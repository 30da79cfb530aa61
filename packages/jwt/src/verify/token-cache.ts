const KEY_LENGTH = 32;

/**
 * Entries by their signed token, bounded in number and by the sum of their `bytes`. The oldest leaves first.
 *
 * A `Map` hashes all of its key, and a token from a request is a new string each time. So the key is only the
 * end of the signature, and a hit also needs the whole token to be equal.
 *
 * That comparison stops at the first difference, but its timing cannot reveal a token, because the secret part
 * is matched first. Only a caller who already has the last 32 characters of a cached signature (over 180 bits)
 * reaches it. Those cannot be guessed one by one: the map's hash is seeded at random, so a key that is nearly
 * right lands in an unrelated bucket. Do not shorten the key to a length that could be guessed.
 */
export class TokenCache<Entry extends { token: string; readonly bytes: number }> {
  readonly #entries = new Map<string, Entry>();
  // Kept from one eviction to the next, because a new one would walk over every deleted entry again.
  #oldest: Iterator<Entry, undefined> | undefined;
  readonly #maxEntries: number;
  readonly #maxBytes: number;
  #bytes = 0;

  constructor(maxEntries: number, maxBytes: number) {
    this.#maxEntries = maxEntries;
    this.#maxBytes = maxBytes;
  }

  get(token: string): Entry | undefined {
    const entry = this.#entries.get(keyOf(token));
    return entry?.token === token ? entry : undefined;
  }

  /** For verified tokens only. Of two that end alike, the first keeps its place and the second is not cached. */
  add(entry: Entry): void {
    const { token, bytes } = entry;
    if (this.#entries.has(keyOf(token)) || bytes > this.#maxBytes) return;
    while (this.#entries.size >= this.#maxEntries || this.#bytes + bytes > this.#maxBytes) {
      this.#remove((this.#oldest ??= this.#entries.values()).next().value as Entry);
    }
    entry.token = copyOf(token);
    this.#entries.set(copyOf(keyOf(token)), entry);
    this.#bytes += bytes;
  }

  delete(token: string): void {
    const entry = this.get(token);
    if (!entry) return;
    // An iterator that stands still would hold on to every table that the map rebuilds.
    this.#oldest = undefined;
    this.#remove(entry);
  }

  #remove({ token, bytes }: Entry): void {
    this.#entries.delete(keyOf(token));
    this.#bytes -= bytes;
  }
}

function keyOf(token: string): string {
  return token.slice(-KEY_LENGTH);
}

/** A string that was cut from a header keeps the whole header in memory, and is slower to compare. */
function copyOf(text: string): string {
  return structuredClone(text);
}
