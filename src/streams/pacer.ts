/** How long a stream may hold the event loop. A turn costs some microseconds, so this keeps it under 1%. */
export const SLICE_MS = 4;

/** Calls back in a new task, by the quickest means at hand. Nothing is left open afterwards. */
function afterTurn(callback: () => void): void {
  if (typeof setImmediate === 'function') {
    setImmediate(callback);
  } else if (typeof MessageChannel === 'function') {
    // Browsers delay a nested timer by 4 ms, and by a second in a hidden tab, but they do not delay a message.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      callback();
    };
    port2.postMessage(undefined);
  } else {
    setTimeout(callback);
  }
}

/** When any stream last came to a chunk, and the end of its slice. */
const latest = { time: -Infinity, deadline: Infinity };

/** Keeps a loop of promises, which would never let a timer or I/O run, from holding the event loop. */
export class Pacer {
  private deadline: number;
  /** Whether the event loop has had a turn while the stream was waiting, or is being watched for one. */
  private rest: 'none' | 'watching' | 'had' = 'none';

  constructor() {
    const now = performance.now();
    // A stream that follows hard on another goes on with its slice, so an endless chain of short ones takes turns too.
    this.deadline = Math.min(now + SLICE_MS, now - latest.time < SLICE_MS ? latest.deadline : Infinity);
  }

  /** Call this before a wait of unknown length. If the event loop turns meanwhile, the next chunk starts a slice. */
  idle(): void {
    if (this.rest !== 'none') return;
    this.rest = 'watching';
    afterTurn(() => (this.rest = 'had'));
  }

  /** Await this before each chunk. It is a turn of the event loop if one is due, and otherwise nothing. */
  pause(): Promise<void> | undefined {
    const now = performance.now();
    if (this.rest === 'had') {
      this.rest = 'none';
      this.deadline = now + SLICE_MS;
    }
    const due = now >= this.deadline;
    // The slice includes the turn. So streams that run side by side share one slice, and do not take one each.
    if (due) this.deadline = now + SLICE_MS;
    latest.time = now;
    latest.deadline = this.deadline;
    return due ? new Promise(afterTurn) : undefined;
  }
}
