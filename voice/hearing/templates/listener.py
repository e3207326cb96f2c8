"""Reads an utterance as a run of enrolled words, and doubts each one."""

import numpy as np

from voice.hearing.endpointing import Utterance
from voice.hearing.listener import DIGITS, Grammar
from voice.hearing.spectrum import speech_level
from voice.hearing.templates.features import features, floor
from voice.hearing.templates.kernels import connect, distances, isolate, product
from voice.hearing.templates.model import Templates
from voice.hearing.templates.profile import Profile
from voice.hearing.turns import Reading, TurnListener

MASK = 1.0
TOLL = 6.0
WARP = 0.1
LOG = []


class TemplateListener(TurnListener):
    def __init__(self, profile: Profile) -> None:
        super().__init__()
        self._templates = Templates(profile)

    def _read(self, utterance: Utterance, grammar: Grammar) -> Reading:
        t = self._templates
        level = speech_level(utterance.power, utterance.noise)
        noise = utterance.noise / level
        mask = floor() + MASK * noise
        states, white = t.adapted(noise + mask)
        frames = product(features(utterance.power / level + mask), white)
        quiet = product(features((noise + mask)[None]), white)
        cost, silence = distances(frames, states), distances(frames, quiet)[:, 0].copy()
        last = connect(cost, silence, t.bounds, np.full(len(t.words), TOLL, np.float32), WARP)
        spans, end = [], len(frames)
        while end:
            k, first = last[end - 1]
            if k >= 0:
                spans.insert(0, (k, first, end))
            end = first
        tokens, stats = [], []
        for n, (k, first, end) in enumerate(spans):
            a = spans[n - 1][2] if n else 0
            b = spans[n + 1][1] if n + 1 < len(spans) else len(frames)
            total = isolate(cost[a:b], silence[a:b], t.bounds, WARP)
            k = total.argmin()
            rival = total[t.words != t.words[k]].min(initial=1e9)
            inside = total[k] - silence[a:first].sum() - silence[end:b].sum()
            free = np.minimum(cost[a:b].min(axis=1), silence[a:b]).sum()
            tokens.append(str(t.words[k]))
            stats.append(
                (end - first, inside, rival - total[k], total[k] - free, silence[first:end].sum(), t.spread)
            )
        LOG.append((tokens, stats))
        return Reading(tokens, 1.0, all(s[1] / s[4] < 0.7 for s in stats))
