"""A recogniser that compares speech with the operator's own recordings, so it needs no model or language."""

from voice.hearing.templates.listener import TemplateListener
from voice.hearing.templates.profile import Profile
from voice.hearing.templates.takes import Recording, TakeError, check_take

__all__ = ["Profile", "Recording", "TakeError", "TemplateListener", "check_take"]
