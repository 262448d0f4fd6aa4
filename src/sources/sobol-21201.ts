// The `variates/sobol-21201` entry. It stands apart, so that only those who need all the dimensions load them.
export { directions } from './joe-kuo-21201.generated.js';
