"""The `[mqtt]` table: where the broker is and how to log in."""

from pathlib import Path
from urllib.parse import urlsplit

from pydantic import StrictStr, field_validator

from config.base import Name, Section

_PORTS = {"mqtt": 1883, "mqtts": 8883}


class Mqtt(Section):
    url: StrictStr
    username: Name | None = None
    password_file: Path | None = None
    ca_file: Path | None = None

    @field_validator("url")
    @classmethod
    def _broker_address(cls, url: str) -> str:
        if "@" in url:
            raise ValueError("should hold no login; use `username` and `password_file`")
        try:
            parts = urlsplit(url)
            usable = parts.scheme in _PORTS and parts.hostname and parts.port != 0 and len(parts.path) < 2
        except ValueError:
            usable = False
        if not usable:
            raise ValueError(f"should be mqtt://HOST:PORT, or mqtts://HOST:PORT for TLS, not {url!r}")
        return url

    @property
    def host(self) -> str:
        return urlsplit(self.url).hostname or ""

    @property
    def port(self) -> int:
        parts = urlsplit(self.url)
        return parts.port or _PORTS[parts.scheme]

    @property
    def uses_tls(self) -> bool:
        return urlsplit(self.url).scheme == "mqtts"
