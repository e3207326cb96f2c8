"""Brings a box into line with a site file. Whatever can be refused is refused before a service is touched."""

import shutil
from collections.abc import Callable, Collection
from pathlib import Path

from agent.programs.install import checks, services, starting
from agent.programs.install.box import ACCOUNT, Box
from agent.programs.install.broker import write_broker
from agent.programs.install.services import Service
from agent.programs.install.system import System
from config.errors import InputError
from config.operators import Operator
from config.site import Site, load_site
from config.text import read_text

Say = Callable[[str], None]


def install(
    system: System, source: Path | None, rotate: Collection[str], say: Say, restart: Collection[str] = ()
) -> Site:
    """The units in `restart` are restarted even if nothing of theirs has changed."""
    box = system.box
    system.require_ready()
    if source is None and not box.site.exists():
        raise InputError(
            "give the site file to install; config/site.toml in the checkout is one to start from"
        )
    site, text = load_site(source or box.site), read_text(source or box.site)
    checks.require_installable(box, site)
    rotated = checks.usernames_to_rotate(site, rotate)

    _make_room(system, site)
    _rehearse(system, site, text, say)
    write_broker(system, site, rotated)
    system.write(box.site, text)
    box.refusal.unlink(missing_ok=True)
    wanted = [services.broker_service(box), services.agent_service(box, site)]
    wanted += [services.headset_service(box, site, operator) for operator in _headsets(box, site, say)]
    _write_services(system, wanted)
    starting.retire_headsets(system, wanted, say)
    if not system.is_booted:
        say("systemd is not running here, so the services will start at the next boot.")
        return site
    if troubles := starting.start(system, wanted, restart, say):
        raise InputError("\n".join(troubles))
    system.systemctl("start", services.SETTINGS_WATCH)
    if not starting.agent_is_online(box, site):
        raise InputError(f"the agent has not reached the broker:\n{system.last_words(services.AGENT)}")
    _remove_other_releases(box)
    say(f"The site {site.id} is online.")
    return site


def _make_room(system: System, site: Site) -> None:
    box = system.box
    system.add_account()
    system.folder(box.settings)
    for folder in (box.data, box.headsets, box.agent_caches, box.headset_caches):
        system.folder(folder, 0o700, ACCOUNT, ACCOUNT)
    if (labels := services.outside_label_folder(box, site)) and not labels.exists():
        system.folder(labels, user=ACCOUNT, group=ACCOUNT)


def _rehearse(system: System, site: Site, text: str, say: Say) -> None:
    box = system.box
    say("Checking the site file against the stock, and compiling what is not yet compiled")
    runs = [(["agent", str(box.data)], box.agent_caches)]
    if site.web:
        runs.append((["hearing"], box.agent_caches))
    if any(operator.headset.device for operator in site.operators):
        runs.append((["hearing"], box.headset_caches))
    for arguments, caches in runs:
        command = [str(box.release / "bin/python"), "-m", "agent.programs.install.preflight", *arguments]
        system.run_as_agent(command, {"NUMBA_CACHE_DIR": str(box.cache(caches))}, text)


def _headsets(box: Box, site: Site, say: Say) -> list[Operator]:
    """Those plugged into this box: they name a device, and their voice is here."""
    ready = []
    for operator in site.operators:
        voice = services.voice_of(box, site, operator)
        if operator.headset.device and voice.exists():
            ready.append(operator)
        elif operator.headset.device:
            say(f"No headset is started for {operator.id} until there is {voice}; then install again.")
    return ready


def _write_services(system: System, wanted: list[Service]) -> None:
    box = system.box
    for unit in (services.AGENT, services.HEADSET, services.SETTINGS, services.SETTINGS_WATCH):
        system.write(box.units / unit, services.unit_text(unit))
    for service in wanted:
        system.write(services.drop_in_path(box, service.unit), service.drop_in)
    system.folder(box.current.parent)
    link = box.current.with_name(".current")
    link.unlink(missing_ok=True)
    link.symlink_to(box.release)
    link.replace(box.current)
    system.write(box.command, services.command_text(box), 0o755)
    system.systemctl("enable", *(service.unit for service in wanted), services.SETTINGS_WATCH)


def _remove_other_releases(box: Box) -> None:
    for release in box.releases.glob("*"):
        if release.resolve() != box.release:
            for folder in (box.agent_caches / release.name, box.headset_caches / release.name, release):
                shutil.rmtree(folder, ignore_errors=True)
