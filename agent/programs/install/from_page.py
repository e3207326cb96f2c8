"""Applies the settings that the page has left for root. The page's account is not trusted with the site file."""

import json
import os
import stat
import tempfile
from pathlib import Path

from agent.programs.install.apply import Say, install
from agent.programs.install.services import AGENT
from agent.programs.install.system import System
from config.editing import with_settings
from config.errors import InputError
from config.site import Site
from config.text import read_text

_LARGEST = 2_000_000


def install_from_page(system: System, say: Say) -> Site:
    box = system.box
    try:
        with os.fdopen(
            os.open(box.settings_inbox, os.O_RDONLY | os.O_NOFOLLOW | os.O_NONBLOCK), "rb"
        ) as left:
            if not stat.S_ISREG(os.fstat(left.fileno()).st_mode):
                raise ValueError("it is not a plain file")
            text = with_settings(read_text(box.site), json.loads(left.read(_LARGEST)))
    except (OSError, ValueError, TypeError, LookupError, AttributeError) as error:
        raise InputError(f"{box.settings_inbox} holds no settings from the page: {error}") from None
    finally:
        box.settings_inbox.unlink(missing_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        (source := Path(folder, "site.toml")).write_text(text, encoding="utf-8")
        # The page goes on when the agent has started again, also after a save that changed nothing.
        return install(system, source, (), say, restart=[AGENT])
