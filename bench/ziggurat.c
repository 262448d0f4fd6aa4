// The peer that knows only the normal: a ziggurat (Marsaglia and Tsang 2000) of 256 layers on xoshiro256++ (Blackman
// and Vigna). It fills batches of 2^16 for the seconds in its argument, and prints the best one's nanoseconds.
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define LAYERS 256
#define BATCH 65536
// Where the tail starts. With it, the layers of equal area end exactly at the mode.
#define TAIL 3.6541528853610088

// Layer i spans |x| < right[i], from the density there up to that at right[i + 1]. Layer 0 holds the tail as well.
static double right[LAYERS + 1], floors[LAYERS + 1];
static double variates[BATCH];
static uint64_t saved[4] = {0x853c49e6748fea9b, 0xda3e39cb94b95bdb, 0x94d049bb133111eb, 0xbf58476d1ce4e5b9};

static double density(double x) { return exp(-0.5 * x * x); }

static void build(void) {
  double area = TAIL * density(TAIL) + sqrt(M_PI / 2) * erfc(TAIL / sqrt(2));
  right[0] = area / density(TAIL);
  right[1] = TAIL;
  for (int i = 1; i < LAYERS; i++) {
    floors[i] = density(right[i]);
    right[i + 1] = i + 1 < LAYERS ? sqrt(-2 * log(floors[i] + area / right[i])) : 0;
  }
  floors[LAYERS] = 1;
}

static inline uint64_t word(uint64_t s[4]) {
  uint64_t sum = s[0] + s[3], output = (sum << 23 | sum >> 41) + s[0], spill = s[1] << 17;
  s[2] ^= s[0];
  s[3] ^= s[1];
  s[1] ^= s[2];
  s[0] ^= s[3];
  s[2] ^= spill;
  s[3] = s[3] << 45 | s[3] >> 19;
  return output;
}

static inline double above_zero(uint64_t s[4]) { return ((int64_t)(word(s) >> 11) + 0.5) * 0x1p-53; }

static inline double normal(uint64_t s[4]) {
  for (;;) {
    // The low byte picks a layer, and the top 53 bits a signed place in it.
    int64_t drawn = word(s);
    unsigned layer = drawn & (LAYERS - 1);
    double x = (drawn >> 11) * 0x1p-52 * right[layer];
    if (__builtin_expect(fabs(x) < right[layer + 1], 1)) return x;
    while (layer == 0) {
      double excess = log(above_zero(s)) / -TAIL;
      if (above_zero(s) < density(excess)) return x < 0 ? -TAIL - excess : TAIL + excess;
    }
    if (floors[layer] + above_zero(s) * (floors[layer + 1] - floors[layer]) < density(x)) return x;
  }
}

// A local copy of the state stays in registers.
__attribute__((noinline)) static void fill(void) {
  uint64_t s[4] = {saved[0], saved[1], saved[2], saved[3]};
  for (int i = 0; i < BATCH; i++) variates[i] = normal(s);
  for (int i = 0; i < 4; i++) saved[i] = s[i];
}

static double nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e9 + now.tv_nsec;
}

int main(int count, char **arguments) {
  build();
  double best = INFINITY, end = nanoseconds() + (count > 1 ? atof(arguments[1]) : 1) * 1e9;
  for (double start = nanoseconds(), stop; start < end; start = stop) {
    fill();
    stop = nanoseconds();
    best = fmin(best, stop - start);
  }
  printf("%.0f\n", best);

  // The fourth moment is 3, with a standard error of 0.04. Reading the variates also keeps the compiler honest.
  double moment = 0;
  for (int i = 0; i < BATCH; i++) moment += pow(variates[i], 4) / BATCH;
  return fabs(moment - 3) < 0.25 ? EXIT_SUCCESS : EXIT_FAILURE;
}
