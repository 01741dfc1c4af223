"""The design codes. What belongs to an edition as a whole is in its record, and nowhere else."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeVar

from nsr_xl.language import Text
from nsr_xl.quantities.errors import OUT_OF_RANGE, InputError
from nsr_xl.quantities.regional import reworded
from nsr_xl.quantities.units import KGF_N

T = TypeVar("T")
Method = Literal["LRFD", "ASD", "NOMINAL"]
METHODS: tuple[Method, ...] = ("LRFD", "ASD", "NOMINAL")

_NOT_COVERED = Text(
    "{what} does not cover {edition}; name {covered} in the basis",
    "{what} no cubre {edition}; indique {covered} en la base",
)
_COLOMBIA = {"patín": "aleta", "tornillo": "perno", "dado": "pedestal"}
_THIS_CASE = Text("this case", "este caso")


@dataclass(frozen=True, eq=False)
class Edition:
    name: str
    """As it is typed in a basis."""
    key: str
    """Its keyword in `by(nsr98=…, nsr10=…, imca=…)`."""
    title: Text
    cited_as: Text
    """What stands before a clause's number."""
    methods: tuple[Method, ...]
    """Its design methods. Every edition also gives NOMINAL strengths."""
    E: float
    G: float
    vocabulary: Mapping[str, str] = field(default_factory=dict)
    """Its country's Spanish word for each of the other's. The source is written in Colombia's."""

    def __str__(self) -> str:
        return self.name

    def worded(self, text: Text) -> Text:
        """The text with its Spanish in this edition's words."""
        return reworded(text, self.vocabulary)

    def by(self, **values: T) -> T:
        """This edition's own value. There is no default: an edition left out is refused."""
        if unknown := values.keys() - {edition.key for edition in EDITIONS}:
            raise TypeError(f"no such edition: {unknown}")
        self.require_among([edition for edition in EDITIONS if edition.key in values], _THIS_CASE)
        return values[self.key]

    def require_among(self, covered: Sequence[Edition], what: Text | str) -> None:
        """The one place where an edition that was not declared is refused."""
        if self not in covered:
            names = [edition.name for edition in covered]
            either = Text(" or ".join(names), " o ".join(names))
            cause = _NOT_COVERED.format(what=what, edition=self.name, covered=either)
            raise InputError(cause, OUT_OF_RANGE, "basis")


NSR98 = Edition(
    name="NSR-98",
    key="nsr98",
    title=Text("NSR-98, chapter F.2", "NSR-98, capítulo F.2"),
    cited_as=Text.same("NSR-98"),
    methods=("LRFD",),
    E=200_000,
    G=77_000,
    vocabulary=_COLOMBIA,
)
NSR10 = Edition(
    name="NSR-10",
    key="nsr10",
    title=Text.same("NSR-10"),
    cited_as=Text.same("NSR-10"),
    methods=("LRFD",),
    E=200_000,
    G=77_200,
    vocabulary=_COLOMBIA,
)
IMCA = Edition(
    name="IMCA",
    key="imca",
    title=Text(
        "IMCA: Gerdau Corsa's booklet on connections",
        "IMCA: fascículo de conexiones de Gerdau Corsa",
    ),
    cited_as=Text("IMCA booklet", "Fascículo IMCA"),
    methods=("LRFD", "ASD"),
    E=2_039_000 * (KGF_N / 100),
    G=77_200,
    vocabulary={
        "aleta": "patín",
        "perno": "tornillo",
        "pedestal": "dado",
        "empernado": "atornillado",
        "empernada": "atornillada",
    },
)

EDITIONS = (NSR98, NSR10, IMCA)
"""Every edition that a basis can name. The first is the default."""

ALL = (NSR98, NSR10, IMCA)
"""For declarations. It is written out apart, so that a new edition is in none until it is read."""
