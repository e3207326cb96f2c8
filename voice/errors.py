class VoiceError(Exception):
    """A recording, profile, model or audio device is unusable. The message says why and how to mend it."""
