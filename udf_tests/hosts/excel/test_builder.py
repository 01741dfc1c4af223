"""The built file, read by tools that had no part in writing it."""

import io
import re
import zipfile
from importlib import metadata
from types import SimpleNamespace

import pytest
from lxml import etree
from openxml_audit import OpenXmlValidator
from pyopenvba import ExcelFile
from pyopenvba.interpreter import parse_module
from pyvbaanalysis import analyze_office_file
from pyvbaanalysis.lexer.keyword_table import RESERVED_IDENTIFIERS

from nsr_xl.cli.main import main
from nsr_xl.hosts.excel import builder, project, settings, wrappers
from nsr_xl.language import LANGUAGES, Text
from nsr_xl.public import functions
from nsr_xl.quantities.errors import UserError
from nsr_xl.registry import Parameter
from udf_tests.support.vba_excel import MENU, addin_bytes, addin_modules, modules_in

pytestmark = pytest.mark.slow

X14 = "{http://schemas.microsoft.com/office/spreadsheetml/2009/9/main}"


def part(name, language="en"):
    return etree.fromstring(zipfile.ZipFile(io.BytesIO(addin_bytes(language))).read(name))


def made_up(name, parameters, summary="A function", variadic=False):
    """A function whose parameters are optional where they end in `?`."""
    listed = [Parameter(p.rstrip("?"), p[-1] != "?", Text.same("x" * 300)) for p in parameters]
    summary = Text.same(summary)
    return SimpleNamespace(name=name, parameters=listed, summary=summary, variadic=variadic)


def problems(addin, tmp_path):
    (path := tmp_path / "nsr.xlam").write_bytes(addin)
    with ExcelFile(path) as opened:
        found = opened.validate()
    for module, diagnostics in analyze_office_file(path).items():
        found += [f"{module}: {d.code}: {d.message}" for d in diagnostics]
    for name, source in modules_in(addin).items():
        # The parser catches an unclosed block, which the analyser misses. It lacks WithEvents.
        parse_module(source.replace("WithEvents ", ""), name=name)
        found += [f"{name}: long line" for line in source.splitlines() if len(line) > 1023]
        found += [f"{name}: large module"] * (len(source) > 64_000)
    return found


def test_static_analysis_finds_nothing(tmp_path):
    assert problems(addin_bytes("es"), tmp_path) == []


def test_awkward_functions_stay_legal_and_within_vbas_limits(tmp_path, monkeypatch):
    names = ["n", "N", "Type", "property", "Me", "Array", "λ", "2x", "basis?", "late", "NsrCall?"]
    names += [f"long_argument_{n}?" for n in range(9)]
    summary = 'The "φRn" of\na weld, √Fy ≤ 1 ' * 20
    many = [made_up(f"NSR_F{n}", names, summary, variadic=n == 0) for n in range(41)]
    monkeypatch.setattr(builder, "functions", lambda: {f.name: f for f in many})
    assert problems(builder.build_addin("es", MENU), tmp_path) == []


def test_the_longest_call_fits_in_nsr_explain():
    assert max(len(f.parameters) for f in functions().values()) <= wrappers.FORWARDED_ARGUMENTS


def test_no_reserved_word_becomes_an_argument():
    words = [word for word in RESERVED_IDENTIFIERS if not word.startswith("vb_")]
    arguments = wrappers.arguments_of(made_up("NSR_X", words), "en")
    assert not RESERVED_IDENTIFIERS & {argument.identifier.lower() for argument in arguments}


@pytest.mark.parametrize("language", LANGUAGES)
def test_an_independent_reader_finds_the_source_that_was_written(language):
    written = project.modules(list(functions().values()), language)
    read = addin_modules(language)
    assert set(read) == {*written, "Sheet1"}
    for name, source in written.items():
        assert read[name].endswith(source), name


def test_the_functions_are_all_that_the_wizard_lists():
    sources = [s for s in addin_modules().values() if "Option Private Module" not in s]
    assert re.findall(r"(?m)^Public \w+ (\w+)", "".join(sources)) == list(functions())


def test_relinking_knows_every_function():
    lines = re.findall(r'FunctionNames & "(.*)"', addin_modules()["modBuild"])
    assert "".join(lines) == " ".join(functions()) + " "


def test_both_bitnesses_name_the_dll_of_the_installed_xlwings():
    declared = re.findall(r'Declare PtrSafe .* Lib "(xlwings.*?)"', addin_modules()["modPython"])
    assert sorted(declared) == settings.library_names()


def test_xlwings_licence_travels_with_the_addin():
    notice = addin_modules()["modNotice"]
    assert "Zoomer Analytics" in notice
    assert "Redistributions in binary form" in notice


def test_the_licence_is_found_in_the_wheel_for_windows_and_is_never_left_out(tmp_path, monkeypatch):
    (tmp_path / "METADATA").write_text("Version: 0.37.8")
    monkeypatch.setattr(metadata, "distribution", lambda name: metadata.Distribution.at(tmp_path))
    with pytest.raises(UserError, match="licence"):
        project.modules([], "en")
    (tmp_path / "LICENSE.txt").write_text("Copyright")
    assert "' Copyright" in project.modules([], "en")["modNotice"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_function_and_argument_has_help_in_our_category(language):
    workbook = part("xl/workbook.xml", language)
    [groups] = workbook.findall("{*}functionGroups")
    assert groups[0].get("name").startswith("NSR")
    category = int(groups.get("builtInGroupCount")) + 1
    source = "".join(addin_modules(language).values())
    entries = {entry.get("name"): entry for entry in workbook.iter(f"{X14}definedName")}
    for name, function in functions().items():
        assert f'{name}.VB_ProcData.VB_Invoke_Func = " \\n{category}"' in source
        [description] = re.findall(rf'Attribute {name}\.VB_Description = "(.+)"', source)
        assert description[:40] == wrappers.in_code_page(function.summary.to(language))[:40]
        helps = [help_text.text for help_text in entries[name][0]]
        # MS-OFFMACRO2 2.2.5.4 and 2.2.5.5.
        assert len(helps) <= 60
        assert max(map(len, [description, *helps])) <= 255
        for parameter, help_text in zip(function.parameters, helps, strict=not function.variadic):
            assert help_text.startswith(parameter.name)
            assert parameter.help.to(language)[:100] in help_text


def test_descriptions_keep_accents_and_spell_out_greek():
    assert wrappers.in_code_page('Diseño "φRn" ≤ Ω·λ² f′c x̄') == (
        "Diseño 'phiRn' <= Omega·lambda² f'c xbar"
    )


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_package_and_the_ribbon_follow_the_schemas(language, tmp_path):
    (path := tmp_path / "nsr.xlam").write_bytes(addin_bytes(language))
    assert [error.description for error in OpenXmlValidator().validate(path).errors] == []


def test_every_button_has_its_macro_and_its_own_id():
    [link] = [r for r in part("_rels/.rels") if r.get("Type").endswith("ui/extensibility")]
    ribbon = part(link.get("Target"), "es")
    macros = re.findall(r"Sub (\w+)\(control As IRibbonControl\)", addin_modules()["modRibbon"])
    assert set(ribbon.xpath("//@onAction")) == set(macros)
    assert len(macros) == 6
    assert len(set(ribbon.xpath("//@id"))) == len(ribbon.xpath("//@id"))
    assert ribbon.xpath("//@tag") == ["shear_tab", "gallery"]
    assert {"Explicar esta celda", "Galería"} <= set(ribbon.xpath("//@label"))


def test_the_command_writes_an_addin_in_the_chosen_language(tmp_path):
    path = tmp_path / "nsr.xlam"
    assert main(["addin", "-o", str(path), "--lang", "es"]) == 0
    assert builder.read_stamp(path) == builder.current_stamp("es") != builder.current_stamp("en")


def test_the_command_does_not_write_over_a_workbook(tmp_path, capsys):
    (path := tmp_path / "design.xlsx").write_bytes(b"mine")
    assert main(["addin", "-o", str(path)]) == 2
    assert path.read_bytes() == b"mine"
    assert ".xlam" in capsys.readouterr().err
