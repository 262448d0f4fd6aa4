// Data that are pasted, dropped or chosen.
import { fromEvent, map, merge, type Observable, filter, tap } from 'rxjs';

import type { DecimalMark } from '../src/app/csv/cells.js';
import type { Data } from '../src/app/frontend/description.js';
import type { Fields } from './address.js';
import { byId } from './dom.js';

/** What the snippets call pasted data. */
const PASTED = 'data.csv';
/** A file is read in pieces of this many bytes, between which the page can draw. */
const PIECE_BYTES = 2 ** 18;

const text = byId<HTMLTextAreaElement>('data');
const column = byId<HTMLInputElement>('column');
const decimal = byId<HTMLSelectElement>('decimal');
const smooth = byId<HTMLInputElement>('smooth');
const chooser = byId<HTMLInputElement>('file');
/** A file stays out of the text box, which would choke on a large one. */
let file: File | undefined;

/** Emits each file that is chosen, or dropped anywhere on the page. */
export function setUpFiles(): Observable<File> {
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    addEventListener(type, (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      document.body.classList.toggle('dropping', type === 'dragover');
    });
  }
  byId('choose').onclick = () => chooser.click();
  text.addEventListener('input', () => useFile(undefined));
  const chosen = fromEvent(chooser, 'change').pipe(
    map(() => chooser.files?.[0]),
    // So that the same file can be chosen again, once it is mended.
    tap(() => (chooser.value = '')),
  );
  const dropped = fromEvent<DragEvent>(window, 'drop').pipe(map((event) => event.dataTransfer?.files[0]));
  return merge(chosen, dropped).pipe(filter((each) => each !== undefined));
}

function useFile(next: File | undefined): void {
  file = next;
  text.placeholder = file ? `Reading ${file.name}. Paste here to use other data.` : '';
}

export function hasData(): boolean {
  return file !== undefined || text.value.trim() !== '';
}

/** Only other data replace those that are there, so a look at another distribution loses none. */
export function loadData(fields: Fields, from?: File): void {
  byId('data-fields').hidden = byId<HTMLFieldSetElement>('data-fields').disabled = fields.kind !== 'data';
  if (hasData() && !from && fields.data === undefined) return;
  text.value = fields.data ?? '';
  column.value = fields.column ?? '';
  decimal.value = fields.decimal ?? '';
  decimal.value ||= '';
  smooth.checked = 'smooth' in fields;
  useFile(from);
}

async function* piecesOf(blob: Blob): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < blob.size; start += PIECE_BYTES) {
    yield new Uint8Array(await blob.slice(start, start + PIECE_BYTES).arrayBuffer());
  }
}

export async function readData(): Promise<Data> {
  if (!hasData()) throw new Error('Paste some numbers or a table, or drop a CSV file on the page.');
  const options = { column: column.value.trim() || undefined, decimal: (decimal.value as DecimalMark) || undefined };
  const origin = { kind: 'data', file: file?.name ?? PASTED, isPasted: !file, smooth: smooth.checked } as const;
  const wording = { file: file?.name ?? 'the data', column: 'the field Column', decimal: 'the field Decimal mark' };
  const input = piecesOf(file ?? new Blob([text.value]));
  const { readColumn } = await import('../src/app/csv/column.js');
  return { ...origin, ...options, ...(await readColumn(input, options, wording)) };
}
