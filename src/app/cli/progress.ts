/** Quicker work shows nothing. */
const FIRST_SHOWN_MS = 500;
const REDRAW_MS = 200;
const ERASE_LINE = '\r\x1b[K';

export interface ProgressOptions {
  /** How many points there will be. */
  readonly total?: number;
  /** Whether the work writes to stdout as it goes. On a terminal, that output is progress enough. */
  readonly streaming: boolean;
}

/** Runs `work`, which calls `advance` with each batch's number of points. A terminal on stderr sees the tally. */
export async function withProgress(
  { total = Infinity, streaming }: ProgressOptions,
  work: (advance: (points: number) => void) => Promise<void>,
): Promise<void> {
  const { stderr, stdout } = process;
  if (!stderr.isTTY || (streaming && stdout.isTTY)) return work(() => {});
  const start = performance.now();
  let due = FIRST_SHOWN_MS;
  let done = 0;
  try {
    await work((points) => {
      done += points;
      const elapsed = performance.now() - start;
      if (elapsed < due) return;
      due = elapsed + REDRAW_MS;
      stderr.write(ERASE_LINE + describeProgress(done, total, elapsed / 1000));
    });
  } finally {
    if (due > FIRST_SHOWN_MS) stderr.write(ERASE_LINE);
  }
}

function describeProgress(done: number, total: number, seconds: number): string {
  const short = (count: number): string => count.toLocaleString('en', { notation: 'compact' });
  const tally = `${short(done)} points, ${short(done / seconds)} a second`;
  if (total === Infinity) return tally;
  return `${Math.floor((100 * done) / total)}%: ${tally}, ${Math.ceil((seconds * (total - done)) / done)} s left`;
}
