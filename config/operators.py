"""The `[[operators]]` table. A driver who is not listed gets the site's language."""

from typing import Literal

from config.base import Language, Section, TopicName


class Operator(Section):
    id: TopicName
    role: Literal["driver", "packer"] = "driver"
    language: Language | None = None
