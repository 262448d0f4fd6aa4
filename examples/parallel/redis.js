// What the two BullMQ scripts share. Each takes the URL of the Redis server as its argument.
const [url] = process.argv.slice(2);
if (!url) {
  console.error('Give the URL of a Redis server, such as redis://127.0.0.1:6379.');
  process.exit(2);
}

const RECONNECT_MS = 500;
const QUIET_MS = 10_000;

export const QUEUE_NAME = 'portfolio';
/** While Redis is away, commands wait for it, and do not fail. */
export const connection = { url, maxRetriesPerRequest: null, retryStrategy: () => RECONNECT_MS };

const lastShown = new Map();

/** Every attempt to reconnect fails in the same way, so an error is not repeated for a while. */
export function showError({ message, code }) {
  const text = `Redis: ${message || code}`;
  if (Date.now() - lastShown.get(text) < QUIET_MS) return;
  lastShown.set(text, Date.now());
  console.error(text);
}
