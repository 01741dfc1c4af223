"""The trade's words in Colombia, Mexico and English, reduced to the terms that a search compares.

"Atiesadores", "rigidizador" and "stiffener" are all the term `stiffener`. Descriptions and queries
are reduced alike, so a word that is not listed here still finds the descriptions that have it.
"""

from __future__ import annotations

import re
import unicodedata
from functools import cache, lru_cache

# A line is an English term or phrase, as functions' names have it, and other ways of saying it.
_SYNONYMS = """
anchor: anchorage, anchor bolt, anchor rod, ancla, anclaje, perno de anclaje, barra de anclaje
angle: ángulo, angular
base plate: baseplate, placa base, placa de base, platina base, platina de base, placa de asiento
base shear: cortante basal
beam: girder, joist, viga, trabe, vigueta
bearing: crushing, aplastamiento
block: bloque
block shear: blockshear, cortante en bloque, desgarramiento en bloque
block shear: block shear rupture, ruptura por bloque de cortante, rotura por bloque de cortante
blowout: side face blowout, desprendimiento lateral
bolt: bolted, perno, tornillo, pernado, pernada, empernado, empernada, atornillado, atornillada
brace: bracing, riostra, contraviento, contraventeo, arriostramiento
bracket: ménsula
breakout: arrancamiento, cono de concreto
buckling: buckle, pandeo
built up: armado, armada, ensamblado, ensamblada
camber: contraflecha
channel: canal
check: revisión, revisar, chequeo, verificación, verificar
class: classification, compact, compactness, clase, clasificación, compacto, compacta, compacidad
cold formed: coldformed, formado en frío, conformado en frío, lámina delgada, doblado en frío
cold formed: perlín, polín, montén
column: columna
combination: combinación
composite: compuesto, compuesta, mixto, mixta
compression: compressive, compressed, compresión
concrete: concreto, hormigón
connection: joint, conexión, unión, junta, nudo
connector: conector
cope: coped, destijere, despatinado, despatine, recorte
crippling: arrugamiento, abolladura
deck: steel deck, metaldeck, losacero, lámina colaborante, tablero metálico
deflection: deflexión, flecha
distance: distancia
double: doble
doubler: enchape, placa de refuerzo
drift: deriva, distorsión de entrepiso
ductility: ductilidad
eccentric: eccentricity, excéntrico, excéntrica, excentricidad
edge: borde
effective: efectivo, efectiva
electrode: electrodo
encased: revestido, revestida, embebido, embebida, ahogado, ahogada
end plate: endplate, placa de extremo, placa extrema, platina de extremo
explain: explicar, explicación
filled: relleno, rellena
filler: platina de relleno, placa de relleno
fillet: filete
flange: patín, aleta, ala
flexure: flexural, bending, flexión
force: fuerza
group: grupo
gusset: cartela, cartabón, placa de nudo
hazard: amenaza, peligro sísmico
help: find, search, ayuda, buscar
hole: agujero, perforación, barreno, hueco
inertia: inercia
interaction: combined forces, interacción, fuerzas combinadas, flexocompresión, flexotensión
lacing: laced, celosía
lateral torsional buckling: ltb, lateral buckling, pandeo lateral, pandeo lateral torsional
length: longitud
limit: límite
load: carga
max: maximum, greatest, largest, máximo, máxima
member: miembro
min: minimum, least, smallest, mínimo, mínima
modulus: módulo
moment: momento
net: neto, neta
notional: nocional, ficticia
period: periodo
pin: pasador
plate: placa, platina, pletina, solera, chapa
ponding: empozamiento, encharcamiento
pretension: preload, pretensión, precarga, apriete
property: propiedad
prying: palanca, apalancamiento
pryout: pry out, cabeceo
pullout: pull out, extracción
purlin: girt, correa, larguero
rupture: fracture, rotura, ruptura, fractura
second order: p delta, segundo orden
section: shape, profile, sección, perfil
seismic: earthquake, sismo, sísmico, sísmica
select: selection, lightest, selección, seleccionar, más liviano, más liviana, más ligero
shear: cortante, corte, cizalladura
shear lag: rezago de cortante, retraso de cortante, desfase de cortante, cortante diferido
shear tab: fin plate, placa de cortante, platina de cortante
size: tamaño
slab: losa
slenderness: slender, kl r, esbeltez, esbelto, esbelta
slip: friction, deslizamiento, fricción
spacing: pitch, separación, espaciamiento
spectrum: spectral, espectro, espectral
splice: empalme
steel: acero
stiffener: atiesador, rigidizador
strength: capacity, resistance, resistencia, resiste, capacidad
stress: esfuerzo
stud: shear stud, espigo, perno nelson, conector de cortante, shear connector
tear out: tearout, desgarre, desgarramiento
tension: tensile, tracción
thickness: espesor, grosor
throat: garganta
tie plate: batten, presilla
torsion: torsional
truss: cercha, armadura
tube: hss, hollow, pipe, tubo, tubular, pte, ptr
unbraced: sin arriostrar, no arriostrada, no soportada, sin soporte lateral
unit: unidad
web: alma
web crippling: aplastamiento del alma
web sidesway buckling: pandeo lateral del alma
weight: peso
weld: welded, welding, soldadura, soldado, soldada, cordón
width: ancho
wind: viento
yield: yielding, fluencia, cedencia
zone: zona
"""

_FILLER_WORDS = """
    a an and as at by for from how in is it its of on or that the to what with nsr
    al como con cual cuanto de del el en entre es la las lo los o para por que se su sus un una y
"""
_FILLERS = frozenset(_FILLER_WORDS.split())


def terms(text: str) -> list[str]:
    """The terms of a text, in order. The longest listed phrase is taken at each word."""
    words, synonyms, found = _words(text), _synonyms(), list[str]()
    while words:
        phrases = (tuple(words[:length]) for length in range(len(words[:4]), 0, -1))
        phrase = next((phrase for phrase in phrases if phrase in synonyms), (words[0],))
        found += synonyms.get(phrase, phrase)
        del words[: len(phrase)]
    return found


def unaccented(text: str) -> str:
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text))


def listed_words() -> dict[str, tuple[str, ...]]:
    """The terms for which each listed word stands."""
    return {phrase[0]: meant for phrase, meant in _synonyms().items() if len(phrase) == 1}


@cache
def _synonyms() -> dict[tuple[str, ...], tuple[str, ...]]:
    lines = (line.split(":") for line in _SYNONYMS.strip().splitlines())
    return {
        tuple(_words(other)): tuple(_words(term))
        for term, others in lines
        for other in others.split(",")
    }


def _words(text: str) -> list[str]:
    words = re.findall(r"[^\W_]+", unaccented(text).casefold())
    return [_singular(word) for word in words if word not in _FILLERS]


@lru_cache(maxsize=8192)
def _singular(word: str) -> str:
    """One stem for both numbers: `plat` for plate and plates, `patin` for patín and patines."""
    if len(word) < 4:
        return word
    return re.sub(r"e?(?<!s)s$|e$", "", re.sub(r"ies$", "y", word))
