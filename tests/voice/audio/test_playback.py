import numpy as np

from voice.audio.playback import Playback


def test_a_new_prompt_replaces_the_old_one_but_not_a_remark():
    playback = Playback()
    playback.add(np.full(5, 1, np.int16))
    playback.add(np.full(5, 2, np.int16), is_prompt=True)
    assert list(playback.take(2)) == [1, 1]
    playback.drop_prompts()
    playback.add(np.full(2, 3, np.int16), is_prompt=True)
    rest = playback.take(16000)
    assert list(rest[rest != 0]) == [1, 1, 1, 3, 3]
    assert not playback.busy
