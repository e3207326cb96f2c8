"""The `[[operators]]` table. A driver who is not listed gets the site's language."""

from pathlib import Path
from typing import Literal, Self

from pydantic import Field, model_validator

from config.base import Language, Name, Section, TopicName


class Headset(Section):
    device: Name | None = None
    model: Path | None = None
    threshold: float | None = Field(None, ge=0, le=1)
    profile: Path | None = None
    username: Name | None = None
    password_file: Path | None = None

    @model_validator(mode="after")
    def _settings_agree(self) -> Self:
        if self.model and self.profile:
            raise ValueError("give either `model`, to hear through Vosk, or `profile`, but not both")
        if self.threshold is not None and not self.model:
            raise ValueError("`threshold` is Vosk's, so it needs a `model`")
        if self.password_file and not self.username:
            raise ValueError("`password_file` needs a `username`")
        return self


class Operator(Section):
    id: TopicName
    role: Literal["driver", "packer"] = "driver"
    language: Language | None = None
    headset: Headset = Headset()
