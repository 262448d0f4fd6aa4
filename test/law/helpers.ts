/** `make` gets the function, and the result is what it made, with the number of calls that it took. */
export function counting(formula, make) {
  let calls = 0;
  const made = make((x) => (calls++, formula(x)));
  return { made, calls };
}

/** What `method` makes, and the warnings that reached `onWarning`. */
export function listening(method, distribution, options = {}) {
  const heard = [];
  return { made: method(distribution, { ...options, onWarning: (text) => heard.push(text) }), heard };
}

export function factorial(n) {
  let product = 1;
  for (let i = 2; i <= n && product < Infinity; i++) product *= i;
  return product;
}

export const box = (x, low, high) => +(x >= low && x <= high);
export const bell = (x) => Math.exp((-x * x) / 2);
export const POSITIVE = [0, Infinity];
