from contextlib import ExitStack
from itertools import count

import pytest
from hypothesis import settings

from tests.support.processes import MOSQUITTO, Mosquitto
from tests.support.rig import Rig
from tests.support.sites import SMALL_CHAMBER, make_site

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="Fail the run if any test is skipped.")


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if session.config.getoption("--no-skips") and reporter.stats.get("skipped"):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture
def make_rig(tmp_path):
    """Builds a rig from the site file's tables after [site] and [mqtt]."""
    folders = count()
    with ExitStack() as rigs:

        def make(tables=SMALL_CHAMBER, **site):
            rig = Rig(make_site(tables, **site), tmp_path / f"data{next(folders)}")
            rigs.callback(rig.close)
            return rig

        yield make


@pytest.fixture
def rig(make_rig):
    return make_rig()


@pytest.fixture
def needs_mosquitto():
    if MOSQUITTO is None:
        pytest.skip("Mosquitto is not installed (Debian: apt-get install mosquitto)")


@pytest.fixture
def broker(tmp_path, needs_mosquitto):
    with Mosquitto(tmp_path).start() as mosquitto:
        yield mosquitto
