"""Guided enrolment: the operator repeats each word after the headset, and needs no screen."""

from collections.abc import Callable

from voice.errors import VoiceError
from voice.fitting.booth import Booth
from voice.hearing.listener import DIGITS
from voice.hearing.templates import Profile, Recording, TakeError, check_take

_TAKES_OF_A_DIGIT, _TAKES_OF_A_COMMAND = 5, 3
_PAUSE_SECONDS = 0.35
_TRIES = 4


def enrol(booth: Booth, on_word: Callable[[str], None]) -> Profile:
    """`on_word` is told each word as its turn comes."""
    return _session(booth, list(booth.language.words), Profile.build, on_word)


def retrain(booth: Booth, profile: Profile, word: str, on_word: Callable[[str], None]) -> Profile:
    return _session(booth, [word], lambda takes: profile.replace(word, takes[word]), on_word)


def _session(
    booth: Booth,
    words: list[str],
    build: Callable[[dict[str, list[Recording]]], Profile],
    on_word: Callable[[str], None],
) -> Profile:
    booth.say(booth.language.say("enrol_begin"))
    takes = {}
    for number, word in enumerate(words):
        booth.rest()
        if number and number == len(words) // 2:
            _remark(booth, "enrol_halfway")
        on_word(word)
        takes[word] = _record_word(booth, word)
    # Only with every word in hand can a take be found to sound like another word.
    repeated: list[str] = []
    while True:
        try:
            profile = build(takes)
        except TakeError as error:
            if error.word not in takes or repeated.count(error.word) == _TRIES:
                raise
            repeated.append(error.word)
            _remark(booth, "enrol_again")
            on_word(error.word)
            takes[error.word] = _record_word(booth, error.word)
        else:
            _remark(booth, "enrol_done")
            return profile


def _record_word(booth: Booth, word: str) -> list[Recording]:
    count = _TAKES_OF_A_DIGIT if word in DIGITS else _TAKES_OF_A_COMMAND
    return [_record_take(booth, word, number) for number in range(1, count + 1)]


def _record_take(booth: Booth, word: str, number: int) -> Recording:
    spoken = booth.language.words[word]
    for attempt in range(_TRIES):
        if number == 1 or attempt:
            booth.say(spoken)
        else:
            booth.beep()
        samples = booth.record(_PAUSE_SECONDS)
        if samples is None:
            fault, trouble = "silent", f'Nothing was heard for "{spoken}".'
        else:
            recording = Recording(samples, f"take {number}")
            try:
                check_take(word, recording)
            except TakeError as error:
                fault, trouble = error.fault, str(error)
            else:
                return recording
        _remark(booth, f"enrol_{fault}" if fault in ("silent", "noisy", "clipped") else "enrol_again")
    raise VoiceError(f"{trouble} Nothing was saved. `coldpick voice check` tests the headset.")


def _remark(booth: Booth, phrase: str) -> None:
    booth.say(booth.language.say(phrase))
    booth.rest()
