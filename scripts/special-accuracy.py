"""Measures the built special functions against mpmath, and prints the table in docs/reference/special-functions.md.

    npm run build && python3 -B scripts/special-accuracy.py [points in each row] [seed]
"""

import json
import random
import subprocess
import sys
from pathlib import Path

SCRIPTS = Path(__file__).parent
sys.path.insert(0, str(SCRIPTS / "fixtures"))
from special import ROWS, draw_cases  # noqa: E402

EVALUATE = """
import { readFileSync } from 'node:fs';
import * as special from 'variates/special';
const [name, cases] = JSON.parse(readFileSync(0, 'utf8'));
console.log(JSON.stringify(cases.map((values) => String(special[name](...values.slice(0, -2))))));
"""


def errors(name, cases):
    done = subprocess.run(["node", "--input-type=module", "--eval", EVALUATE], input=json.dumps([name, cases]),
                          cwd=SCRIPTS.parent, capture_output=True, text=True, check=True)
    for text, (*_, nearest, rounding) in zip(json.loads(done.stdout), cases):
        yield float("inf") if text == "NaN" else abs((float(text) - nearest) / nearest + rounding)


points = int(sys.argv[1]) if len(sys.argv) > 1 else 1000
random.seed(int(sys.argv[2]) if len(sys.argv) > 2 else 2)
print("| Function | Domain | Peak error | Cephes's |\n| --- | --- | --- | --- |")
for name, domain, cephes, draw in ROWS:
    peak = max(errors(name, draw_cases(name, draw, points)))
    print(f"| `{name}` | {domain} | {peak:.1e} | {f'{cephes:.1e}' if cephes else ''} |".replace("e-0", "e-"), flush=True)
