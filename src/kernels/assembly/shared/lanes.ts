// From two vectors that each hold two numbers of one lookup, to a vector that holds the same number of both.

export function firsts(a: v128, b: v128): v128 {
  return f64x2.shuffle(a, b, 0, 2);
}

export function seconds(a: v128, b: v128): v128 {
  return f64x2.shuffle(a, b, 1, 3);
}
