// The distributions of Baumgarten and Patel 2022, for us and for each peer.
// Densities are bare formulas on both sides, in Python with `math`, which is the quickest that SciPy can be given.
import stdlibBeta from '@stdlib/random-base-beta';
import stdlibGamma from '@stdlib/random-base-gamma';
import stdlibNormal from '@stdlib/random-base-normal';
import { randomBeta, randomGamma, randomNormal } from 'd3-random';
import * as catalogue from 'variates/distributions';

/** The Python that defines `law`, `mt` and `pcg`. */
function pythonLaw({ pdf, cdf = 'None', dpdf = 'None', support = '-inf, inf' }) {
  return `
from math import exp, inf, pi, sqrt
import numpy as np
from scipy import special
from scipy.stats import sampling
mt, pcg = np.random.Generator(np.random.MT19937(1)), np.random.default_rng(1)
class law:
    pdf = lambda x: ${pdf}
    cdf = lambda x: ${cdf}
    dpdf = lambda x: ${dpdf}
    support = lambda: (${support})
`;
}

export const normal = {
  name: 'normal',
  density: { pdf: (x) => Math.exp((-x * x) / 2) },
  dpdf: (x) => -x * Math.exp((-x * x) / 2),
  area: Math.sqrt(2 * Math.PI),
  complete: catalogue.normal(),
  isConcave: true,
  python: pythonLaw({ pdf: 'exp(-x * x / 2) * 0.3989422804014327', cdf: 'special.ndtr(x)', dpdf: '-x * law.pdf(x)' }),
  numpy: 'standard_normal(n)',
  d3: randomNormal(),
  stdlib: stdlibNormal.factory(0, 1),
};

export function gamma(shape) {
  const complete = catalogue.gamma({ shape });
  const factor = complete.pdf(1) * Math.E;
  return {
    name: `gamma(${shape})`,
    density: { pdf: (x) => x ** (shape - 1) * Math.exp(-x), support: [0, Infinity] },
    dpdf: (x) => (shape - 1 - x) * x ** (shape - 2) * Math.exp(-x),
    area: 1 / factor,
    complete,
    isConcave: shape >= 1,
    python: pythonLaw({
      pdf: `${factor} * x ** ${shape - 1} * exp(-x) if x > 0 else ${shape < 1 ? 'inf' : 0}`,
      cdf: `special.gammainc(${shape}, x)`,
      dpdf: `law.pdf(x) * (${shape - 1} / x - 1) if x > 0 else 0`,
      support: '0, inf',
    }),
    numpy: `standard_gamma(${shape}, n)`,
    d3: randomGamma(shape),
    stdlib: stdlibGamma.factory(shape, 1),
  };
}

export function beta(a, b) {
  const complete = catalogue.beta({ a, b });
  const factor = complete.pdf(0.5) * 2 ** (a + b - 2);
  const atEnd = (shape) => (shape < 1 ? 'inf' : shape === 1 ? factor : 0);
  return {
    name: `beta(${a}, ${b})`,
    density: { pdf: (x) => x ** (a - 1) * (1 - x) ** (b - 1), support: [0, 1] },
    dpdf: (x) => ((a - 1) * (1 - x) - (b - 1) * x) * x ** (a - 2) * (1 - x) ** (b - 2),
    area: 1 / factor,
    complete,
    isConcave: a >= 1 && b >= 1,
    python: pythonLaw({
      pdf: `${factor} * x ** ${a - 1} * (1 - x) ** ${b - 1} if 0 < x < 1 else ${atEnd(a)} if x <= 0 else ${atEnd(b)}`,
      cdf: `special.betainc(${a}, ${b}, x)`,
      dpdf: `law.pdf(x) * (${a - 1} / x - ${b - 1} / (1 - x)) if 0 < x < 1 else 0`,
      support: '0, 1',
    }),
    numpy: `beta(${a}, ${b}, n)`,
    d3: randomBeta(a, b),
    stdlib: stdlibBeta.factory(a, b),
  };
}

export function generalizedNormal(shape) {
  return {
    name: `generalized normal(${shape})`,
    density: { pdf: (x) => Math.exp(-(Math.abs(x) ** shape)) },
    python: pythonLaw({ pdf: `exp(-abs(x) ** ${shape})` }),
  };
}
