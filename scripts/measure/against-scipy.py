"""Works out again the cases that against-scipy.ts sends, and prints the largest gap for each statistic."""

import json
import sys

import numpy as np
import scipy
from scipy import stats
from scipy.spatial.distance import sqeuclidean


def work_out(odds, outcome, scores, results, level, hits, **_):
    chances = np.array(odds) / sum(odds)
    happened = np.eye(len(odds))[outcome]
    buckets = np.arange(len(odds))
    return {
        "brier": sqeuclidean(chances, happened),
        # The squared energy distance is twice the sum of squared gaps between two distribution functions.
        "rps": stats.energy_distance(buckets, [outcome], chances) ** 2 / 2 / (len(odds) - 1),
        "log": stats.entropy(happened, chances),
        "spearman": stats.spearmanr(scores, results)[0],
        "quantile": np.quantile(results, level),
        "t_interval": stats.t.interval(0.95, len(results) - 1, np.mean(results), stats.sem(results)),
        "wilson_interval": tuple(stats.binomtest(hits, len(results)).proportion_ci(method="wilson")),
    }


cases = json.load(sys.stdin)
gaps = {}
for case in cases:
    for name, theirs in work_out(**case).items():
        gaps.setdefault(name, []).append(np.max(np.abs(np.subtract(theirs, case["ours"][name]))))

print(f"SciPy {scipy.__version__}, {len(cases)} cases")
for name, found in gaps.items():
    print(f"{name:16} {np.max(found):.1e}")
