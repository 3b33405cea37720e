"""Prints scipy-cases.json, which InferenceTest reads. It was made with SciPy 1.17.1."""

import json
import math
import warnings

import numpy as np
from scipy import stats

warnings.simplefilter("ignore")
random = np.random.default_rng(1)


def numbers(*values: float) -> list[float | str]:
    return [float(v) if math.isfinite(v) else json.dumps(float(v)) for v in values]


def paired(differences: list[float]) -> dict[str, object]:
    d = np.array(differences, dtype=float)
    t = stats.ttest_1samp(d, 0)
    low, high = t.confidence_interval() if np.ptp(d) > 0 or len(d) < 2 else (d[0], d[0])
    effect = d.mean() / d.std(ddof=1)
    return {"paired": differences, "gives": numbers(low, high, t.pvalue, stats.wilcoxon(d).pvalue, effect)}


def one_way(groups: list[list[float]]) -> dict[str, object]:
    return {"oneWay": groups, "gives": numbers(*stats.f_oneway(*groups))}


def repeated(conditions: list[list[float]]) -> dict[str, object]:
    """SciPy has no such test, so this fits the two linear models, and takes epsilon from eigenvalues."""
    y = np.array(conditions)
    k, n = y.shape
    subjects = np.tile(np.eye(n), (k, 1))
    both = np.hstack([subjects, np.repeat(np.eye(k), n, axis=0)])
    without, error = (np.sum((y.ravel() - x @ np.linalg.pinv(x) @ y.ravel()) ** 2) for x in (subjects, both))
    centre = np.eye(k) - 1 / k
    eigen = np.linalg.eigvalsh(centre @ np.cov(y) @ centre)
    freedom = eigen.sum() ** 2 / np.sum(eigen**2)
    f = (without - error) / error * (n - 1)
    return {"repeated": conditions, "gives": numbers(f, stats.f.sf(f, freedom, freedom * (n - 1)), 1 - error / without)}


def drawn(size: int, decimals: int, mean: float = 1) -> list[float]:
    return [float(v) for v in np.round(random.normal(mean, 3, size), decimals)]


special = [[3], [3, 3, 3], [-2] * 8, [2] * 20, [0, 0, 0], [0] * 20, [0, 0, 4], [1, -1], [1, 2, -3], [0, 1, 2, 3, 4, -5]]
cases = [paired([float(v) for v in d]) for d in special]
cases += [paired(drawn(size, decimals)) for size in (2, 3, 6, 13, 14, 50, 51) for decimals in (0, 4)]
cases += [paired([0, *drawn(size, 4)]) for size in (12, 13)]
cases += [one_way([drawn(n, 1, n) for n in sizes]) for sizes in ((2, 2), (1, 3), (3, 5, 8), (6, 6, 6, 6))]
cases += [one_way([[1, 1], [2, 2]]), one_way([[1, 1], [1, 1]]), one_way([[1], [2]])]
cases += [repeated([drawn(n, 1, c) for c in range(k)]) for k, n in ((2, 2), (2, 7), (3, 2), (3, 6), (5, 11))]
print("[\n" + ",\n".join(json.dumps(case) for case in cases) + "\n]")
