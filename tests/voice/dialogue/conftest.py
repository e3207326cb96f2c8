import pytest

from tests.support.conversation import Conversation


@pytest.fixture
def talk(rig):
    return Conversation(rig)


@pytest.fixture
def putaway(rig, talk):
    """A driver who has just been told to put P1042 away."""
    rig.send("pallet.received", pallet="P1042", product="peas", lot="L7")
    talk.say("start")
    return talk


@pytest.fixture
def pick(rig, talk):
    """A driver who has just been told to pick P1042 from 1-A02-2-1."""
    rig.stock({"P1042": "1-A02-2-1"})
    rig.ship(pallets=["P1042"])
    talk.say("start")
    return talk
