// The range and the sums of powers of the block's first `count` values, an even number. ../sums.ts is the twin.
import { SCRATCH_ADDRESS } from '../layout';

function total(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}

/** Leaves the least and the greatest value in the scratch. */
export function findRange(count: usize): void {
  let least = v128.load(0);
  let greatest = least;
  for (let at: usize = 16; at < count * 8; at += 16) {
    least = f64x2.pmin(least, v128.load(at));
    greatest = f64x2.pmax(greatest, v128.load(at));
  }
  store<f64>(SCRATCH_ADDRESS, min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1)));
  store<f64>(SCRATCH_ADDRESS, max(f64x2.extract_lane(greatest, 0), f64x2.extract_lane(greatest, 1)), 8);
}

/** Leaves the three sums in the scratch, and spoils the block. */
export function addPowers(count: usize, scale: f64, origin: f64): void {
  const scales = f64x2.splat(scale);
  const origins = f64x2.splat(origin);
  let sums = f64x2.splat(0);
  for (let at: usize = 0; at < count * 8; at += 16) {
    const terms = f64x2.sub(f64x2.mul(v128.load(at), scales), origins);
    v128.store(at, terms);
    sums = f64x2.add(sums, terms);
  }
  const means = f64x2.splat(total(sums) / f64(count));
  let squares = f64x2.splat(0);
  let cubes = squares;
  for (let at: usize = 0; at < count * 8; at += 16) {
    const distances = f64x2.sub(v128.load(at), means);
    const squared = f64x2.mul(distances, distances);
    squares = f64x2.add(squares, squared);
    cubes = f64x2.add(cubes, f64x2.mul(squared, distances));
  }
  store<f64>(SCRATCH_ADDRESS, total(sums));
  store<f64>(SCRATCH_ADDRESS, total(squares), 8);
  store<f64>(SCRATCH_ADDRESS, total(cubes), 16);
}
