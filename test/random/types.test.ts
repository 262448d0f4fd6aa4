import ts from 'typescript';
import { expect, test } from 'vitest';

test('the types give a number for numbers, and a Float64Array for arrays', () => {
  const path = 'test/random/typed.ts';
  const program = ts.createProgram([path], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
  });
  const faults = ts.getPreEmitDiagnostics(program, program.getSourceFile(path));
  expect(ts.formatDiagnostics(faults, ts.createCompilerHost({}))).toBe('');
});
