import { clamp } from '../numerics/doubles.js';
import { absorb } from './absorb.js';
import { mergeMoments, type RunningMoments, momentsOfOne, NO_MOMENTS } from './moments.js';
import { countOf, exactRanks, mergeRanks, type Ranks } from './ranks.js';

/** The first batch must be sorted, so it is short. Later ones are long enough to hide a pass over the sketch. */
const FIRST_BATCH = 4096;
const LONGEST_BATCH = 65536;

/** What a summary holds, with no checks. Reading it never changes what it will hold later. */
export class Tally {
  moments: RunningMoments;
  /** The ranks of all values but those that wait in the batch. */
  private settled: Ranks;
  private batch = new Float64Array(0);
  private waiting = 0;
  /** The ranks of all values, if they were read since the last change. */
  private latest: Ranks | undefined;

  constructor(moments = NO_MOMENTS, ranks = exactRanks(new Float64Array(0))) {
    this.moments = moments;
    this.settled = ranks;
  }

  get ranks(): Ranks {
    if (this.waiting === 0) return this.settled;
    return (this.latest ??= absorb(this.settled, this.batch.subarray(0, this.waiting)));
  }

  addOne(value: number): void {
    this.moments = mergeMoments(this.moments, momentsOfOne(value));
    this.makeRoom(1);
    this.batch[this.waiting++] = value;
  }

  /** `moments` are those of `values`. */
  addMany(values: Float64Array, moments: RunningMoments): void {
    this.moments = mergeMoments(this.moments, moments);
    for (let done = 0; done < values.length;) {
      const taken = this.makeRoom(values.length - done);
      this.batch.set(values.subarray(done, done + taken), this.waiting);
      this.waiting += taken;
      done += taken;
    }
  }

  merge({ moments, ranks }: Tally): void {
    this.moments = mergeMoments(this.moments, moments);
    this.settled = mergeRanks(this.settled, ranks);
    this.latest = undefined;
  }

  copy(): Tally {
    return new Tally(this.moments, this.ranks);
  }

  /** Makes room in the batch for up to `wanted` values, and gives for how many. */
  private makeRoom(wanted: number): number {
    if (this.waiting >= this.batchLength()) {
      this.settled = this.ranks;
      this.waiting = 0;
    }
    this.latest = undefined;
    const end = Math.min(this.waiting + wanted, this.batchLength());
    if (end > this.batch.length) {
      const longer = new Float64Array(Math.min(2 * end, LONGEST_BATCH));
      longer.set(this.batch);
      this.batch = longer;
    }
    return end - this.waiting;
  }

  private batchLength(): number {
    return clamp(countOf(this.settled), FIRST_BATCH, LONGEST_BATCH);
  }
}
