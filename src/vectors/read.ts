// Opens what save.ts stored.
import { Fields } from '../core/fields.js';
import { hasMethods } from '../core/has-methods.js';
import { type Reader, unseal } from '../core/saved.js';
import type { Inverter } from '../core/types.js';
import { CELL_LENGTH } from '../kernels/assembly/shared/normal-cells.js';
import { CELL_COUNT, type CellTable } from '../kernels/normal-cells.js';
import { samplerReaders } from '../methods/restore.js';
import { MAX_DIMENSION } from '../sources/base.js';
import { MAX_MATRIX_SIZE } from './correlation/read-matrix.js';
import type { FullJoint } from './joint.js';
import { Pipeline } from './pipeline.js';
import { JOINT_FORMAT, JOINT_VERSION } from './save.js';
import { Affine } from './stages/affine.js';
import { Clayton, LEAST_THETA, MOST_THETA, TAILS } from './stages/clayton.js';
import { Counts } from './stages/counts.js';
import { NORMAL_CDF } from './stages/normal-cdf.js';
import { NormalQuantiles } from './stages/normal-quantiles.js';
import { CONSTRUCTIONS, Path } from './stages/path.js';
import { Quantiles } from './stages/quantiles.js';
import { Shares } from './stages/shares.js';
import type { Stage } from './stages/stage.js';
import { LEAST_DF, MOST_DF, StudentCdf, StudentScale } from './stages/student.js';

const METHODS = ['joint', 'multivariateNormal', 'dirichlet', 'multinomial', 'brownian'];
/** A t copula has the most stages. */
const MAX_STAGES = 5;

type StageReader = (fields: Fields, dimension: number, inverters: readonly Inverter[]) => Stage;

function isRow(row: unknown, length: number): boolean {
  return Array.isArray(row) && row.length === length && Array.from(row).every(Number.isFinite);
}

/** The inverter of each coordinate, from among those that were saved. */
function readInverters(fields: Fields, dimension: number, saved: readonly Inverter[]): Inverter[] {
  const isIndex = (item: unknown): boolean => Number.isInteger(item) && (item as number) in saved;
  return fields.list<number>('inverters', isIndex, dimension, dimension).map((i) => saved[i]);
}

const STAGE_READERS: Readonly<Record<string, StageReader>> = {
  quantiles: (fields, dimension, saved) => new Quantiles(readInverters(fields, dimension, saved)),
  normalQuantiles(fields, dimension, saved) {
    const inverters = readInverters(fields, dimension, saved);
    const count = new Set(inverters).size;
    const isCell = (cell: unknown): boolean => cell === null || isRow(cell, CELL_LENGTH);
    const isCellTable = (table: unknown): boolean =>
      Array.isArray(table) && table.length === CELL_COUNT && Array.from(table).every(isCell);
    fields.check('inverters', dimension <= MAX_MATRIX_SIZE);
    const tables = fields.list<CellTable>('tables', isCellTable, count, count);
    return new NormalQuantiles(
      inverters,
      tables.map((table) => table.map((cell) => cell && [...cell])),
    );
  },
  affine(fields, dimension) {
    const rows = fields.list<number[]>(
      'factor',
      (row, i) => isRow(row, i + 1),
      dimension,
      Math.min(dimension, MAX_MATRIX_SIZE),
    );
    const factor = rows.map((row) => Float64Array.from(row));
    return new Affine(factor, Float64Array.from(fields.numbers('shift', dimension, dimension)));
  },
  normalCdf: () => NORMAL_CDF,
  studentScale: (fields, dimension) => new StudentScale(dimension, fields.number('df', LEAST_DF, MOST_DF)),
  studentCdf: (fields) => new StudentCdf(fields.number('df', LEAST_DF, MOST_DF)),
  clayton: (fields, dimension) =>
    new Clayton(dimension, fields.number('theta', LEAST_THETA, MOST_THETA), fields.oneOf('tail', TAILS)),
  shares: (fields, dimension) => new Shares(dimension, fields.oneOf('areLogs', [false, true])),
  counts(fields, dimension) {
    const weights = fields.numbers('weights', dimension, dimension);
    fields.check('weights', weights.includes(1) && weights.every((weight) => weight >= 0 && weight <= 1));
    return new Counts(fields.integer('trials', 0), weights);
  },
  path(fields, dimension) {
    const times = fields.numbers('times', dimension, dimension);
    fields.check(
      'times',
      times.every((time, i) => time > (times[i - 1] ?? 0)),
    );
    return new Path(times, fields.oneOf('construction', CONSTRUCTIONS));
  },
};

export const JOINT_READER: Reader<FullJoint> = {
  format: JOINT_FORMAT,
  version: JOINT_VERSION,
  read(fields) {
    const isObject = (item: unknown): boolean => typeof item === 'object' && item !== null;
    const dimension = fields.integer('dimension', 1, MAX_DIMENSION);
    const readers = samplerReaders();
    const inverters = fields.list('inverters', isObject).map((saved) => unseal('marginal', saved, readers));
    fields.check(
      'inverters',
      inverters.every((inverter) => hasMethods(inverter, 'ppf')),
    );
    const stages = fields.list<object>('stages', isObject, 1, MAX_STAGES).map((saved) => {
      const stage = new Fields('joint', saved);
      return STAGE_READERS[stage.oneOf('kind', Object.keys(STAGE_READERS))](stage, dimension, inverters as Inverter[]);
    });
    return new Pipeline(fields.oneOf('method', METHODS), dimension, { stages, warnings: fields.texts('warnings') });
  },
};
