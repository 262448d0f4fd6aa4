/** How long a stream may hold the event loop. A turn costs some microseconds, so this keeps it under 1%. */
const SLICE_MS = 4;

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

/** Keeps a loop of promises, which would never let a timer or I/O run, from holding the event loop. */
export class Pacer {
  private deadline = performance.now() + SLICE_MS;

  /** Await this before each chunk. It is a turn of the event loop if one is due, and otherwise nothing. */
  pause(): Promise<void> | undefined {
    const now = performance.now();
    if (now < this.deadline) return undefined;
    // The slice includes the turn. So streams that run side by side share one slice, and do not take one each.
    this.deadline = now + SLICE_MS;
    return new Promise(afterTurn);
  }
}
