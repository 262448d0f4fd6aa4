import type { Inverter } from '../../core/types.js';
import { normalCdf } from '../../kernels/normal-cdf.js';
import { type CellTable, NormalCells } from '../../kernels/normal-cells.js';
import type { SavedStage, SaveInverter, Stage } from './stage.js';

/** The normal CDF and then each coordinate's inverter, in one lookup. Where a cell is empty, it takes the two steps. */
export class NormalQuantiles implements Stage {
  private readonly inverters: readonly Inverter[];
  private readonly tables: readonly CellTable[];
  private readonly cells: NormalCells;

  /** `tables` has one for each distinct inverter, in their order. */
  constructor(inverters: readonly Inverter[], tables: readonly CellTable[]) {
    const distinct = [...new Set(inverters)];
    this.inverters = inverters;
    this.tables = tables;
    this.cells = new NormalCells(
      tables,
      inverters.map((inverter) => distinct.indexOf(inverter)),
    );
  }

  map(values: Float64Array): void {
    const { inverters } = this;
    for (const i of this.cells.map(values)) values[i] = inverters[i % inverters.length].ppf(normalCdf(values[i]));
  }

  save(saveInverter: SaveInverter): SavedStage {
    const tables = this.tables.map((table) => table.map((cell) => cell && [...cell]));
    return { kind: 'normalQuantiles', inverters: this.inverters.map(saveInverter), tables };
  }
}
