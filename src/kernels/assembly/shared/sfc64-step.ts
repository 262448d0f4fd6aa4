// One step of SFC64, whose output is sum = a + b + counter.

export function nextA(b: u64): u64 {
  return b ^ (b >> 11);
}

export function nextB(c: u64): u64 {
  return c + (c << 3);
}

export function nextC(c: u64, sum: u64): u64 {
  return rotl(c, 24) + sum;
}
