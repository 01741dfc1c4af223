"""Steel sections: by catalogue name, from typed dimensions, or from a user's own properties."""

from functools import lru_cache

from nsr_xl.catalog.sections.angles import angle_outside_catalogue
from nsr_xl.catalog.sections.cold_names import cold_formed_section
from nsr_xl.catalog.sections.dimensions import section_from_dimensions
from nsr_xl.catalog.sections.names import catalogue_section, family_sections, not_found
from nsr_xl.catalog.sections.own import section_from_properties
from nsr_xl.catalog.sections.section import (
    ALL_KEYS,
    COLD_KEYS,
    KEYS,
    PROPERTIES,
    Property,
    Section,
    Shape,
)
from nsr_xl.catalog.sections.tables import all_sections

__all__ = [
    "ALL_KEYS",
    "COLD_KEYS",
    "KEYS",
    "PROPERTIES",
    "Property",
    "Section",
    "Shape",
    "all_sections",
    "family_sections",
    "find_section",
    "section_from_properties",
]


@lru_cache(maxsize=4096)
def find_section(text: str) -> Section:
    """The section that `text` names (`W8X10`, `IPE 300`) or describes (`I 600x250x8x16 mm`)."""
    found = (
        cold_formed_section(text)
        or section_from_dimensions(text)
        or catalogue_section(text)
        or angle_outside_catalogue(text)
    )
    if found is None:
        raise not_found(text)
    return found
