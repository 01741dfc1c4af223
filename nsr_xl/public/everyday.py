"""The twenty functions that most jobs need. They lead the reference, and win a close search."""

# With the words that lead to each, where its name and its description lack them.
EVERYDAY = {
    "NSR_MEMBER": "check",
    "NSR_SELECT": "",
    "NSR_SECTION": "area inertia modulus weight gyration catalogue",
    "NSR_TENSION": "tie",
    "NSR_COMPRESSION": "column axial",
    "NSR_FLEXURE": "beam",
    "NSR_SHEAR": "beam",
    "NSR_INTERACTION": "beam column compression",
    "NSR_CB": "moment gradient",
    "NSR_K": "effective length",
    "NSR_BOLT_SHEAR": "",
    "NSR_BOLT_TENSION": "",
    "NSR_BOLT_BEARING": "",
    "NSR_BOLT_SLIP": "critical",
    "NSR_BOLT_GROUP": "instantaneous centre",
    "NSR_WELD_FILLET": "",
    "NSR_BLOCKSHEAR": "",
    "NSR_NET_AREA": "hole",
    "NSR_BASE_PLATE_THICKNESS": "",
    "NSR_EXPLAIN": "",
}
