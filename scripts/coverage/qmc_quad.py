"""Prints, as JSON, the means and 95% intervals of SciPy's qmc_quad for the models of models.js: qmc_quad.py RUNS"""

import json
import sys

import numpy as np
import scipy
from scipy import integrate, stats
from scipy.special import ndtri

STEP = 0.39086
# qmc_quad's default: 8 replicates of 1,024 points.
REPLICATES = 8
T = stats.t.isf(0.025, REPLICATES - 1)
MODELS = {
    "smooth and bounded": (1, lambda u: np.exp(u[0])),
    "a lognormal": (1, lambda u: np.exp(ndtri(u[0]))),
    "a lognormal, σ = 2": (1, lambda u: np.exp(2 * ndtri(u[0]))),
    "a Pareto tail, shape 3": (1, lambda u: (1 - u[0]) ** (-1 / 3)),
    "a Pareto tail, shape 1.5": (1, lambda u: (1 - u[0]) ** (-1 / 1.5)),
    "a step near a cell's edge": (1, lambda u: 1.0 * (u[0] < STEP)),
    "a knock-out there": (1, lambda u: np.where(u[0] < STEP, u[0], 0.2)),
    "a step there, plus a second uniform": (2, lambda u: 0.5 * (u[0] < STEP) + u[1]),
    "an event of 1e-4": (1, lambda u: 1.0 * (ndtri(u[0]) > 3.719)),
    "an event of 1%, in 8 dimensions": (8, lambda u: 1.0 * (ndtri(u[0]) + ndtri(u[1]) > 3.29)),
    "a payoff in 8 dimensions": (8, lambda u: np.maximum(ndtri(u).sum(axis=0) / np.sqrt(8), 0)),
    "growth in 3 dimensions": (3, lambda u: np.exp(ndtri(u).sum(axis=0) / 3)),
}


def run(dimension, model, seed):
    points = stats.qmc.Sobol(dimension, seed=seed)
    mean, error = integrate.qmc_quad(model, [0] * dimension, [1] * dimension, n_estimates=REPLICATES, qrng=points)
    return {"mean": mean, "interval": [mean - T * error, mean + T * error]}


# qmc_quad tries each model at the corners of the cube.
with np.errstate(all="ignore"):
    results = {name: [run(*model, seed) for seed in range(int(sys.argv[1]))] for name, model in MODELS.items()}
print(json.dumps({"version": scipy.__version__, "results": results}))
