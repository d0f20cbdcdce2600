"""Runs the SWMM export of each design, in both systems of units, and prints its continuity error.

releng/swmm-continuity runs this. A design that Volute refuses to export is listed with the reason.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from swmm.toolkit import solver

LIMIT_PERCENT = 1
REFUSED = 2
DAY_S = 86_400


def continuity_error(model):
    """The water that flow routing loses, in percent. A gain is negative."""
    solver.swmm_open(*(str(model.with_suffix(end)) for end in (".inp", ".rpt", ".out")))
    solver.swmm_start(0)
    while solver.swmm_stride(DAY_S) > 0:
        pass
    solver.swmm_end()
    _, flow, _ = solver.swmm_get_mass_balance()
    solver.swmm_close()
    return flow


def main(volute, designs, model):
    print(f"SWMM {solver.swmm_version_info()}, continuity error of flow routing:\n")
    print("| Example | US units | SI units |\n|---|---|---|")
    refusals, errors = [], []
    for design in designs:
        row = []
        for units in ("us", "si"):
            command = [volute, "export", design, "--to", "swmm", "--units", units]
            run = subprocess.run(command, capture_output=True, text=True)
            if run.returncode == REFUSED:
                refusals.append(f"{design.stem} is not exported: {run.stderr.strip().splitlines()[-1]}")
                break
            if run.returncode:
                sys.exit(run.stdout + run.stderr)
            model.write_text(run.stdout)
            row.append(continuity_error(model))
        if row:
            print(f"| `{design.stem}` | " + " | ".join(f"{error:.2f}%" for error in row) + " |", flush=True)
        errors += row
    print("", *refusals, sep="\n")
    if not errors:
        sys.exit("No model was run.")
    if not all(abs(error) < LIMIT_PERCENT for error in errors):
        sys.exit(f"A model gains or loses {LIMIT_PERCENT}% of its water or more.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(sys.argv[1], [Path(name) for name in sys.argv[2:]], Path(scratch) / "model.inp")
