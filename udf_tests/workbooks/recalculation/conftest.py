import pytest

from udf_tests.support.office import Office


@pytest.fixture(scope="session")
def office():
    with Office() as office:
        yield office
