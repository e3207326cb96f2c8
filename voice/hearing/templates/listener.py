"""Reads an utterance as a run of enrolled words, and doubts each one."""

import math
from statistics import fmean, median

from voice.hearing.endpointing import Utterance
from voice.hearing.listener import DIGITS, Grammar
from voice.hearing.templates.model import Word
from voice.hearing.templates.profile import Profile
from voice.hearing.templates.search import Match, Search
from voice.hearing.templates.takes import check_take
from voice.hearing.turns import Reading, TurnListener

_NOTHING = Reading((), 0.0, sure=False)
# The microphone is at the operator's lips, so a voice 20 dB under their own is someone else's.
_FAINTEST = 10 ** (-20 / 10)

# Log odds. A word alone must be better than one that has others to vouch for the voice.
_HOPELESS, _WEAKEST_IN_STRING, _STRING, _ALONE = -7.0, -4.0, 1.5, 2.5
# Noise hides what tells voices apart. Without it other people fit far worse, so a string is given more room.
_ROOM_IN_QUIET, _NOISY = 4.0, 2.0
_LEAST_LEAD = 0.5  # Over the next best word, in frames of the word's own cost.
_MOST_OF_SILENCE = 0.9


class TemplateListener(TurnListener):
    def __init__(self, profile: Profile) -> None:
        super().__init__()
        takes = {word: [check_take(word, take) for take in profile.takes[word]] for word in profile.takes}
        self._words = [Word(token, group) for token, group in takes.items()]
        self._level = median(take.level for group in takes.values() for take in group)

    def _read(self, utterance: Utterance, grammar: Grammar) -> Reading:
        search = Search(self._words, grammar.words.union(DIGITS if grammar.digits else ()), utterance)
        spans = search.spans()
        if search.level < self._level * _FAINTEST or not 0 < len(spans) <= max(grammar.digits, 1):
            return _NOTHING
        matches = [search.match(span) for span in spans]
        odds = [_log_odds(match, search.noise_cost) for match in matches]
        if min(odds) < _HOPELESS:
            return _NOTHING
        room = _ROOM_IN_QUIET * max(0.0, 1 - search.noise_cost / _NOISY)
        sure = (
            min(odds) > _WEAKEST_IN_STRING - room
            and fmean(odds) > (_STRING - room if len(odds) > 1 else _ALONE)
            and all(map(_is_distinct, matches))
        )
        return Reading([match.token for match in matches], 1 / (1 + math.exp(-fmean(odds))), sure)


def _log_odds(match: Match, noise_cost: float) -> float:
    """That the operator said this word: a logistic fit of recorded digits against other people's words."""
    lead = min(math.log((match.rival_cost + 1e-3) / (match.cost + 1e-3)), 0.6)
    return 14.0 - 2.4 * match.cost + 14.0 * lead + 0.65 * min(noise_cost, match.cost)


def _is_distinct(match: Match) -> bool:
    """Whether the word can be told from the next best word, and from the noise."""
    lead = (match.rival_cost - match.cost) * match.frames
    return lead > _LEAST_LEAD * match.cost and match.cost < _MOST_OF_SILENCE * match.silence_cost
