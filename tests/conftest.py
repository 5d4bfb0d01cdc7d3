"""One cache of compiled models for the whole test run, and markers for tests that need an outside program."""

import os
import shutil
import tempfile

import pytest

PROGRAMS = {"omc": "OpenModelica's compiler", "chromium": "the Chromium browser"}


def pytest_configure(config):
    for program, description in PROGRAMS.items():
        config.addinivalue_line("markers", f"{program}: needs {description}, and is skipped without it")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # xdist's workers and the tests' child processes start later, and so inherit the variable.
    if not os.environ.get("DESICCANTLIB_CACHE"):
        cache = tempfile.mkdtemp(prefix="desiccantlib-cache-")
        os.environ["DESICCANTLIB_CACHE"] = cache
        config.add_cleanup(lambda: shutil.rmtree(cache, ignore_errors=True))


def pytest_runtest_setup(item):
    for program in PROGRAMS:
        if item.get_closest_marker(program) and not shutil.which(program):
            pytest.skip(f"{program} is not on the PATH")
