// Contestants are timed in interleaved rounds, and each keeps its best time, so that noise hits all alike.
// A contestant is an async function from a time budget in seconds to nanoseconds a run, or to "missing" or "fails".
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

/** Shorter runs are timed in groups, to drown the clock's own cost. */
const SHORTEST_GROUP_MS = 0.2;
let loops = 0;

/** A contestant that calls `run`, which may be async. */
export function js(run) {
  return async (seconds) => {
    let best = Infinity;
    const end = performance.now() + seconds * 1000;
    for (let times = 1; ;) {
      const start = performance.now();
      for (let i = 0; i < times; i++) {
        const result = run();
        if (result instanceof Promise) await result;
      }
      const now = performance.now();
      best = Math.min(best, (now - start) / times);
      if (now > end) return best * 1e6;
      if (now - start < SHORTEST_GROUP_MS) times *= 2;
    }
  };
}

/** A contestant that fills `out` by calling `draw`. Each gets a loop of its own, so that the engine can inline it. */
export function oneByOne(draw, out) {
  const fill = new Function('draw', 'out', `for (let i = 0; i < out.length; i++) out[i] = draw(); // ${loops++}`);
  return js(() => fill(draw, out));
}

let timer;

function startTimer() {
  const script = fileURLToPath(new URL('timer.py', import.meta.url));
  const child = spawn('python3', ['-B', script], { stdio: ['pipe', 'pipe', 'inherit'] });
  // Without Python the replies end at once, and every peer reads as missing.
  child.on('error', () => {});
  child.stdin.on('error', () => {});
  child.unref();
  return { child, replies: createInterface({ input: child.stdout })[Symbol.asyncIterator]() };
}

/** A contestant that runs one line of Python. `setup` runs once, untimed. */
export function python(setup, statement) {
  return async (seconds) => {
    const { child, replies } = (timer ??= startTimer());
    child.stdout.ref();
    child.stdin.write(`${JSON.stringify({ setup, statement, seconds })}\n`);
    const { value } = await replies.next();
    child.stdout.unref();
    return value === undefined ? 'missing' : JSON.parse(value);
  };
}

/** Gives each contestant's best nanoseconds a run, divided by `per`. An undefined contestant is left out. */
export async function race(contestants, { per = 1, rounds = 12, seconds = 0.04 } = {}) {
  const times = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, contestant] of Object.entries(contestants)) {
      if (!contestant || typeof times[name] === 'string') continue;
      const time = await contestant(seconds);
      times[name] = typeof time === 'string' ? time : Math.min(times[name] ?? Infinity, time / per);
    }
  }
  return times;
}

/** As `race`, for each row of a table. A round visits every row, so a slow spell of the machine spoils none. */
export async function raceRows(rows, options) {
  const keyed = rows.flatMap((row, i) => Object.entries(row).map(([name, entry]) => [`${i} ${name}`, entry]));
  const times = await race(Object.fromEntries(keyed), options);
  return rows.map((row, i) => Object.fromEntries(Object.keys(row).map((name) => [name, times[`${i} ${name}`]])));
}

function cell(value) {
  if (typeof value !== 'number') return value ?? '';
  return value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(value >= 1 ? 3 : 2);
}

/** How many times longer `slow` takes than `fast`. */
export function ratio(slow, fast, decimals = slow < fast ? 2 : 1) {
  return typeof slow === 'number' && typeof fast === 'number' ? `${(slow / fast).toFixed(decimals)}×` : '';
}

/** Prints rows, each an object from heading to value, as a Markdown table. */
export function printTable(title, rows) {
  const headings = [...new Set(rows.flatMap(Object.keys))];
  const lines = [headings, ...rows.map((row) => headings.map((heading) => cell(row[heading])))];
  const widths = headings.map((_, i) => Math.max(3, ...lines.map((line) => line[i].length)));
  const rule = widths.map((width) => '-'.repeat(width));
  const text = lines.toSpliced(1, 0, rule).map((line) => `| ${line.map((c, i) => c.padEnd(widths[i])).join(' | ')} |`);
  console.log(`### ${title}\n\n${text.join('\n')}\n`);
}
