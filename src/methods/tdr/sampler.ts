import { clamp } from '../../numerics/doubles.js';
import { type Band, HatTable } from '../../kernels/hat.js';
import { BLOCK_LENGTH } from '../../kernels/layout.js';
import { copyFromBlock, type Heap, MIN_KERNEL_BATCH } from '../../kernels/loader.js';
import type { BaseSource } from '../../sources/base.js';
import { CANCELLATION } from '../../law/peak/relative-density.js';
import { hatAt, type HatPart } from './hat.js';
import type { Outline } from '../../law/peak/outline.js';
import { RejectionSampler } from '../sampling/rejection.js';
import type { Transform } from '../../law/peak/transform.js';

/**
 * The first uniform picks a point by the hat's area, with all the area under the squeeze laid first. There it is the
 * variate. Only between squeeze and hat does a trial take a second uniform, and a call of the density.
 */
export class TdrSampler extends RejectionSampler {
  readonly method = 'tdr';
  readonly warnings: readonly string[];
  private readonly outline: Outline;
  private readonly transform: Transform;
  private readonly table: HatTable;
  /** The part of each band of the table. */
  private readonly owners: HatPart[] = [];

  constructor(outline: Outline, transform: Transform, parts: readonly HatPart[], warnings: readonly string[]) {
    super();
    const total = parts.reduce((sum, { area }) => sum + area, 0);
    const bands: Band[] = [];
    const addBand = (part: HatPart, share: number): void => {
      const { x, slope, end, area } = part;
      const probability = share * (area / total);
      const height = (Math.sign(end - x) * share * part.height) / total;
      if (probability === 0 || height === 0) return;
      bands.push({ probability, x, height, slope });
      this.owners.push(part);
    };
    for (const part of parts) addBand(part, part.squeeze);
    const squeezed = bands.length;
    for (const part of parts) addBand(part, 1 - part.squeeze);
    this.table = new HatTable(bands, squeezed, transform.c === 0, outline.extent);
    this.outline = outline;
    this.transform = transform;
    this.warnings = warnings;
  }

  protected attempt(source: BaseSource): number {
    const u = source.next();
    return u <= this.table.sure ? this.table.at(u) : this.judge(u, source.next());
  }

  protected attemptMany(out: Float64Array, done: number, source: BaseSource): [number, number] {
    const count = Math.min(out.length - done, BLOCK_LENGTH);
    if (count >= MIN_KERNEL_BATCH) {
      const heap = this.table.heapFor(count);
      const part = out.subarray(done, done + count);
      return [heap ? this.fillOnKernel(heap, part, source) : this.fillOnTwin(part, source), count];
    }
    for (let i = 0; i < count; i++) if (Number.isNaN((out[done + i] = this.attempt(source)))) return [i, i + 1];
    return [count, count];
  }

  /** Spends a uniform for each place in `out`, and returns how many variates came of them. */
  private fillOnTwin(out: Float64Array, source: BaseSource): number {
    const { table } = this;
    let accepted = 0;
    source.fill(out);
    for (let i = 0; i < out.length; i++) {
      const u = out[i];
      const x = u <= table.sure ? table.at(u) : this.judge(u, ++i < out.length ? out[i] : source.next());
      if (!Number.isNaN(x)) out[accepted++] = x;
    }
    return accepted;
  }

  private fillOnKernel(heap: Heap, out: Float64Array, source: BaseSource): number {
    source.reserve?.(out.length);
    if (!source.stage?.(out.length)) heap.block.set(source.fill(out));
    const { slots, trials } = this.table.sift(out.length);
    // The density may itself draw variates, so everything leaves the block before it is called.
    copyFromBlock(heap, slots, out, 0);
    let rejected = 0;
    let unmoved = 0;
    for (let i = 0; i < trials.length; i += 3) {
      const slot = trials[i];
      const v = trials[i + 2];
      out[slot] = this.judge(trials[i + 1], v > 1 ? source.next() : v);
      if (!Number.isNaN(out[slot])) continue;
      if (rejected > 0) out.copyWithin(unmoved - rejected, unmoved, slot);
      rejected++;
      unmoved = slot + 1;
    }
    if (rejected > 0) out.copyWithin(unmoved - rejected, unmoved, slots);
    return slots - rejected;
  }

  /** The x of a u above the squeeze, if the height that v picks there lies under the density; else NaN. */
  private judge(u: number, v: number): number {
    const { outline } = this;
    const part = this.owners[this.table.bandOf(u)];
    const x = clamp(this.table.at(u), Math.min(part.x, part.end), Math.max(part.x, part.end));
    const hat = hatAt(this.transform, part, x);
    const squeeze = hat * part.squeeze;
    const value = outline.density.at(x);
    if (!(value >= -CANCELLATION && value < Infinity)) throw outline.density.fault(x);
    if (outline.exceeds(value, hat, x)) throw outline.density.notConcave(`it rises above its tangent at x = ${x}`);
    if (outline.exceeds(squeeze, value, x)) throw outline.density.notConcave(`it sags too far at x = ${x}`);
    return squeeze + v * (hat - squeeze) < value ? x : NaN;
  }
}
