"""The cases of `validate` that set the liquid components against their papers."""

import pytest

import desiccantlib as dl


@pytest.mark.parametrize("case", ["packed-tower", "tower-slopes", "bubble-column"])
def test_every_check_passes(case):
    checks = dl.validate(case, progress=False)
    assert len(checks) > 5
    assert checks.loc[~checks["passed"], "quantity"].tolist() == []
