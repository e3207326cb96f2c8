"""The `[maintenance]` table: backups, the archive and metrics."""

from config.base import Section


class Maintenance(Section):
    pass
