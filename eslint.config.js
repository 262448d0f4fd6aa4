import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/. Each may import only those before it. */
const LAYERS = [
  ...['core', 'numerics', 'special', 'kernels', 'law', 'distributions', 'sources', 'methods'],
  ...['vectors', 'random', 'streams', 'estimate', 'rxjs', 'formula', 'app'],
];
const METHODS = ['pinv', 'hinv', 'exact', 'tdr', 'srou', 'dgt', 'dau'];
/** The packages that each folder may import, as patterns. The rest import none. */
const PACKAGES = { rxjs: ['rxjs$'], 'app/cli': ['node:', 'commander$'], 'app/csv': ['papaparse$'] };

/** `siblings` are patterns for what the folder may not import from its own layer. */
function importRules(folder, siblings = []) {
  const later = LAYERS.slice(LAYERS.indexOf(folder.split('/')[0]) + 1).map((name) => `${name}/`);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...later, ...siblings, 'index\\.js$'].join('|')})`,
      message: `${folder}/ may import only the folders before it in docs/guide/architecture.md, and no method another.`,
    },
    {
      regex: `^(?!${['\\.', ...(PACKAGES[folder] ?? [])].join('|')})`,
      message: `${folder}/ may not import this package: see PACKAGES in eslint.config.js.`,
    },
  ];
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const ABOVE_METHODS = '[\\w-]+\\.js$';
const IMPORT_RULES = [
  ...[...LAYERS, 'app/cli', 'app/csv'].map((folder) => importRules(folder)),
  ...[...METHODS, 'table', 'sampling'].map((name) =>
    importRules(`methods/${name}`, [...METHODS.map((method) => `${method}/`), ABOVE_METHODS]),
  ),
];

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
    ignores: ['src/app/cli/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require'] },
  },
  // AssemblyScript reads 64-bit integer literals exactly, and a mutable global is kept in a register.
  { files: ['src/kernels/assembly/**'], rules: { 'no-loss-of-precision': 'off', 'prefer-const': 'off' } },
  IMPORT_RULES,
);
