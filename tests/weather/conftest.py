import warnings

import psychrolib
import pytest

from desiccantlib import DesiccantLibWarning

psychrolib.SetUnitSystem(psychrolib.SI)


@pytest.fixture(autouse=True)
def no_unexpected_warnings():
    with warnings.catch_warnings():
        warnings.simplefilter("error", DesiccantLibWarning)
        warnings.simplefilter("error", RuntimeWarning)
        yield
