"""What the arguments of Excel's functions take. formualizer does not tell.

A signature has a letter for each argument, and those after `|` repeat:

- `v`, one value. Given a range, an array formula calls the function for each cell, and a plain
  formula takes the cell in its own row or column.
- `r`, a range, taken whole.
- `a`, an array: even in a plain formula, the argument is worked out as an array formula is.
- `p`, anything, which may be passed on as the result.

A function that is not listed takes arrays, and may return one.
"""

from __future__ import annotations

_BY_SIGNATURE = {
    "|v": """
        ABS ACOS ACOSH ACOT ADDRESS ASIN ASINH ATAN ATAN2 ATANH CEILING CEILING.MATH
        CEILING.PRECISE CHAR CLEAN CODE COMBIN CONCATENATE CONVERT COS COSH COT CSC DATE DATEDIF
        DATEVALUE DAY DAYS DEGREES DELTA DOLLAR EDATE EOMONTH ERF ERFC ERROR.TYPE EVEN EXACT EXP
        FACT FALSE FIND FIXED FLOOR FLOOR.MATH FLOOR.PRECISE GAMMA GAMMALN GESTEP HOUR HYPERLINK
        IFERROR IFNA IFS INT ISBLANK ISERR ISERROR ISEVEN ISLOGICAL ISNA ISNONTEXT ISNUMBER ISODD
        ISTEXT LEFT LEN LN LOG LOG10 LOWER MID MINUTE MOD MONTH MROUND NA NORM.DIST NORM.INV
        NORM.S.DIST NORM.S.INV NORMDIST NORMINV NORMSDIST NORMSINV NOT NOW NUMBERVALUE ODD PI POWER
        PROPER QUOTIENT RADIANS RAND RANDBETWEEN REPLACE REPT RIGHT ROMAN ROUND ROUNDDOWN ROUNDUP
        SEARCH SEC SECOND SIGN SIN SINH SQRT SQRTPI SUBSTITUTE SWITCH TAN TANH TEXT TEXTAFTER
        TEXTBEFORE TIME TODAY TRIM TRUE TRUNC UNICHAR UNICODE UPPER VALUE WEEKDAY YEAR
    """,
    "|r": """
        AND AVERAGE AVERAGEA COLUMNS COUNT COUNTA COUNTBLANK ISFORMULA ISREF MAX MAXA MEDIAN MIN
        MINA N OR PRODUCT ROWS STDEV STDEV.P STDEV.S STDEVP SUBTOTAL SUM SUMSQ T VAR VAR.P VAR.S
        VARP XOR
    """,
    "|a": "AGGREGATE CONCAT CORREL INTERCEPT MDETERM RSQ SLOPE SUMPRODUCT SUMXMY2 TEXTJOIN",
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

RETURN_REFERENCES = frozenset({"INDEX", "INDIRECT", "OFFSET", "XLOOKUP"})
ALREADY_ELEMENTWISE = frozenset({"IF", "IFERROR", "IFNA"})
"""The only functions of one value that formualizer applies to each cell of an array."""


def is_listed(function: str) -> bool:
    return function in _SIGNATURES


def takes(function: str, count: int) -> str:
    """The letters of the first `count` arguments."""
    fixed, _, repeated = _SIGNATURES.get(function, "|a").partition("|")
    return (fixed + repeated * count)[:count]
