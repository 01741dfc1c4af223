"""A symbol as a Spanish reader is shown it. NSR_STEP knows each step by the one in the source."""

from __future__ import annotations

import re
from functools import cache

from nsr_xl.language import Language

_PAIRS = """
    alpha=α anchor=ancla angle=ang beam=viga bearing=apl bent=doblez beta=β block=bloque bolt=b
    bolts=b bot=inf brace=riostra brittle=frágil brg=apl buckling=pandeo class=clase clear=libre
    clip=recorte column=col columns=ncol concrete=conc cope=recorte core=núcleo corner=esq
    count=n cover=rec crushing=apl dead=D deck=lám delta=δ depth=h drift=Δ edge=borde eff=ef
    elastic=el end=ext filler=relleno fillers=relleno flange=f flb=plf full=total gap=holgura
    gauge=gramil grip=agarre gross=g gusset=cartela hole=h holes=nh inner=int joint=junta
    lambda=λ lap=traslapo leg=ala length=L limit=lím lines=nl live=L long=lg ltb=plt net=n
    other=otro outer=ext outside=fuera overhang=voladizo per=n phi=φ pitch=paso planes=ns
    plastic=pl plate=placa psi=ψ ratio=relación residual=residuo rho=ρ rib=nerv rim=borde
    rod=barra rows=nf rupture=rot service=serv shear=v side=lado single=1 size=tam slab=losa
    slip=desl spacing=sep span=luz steel=acero stem=alma stud=con studs=con table=tabla
    tension=t tfy=flt tie=estribo top=sup used=usado wall=pared web=w weight=peso weld=sold
    width=ancho wlb=plw yield=flu yielding=flu
    flat=plano least=mín lip=pest lips=pest theta=θ
    edges=bordes near=cerca share=parte
"""
SPANISH = dict(pair.split("=") for pair in _PAIRS.split())
"""What stands for each English word. Letters of the codes' own, as w for the web, stay."""
_WHOLE = {"Pu_Py": "Pu/Py", "tan_alpha": "tan(α)"}


@cache
def shown_symbol(symbol: str, language: Language) -> str:
    """In Spanish `sum_H` is `ΣH`, and `Mn,yield` is `Mn,flu`."""
    if language == "en":
        return symbol
    text = _WHOLE.get(symbol, symbol).replace("sum_", "Σ").replace("_", ",")
    return re.sub(r"(?<![^\W\d])[a-z]{3,}(?![^\W\d])", lambda m: SPANISH.get(m[0], m[0]), text)
