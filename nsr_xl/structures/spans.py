"""What happens between the ends of a member, when a table gives the ends alone."""

from __future__ import annotations

import numpy as np

from nsr_xl.language import Text
from nsr_xl.structures.check import Demands

SPAN = Text(
    "Its shear changes sign, so the moment peaks in the span, where STAAD's table gives none",
    "Su cortante cambia de signo: el momento tiene un máximo en la luz, que STAAD no tabula",
)


def flag_spans(demands: Demands) -> None:
    """With the start node's signs at both ends, a shear that changes sign has crossed zero."""
    for shear in (demands.values["Vux"], demands.values["Vuy"]):
        for place in np.unique(demands.owners[::2][shear[::2] * shear[1::2] < 0]):
            demands.members[place].ends_only = True
