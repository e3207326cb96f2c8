"""The `[maintenance]` table: backups, the archive and metrics."""

from pydantic import Field

from config.base import Name, Section, Whole


class Maintenance(Section):
    backups: Whole = Field(7, ge=1, le=1000)
    log_days: Whole = Field(14, ge=1, le=3650)
    archive_megabytes: Whole = Field(2000, ge=1)
    low_disk_megabytes: Whole = Field(500, ge=0)
    metrics_port: Whole | None = Field(None, ge=1, le=65535)
    metrics_host: Name = "127.0.0.1"
