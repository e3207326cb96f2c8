"""The `[web]` table: the supervisor's page."""

from config.base import Section


class Web(Section):
    pass
