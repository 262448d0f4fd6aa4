// Sends requests at random moments to a simulated service, which handles one at a time. All times are in ms.
import { asyncScheduler, concatMap, lastValueFrom, map, reduce, timer, VirtualTimeScheduler } from 'rxjs';
import { inverse, pcg64, summary } from 'variates';
import { empirical, exponential } from 'variates/distributions';
import { arrivals$ } from 'variates/rxjs';

const MEASURED = [4, 5, 3, 6, 4, 7, 5, 4, 31, 5, 6, 3, 4, 9, 5, 4, 18, 6, 5, 6];
const serviceTimes = inverse(empirical(MEASURED));
// Exponential gaps make a Poisson process, here of 100 requests a second.
const gaps = inverse(exponential({ scale: 10 }));

/** Gives a promise of a summary of the response times, which include the wait in the queue. */
function loadTest(count, seeds, scheduler) {
  const service = pcg64(seeds.service);
  const handleRequest = () => timer(serviceTimes.draw(service), scheduler);
  const start = scheduler.now();
  return lastValueFrom(
    arrivals$(gaps, { count, source: pcg64(seeds.arrivals), scheduler }).pipe(
      // The time counts from the planned arrival, so a request that is sent late hides no delay.
      concatMap((planned) => handleRequest().pipe(map(() => scheduler.now() - start - planned))),
      reduce((responses, time) => responses.add(time), summary()),
    ),
  );
}

/** The same test, without the waiting. */
function inVirtualTime(count, seeds) {
  const scheduler = new VirtualTimeScheduler();
  const responses = loadTest(count, seeds, scheduler);
  scheduler.flush();
  return responses;
}

function show(label, { count, mean, quantile }) {
  const cells = [count, ...[mean, quantile(0.5), quantile(0.95)].map((time) => time.toFixed(1))];
  console.log(label.padEnd(18) + cells.map((cell) => String(cell).padStart(9)).join(''));
}

// One master seed, and a name for each stream.
const seeds = { arrivals: [42, 'arrivals'], service: [42, 'service'] };

console.log('Response times     Requests     Mean      P50      P95');
show('Real time', await loadTest(200, seeds, asyncScheduler));
show('Virtual time', await inVirtualTime(200, seeds));
show('A long run', await inVirtualTime(50_000, seeds));
// A mistake: with one seed for both, each slow request comes after a long gap, and so finds a short queue.
show('One seed (wrong)', await inVirtualTime(50_000, { arrivals: 42, service: 42 }));
