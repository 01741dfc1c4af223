"""AISC's Design Examples v16, Part IIA, as inputs. Bare numbers are in kip and in.

A dimension that an example does not state, such as a support for a beam alone, is a usual one.
"""

import nsr_xl

_ALL = {
    "edition": "NSR-10",
    "units": "kip-in",
    "input_units": "kip-in",
    "Nu": 0,
    "beam": "W18X50",
    "copes": "none",
    "y_top": 1.75,
    "support": "W14X90",
    "support_face": "column flange",
    "d_bolt": "3/4 in",
    "pitch": 3,
    "Lev": 1.25,
    "edges": "rolled",
}
_AXIAL = {"Vu": 75, "Nu": 60, "d_bolt": "7/8 in", "n_bolts": 5}
_COPED = {"Vu": 60, "n_bolts": 3, "support": "W21X62", "support_face": "girder web"}
_COPED |= {"copes": "top", "cope_length": 4, "cope_top": 2, "y_top": 2}
_TAB = _ALL | {"steel_plate": "A572-50", "underrun": 0.25, "gauge": 3}
_EXTENDED = {"configuration": "extended", "support_face": "column web", "n_lines": 2, "Lev": 1.5}
_ANGLES = _ALL | {"steel_angles": "A572-50", "setback": 0.5, "underrun": 0.25, "leg_web": 3.5}
_ANGLES |= {"leg_support": 5, "a_bolts": 2.25, "gauge": 7.5}
_PLATE = _ALL | {"steel_plate": "A572-50", "w_weld": "3/16 in"}

# fmt: off
EXAMPLES = {
    "single_plate": {
        "II.A-17A": _TAB | {
            "Vu": 49.6, "beam": "W16X50", "n_bolts": 4, "t_plate": 0.25, "a_weld": 3, "Leh": 1.5,
            "setback": 0.5, "w_weld": "3/16 in",
        },
        "II.A-17B": _TAB | _AXIAL | {
            "t_plate": 0.5, "a_weld": 2.5, "Leh": 2.5, "setback": 0.75, "w_weld": "5/16 in",
            "deformation": "free",
        },
        "II.A-19B": _TAB | _AXIAL | _EXTENDED | {
            "beam": "W18X60", "d_bolt": "1 in", "t_plate": 0.75, "a_weld": 9.75, "Leh": 2,
            "setback": 7.75, "w_weld": 0.5, "deformation": "free", "y_top": 1.5,
        },
    },
    "double_angle": {
        "II.A-1B": _ANGLES | _AXIAL | {"t_angle": 0.625},
        "II.A-2B": _ANGLES | _AXIAL | {
            "t_angle": 0.5, "to_web": "welded", "w_web": "3/16 in", "leg_support": 4, "gauge": 5.5,
        },
        "II.A-3": _ANGLES | {
            "Vu": 226, "beam": "W36X231", "to_web": "welded", "to_support": "welded", "y_top": 3,
            "L_angles": 24, "leg_support": 4, "t_angle": "5/16 in", "w_web": "3/16 in",
            "w_support": 0.25,
        },
        "II.A-4": _ANGLES | _COPED | {"t_angle": 0.25, "a_bolts": 2.125},
        "II.A-7": _ANGLES | _COPED | {
            "Vu": 30, "beam": "W16X40", "copes": "both", "cope_length": 9.5, "cope_top": 3.5,
            "cope_bottom": 2, "y_top": 3.5,
        },
    },
    "shear_end_plate": {
        "II.A-11A": _PLATE | _COPED | {"t_plate": 0.25, "b_plate": 6, "gauge": 3.5},
        "II.A-11B": _PLATE | _AXIAL | {"t_plate": 0.5, "b_plate": 8.5, "gauge": 5.5},
    },
}
# fmt: on


def worked(name, example, **changes):
    return nsr_xl.design(name, nsr_xl.example_inputs(name) | EXAMPLES[name][example] | changes)


def check(joint, limit_state):
    (found,) = [each for each in joint.checks if each.limit_state == limit_state]
    return found


def figure(joint, limit_state):
    """What the examples print: a strength, in kip and in, or an interaction's sum of squares."""
    found = check(joint, limit_state)
    if found.unit == "":
        return found.demand**2
    return found.strength * (12 if "ft" in found.unit else 1)
