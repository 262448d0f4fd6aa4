// A pmf whose cost grows with k, such as one with a loop for log k!, would never come back from 2^53, and no count of
// calls can show that. So the calls are compared with each other. A pause slows only one lap, and a slow machine all of
// them, so neither counts.

/** Calls between two readings of the clock. */
const LAP_CALLS = 16;
/** A lap is slow if it takes this many times as long as the quickest, and at least so many milliseconds. */
const SLOW_FACTOR = 30;
const SLOW_MS = 0.5;
/** The calls have slowed for good after this many slow laps in a row, which took at least so many milliseconds. */
const SLOW_LAPS = 8;
const PATIENCE_MS = 300;

export class Slowdown {
  private calls = 0;
  private lapStart = performance.now();
  private quickest = Infinity;
  private slowLaps = 0;
  private slowTime = 0;

  /** Notes a call, and tells whether the calls have slowed for good. */
  note(): boolean {
    if (++this.calls % LAP_CALLS !== 0) return false;
    const now = performance.now();
    const lap = now - this.lapStart;
    this.lapStart = now;
    this.quickest = Math.min(this.quickest, lap);
    const isSlow = lap > Math.max(SLOW_FACTOR * this.quickest, SLOW_MS);
    this.slowLaps = isSlow ? this.slowLaps + 1 : 0;
    this.slowTime = isSlow ? this.slowTime + lap : 0;
    return this.slowLaps >= SLOW_LAPS && this.slowTime >= PATIENCE_MS;
  }
}
