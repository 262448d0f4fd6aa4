// The one WebAssembly memory, which all kernels share. It never grows, so views of it stay valid:
//
//   block    the numbers in flight: a source writes uniforms here, and a lookup turns them into variates in place
//   scratch  whatever one kernel call needs, such as a generator's state
//   arena    a cache of tables (arena.ts)
//
// Everything in it is a copy. JavaScript objects own the originals, so the collector frees them.
// The kernels import this file too, so it must be AssemblyScript as well as TypeScript.

/**
 * 16 kB, so that a block stays in the L1 cache between the source and the lookup, and one cache line more. On AMD's
 * Zen 3 a copy is twelve times slower where its target lies just past its source within a page, as a large array
 * does. With whole pages, that would hold for every block.
 */
export const BLOCK_LENGTH = 2048 + 8;
/** The block is at address 0. A kernel may run up to 64 bytes past its end, to finish a vector. */
export const SCRATCH_ADDRESS = BLOCK_LENGTH * 8 + 64;
/** Where a generator's words may wait for a lookup, in place of uniforms. It is in the scratch, past any state. */
export const WORDS_ADDRESS = SCRATCH_ADDRESS + 2560;
export const ARENA_ADDRESS = 1 << 17;
/** Pages cost nothing until they are touched. */
export const MEMORY_BYTES = 1 << 25;
