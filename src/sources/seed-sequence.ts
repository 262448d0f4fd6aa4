// The hash behind NumPy's SeedSequence, which is O'Neill's seed_seq_fe. The constants are part of its definition.

export const POOL_WORDS = 4;

/** A hash of one word, whose key moves on at each call. */
function rollingHash(key: number, multiplier: number): (word: number) => number {
  return (word) => {
    const keyed = word ^ key;
    key = Math.imul(key, multiplier);
    return fold(Math.imul(keyed, key));
  };
}

function fold(word: number): number {
  return (word ^ (word >>> 16)) >>> 0;
}

/** `count` words, each of which depends on all of `entropy`. */
export function spreadEntropy(entropy: readonly number[], count: number): number[] {
  const hashIn = rollingHash(0x43b0d7e5, 0x931e8875);
  const pool = [0, 0, 0, 0].map((zero, i) => hashIn(entropy[i] ?? zero));
  for (let from = 0; from < Math.max(POOL_WORDS, entropy.length); from++) {
    const word = from < POOL_WORDS ? pool[from] : entropy[from];
    for (let to = 0; to < POOL_WORDS; to++) {
      if (to !== from) pool[to] = fold(Math.imul(pool[to], 0xca01f9dd) - Math.imul(hashIn(word), 0x4973f715));
    }
  }
  const hashOut = rollingHash(0x8b51f9dd, 0x58f38ded);
  const words: number[] = [];
  for (let i = 0; i < count; i++) words.push(hashOut(pool[i % POOL_WORDS]));
  return words;
}
