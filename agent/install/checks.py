"""What a site file must meet to be installed, found out before anything is changed."""

from collections.abc import Collection

from agent.install import broker, logins, services
from agent.install.box import Box
from config import mosquitto
from config.errors import InputError
from config.site import Site


def require_installable(box: Box, site: Site) -> None:
    given = [f"mqtt.{key}" for key in ("username", "password_file", "socket") if getattr(site.mqtt, key)]
    given += [f"the headset's `username` for {one.id}" for one in site.operators if one.headset.username]
    if given:
        raise InputError(f"the box makes its own logins, so remove {' and '.join(given)} from its site file")
    if site.web and site.web.port in (site.mqtt.port, site.mqtt.plain_port):
        raise InputError(f"web.port: {site.web.port} is the broker's port")
    if bridge := site.mqtt.bridge:
        mosquitto.bridge_settings(bridge, logins.bridge_login(site), "", "", "")
        if bridge.ca_file and not (bridge.ca_file.is_absolute() and bridge.ca_file.is_file()):
            raise InputError(f"mqtt.bridge.ca_file: should be the full path of a file, not {bridge.ca_file}")
    logins.site_logins(site)
    services.agent_service(box, site)


def usernames_to_rotate(site: Site, names: Collection[str]) -> set[str]:
    known = broker.usernames(site)
    for name in names:
        if name not in known and name not in known.values():
            raise InputError(f"--rotate: there is no login for {name!r}, only for {', '.join(known)}")
    return {known.get(name, name) for name in names}
