"""Measure DesiccantLib's speed, memory and accuracy against its targets, side by side in one run.

    python benchmarks/run.py [MEASURE ...]

Prints a Markdown table. Needs Linux or macOS, and an otherwise idle machine.
"""

import argparse
import os
import platform
import shutil
import statistics
import time
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from unittest.mock import patch

import numpy as np
import pandas as pd
from measure import Measured, cached, plant, python

import desiccantlib as dl

Rows = Iterator[tuple[str, str, str]]
"""What was measured, the result, and the target."""

SORBENTS = {"silica-gel": 100, "lithium-chloride": 30}
SAMPLE_DAYS = 14
SAMPLE = "--start=04-15"
"""Two weeks of spring, whose load is near the year's mean."""
HAVE_OMC = shutil.which("omc") is not None


def difference(result: Measured, reference: Measured) -> str:
    heating, cooling = (result.summary[name] / reference.summary[name] - 1 for name in ("heating_kWh", "cooling_kWh"))
    return f"heating {heating:+.2%}, cooling {cooling:+.2%}"


def medians(pairs: list[tuple[float, float]]) -> list[float]:
    """Short runs are repeated in turn, so that a busy moment does not favour one side."""
    return [statistics.median(times) for times in zip(*pairs, strict=True)]


@cache
def sample(sorbent: str) -> Measured:
    return cached(SAMPLE_DAYS, SAMPLE, sorbent=sorbent)


@cache
def whole_year(sorbent: str, jobs: int) -> Measured:
    sample(sorbent)
    return plant(365, f"--jobs={jobs}", sorbent=sorbent)


def year() -> Rows:
    engine = "openmodelica" if HAVE_OMC else "embedded"
    years = {sorbent: whole_year(sorbent, 2) for sorbent in SORBENTS}
    for sorbent, target in SORBENTS.items():
        baseline = plant(SAMPLE_DAYS, SAMPLE, f"--engine={engine}", sorbent=sorbent, wheel_model="rot-pair")
        slow, fast = baseline.solving * 365 / SAMPLE_DAYS, years[sorbent].seconds
        yield (
            f"A year on 2 cores against `rot-pair` ({engine}), {sorbent}",
            f"{slow / fast:.0f} times as fast: {fast:.1f} s against {slow:.0f} s",
            f"{target} times",
        )
        yield f"Totals against `rot-pair`, {sorbent}", difference(sample(sorbent), baseline), "1.5 %"


def solving() -> Rows:
    for sorbent in SORBENTS if HAVE_OMC else ():
        ours, theirs = sample(sorbent), plant(SAMPLE_DAYS, SAMPLE, "--engine=openmodelica", sorbent=sorbent)
        yield (
            f"Solving two weeks against OpenModelica, {sorbent}",
            f"{theirs.solving / ours.solving:.1f} times as fast: {ours.solving:.2f} s against {theirs.solving:.2f} s",
            "3 times",
        )
        yield f"Totals against OpenModelica, {sorbent}", difference(ours, theirs), "0.5 %"


def without_compiler() -> Rows:
    for sorbent in SORBENTS:
        fast = sample(sorbent).solving
        with patch.dict(os.environ, DESICCANTLIB_CC=""):
            slow = plant(SAMPLE_DAYS, SAMPLE, sorbent=sorbent).solving
        yield (
            f"Solving two weeks without a C compiler, {sorbent}",
            f"{slow / fast:.1f} times the time: {slow:.2f} s against {fast:.2f} s",
            "none",
        )


def accuracy() -> Rows:
    fine = {"wheel__n": 14, "wheel__elements": 4, "exchanger__n": 12, "exchanger__elements": 2}
    for sorbent in SORBENTS:
        converged = plant(365, "--jobs=2", "--tolerance=1e-5", sorbent=sorbent, **fine)
        yield (
            f"A year against a fine grid and tolerance, {sorbent}",
            difference(whole_year(sorbent, 2), converged),
            "1 %",
        )


def start_up() -> Rows:
    sample("lithium-chloride")
    ours, imports = medians([(plant(1).seconds, python("-c", "import pandas, casadi").seconds) for _ in range(7)])
    yield (
        "A cached run of one day against `import pandas, casadi`",
        f"{ours / imports:.1f} times the time: {ours:.2f} s against {imports:.2f} s",
        "3 times",
    )


def decade() -> Rows:
    sample("lithium-chloride")
    # A shared machine's speed drifts over minutes, so single years are repeated on another core meanwhile.
    with ThreadPoolExecutor(1) as pool:
        running, years = pool.submit(plant, 3650), [plant(365)]
        while not running.done():
            years.append(plant(365))
    one, ten = years[0], running.result()
    fast, slow = statistics.mean(year.cpu_seconds for year in years), ten.cpu_seconds
    yield (
        "Ten years against one, on one core",
        f"{slow / fast:.1f} times the time: {slow:.0f} s against {fast:.1f} s",
        "11 times",
    )
    yield "Peak memory of one year and of ten", f"{one.megabytes:.0f} and {ten.megabytes:.0f} MB", "500 and 1000 MB"
    yield "A year on 2 cores against the serial one", difference(whole_year("lithium-chloride", 2), one), "0.2 %"


def liquid() -> Rows:
    wheel = whole_year("lithium-chloride", 1).solving
    for kind in ("liquid-desiccant", "compact-liquid"):
        seconds = plant(365, kind=kind).solving
        yield (
            f"Solving a year of `{kind}` against the wheel plant",
            f"{seconds / wheel:.2f} times the time: {seconds:.1f} s against {wheel:.1f} s",
            "2 times",
        )


def cells() -> Rows:
    def seconds(n: int, elements: int) -> float:
        return cached(SAMPLE_DAYS, SAMPLE, wheel__n=n, wheel__elements=elements).solving

    coarse, fine = medians([(seconds(7, 2), seconds(14, 4)) for _ in range(3)])
    yield (
        "Four times the wheel's cells",
        f"{fine / coarse:.1f} times the time: {fine:.2f} s against {coarse:.2f} s",
        "8 times",
    )


def rating() -> Rows:
    random = np.random.default_rng(0)
    ranges = {"T_process_degC": (25, 35), "x_process_g_kg": (10, 18), "T_regeneration_degC": (45, 80)}
    points = pd.DataFrame({name: random.uniform(*limits, 1000) for name, limits in ranges.items()})

    def per_point(count: int, **settings: str) -> float:
        dl.rate("wheel", points[-1:], settings=settings)
        started = time.perf_counter()
        dl.rate("wheel", points[:count], settings=settings)
        return (time.perf_counter() - started) / count

    for sorbent in SORBENTS:
        rot_pair = {"sorbent": sorbent, "wheel_model": "rot-pair"}
        fast, slow = medians([(per_point(1000, sorbent=sorbent), per_point(30, **rot_pair)) for _ in range(3)])
        yield (
            f"`rate` on 1000 random points against `rot-pair` on 30, {sorbent}",
            f"{slow / fast:.0f} times as fast: {1000 * fast:.1f} ms against {1000 * slow:.0f} ms a point",
            "50 times",
        )


MEASURES: dict[str, Callable[[], Rows]] = {
    measure.__name__: measure
    for measure in (year, solving, without_compiler, start_up, cells, rating, accuracy, decade, liquid)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("measures", nargs="*", metavar="MEASURE", help=f"of {', '.join(MEASURES)}; all by default")
    chosen = parser.parse_args().measures or MEASURES
    if unknown := set(chosen) - set(MEASURES):
        parser.error(f"no such measure: {', '.join(unknown)}")
    warnings.simplefilter("ignore", dl.DesiccantLibWarning)
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}.")
    if not HAVE_OMC:
        print("There is no omc: the baseline is `rot-pair` on the embedded engine, and `solving` is left out.")
    print("\n| Measure | Result | Target |\n|---|---|---|")
    for name in chosen:
        for row in MEASURES[name]():
            print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main()
