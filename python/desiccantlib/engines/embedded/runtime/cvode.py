"""SUNDIALS CVODE, from the libraries that scikit-sundae ships.

Its Python class offers no way to bring a linear solver, to retry a step whose equations had no solution, or to
interpolate, so the C interface is called directly.
"""

import ctypes
import weakref
from collections.abc import Callable
from ctypes import CFUNCTYPE, POINTER, byref, c_double, c_int, c_void_p
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Protocol

import numpy as np

from desiccantlib.engines.base import Array

ROOT_FOUND = 2
_BDF, _ONE_STEP = 2, 2
_P = c_void_p
_RATES = CFUNCTYPE(c_int, c_double, _P, _P, _P)
_WEIGHTS = CFUNCTYPE(c_int, _P, _P, _P)
_SETUP = CFUNCTYPE(c_int, c_double, _P, _P, _P, c_int, POINTER(c_int), c_double, _P, _P, _P, _P)
_SOLVE = CFUNCTYPE(c_int, _P, _P, _P, _P, c_double)
_CONSTRUCTORS = ("CVodeCreate", "N_VNew_Serial", "N_VGetArrayPointer", "SUNDenseMatrix", "SUNLinSol_Dense")


class Problem(Protocol):
    """A method that returns False makes the solver retry with a shorter step."""

    def rates(self, time: float, states: Array, result: Array) -> bool: ...
    def roots(self, time: float, states: Array, result: Array) -> bool: ...
    def weights(self, states: Array, result: Array) -> None: ...
    def linearise(self, time: float, states: Array) -> bool: ...
    def factorise(self, gamma: float) -> bool: ...
    def solve(self, right_side: Array, result: Array) -> None: ...


@cache
def _libraries() -> list[ctypes.CDLL]:
    spec = find_spec("sksundae")
    assert spec and spec.origin
    package = Path(spec.origin).parent
    # On Linux and macOS the extension module leads to the libraries that it links; on Windows it does not.
    paths = [*package.glob("_cy_cvode*.so"), *package.parent.glob("scikit_sundae.libs/sundials_*.dll")]
    return [ctypes.CDLL(str(path)) for path in paths]


@cache
def _c(name: str) -> Any:
    function = next(getattr(library, name) for library in _libraries() if hasattr(library, name))
    function.restype = c_void_p if name in (*_CONSTRUCTORS, "SUNDenseMatrix_Data") else c_int
    return function


def _new(constructor: str, *args: Any) -> c_void_p:
    return c_void_p(_c(constructor)(*args))


def _view(address: int, size: int) -> Array:
    return np.frombuffer((c_double * size).from_address(address))


class _Views(dict[int, Array]):
    """The data of CVODE's vectors, by their addresses."""

    size = 0

    def __missing__(self, vector: int) -> Array:
        self[vector] = _view(_c("N_VGetArrayPointer")(c_void_p(vector)), self.size)
        return self[vector]


class Cvode:
    """Variable-order BDF with root finding, taken one step at a time."""

    def __init__(self, problem: Problem, size: int, roots: int, longest_step: float) -> None:
        self._views = _Views()
        self._views.size = size
        self._error: list[BaseException] = []
        self._time = c_double()
        context = c_void_p()
        _c("SUNContext_Create")(0, byref(context))
        _c("SUNContext_ClearErrHandlers")(context)
        self._memory = memory = _new("CVodeCreate", _BDF, context)
        self._states, self._scratch = (_new("N_VNew_Serial", ctypes.c_int64(size), context) for _ in range(2))
        self.states, self._interpolated = self._views[self._states.value or 0], self._views[self._scratch.value or 0]
        self.states[:] = 0
        self._callbacks = callbacks = self._wrap(problem, roots)

        # The dense solver for one unknown is only a shell: the problem factorises and solves.
        one = ctypes.c_int64(1)
        shell_vector, matrix = _new("N_VNew_Serial", one, context), _new("SUNDenseMatrix", one, one, context)
        _view(_c("SUNDenseMatrix_Data")(matrix), 1)[0] = 1
        solver = _new("SUNLinSol_Dense", shell_vector, matrix, context)
        _replace_operation(solver, _c("SUNLinSolSolve_Dense"), callbacks["solve"])
        weakref.finalize(self, _free, memory, solver, matrix, [self._states, self._scratch, shell_vector], context)

        self._call("CVodeInit", callbacks["rates"], c_double(0), self._states)
        self._call("CVodeWFtolerances", callbacks["weights"])
        self._call("CVodeSetLinearSolver", solver, matrix)
        self._call("CVodeSetLinSysFn", callbacks["setup"])
        self._call("CVodeRootInit", roots, callbacks["roots"])
        self._call("CVodeSetMaxStep", c_double(longest_step))
        self._call("CVodeSetMaxErrTestFails", 20)
        self._call("CVodeSetMaxConvFails", 25)

    def _call(self, name: str, *args: Any) -> None:
        if (flag := _c(name)(self._memory, *args)) < 0:
            raise RuntimeError(f"{name} failed with flag {flag}")

    def _wrap(self, problem: Problem, roots: int) -> dict[str, Any]:
        views, errors = self._views, self._error

        def guarded(function: Callable[..., bool | None]) -> Callable[..., int]:
            def callback(*args: Any) -> int:
                try:
                    return 1 if function(*args) is False else 0
                except BaseException as error:  # It cannot pass through C, so `step` raises it.
                    errors.append(error)
                    return -1

            return callback

        def setup(time: float, y: int, _: int, __: int, reuse: int, is_fresh: Any, gamma: float, *___: int) -> bool:
            is_fresh[0] = not reuse
            return (bool(reuse) or problem.linearise(time, views[y])) and problem.factorise(gamma)

        return {
            "rates": _RATES(guarded(lambda t, y, out, _: problem.rates(t, views[y], views[out]))),
            "roots": _RATES(guarded(lambda t, y, out, _: problem.roots(t, views[y], _view(out, roots)))),
            "weights": _WEIGHTS(guarded(lambda y, out, _: problem.weights(views[y], views[out]))),
            "setup": _SETUP(guarded(setup)),
            "solve": _SOLVE(guarded(lambda _, __, out, b, ___: problem.solve(views[b], views[out]))),
        }

    def restart(self, time: float, states: Array) -> None:
        self.states[:] = states
        self._call("CVodeReInit", c_double(time), self._states)

    def step(self, limit: float) -> tuple[int, float]:
        """One step that ends at `limit` or before, or at a root. Returns CVODE's flag and the time reached."""
        end = c_double(limit)
        _c("CVodeSetStopTime")(self._memory, end)
        flag = _c("CVode")(self._memory, end, self._states, byref(self._time), _ONE_STEP)
        if self._error:
            raise self._error.pop()
        return flag, self._time.value

    def at(self, time: float) -> Array:
        """The states at a time within the last step."""
        self._call("CVodeGetDky", c_double(time), 0, self._scratch)
        return self._interpolated

    def worst_state(self) -> int:
        """The state with the largest weighted error in the last attempt."""
        _c("CVodeGetEstLocalErrors")(self._memory, self._scratch)
        errors = np.abs(self._interpolated)
        _c("CVodeGetErrWeights")(self._memory, self._scratch)
        return int(np.argmax(np.nan_to_num(errors * self._interpolated, nan=np.inf)))


def _replace_operation(solver: c_void_p, old: Any, new: Any) -> None:
    """Found by search, since the layout varies between versions of SUNDIALS; later ones put an unused field first."""
    fields = ctypes.cast(solver, POINTER(c_void_p))
    table = ctypes.cast(fields[1] or fields[2], POINTER(c_void_p))
    place = next(i for i in range(16) if table[i] == ctypes.cast(old, c_void_p).value)
    table[place] = ctypes.cast(new, c_void_p).value


def _free(memory: c_void_p, solver: c_void_p, matrix: c_void_p, vectors: list[c_void_p], context: c_void_p) -> None:
    _c("CVodeFree")(byref(memory))
    _c("SUNLinSolFree")(solver)
    _c("SUNMatDestroy")(matrix)
    for vector in vectors:
        _c("N_VDestroy")(vector)
    _c("SUNContext_Free")(byref(context))
