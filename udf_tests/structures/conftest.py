import pytest

from nsr_xl.structures import check_structure
from udf_tests.structures.frames import BASIS, LIST


@pytest.fixture
def check(tmp_path):
    """Checks a structure whose two files are given as text or bytes."""

    def run(forces, members=LIST, basis=BASIS, combinations=(), **options):
        paths = tmp_path / "forces", tmp_path / "list"
        for path, content in zip(paths, (forces, members), strict=True):
            path.write_bytes(content.encode() if isinstance(content, str) else content or b"")
        return check_structure(paths[0], members and paths[1], basis, combinations, **options)

    return run


@pytest.fixture
def ratio(check):
    """The worst ratio of a structure that has no problem."""

    def run(*args, **options):
        findings = check(*args, **options)
        assert findings.problems == []
        return pytest.approx(findings.members[0].ratio, rel=1e-3)

    return run
