import pytest

from tests.support.processes import Agent, Device
from tests.support.sites import chamber, site_text

SITE = (
    chamber(lanes=6, levels=3, depth=4)
    + '[[scanners]]\nid = "dock"\nrole = "receiving"\nproduct = "peas"\n'
    # The simplest policy loads no compiled kernel, which makes the many restarts quick.
    + '[planning]\npolicy = "abc"\n'
)


@pytest.fixture
def agent(tmp_path, broker):
    """Not yet started."""
    with Agent(tmp_path, site_text(SITE, broker.port)) as agent:
        yield agent


@pytest.fixture
def device(broker):
    with Device(broker.port) as device:
        yield device
