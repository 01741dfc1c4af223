"""Rows for a provision that only some editions have."""

from nsr_xl.designs.model import Design
from nsr_xl.designs.model.calls import Provision
from nsr_xl.equations import Condition
from nsr_xl.registry import find_provided


def edition_has(design: Design, provision: Provision) -> Condition:
    """Whether the chosen edition is one that the provision declares."""
    declared = find_provided(provision.__name__).editions
    return design.edition.is_(*(each.name for each in design.editions if each in declared))
