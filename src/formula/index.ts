export { FormulaError } from './error.js';
export { type Formula, parseFormula } from './formula.js';
