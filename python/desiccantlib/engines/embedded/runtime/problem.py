"""A model instance as the initial value problem that CVODE sees."""

from collections import Counter

import numpy as np

from desiccantlib.engines.base import Array
from desiccantlib.engines.embedded.runtime.instance import UNDEFINED, Instance
from desiccantlib.engines.embedded.runtime.linear import StepMatrix
from desiccantlib.engines.embedded.runtime.loops import SolverError


class Problem:
    def __init__(self, instance: Instance, tolerance: float) -> None:
        self._instance = instance
        self._tolerance = tolerance
        count, own = len(instance.states), len(instance.model_states)
        self.size = max(count, 1)
        """CVODE needs a state even if the model has none."""
        self._rates, self._roots = instance.kernel("rates"), instance.kernel("roots")
        self._derivatives, self._violations = self._rates.result[:count], self._rates.result[count:]
        self.root_count = len(self._roots.result)
        self._matrix = StepMatrix(instance)
        self._gamma = 1.0
        self._relative, self._absolute = np.zeros(self.size), np.ones(self.size)
        self._relative[:own], self._absolute[:own] = tolerance, tolerance * instance.nominal[:own]
        self._integrals = slice(own, count)
        self._absolute[self._integrals] = 0
        self.trouble = ""
        """Why the rates could last not be evaluated."""
        self.counts: Counter[str] = Counter()

    def scale_integrals(self, interval: float) -> None:
        """An integral is judged by what it gains in an output interval, not by its growing total."""
        if self._integrals.start < self._integrals.stop:
            size = np.fmax(np.abs(self._rates()[self._integrals]), 1)
            limits = self._absolute[self._integrals]
            np.fmax(limits, self._tolerance * interval * size, out=limits)

    def move_to(self, time: float, states: Array) -> bool:
        instance = self._instance
        instance.time[0] = time
        instance.states[:] = states
        try:
            instance.solve_loops()
        except SolverError as error:
            self.trouble = str(error)
            return False
        return True

    def rates(self, time: float, states: Array, result: Array) -> bool:
        self.counts["evaluations"] += 1
        if not self.move_to(time, states):
            return False
        self._rates.run()
        derivatives = self._derivatives
        result[:] = derivatives if len(derivatives) else 0
        if result.dot(result) < np.inf:
            return True
        name = self._instance.description.states[np.argmax(np.nan_to_num(np.abs(result), nan=np.inf))]
        self.trouble = f"the rate of change of {name} is not finite; {UNDEFINED}"
        return False

    def suspects_violation(self) -> bool:
        """Whether a check failed at the last evaluation, which was near the end of the step."""
        return len(self._violations) > 0 and self._violations.dot(self._instance.armed) != 0

    def roots(self, time: float, states: Array, result: Array) -> bool:
        solved = self.move_to(time, states)
        result[:] = self._roots()
        return solved

    def weights(self, states: Array, result: Array) -> None:
        np.reciprocal(np.abs(states) * self._relative + self._absolute, out=result)

    def linearise(self, time: float, states: Array) -> bool:
        self.counts["jacobians"] += 1
        if not self.move_to(time, states):
            return False
        self._matrix.linearise()
        return True

    def factorise(self, gamma: float) -> bool:
        self.counts["factorisations"] += 1
        self._gamma = gamma
        return self._matrix.factorise(1 / gamma)

    def solve(self, right_side: Array, result: Array) -> None:
        result[:] = 0
        self._matrix.solve(right_side / self._gamma, result)
