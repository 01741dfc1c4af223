"""NSR_HELP, `nsr-xl find`, and the start of the reference."""

import re

import pytest

import nsr_xl
from nsr_xl.cli.main import main
from nsr_xl.language import Text
from nsr_xl.public import call_cells, functions
from nsr_xl.public.everyday import EVERYDAY
from nsr_xl.public.search import Entry, Index
from nsr_xl.public.vocabulary import terms, unaccented
from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.portable import make_portable
from nsr_xl.workbooks.recalculation import evaluate, recalculate
from udf_tests.support.books import Spill, build

FIRST = {
    "NSR_BOLT_BEARING": ["aplastamiento", "aplastamiento de tornillos", "tearout", "desgarre"],
    "NSR_FLEXURE": [
        *["pandeo lateral", "lateral-torsional buckling", "LTB", "flexión", "bending"],
        *["resistencia a momento de una viga", "viga", "flexión de una trabe"],
    ],
    "NSR_BLOCKSHEAR": ["block shear", "bloque de cortante", "ruptura por bloque de cortante"],
    "NSR_COMPRESSION": ["compresión", "columna", "column buckling", "pandeo de columnas"],
    "NSR_TENSION": ["tensión", "tracción", "tensile strength of a member"],
    "NSR_SHEAR": ["cortante", "corte en vigas", "beam shear capacity"],
    "NSR_BOLT_SHEAR": ["cortante en pernos", "tornillos a corte", "bolt shear"],
    "NSR_BOLT_TENSION": ["tornillo a tensión", "pernos a tracción"],
    "NSR_BOLT_SLIP": ["deslizamiento crítico", "slip critical", "fricción"],
    "NSR_BOLT_GROUP": ["grupo de tornillos excéntrico", "eccentric bolts"],
    "NSR_BOLT_MIN_EDGE": ["distancia mínima al borde", "minimum edge distance"],
    "NSR_BOLT_MIN_SPACING": ["separación mínima entre tornillos"],
    "NSR_HOLE_SIZE": ["tamaño del barreno", "hole size"],
    "NSR_PRYING": ["efecto de palanca", "prying action"],
    "NSR_WELD_FILLET": ["soldadura", "soldadura de filete", "fillet weld"],
    "NSR_WELD_MIN_SIZE": ["tamaño mínimo de soldadura", "minimum fillet size"],
    "NSR_WELD_GROUP": ["grupo de soldaduras"],
    "NSR_NET_AREA": ["área neta"],
    "NSR_SHEAR_LAG": ["rezago de cortante", "retraso de cortante"],
    "NSR_SHEAR_RUPTURE": ["ruptura por cortante", "rotura por cortante"],
    "NSR_INTERACTION": ["flexocompresión", "interacción", "beam-column"],
    "NSR_K": ["longitud efectiva", "effective length factor"],
    "NSR_SLENDERNESS": ["esbeltez"],
    "NSR_SELECT": ["perfil más liviano", "lightest section"],
    "NSR_SECTION": ["propiedades de un perfil", "radius of gyration"],
    "NSR_DEFLECTION_LIMIT": ["flecha", "deflexión máxima"],
    "NSR_WEB_CRIPPLING": ["aplastamiento del alma", "arrugamiento", "web crippling"],
    "NSR_WEB_SIDESWAY": ["pandeo lateral del alma"],
    "NSR_WEB_YIELDING": ["fluencia local del alma"],
    "NSR_FLANGE_BENDING": ["flexión local del patín", "flexión local de la aleta"],
    "NSR_PANEL_ZONE": ["zona de panel"],
    "NSR_CONCRETE_BEARING": ["aplastamiento del hormigón"],
    "NSR_BASE_PLATE_THICKNESS": ["placa base", "espesor de la platina de base"],
    "NSR_COMPOSITE_FLEXURE": ["flexión de viga compuesta"],
    "NSR_STUD": ["conector de cortante", "espigos"],
    "NSR_ANGLE_COMPRESSION": ["ángulo a compresión"],
    "NSR_FY": ["esfuerzo de fluencia"],
}


def first(words):
    return nsr_xl.help(words)[1][0]


@pytest.mark.parametrize(("words", "name"), [(w, name) for name in FIRST for w in FIRST[name]])
def test_everyday_words_lead_to_the_right_function_first(words, name):
    assert [first(typed) for typed in (words, unaccented(words), words.upper())] == [name] * 3


@pytest.mark.parametrize("words", ["aplast", "aplastamineto", "APLASTAMIENTOS!"])
def test_a_word_may_be_cut_short_or_misspelt(words):
    assert first(words) == "NSR_BOLT_BEARING"


def test_every_function_is_found_by_its_own_description():
    for name, function in functions().items():
        for summary in function.summary:
            assert name in [row[0] for row in nsr_xl.help(summary)[1:4]], summary


def test_both_countries_words_are_one_term():
    assert terms("Atiesadores del patín, tornillos") == terms("rigidizador aleta perno")
    assert terms("stiffeners of flanges; bolts") == terms("rigidizador aleta perno")


def test_only_the_entries_with_the_most_words_are_kept():
    index = Index(Entry(name, Text.same(name)) for name in ("red_bolt", "red_weld", "blue_bolt"))
    assert index.search("red bolt") == ["red_bolt"]
    assert index.search("red") == ["red_bolt", "red_weld"]
    assert index.search("green") == index.search("de la") == []


def test_a_special_subject_comes_first_only_when_it_is_named():
    edge = Text("Least edge distance", "Distancia mínima al borde")
    index = Index(Entry(name, edge) for name in ("anchor_min_edge", "bolt_min_edge"))
    assert index.search("distancia al borde") == ["bolt_min_edge", "anchor_min_edge"]
    assert index.search("distancia del ancla al borde") == ["anchor_min_edge"]


def test_a_name_gives_its_arguments_their_meanings_and_an_example_that_works():
    heading, function, *arguments, example = nsr_xl.help("nsr_flexure", "NSR-10 es")
    assert heading[0] == "Función"
    assert (function[0], function[3]) == ("NSR_FLEXURE", "NSR-98, NSR-10, IMCA")
    assert [row[1] for row in arguments] == function[1].split(", ")
    assert [row[2] for row in arguments] == [p.help.es for p in functions()[function[0]].parameters]
    assert evaluate(example[2]).table[0][0] > 0


def test_a_name_that_is_also_a_word_is_followed_by_the_other_matches():
    names = [row[0] for row in nsr_xl.help("bearing")[1:]]
    assert names[:2] == ["NSR_BEARING", ""]
    assert "NSR_BOLT_BEARING" in names


@pytest.mark.parametrize("nothing", [[], [None], [" "], [0.0, 0.0]])
def test_no_words_give_the_twenty_everyday_functions(nothing):
    names = [row[0] for row in call_cells("NSR_HELP", nothing)[1:]]
    assert (names, len(names)) == (list(EVERYDAY), 20)


@pytest.mark.parametrize(
    ("arguments", "code", "cause"),
    [
        (["zzzz", "es"], "#N/A", 'nada coincide con "zzzz"'),
        ([12.0], "#VALUE!", "got 12.0"),
        ([[["bolt"], ["weld"]]], "#VALUE!", "one text"),
        (["x" * 300], "#VALUE!", "255"),
        (["bolt", "NSR-11"], "#VALUE!", "not a word of the basis"),
        (["NSR-10 kN-mm es"], "#VALUE!", "va en el lugar 2"),
        (["bolt", None, 1.0], "#VALUE!", "at most 2"),
        ([CellError("#REF!")], "#REF!", ""),
    ],
)
def test_what_cannot_be_answered_is_an_error_with_its_cause(arguments, code, cause):
    error = call_cells("NSR_HELP", arguments)
    assert error == CellError(code)
    assert cause in error.cause


def test_it_spills_in_a_workbook_and_stays_in_a_portable_copy():
    book = build({"A1": "NSR_CB", "B1": Spill("=NSR_HELP(A1)")})
    assert recalculate(book)["S!B2"] == "NSR_CB"
    copy = make_portable(book).data
    assert recalculate(copy)["S!B2"] == "NSR_CB"
    assert recalculate(copy, {"S!A1": "NSR_K"})["S!B2"] == CellError("#VALUE!")


def test_the_command_finds_functions_and_templates(capsys):
    assert main(["find", "placa", "base", "--lang", "es"]) == 0
    out = capsys.readouterr().out
    assert out.startswith("NSR_BASE_PLATE_THICKNESS(")
    assert re.search(r"nsr-xl new fixed_base_plate +Placa base empotrada", out)
    assert main(["find", "placa", "base", "--all"]) == 0
    assert capsys.readouterr().out.count("\nNSR_") > out.count("\nNSR_")


def test_the_command_describes_one_function_and_refuses_what_matches_nothing(capsys):
    assert main(["find", "NSR_FCR"]) == 0
    assert "Example: =NSR_FCR(" in capsys.readouterr().out
    assert main(["find", "zzzz"]) == 2
    assert capsys.readouterr().err.count("\n") == 1
