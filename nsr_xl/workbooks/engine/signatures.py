"""What the arguments of Excel's functions take. formualizer does not tell.

A signature has a letter for each argument, and those after `|` repeat:

- `v`, one value. Given a range, an array formula calls the function for each cell, and a plain
  formula takes the cell in its own row or column.
- `r`, a range, taken whole.
- `a`, an array: even in a plain formula, the argument is worked out as an array formula is.
- `p`, anything, which may be passed on as the result.

A function that is not listed takes arrays, and may return one. Names in lower case are our guards.
"""

from __future__ import annotations

_TAKE_NUMBERS = """
    ABS ACOS ACOSH ACOT ASIN ASINH ATAN ATAN2 ATANH BESSELJ CEILING CEILING.MATH CEILING.PRECISE
    COMBIN COS COSH COT CSC DEGREES DELTA ERF ERFC EVEN EXP FACT FLOOR FLOOR.MATH FLOOR.PRECISE
    GAMMA GAMMALN GESTEP INT ISO.CEILING LN LOG LOG10 MOD MROUND ODD POWER QUOTIENT RADIANS ROUND
    ROUNDDOWN ROUNDUP SEC SIGN SIN SINH SQRT SQRTPI TAN TANH TRUNC
"""
_GIVE_TEXT = """
    CLEAN CONCATENATE DOLLAR FIXED LEFT LOWER MID PROPER REPLACE REPT RIGHT SUBSTITUTE TEXT
    TEXTAFTER TEXTBEFORE TRIM UPPER
"""
_BY_SIGNATURE = {
    "|v": f"""
        {_TAKE_NUMBERS} {_GIVE_TEXT}
        ADDRESS CHAR CODE CONVERT DATE DATEDIF DATEVALUE DAY DAYS EDATE EOMONTH ERROR.TYPE EXACT
        FALSE FIND HOUR HYPERLINK IFERROR IFNA IFS ISBLANK ISERR ISERROR ISEVEN ISLOGICAL ISNA
        ISNONTEXT ISNUMBER ISODD ISTEXT LEN MINUTE MONTH NA NORM.DIST NORM.INV NORM.S.DIST
        NORM.S.INV NORMDIST NORMINV NORMSDIST NORMSINV NOT NOW NUMBERVALUE PI RAND RANDBETWEEN ROMAN
        SEARCH SECOND SWITCH TIME TODAY TRUE UNICHAR UNICODE VALUE WEEKDAY YEAR
        address column extent logical number
    """,
    "|r": """
        AND AVERAGE AVERAGEA COLUMNS COUNT COUNTA COUNTBLANK GCD GEOMEAN HARMEAN ISFORMULA ISREF LCM
        MAX MAXA MEDIAN MIN MINA N OR PRODUCT ROWS STDEV STDEV.P STDEV.S STDEVP SUBTOTAL SUM SUMSQ T
        VAR VAR.P VAR.S VARP XOR
    """,
    "|a": """
        AGGREGATE CONCAT CORREL INTERCEPT MDETERM MODE RSQ SLOPE SUMPRODUCT SUMX2MY2 SUMX2PY2
        SUMXMY2 TEXTJOIN TYPE
    """,
    "v|p": "CHOOSE IF",
    "vr|v": "HLOOKUP MATCH RANK RANK.EQ VLOOKUP",
    "v|a": "FORECAST FORECAST.LINEAR LOOKUP",
    "va|v": "XMATCH",
    "vaar|v": "XLOOKUP",
    "a|v": "INDEX",
    "r|v": "LARGE OFFSET PERCENTILE QUARTILE SMALL",
    "rv|r": "AVERAGEIF SUMIF",
    "|rv": "COUNTIF COUNTIFS",
    "r|rv": "AVERAGEIFS MAXIFS MINIFS SUMIFS",
}
_SIGNATURES = {name: key for key, names in _BY_SIGNATURE.items() for name in names.split()}

_RETURN_ARRAYS = """
    CELL FILTER FREQUENCY GROWTH INDIRECT LINEST LOGEST MINVERSE MMULT MUNIT SEQUENCE TRANSPOSE
    TREND
"""
HELD = frozenset(filter(str.isupper, [*_SIGNATURES, *_RETURN_ARRAYS.split()]))
"""The functions whose results the tests hold to a spreadsheet's."""
TAKE_NUMBERS = frozenset(_TAKE_NUMBERS.split())
GIVE_TEXT = frozenset([*_GIVE_TEXT.split(), "CONCAT", "TEXTJOIN"])
RETURN_REFERENCES = frozenset({"INDEX", "INDIRECT", "OFFSET", "XLOOKUP"})
ALREADY_ELEMENTWISE = frozenset({"IF", "IFERROR", "IFNA"})
"""The only functions of one value that formualizer applies to each cell of an array."""


def is_listed(function: str) -> bool:
    return function in _SIGNATURES


def takes(function: str, count: int) -> str:
    """The letters of the first `count` arguments."""
    fixed, _, repeated = _SIGNATURES.get(function, "|a").partition("|")
    return (fixed + repeated * count)[:count]
