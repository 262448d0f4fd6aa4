import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const BELOW_METHODS = ['core', 'special', 'kernels', 'sources', 'sampling'];
const METHODS = ['inversion', 'rejection', 'discrete'];
const LIBRARY = [...BELOW_METHODS, ...METHODS, 'distributions', 'streams', 'formula'];

/** The folders of src/ that each folder may import. */
const MAY_IMPORT = {
  core: [],
  special: ['core'],
  kernels: ['core'],
  distributions: ['core', 'special'],
  formula: ['core', 'special'],
  sources: ['core', 'kernels'],
  sampling: ['core', 'kernels', 'sources'],
  ...Object.fromEntries(METHODS.map((method) => [method, [...BELOW_METHODS, ...METHODS]])),
  streams: [...BELOW_METHODS, ...METHODS],
  rxjs: [...BELOW_METHODS, ...METHODS, 'streams'],
  frontend: LIBRARY,
  charts: [...LIBRARY, 'frontend'],
  cli: [...LIBRARY, 'frontend', 'charts'],
};
/** The packages that each folder may import, as patterns. The rest import none. */
const PACKAGES = { rxjs: ['rxjs$'], cli: ['node:', 'commander$'] };

function importDirections([folder, allowed]) {
  const forbidden = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+((${forbidden.join('|')})/|index\\.js$)`,
      message: `${folder}/ may import only: ${allowed.join(', ') || 'itself'}.`,
    },
    {
      regex: `^(?!${['\\.', ...(PACKAGES[folder] ?? [])].join('|')})`,
      message: 'Only cli/ imports node:* and commander, and only rxjs/ imports RxJS.',
    },
  ];
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['**/dist', 'src/kernels/generated']),
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**', 'playground/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**'],
    ignores: ['src/cli/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require'] },
  },
  // AssemblyScript reads 64-bit integer literals exactly, and a mutable global is kept in a register.
  { files: ['src/kernels/assembly/**'], rules: { 'no-loss-of-precision': 'off', 'prefer-const': 'off' } },
  Object.entries(MAY_IMPORT).map(importDirections),
);
