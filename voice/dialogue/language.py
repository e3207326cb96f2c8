"""A language: what the headset says in it and what it listens for. Each is one file under languages/."""

import re
import tomllib
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from voice.errors import VoiceError

LANGUAGES = ("en", "es")
# From here on, numbers rhyme: thirteen and thirty, sesenta and setenta, doce and dos.
_FIRST_CONFUSABLE = 12


@dataclass(frozen=True)
class Language:
    code: str
    phrases: dict[str, str]
    voice: str
    alphabet: list[str]
    words: dict[str, str]

    def say(self, phrase: str, **fields: object) -> str:
        """Besides `fields`, a phrase may name a word to reply with, as `{say[ready]}`."""
        return self.phrases[phrase].format(say=self.words, **fields)

    def token(self, word: str) -> str:
        """The name of a word of the vocabulary, given that name or the word as it is spoken."""
        for token, spoken in self.words.items():
            if word.strip().lower() in (token, spoken):
                return token
        raise VoiceError(f'"{word}" is not one of the words: {", ".join(self.words.values())}.')

    def spell(self, code: str) -> str:
        """One character at a time, letters by the radio alphabet: `A13` is "Alpha 1 3"."""
        return " ".join(
            self.alphabet[ord(char) - ord("A")] if "A" <= char <= "Z" else char
            for char in code.upper()
            if char.isalnum()
        )

    def name(self, name: str) -> str:
        """A name as a person would read it: words as words, codes and numbers spelt out."""
        parts = re.findall(r"[^\W\d_]+|\d+", name)
        words = (part if part.isalpha() and len(part) > 2 else self.spell(part) for part in parts)
        return " ".join(words) or name

    def boxes(self, count: int) -> str:
        if count >= _FIRST_CONFUSABLE:
            return self.say("many_boxes", count=count, digits=self.spell(str(count)))
        return self.say("one_box" if count == 1 else "boxes", count=count)


@cache
def load_language(code: str) -> Language:
    if code not in LANGUAGES:
        raise VoiceError(f"there are no phrases in {code!r}; the languages are {', '.join(LANGUAGES)}")
    text = files(__package__).joinpath("languages", f"{code}.toml").read_text(encoding="utf-8")
    return Language(code, **tomllib.loads(text))


def sentences(*parts: str) -> str:
    """Joins the parts that are not empty, each as a sentence of its own."""
    kept = (part[0].upper() + part[1:] for part in parts if part)
    return " ".join(part if part[-1] in ".?" else f"{part}." for part in kept)
