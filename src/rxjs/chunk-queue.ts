/** 512 kB. */
const PAGE_LENGTH = 2 ** 16;

/**
 * Copies of chunks, first in and first out. Each is written as its length and then its numbers, across large pages,
 * because a typed array of its own would cost a small chunk some hundred bytes of the heap.
 */
export class ChunkQueue {
  /** How many chunks it holds, and how many numbers are in them. */
  chunks = 0;
  numbers = 0;
  private readonly pages: Float64Array[] = [];
  /** The next place to read in the first page, and to write in the last. */
  private head = 0;
  private tail = PAGE_LENGTH;

  push(chunk: ArrayLike<number>): void {
    this.write(chunk.length);
    for (let i = 0; i < chunk.length; i++) this.write(chunk[i]);
    this.chunks++;
    this.numbers += chunk.length;
  }

  /** Takes out the oldest chunk. There must be one. */
  shift(): Float64Array {
    const chunk = new Float64Array(this.read());
    for (let i = 0; i < chunk.length; i++) chunk[i] = this.read();
    this.chunks--;
    this.numbers -= chunk.length;
    return chunk;
  }

  private write(value: number): void {
    if (this.tail === PAGE_LENGTH) {
      this.pages.push(new Float64Array(PAGE_LENGTH));
      this.tail = 0;
    }
    this.pages[this.pages.length - 1][this.tail++] = value;
  }

  private read(): number {
    if (this.head === PAGE_LENGTH) {
      this.pages.shift();
      this.head = 0;
    }
    return this.pages[0][this.head++];
  }
}
