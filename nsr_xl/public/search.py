"""Ranking functions or templates by a few words, in either language.

Those that have the most of the words are kept. They are ordered by where they have them: a name
counts for more than a description, and its opening words for more than its last. Nothing is kept
up for each entry, so a new function is found by its own name and description.
"""

from __future__ import annotations

import math
from collections.abc import Container, Iterable, Sequence
from difflib import get_close_matches
from itertools import pairwise
from typing import NamedTuple

from nsr_xl.language import Text
from nsr_xl.public.vocabulary import listed_words, terms

# What a term is worth in each place.
_IN_NAME = 3.0
_IN_SUMMARY = 2.0
_AT_THE_START = 1.0  # more, at a summary's first word, and falling off after it
_IN_DETAILS = 0.5
# What is added to the mean of those.
_WHOLE_NAME = 2.0  # times the square of the share of the name's terms that were asked for
_WHOLE_SUMMARY = 3.0  # times the share of the summary's
_SIDE_BY_SIDE = 0.75  # times the share of the query's pairs that stand together in the entry
_EVERYDAY = 2.5
# What an entry on a special subject loses when the query does not name it: "shear" is not about
# anchors.
_OFF_SUBJECT = 2.0
_SPECIAL_SUBJECTS = "anchor cold composite seismic"

_SHORTEST_GUESSED = 4
_LIKENESS = 0.82


class Entry(NamedTuple):
    """`keywords` count as the name does. `details` only complete a match, or stand in for one."""

    name: str
    summary: Text
    details: Sequence[Text] = ()
    keywords: str = ""
    is_everyday: bool = False
    topic: str = ""


class _Indexed:
    def __init__(self, entry: Entry) -> None:
        self.entry = entry
        self.name = terms(entry.name)
        self.summaries = [terms(text) for text in entry.summary]
        keywords = terms(entry.keywords)
        self.pairs = set().union(*map(_pairs, (self.name, keywords, *self.summaries)))
        about = terms(f"{entry.topic}; {entry.name}")
        self.subjects = set(terms(_SPECIAL_SUBJECTS)).intersection(about)
        self.worth = dict.fromkeys(terms(" ".join(map(" ".join, entry.details))), _IN_DETAILS)
        self.worth |= dict.fromkeys(keywords, _IN_NAME)
        for summary in self.summaries:
            for place, term in enumerate(summary, 1):
                self._offer(term, _IN_SUMMARY + _AT_THE_START / place)
        for term in self.name:
            self._offer(term, _IN_NAME)

    def _offer(self, term: str, worth: float) -> None:
        self.worth[term] = max(worth, self.worth.get(term, 0))

    def is_about(self, term: str) -> bool:
        """Whether it has the term in more than its details."""
        return self.worth.get(term, 0) > _IN_DETAILS

    def score(self, asked: dict[str, float]) -> float:
        """`asked` gives each term's share of the query."""
        return (
            sum(share * self.worth.get(term, 0) for term, share in asked.items())
            + _WHOLE_NAME * _share(self.name, asked) ** 2
            + _WHOLE_SUMMARY * max(_share(summary, asked) for summary in self.summaries)
            + _SIDE_BY_SIDE * len(self.pairs & _pairs(asked)) / len(asked)
            + _EVERYDAY * (self.entry.is_everyday and all(map(self.is_about, asked)))
            - _OFF_SUBJECT * (bool(self.subjects) and self.subjects.isdisjoint(asked))
        )


def _share(own: list[str], asked: Container[str]) -> float:
    return sum(term in asked for term in own) / max(len(own), 1)


def _pairs(text: Iterable[str]) -> set[frozenset[str]]:
    """In either order, since "esfuerzo de fluencia" is "yield stress"."""
    return set(map(frozenset, pairwise(text)))


class Index:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self._entries = [_Indexed(entry) for entry in entries]
        self._known = {term: (term,) for entry in self._entries for term in entry.worth}

    def search(self, words: str) -> list[str]:
        """The names of the entries that match, the best first."""
        wanted = [meant for term in terms(words) for meant in self._understood(term)]
        rarity = {term: self._rarity(term) for term in wanted if term in self._known}
        asked = {term: value / sum(rarity.values()) for term, value in rarity.items()}
        named = [e for e in self._entries if any(map(e.is_about, asked))]
        counts = {e: sum(term in e.worth for term in asked) for e in named or self._entries}
        most = max([1, *counts.values()])
        best = [entry for entry, count in counts.items() if count == most]
        return [e.entry.name for e in sorted(best, key=lambda entry: -entry.score(asked))]

    def _rarity(self, term: str) -> float:
        having = sum(term in entry.worth for entry in self._entries)
        return math.log(1 + len(self._entries) / having)

    def _understood(self, term: str) -> tuple[str, ...]:
        """A word that nothing has may be cut short ("aplast") or misspelt ("aplastamineto")."""
        listed = listed_words()
        is_listed = any(term in meant for meant in listed.values())
        if term in self._known or is_listed or len(term) < _SHORTEST_GUESSED:
            return (term,)
        words = self._known | listed
        guesses = sorted((word for word in words if word.startswith(term)), key=len)
        guesses = guesses or get_close_matches(term, words, 1, _LIKENESS)
        return words[guesses[0]] if guesses else (term,)
