"""A real PortAudio stream with no sound card: ALSA's file plugin, with a pipe at each end."""

import os
import threading
import time
from contextlib import suppress

import numpy as np
import pytest

from voice.audio.device import BLOCK
from voice.audio.soundcard import SoundCard
from voice.errors import VoiceError

_CONFIG = """
pcm.!default {{
    type asym
    playback.pcm {{ type file; slave.pcm {{ type null }}; format raw; file "{folder}/earpiece" }}
    capture.pcm {{
        type file; slave.pcm {{ type null }}; format raw; file "/dev/null"; infile "{folder}/microphone"
    }}
}}
"""
SILENCE = np.zeros(BLOCK, np.int16)


class PipedSoundCard(SoundCard):
    """Each block that comes out of ALSA goes to `wearer.microphone`, and what that returns goes in."""

    def __init__(self, folder, monkeypatch, wearer=None):
        (folder / "asound.conf").write_text(_CONFIG.format(folder=folder))
        monkeypatch.setenv("ALSA_CONFIG_PATH", str(folder / "asound.conf"))
        self._earpiece, self._microphone = (_pipe(folder / name) for name in ("earpiece", "microphone"))
        self.wearer, self.plugged_in = wearer, True
        try:
            super().__init__()
        except VoiceError as error:
            pytest.skip(str(error))

    def open(self, playback):
        _drain(self._microphone)
        self.wearer.open(playback)
        super().open(playback)

    def read(self):
        if self.wearer.idle:
            time.sleep(0.02)
        if self.plugged_in:
            played = SILENCE
            with suppress(BlockingIOError):
                played = np.frombuffer(os.read(self._earpiece, SILENCE.nbytes), np.int16)
            os.write(self._microphone, self.wearer.microphone(played).tobytes())
        return super().read()

    def close(self):
        # PortAudio's thread is waiting on the pipe, and must get through it to be stopped.
        closing = threading.Thread(target=super().close)
        closing.start()
        while closing.is_alive():
            os.write(self._microphone, SILENCE.tobytes())
            _drain(self._earpiece)
            closing.join(0.01)


def _pipe(path):
    os.mkfifo(path)
    return os.open(path, os.O_RDWR | os.O_NONBLOCK)


def _drain(pipe):
    with suppress(BlockingIOError):
        os.read(pipe, 1 << 20)
