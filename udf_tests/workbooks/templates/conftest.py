import pytest

from udf_tests.support.sheets import recalculated


@pytest.fixture(scope="session")
def design():
    return recalculated
