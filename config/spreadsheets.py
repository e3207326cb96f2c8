"""The `[spreadsheets]` table: how the site writes dates and numbers."""

from config.base import Section


class Spreadsheets(Section):
    pass
