"""TEXT: a number in one of Excel's formats, with a decimal point and English names."""

from __future__ import annotations

import itertools
import re
from datetime import datetime, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

from nsr_xl.language import Text
from nsr_xl.workbooks.engine.own.operands import (
    ExcelError,
    NotCalculableError,
    Raw,
    as_string,
    read_number,
    sound,
)

_TOKEN = re.compile(
    r'"[^"]*"|[\\_*].|\[[^\]]*\]|General|AM/PM|E[-+]|y+|m+|d+|h+|s+|.', re.IGNORECASE | re.DOTALL
)
_COLOUR = re.compile(r"\[(black|blue|cyan|green|magenta|red|white|yellow|color ?\d+)\]", re.I)
# A section is matched by its shape, in which every token of text is an underscore.
_WHOLE = r"[0#?](?:[0#?_,]*[0#?])?"
_DECIMAL = re.compile(rf"(_*)({_WHOLE}|)(,*)(\.[0#?]*|)(,*)(?:(E)([0#]+))?(_*)")
_FRACTION = re.compile(r"(_*)(?:([0#]+)(_))?([0#?]+)/([0#?]+|[1-9]\d*)(_*)")
_GROUPS = re.compile(r"[^,]*(,[0#?]{3})*")
_PADS = {"0": "0", "?": " ", "#": ""}
_EXACT = Context(prec=700, rounding=ROUND_HALF_UP)
_MONTHS = "January February March April May June July August September October November December"
_DAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday"
_FIRST_OF_MARCH, _LAST_DAY = 61, 2_958_465

_UNKNOWN = Text(
    'TEXT with the format "{code}" depends on regional settings, or cannot be calculated without '
    "Excel",
    'TEXTO con el formato "{code}" depende de la configuración regional, o no se puede calcular '
    "sin Excel",
)


class _UnknownFormatError(Exception):
    pass


def text(value: Raw, written: Raw) -> str:
    code = as_string(written)
    tokens = [token for token in _TOKEN.findall(code) if not _COLOUR.fullmatch(token)]
    sections: list[list[str]] = [[]]
    for token in tokens:
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    try:
        return _formatted(sound(value), sections)
    except _UnknownFormatError:
        raise NotCalculableError(_UNKNOWN.format(code=code)) from None


def _formatted(value: Raw, sections: list[list[str]]) -> str:
    number = value if sections == [["@"]] else read_number(value)
    if isinstance(number, str | bool) or "@" in sections[0]:
        shown = as_string(number)
        if "@" not in sections[-1] and len(sections) < 4:
            return shown
        return "".join(shown if token == "@" else _literal(token) for token in sections[-1])
    place = 1 if number < 0 else 2 if number == 0 else 0
    has_own = place < len(sections) and "@" not in sections[place]
    tokens = sections[place if has_own else 0]
    if any(token.lower()[0] in "ymdhs" for token in tokens):
        return _moment(number, tokens)
    shown = _number(Decimal(f"{abs(number):.15g}").scaleb(2 * tokens.count("%")), tokens)
    return "-" * (number < 0 and not has_own and bool(re.search("[1-9]", shown))) + shown


def _literal(token: str) -> str:
    if token[0] in '"\\':
        return token[1:].removesuffix('"') if token[0] == '"' else token[1:]
    if token[0] == "_":
        return " "
    if token[0] in "*[" or (token.isascii() and token[0].isalpha()):
        raise _UnknownFormatError
    return token


def _number(number: Decimal, tokens: list[str]) -> str:
    shape = "".join(map(_shape, tokens))
    if not shape.strip("_"):
        general = as_string(float(f"{number:.10g}"))
        return "".join(general if t.lower() == "general" else _literal(t) for t in tokens)
    found = _FRACTION.fullmatch(shape) or _DECIMAL.fullmatch(re.sub("[1-9/]", "_", shape))
    if found is None:
        raise _UnknownFormatError
    parts = [tokens[slice(*found.span(group))] for group in range(1, found.re.groups + 1)]
    before, *middle, after = parts
    body = _fraction(number, *middle) if found.re is _FRACTION else _decimal(number, *middle)
    return "".join([*map(_literal, before), body, *map(_literal, after)])


def _shape(token: str) -> str:
    if token.upper() in ("E+", "E-"):
        return "E"
    return token if len(token) == 1 and token in "0123456789#?,./" else "_"


def _decimal(number: Decimal, *parts: list[str]) -> str:
    whole, commas, point, more_commas, mark, powers = parts
    if not _GROUPS.fullmatch("".join(whole)):  # 0,00 has a decimal comma
        raise _UnknownFormatError
    number, places, tail = number.scaleb(-3 * len(commas + more_commas)), point[1:], ""
    step = Decimal(1).scaleb(-len(places))
    if mark:
        count = max(1, len(whole))
        stride = count if "#" in whole else 1
        power = _power(number, count, stride)
        power = _power(number.scaleb(-power).quantize(step, context=_EXACT), count, stride) + power
        number, sign = number.scaleb(-power), "-" if power < 0 else mark[0][1].strip("-")
        tail = mark[0][0] + sign + _filled(str(abs(power)), powers)
    digits, _, decimals = f"{number.quantize(step, context=_EXACT):f}".partition(".")
    decimals = decimals.rstrip("0")
    decimals += "".join(_PADS[place] for place in places[len(decimals) :])
    shown = _filled(digits.lstrip("0"), [token for token in whole if token != ","])
    if "," in whole:
        shown = re.sub(r"(?<=\d)(?=(\d{3})+$)", ",", shown)
    return shown + "." * bool(point) + decimals + tail


def _power(number: Decimal, digits: int, stride: int) -> int:
    """The exponent: a multiple of `stride`, or else the one that leaves so many whole digits."""
    if not number:
        return 0
    return number.adjusted() // stride * stride if stride > 1 else number.adjusted() - digits + 1


def _filled(digits: str, tokens: list[str]) -> str:
    """The digits in their places, from the right. The first place takes all that are left."""
    shown = ""
    for token in reversed(tokens):
        if token in _PADS:
            shown, digits = (digits[-1:] or _PADS[token]) + shown, digits[:-1]
        else:
            shown = _literal(token) + shown
    return digits + shown


def _fraction(number: Decimal, *parts: list[str]) -> str:
    whole, gap, above, below = parts
    units = int(number) if whole else 0
    if is_fixed := below[0] not in _PADS:
        denominator = int("".join(below))
        numerator = int(((number - units) * denominator).to_integral_value(ROUND_HALF_UP))
    else:
        nearest = Fraction(number - units).limit_denominator(10 ** len(below) - 1)
        numerator, denominator = nearest.numerator, nearest.denominator
    if whole and numerator in (0, denominator):
        blanks = len(gap) + above.count("?") + 1 + (len(below) if is_fixed else below.count("?"))
        return _filled(str(units + bool(numerator)), whole) + " " * blanks * ("?" in above)
    if gap and _literal(gap[0]) != " ":
        raise _UnknownFormatError
    leading = _filled(str(units or ""), whole)
    spaced = leading + " " * bool(gap and (leading or "?" in above))
    return f"{spaced}{_filled(str(numerator), above)}/{denominator:<{below.count('?') or 1}}"


def _moment(number: float, tokens: list[str]) -> str:
    if not 0 <= number <= _LAST_DAY:
        raise ExcelError("#VALUE!")
    moment = datetime(1899, 12, 30) + timedelta(seconds=round(number * 86_400))
    codes = [token.lower() for token in tokens]
    hour = (moment.hour + 11) % 12 + 1 if "am/pm" in codes else moment.hour
    month, day = _MONTHS.split()[moment.month - 1], _DAYS.split()[moment.weekday()]
    times = _padded(h=hour, m=moment.minute, s=moment.second)
    dates = _padded(d=moment.day, m=moment.month, y=moment.year % 100)
    dates |= {"mmm": month[:3], "mmmm": month, "ddd": day[:3], "dddd": day}
    dates |= {"y": dates["yy"], "yyy": str(moment.year), "yyyy": str(moment.year)}
    times["am/pm"] = "AM" if moment.hour < 12 else "PM"
    fields = [place for place, code in enumerate(codes) if code[0] in "ymdhs"]
    minutes = {b for a, b in itertools.pairwise(fields) if codes[a][0] == "h"}
    minutes |= {a for a, b in itertools.pairwise(fields) if codes[b][0] == "s"}
    shown = []
    for place, code in enumerate(codes):
        known = dates | times if place in minutes else times | dates
        # Excel counts a 29 February 1900, and parts of a second need more than this.
        if code in _PADS or (number < _FIRST_OF_MARCH and code in dates and place not in minutes):
            raise _UnknownFormatError
        shown.append(known.get(code) or _literal(tokens[place]))
    return "".join(shown)


def _padded(**fields: int) -> dict[str, str]:
    return {c * width: f"{n:0{width}}" for c, n in fields.items() for width in (1, 2)}
