"""A small model's tables, as ETABS and SAP2000 export them, in kip and inches."""

from udf_tests.structures.frames import workbook

W12X26 = "7.65,204,17.3"
FORCES = (
    "Element Forces - Beams",
    "Story,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3",
    ",,,,,,in,kip,kip,kip,kip-ft,kip-ft,kip-ft",
)
FRAMES = (
    "Frame Assignments - Summary",
    "Story,Label,UniqueName,Design Type,Length,Analysis Section,Design Section",
    ",,,,ft,,",
)
SECTIONS = (
    "Frame Section Property Definitions - Summary",
    "Name,Material,Shape,Color,Area,I33,I22,Area Modifier",
    ",,,,in²,in⁴,in⁴,",
)
STEELS = ("Material Properties - Steel Data", "Material,Fy,Fu,Fye", ",lb/in²,lb/in²,lb/in²")
OTHERS = {
    "areas": (
        "Area Assignments - Section Properties",
        "Story,Label,UniqueName,Section Property",
        "N1,F1,1,Slab",
    ),
    "links": (
        "Element Forces - Links",
        "Story,Link,Unique Name,Output Case,P,V2,M3",
        ",,,,kip,kip,kip-ft",
        "N1,K1,1,U,-9000,0,0",
    ),
    "groups": ("Groups 2 - Assignments", "GroupName,ObjectType,ObjectLabel", "V2,Frame,M3"),
    "design": (
        "Steel Frame Design Summary - AISC 360-16",
        "Story,Label,UniqueName,Design Section,P Ratio,Combo",
        "N1,B1,1,W14X90,0.4,U",
    ),
    "reactions": (
        "Joint Reactions",
        "Story,Label,Unique Name,Output Case,Case Type,Step Type,FX,FY,FZ,MX,MY,MZ",
        ",,,,,,kN,kN,kN,kN-m,kN-m,kN-m",
        "Base,4,21,EQ,LinRespSpec,Max,12,1,410.5,2,38,3",
    ),
    "drifts": (
        "Story Drifts",
        "Story,Output Case,Case Type,Direction,Drift,Drift/,Label,X",
        ",,,,,,,m",
        "N1,EQ,LinStatic,X,0.008,1/125,16,8.15",
    ),
}


def row(member, P=0, M=0, V=0, at=0, case="U", step=""):
    return f"N1,B{member},{member},{case},Combination,{step},{at},{P},{V},0,0,0,{M}"


def etabs_model(section="W12X26", shape="Steel I/Wide Flange", properties=W12X26, **changed):
    """Member 1 is 200 in long, and carries 50 kip of compression."""
    return OTHERS | {
        "forces": (*FORCES, row(1, P=-50)),
        "frames": (*FRAMES, f"N1,B1,1,Beam,16.66667,{section},{section}"),
        "sections": (*SECTIONS, f"{section},Acero,{shape},Red,{properties},1"),
        "steels": (*STEELS, "Acero,50000,65000,55000"),
        **changed,
    }


def as_csv(tables):
    return "".join(f"TABLE:  {t[0]}\n" + "\n".join(t[1:]) + "\n\n" for t in tables.values() if t)


def as_xlsx(tables):
    """Labels arrive as numbers."""

    def cell(text):
        try:
            return float(text)
        except ValueError:
            return text or None

    return workbook(
        **{
            name: [[f"TABLE:  {t[0]}"], *([cell(c) for c in line.split(",")] for line in t[1:])]
            for name, t in tables.items()
            if t
        }
    )
