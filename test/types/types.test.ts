// Compiles the programs beside this file against the built declarations, as a user's strict project would, and runs them.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';

import { ENTRIES } from '../../scripts/build/entries.js';
import { unexportedTypes } from './unexported.js';

const PROGRAMS = ['released', 'everyday'];
const DECLARATIONS = ENTRIES.map(({ name }) => `dist/${name}.d.ts`);
const pathOf = (name) => `test/types/${name}.ts`;

const program = ts.createProgram([...[...PROGRAMS, 'mistakes'].map(pathOf), ...DECLARATIONS], {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: [],
});

function faultsIn(path) {
  const file = program.getSourceFile(path);
  const faults = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  return ts.formatDiagnostics(faults, ts.createCompilerHost({}));
}

test.each(PROGRAMS)('%s.ts compiles, and runs', async (name) => {
  expect(faultsIn(pathOf(name))).toBe('');
  const { numbers } = await import(resolve(pathOf(name)));
  expect(numbers.length).toBeGreaterThan(0);
  expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([]);
});

test('each line of mistakes.ts is refused', () => {
  expect(faultsIn(pathOf('mistakes'))).toBe('');
});

test('every type that a public signature names is exported from an entry', () => {
  expect(unexportedTypes(program, DECLARATIONS)).toEqual([]);
});

test('a type that is named and not exported is found, however deep it lies', () => {
  const folder = mkdtempSync(join(tmpdir(), 'variates-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'entry.ts');
  const source = `
    type Leaf = number;
    interface Base { leaves: Leaf[] }
    export interface Options extends Base {}
    export declare function make<Item>(options: Options): Item;`;
  writeFileSync(path, source);
  const small = ts.createProgram([path], { noLib: true, types: [] });
  expect(unexportedTypes(small, [path])).toEqual(['Base, named by Options', 'Leaf, named by Base']);
});
