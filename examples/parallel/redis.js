// What the two BullMQ scripts share. Each takes the URL of the Redis server as its argument.
const [url] = process.argv.slice(2);
if (!url) {
  console.error('Give the URL of a Redis server, such as redis://127.0.0.1:6379.');
  process.exit(2);
}

export const QUEUE_NAME = 'claims';
export const connection = { url };
