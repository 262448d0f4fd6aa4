import { invalidArgument, show, VariatesError } from '../core/errors.js';
import { hasMethods } from '../core/has-methods.js';

/** Maps a variate, or a `Joint`'s point in a reused array, to a number or a boolean. */
export type Model<Point> = (point: Point) => number | boolean;

/** A run can give way only between slices of calls, so a slice should take about this long. */
const SLICE_MS = 1;
/** A model may turn slow without warning, so no slice is longer. It is enough to hide the cost of the clock. */
const LONGEST_SLICE = 1024;

export function checkModel(model: unknown): Model<unknown> {
  if (typeof model === 'function') return model as Model<unknown>;
  throw invalidArgument('model', 'a function of one point, such as (x) => x > 3', model);
}

function refusal(result: unknown, point: number | number[]): VariatesError {
  const isPromise = hasMethods(result, 'then');
  // Nothing else will see this promise, and its rejection would end the process.
  if (isPromise) Promise.resolve(result).catch(() => {});
  return new VariatesError(
    'INVALID_ARGUMENT',
    `The model gave ${isPromise ? 'a promise' : show(result)} at the point ${show(point)}. ` +
      `It must return a finite number or a boolean${isPromise ? ', and cannot be async' : ''}.`,
    { point, value: result },
  );
}

/** Calls a model on chunks of points, and checks what it gives. */
export class Evaluator {
  /** Whether every value so far was a boolean. */
  onlyBooleans = true;
  private readonly model: Model<unknown>;
  private readonly vector: Float64Array | undefined;
  private sliceLength = 1;

  /** `vectorLength` is undefined for a model of plain numbers. */
  constructor(model: Model<unknown>, vectorLength: number | undefined) {
    this.model = model;
    this.vector = vectorLength === undefined ? undefined : new Float64Array(vectorLength);
  }

  /** Fills `values`, and yields after each slice. The clock decides only where the slices end. */
  *evaluate(points: Float64Array, values: Float64Array): Generator<undefined, void> {
    for (let start = 0; start < values.length;) {
      const end = Math.min(start + this.sliceLength, values.length);
      const began = performance.now();
      if (this.vector) this.callOnVectors(points, values, start, end, this.vector);
      else this.callOnNumbers(points, values, start, end);
      const fitting = Math.ceil(((end - start) * SLICE_MS) / (performance.now() - began));
      this.sliceLength = Math.max(1, Math.min(fitting, 4 * this.sliceLength, LONGEST_SLICE));
      start = end;
      yield;
    }
  }

  private callOnNumbers(points: Float64Array, values: Float64Array, start: number, end: number): void {
    const { model } = this;
    for (let i = start; i < end; i++) values[i] = this.read(model(points[i]), points, i);
  }

  private callOnVectors(
    points: Float64Array,
    values: Float64Array,
    start: number,
    end: number,
    vector: Float64Array,
  ): void {
    const { model } = this;
    const { length } = vector;
    for (let i = start; i < end; i++) {
      for (let axis = 0, at = i * length; axis < length; axis++) vector[axis] = points[at++];
      values[i] = this.read(model(vector), points, i);
    }
  }

  private read(result: unknown, points: Float64Array, index: number): number {
    if (typeof result === 'number' && result - result === 0) {
      this.onlyBooleans = false;
      return result;
    }
    if (typeof result === 'boolean') return result ? 1 : 0;
    throw refusal(result, this.pointAt(points, index));
  }

  /** The point as it was drawn, whatever the model did to its array. */
  private pointAt(points: Float64Array, index: number): number | number[] {
    const length = this.vector?.length;
    return length ? Array.from(points.subarray(index * length, (index + 1) * length)) : points[index];
  }
}
