// What a stream costs on top of `fill`. Runs are long, so that they pay for their garbage and their event-loop turns.
import { lastValueFrom } from 'rxjs';
import { hinv, mt19937, variates } from 'variates';
import { normal } from 'variates/distributions';
import { variates$ } from 'variates/rxjs';

import { js, printTable, race } from '../measure.js';

const COUNT = 2 ** 24;
const sampler = hinv(normal());
const source = mt19937(1);
const out = new Float64Array(2 ** 16);

async function iterate(reuse) {
  let last;
  for await (const chunk of variates(sampler, { source, count: COUNT, reuse })) last = chunk;
  return last;
}

const subscribe = (reuse) => lastValueFrom(variates$(sampler, { source, count: COUNT, reuse }));

const times = await race(
  {
    fill: js(() => {
      for (let done = 0; done < COUNT; done += out.length) sampler.fill(out, source);
    }),
    variates: js(() => iterate(false)),
    'variates, reuse': js(() => iterate(true)),
    variates$: js(() => subscribe(false)),
    'variates$, reuse': js(() => subscribe(true)),
  },
  { per: COUNT, rounds: 10, seconds: 0.1 },
);
printTable(
  'Streams of hinv normals, in default chunks',
  Object.entries(times).map(([name, time]) => ({
    Path: name,
    'ns a variate': time,
    'Over fill': `${Math.round(100 * (time / times.fill - 1))}%`,
  })),
);
