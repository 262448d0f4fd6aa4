// This must compile against the built declarations. types.test.ts sees to it.
import { map, of } from 'rxjs';
import { type NewFloat64Array, pcg64, type Random, random, restoreSource } from 'variates';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...differs: Same<Actual, Expected> extends true ? [] : [never]
) => void;
declare const either: number | number[];
declare const maybe: number | undefined;

const r = random(1);
const { gamma } = r;

is<number>()(r.normal());
is<number>()(r.normal(undefined, 2));
is<number>()(gamma(2, maybe));
is<number>()(r.poisson(gamma(2)));
is<number>()(r.truncatedNormal(0, 1, 2, Infinity));
is<NewFloat64Array>()(gamma([1, 2] as const));
is<NewFloat64Array>()(gamma(2, new Float32Array(2)));
is<NewFloat64Array>()(r.truncatedNormal(0, 1, 2, [3]));
is<NewFloat64Array>()(gamma(either, [1]));
is<number | NewFloat64Array>()(gamma(1, either));
is<number[]>()([1, 2].map(r.poisson));
of(new Float64Array(2))
  .pipe(map((rates) => r.poisson(rates)))
  .subscribe((counts) => is<NewFloat64Array>()(counts));

is<'a' | 'b'>()(r.pick(['a', 'b'] as const));
is<string[]>()(r.shuffle(['a', 'b']));
is<number[]>()(r.subset(new Uint8Array(3), 2));
r.shuffle(new Uint8Array(3)).subarray(1);

restoreSource(r.source.state());
random(pcg64(1)).source.spawn(2);
export const all: Random[] = [r, random(), random('text'), random(pcg64(1)), random(Math.random)];

// @ts-expect-error An array is no number.
is<number>()(gamma([1]));
// @ts-expect-error The shape has no default.
gamma();
// @ts-expect-error Text is no parameter.
gamma('2');
// @ts-expect-error A shuffle writes to its array.
r.shuffle(Object.freeze([1, 2]));
// @ts-expect-error A function has no state.
random(Math.random).source.state();
