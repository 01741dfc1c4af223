"""Small force tables on a W12X26 of 50 ksi steel, and its strengths under NSR-10 by hand."""

import io
import math

import openpyxl

BASIS = "NSR-10 kip-in"
LIST = "member,section,Fy,KLx,KLy,Lb\nA,W12X26,50,200,200,0\n"

TENSION = 0.9 * 50 * 7.65  # kip
COMPRESSION = 0.9 * 0.877 * math.pi**2 * 29_000 / (200 / 1.51) ** 2 * 7.65
STRONG = 0.9 * 50 * 37.2 / 12  # kip-ft
WEAK = 0.9 * 50 * 8.17 / 12
WEB = 0.6 * 50 * 12.2 * 0.23


def etabs(*rows):
    """Each row is: member, case, case type, step type, station, P, V2, V3, T, M2, M3."""
    return (
        "TABLE:  Element Forces - Columns\n"
        "Story,Column,Unique Name,Output Case,Case Type,Step Type,Station,"
        "P,V2,V3,T,M2,M3,Location\n"
        ",,,,,,ft,kip,kip,kip,kip-ft,kip-ft,kip-ft,\n"
    ) + "".join(f"Story1,C1,{row},\n" for row in rows)


def staad(*rows):
    return "Beam,L/C,Node,Fx kip,Fy kip,Fz kip,Mx kip-ft,My kip-ft,Mz kip-ft\n" + "\n".join(rows)


def listing(*names):
    return LIST.replace("A,W12X26,50,200,200,0\n", "") + "".join(
        f"{name},W12X26,50,200,200,0\n" for name in names
    )


def workbook(**sheets):
    book, out = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(out)
    return out.getvalue()


def causes(findings):
    return [f"{member}: {cause.en}" for member, cause in findings.problems]
