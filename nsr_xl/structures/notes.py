"""What the report says of how the files were read, and of what is never checked."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path

from nsr_xl.language import Text
from nsr_xl.quantities.basis import Basis
from nsr_xl.structures.combinations import Choice
from nsr_xl.structures.function import DEMANDS
from nsr_xl.structures.load_cases import Loading
from nsr_xl.structures.reading.forces import Forces
from nsr_xl.structures.reading.layouts import STAAD
from nsr_xl.structures.reading.members import Listing
from nsr_xl.structures.superposition import Superposition
from nsr_xl.structures.wording import listed, sentence_on

_SOURCES = Text(
    "Forces: {forces} ({layout}). Members: {members}. Combinations checked: {names}.",
    "Fuerzas: {forces} ({layout}). Miembros: {members}. Combinaciones revisadas: {names}.",
)
_LEVEL = Text("The forces must {level} and {order}.", "Las fuerzas {level} e {order}.")
_FACTORED = Text("already be factored", "ya deben estar mayoradas")
_UNFACTORED = Text("be those of unfactored load cases", "deben ser las de casos sin mayorar")
_FOR_ASD = Text("be those of the ASD combinations", "deben ser las de las combinaciones ASD")
_AS_GIVEN = Text(
    "include second-order effects: nothing is amplified",
    "incluir los efectos de segundo orden: nada se amplifica",
)
_WITH_B1 = Text(
    "include the sway of the frame, P-Δ. B1 is applied to their moments, with Cm = 1",
    "incluir el efecto P-Δ del pórtico. A sus momentos se les aplica B1, con Cm = 1",
)
ON_EDITING = Text(
    "The formulas check each member's governing row alone. After changing a section, a length "
    "or the basis, run nsr-xl members again, since another row may govern.",
    "Las fórmulas solo revisan la fila que rige en cada miembro. Tras cambiar una sección, una "
    "longitud o la base, ejecute de nuevo nsr-xl members, pues puede regir otra fila.",
)
_ALWAYS = (
    Text(
        "Only the stations in the table are checked. A greater force between two of them is not "
        "seen.",
        "Solo se revisan las estaciones de la tabla. Una fuerza mayor entre dos de ellas no se ve.",
    ),
    Text(
        "Not checked: connections, and holes in a flange in bending; concentrated forces; "
        "deflections; fatigue; seismic detailing.",
        "No se revisan: las conexiones ni los agujeros en un patín a flexión; las fuerzas "
        "concentradas; las deflexiones; la fatiga; el detallado sísmico.",
    ),
    Text(
        "A member has one Lb for every row and both flanges. Unless KLz is given, it twists over "
        "the greater of KLy and Lb. An open section passes only if its torsion is negligible.",
        "Un miembro tiene un solo Lb para toda fila y ambos patines. Si no se indica KLz, gira en "
        "la mayor de KLy y Lb. Una sección abierta solo cumple si su torsión es despreciable.",
    ),
    Text(
        "A force under a millionth of Fy·A, or a moment under a millionth of Fy·A·√A, is noise "
        "from the analysis and is taken as zero.",
        "Una fuerza menor que una millonésima de Fy·A, o un momento menor que una millonésima de "
        "Fy·A·√A, es ruido del análisis y se toma como cero.",
    ),
)
_SKIPPED = Text(
    "Tables and sheets that are not needed, and were not read: {names}.",
    "Tablas y hojas que no hacen falta, y no se leyeron: {names}.",
)
_FEW_SKIPPED = 5
_UNIFORM = Text(
    "As stated, the load on each span is uniform. Its moments are worked out from the end forces, "
    "with no second-order effect within the span.",
    "Según se indicó, la carga de cada luz es uniforme. Sus momentos se deducen de las fuerzas en "
    "los extremos, sin efectos de segundo orden dentro de la luz.",
)
_UNREAD = Text(
    "Columns of the force table that were not read: {names}.",
    "Columnas de la tabla de fuerzas que no se leyeron: {names}.",
)
_UNUSED = Text(
    "Columns of the list that were not used: {names}.",
    "Columnas de la lista que no se usaron: {names}.",
)
_CUT = Text(
    "The last line of forces has no end of line: make sure that the file was not cut short.",
    "La última línea de fuerzas no tiene fin de línea: confirme que el archivo no quedó cortado.",
)
_MOSTLY_TENSION = Text(
    "Most of the axial force is tension: make sure that compression is positive in the table.",
    "La mayor parte de la fuerza axial es tensión: confirme que en la tabla la compresión es "
    "positiva.",
)
_ABSENT = Text(
    "The table has no column for {names}: taken as zero.",
    "La tabla no tiene columna para {names}: se toma como cero.",
)
_NO_UNITS = Text(
    "The table gives no units, so its numbers are in those of the basis, {force} and {moment}.",
    "La tabla no indica unidades, así que sus números están en las de la base, {force} y {moment}.",
)
_LEFT_OUT = Text("Cases left out: {names}.", "Casos omitidos: {names}.")
_LOAD_CASES = Text(
    "These load cases are checked as they are, and must already be factored: {names}.",
    "Estos casos de carga se revisan tal cual, y ya deben estar mayorados: {names}.",
)
_UNTYPED = Text(
    "The table does not tell combinations from load cases: make sure that it has the combinations.",
    "La tabla no distingue combinaciones de casos de carga: confirme que trae las combinaciones.",
)
_ENVELOPES = Text(
    "An envelope's forces are not simultaneous, so each extreme axial force is checked with the "
    "greatest moments and shears at its station, which errs on the safe side: {names}.",
    "Las fuerzas de una envolvente no son simultáneas: cada fuerza axial extrema se revisa con los "
    "mayores momentos y cortantes de su estación, del lado de la seguridad: {names}.",
)
_BUILT = Text(
    "{count} combinations of B.2.4 were built, with {names}.",
    "Se construyeron {count} combinaciones de B.2.4, con {names}.",
)
_HALF_LIVE = Text(
    "As stated, L takes the factor 0.5 that B.2.4.2.1 allows.",
    "Según se indicó, L lleva el factor 0.5 que permite B.2.4.2.1.",
)
_UNSIGNED = Text(
    "These cases are spectra or have several steps, so each force takes its greatest size with "
    "the worse sign: {names}.",
    "Estos casos son espectros o tienen varios pasos, así que cada fuerza toma su mayor valor con "
    "el signo más desfavorable: {names}.",
)
_ENDS_ONLY = Text(
    "STAAD's table has the forces at the members' ends alone.",
    "La tabla de STAAD solo trae las fuerzas en los extremos de los miembros.",
)


def on_sources(forces: Forces, choice: Choice, forces_path: Path, list_path: Path | None) -> Text:
    names = [name or "—" for name in forces.labels["combination"].among(choice.rows)]
    return _SOURCES.format(
        forces=_name(forces_path),
        layout=forces.layout.name,
        members=_name(list_path or forces_path),
        names=listed(names, 100, longest=150),
    )


def assumptions(
    forces: Forces, basis: Basis, skipped: list[str], first_order: bool, built: bool
) -> list[Text]:
    """The first two, on the forces' level and signs, are those that decide most."""
    return [
        _LEVEL.format(
            level=_FOR_ASD if basis.method == "ASD" else _UNFACTORED if built else _FACTORED,
            order=_WITH_B1 if first_order else _AS_GIVEN,
        ),
        forces.convention,
        *map(basis.edition.worded, _ALWAYS),
        ON_EDITING,
        *_unread(forces),
        *sentence_on(_SKIPPED, skipped if len(skipped) > _FEW_SKIPPED else [], 300),
    ]


def on_reading(
    forces: Forces,
    listing: Listing,
    choice: Choice,
    envelopes: list[str],
    basis: Basis,
    skipped: list[str],
) -> list[Text]:
    layout, tables = forces.layout, [header.columns for header in forces.headers]
    absent = [layout.title(name) for name in DEMANDS if any(name not in t for t in tables)]
    # A force that is absent may be in a column under a name that is not known.
    cautions = sentence_on(_ABSENT, absent) + (_unread(forces) if absent else [])
    if forces.may_be_cut:
        cautions.append(_CUT)
    if not layout.is_export and forces.values["Pu"].sum(where=choice.rows) < 0:
        cautions.append(_MOSTLY_TENSION)
    if any(t[name].unit is None for t in tables for name in DEMANDS if name in t):
        cautions.append(_NO_UNITS.format(force=basis.units.force, moment=basis.units.moment))
    if layout.is_export and any("case_type" not in table for table in tables):
        cautions.append(_UNTYPED)
    if layout is STAAD:
        cautions.append(_ENDS_ONLY)
    return [
        *cautions,
        *sentence_on(_SKIPPED, skipped, _FEW_SKIPPED),
        *sentence_on(_UNUSED, listing.unread),
        *sentence_on(_LEFT_OUT, choice.left_out),
        *sentence_on(_LOAD_CASES, choice.load_cases),
        *sentence_on(_ENVELOPES, envelopes),
    ]


def _unread(forces: Forces) -> list[Text]:
    titles = (title for header in forces.headers for title in header.unread_titles)
    return sentence_on(_UNREAD, list(dict.fromkeys(titles)))


def on_cases(cases: Superposition | None, loading: Loading, count: int) -> list[Text]:
    if cases is None:
        return []
    given = [f"{kind} = {name}" for name, kind in cases.kinds.items()]
    numbers = {"R": loading.R, "R (y)": loading.Ry, "Ω0": loading.omega, "Aa·Fa": loading.AaFa}
    given += [f"{symbol} = {value:g}" for symbol, value in numbers.items() if value]
    return [
        _BUILT.format(count=count, names=listed(given, 60)),
        *[_HALF_LIVE] * loading.half_live,
        *sentence_on(_UNSIGNED, cases.unsigned),
    ]


def on_spans(filled: Collection[str]) -> list[Text]:
    return [_UNIFORM] if filled else []


def _name(path: Path) -> str:
    """A file's name may hold bytes that are not text."""
    return path.name.encode(errors="replace").decode()
