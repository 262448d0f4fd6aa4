"""Times Python statements for measure.js. Each line of input is a JSON request, and gets one line back."""

import json
import sys
import time
import warnings

warnings.simplefilter("ignore")
scopes = {}


def best_time(setup, statement, seconds):
    """The least time of one run, in nanoseconds. Quick statements are timed in groups."""
    if setup not in scopes:
        scope = {}
        exec(setup, scope)
        scopes[setup] = scope
    exec(f"def repeat(times):\n    for _ in range(times):\n        {statement}", scopes[setup])
    repeat, times, best, end = scopes[setup]["repeat"], 1, float("inf"), time.perf_counter() + seconds
    while True:
        start = time.perf_counter()
        repeat(times)
        now = time.perf_counter()
        best = min(best, (now - start) / times)
        if now > end:
            return best * 1e9
        if now - start < 2e-4:
            times *= 2


for line in sys.stdin:
    try:
        print(json.dumps(best_time(**json.loads(line))), flush=True)
    except ImportError:
        print(json.dumps("missing"), flush=True)
    except Exception as error:  # A peer that refuses a case is a result too.
        print(f"{type(error).__name__}: {error}", file=sys.stderr)
        print(json.dumps("fails"), flush=True)
