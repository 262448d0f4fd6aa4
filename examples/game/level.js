// The game's chances. Nothing here touches the page, so it also runs in Node.
import { choice, inverse, pcg64, random } from 'variates';
import { normal } from 'variates/distributions';

const ROOMS = ['Armoury', 'Cellar', 'Crypt', 'Library', 'Tower'];
const SPARKS = 1000;

const loot = choice({ copper: 70, silver: 20, gold: 9, diamond: 1 });
/** A spark's velocity along one axis, in pixels a second. */
const velocity = inverse(normal({ sd: 60 }));

/** The same name gives the same level. Each use has a stream of its own, so more sparks never change the loot. */
export function createLevel(name) {
  const lootSource = pcg64([name, 'loot']);
  const sparkSource = pcg64([name, 'sparks']);
  const velocities = new Float32Array(2 * SPARKS);
  return {
    // shuffle works in place, so it gets a copy.
    rooms: random([name, 'rooms']).shuffle([...ROOMS]),
    openChest: () => loot.draw(lootSource),
    /** Refills one array with the velocities of new sparks: x, y, x, y, … */
    burst: () => velocity.fill(velocities, sparkSource),
  };
}
