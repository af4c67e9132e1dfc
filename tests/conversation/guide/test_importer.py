import sqlite3
import unicodedata
from contextlib import closing, suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.conversation.guide import archives as archive_limits
from dialog.conversation.guide.documents import parse_document
from dialog.conversation.guide.importer import import_guide
from dialog.conversation.guide.publication import read_sheet
from dialog.conversation.guide.sheet import walk
from dialog.conversation.guide.store import guide_path, open_guide
from dialog.errors import CausetteError


def texts(sheet):
    return [block.text for block in walk(sheet.blocks) if block.text]


def test_the_three_forms_give_the_same_sheets(archives):
    read = []
    for source in (archives.zip(), archives.npm(), archives.folder()):
        assert import_guide(source).sheets == len(archives.sheets)
        read.append([open_guide().sheet(name) for name in archives.sheets])
    assert read[0] == read[1] == read[2]
    assert (read[0][0].title, read[0][0].date) == ("Déclaration de ruches", "2020-03-01")
    assert texts(read[0][0])[0] == "Tout apiculteur déclare ses ruches chaque année."


def test_blanks_that_the_json_lost_come_back(archives):
    body = "<Paragraphe><Valeur>1</Valeur><Exposant>er</Exposant> <Valeur>mai</Valeur></Paragraphe>"
    import_guide(archives.npm({"F1": archives.xml("Fête", body)}))
    assert texts(open_guide().sheet("F1")) == ["1er mai"]


def test_table_rows_name_their_columns_across_merged_cells(archives):
    def cell(text, merged=""):
        return f"<Cellule {merged}>{archives.paragraphs(text)}</Cellule>"

    north = cell("Nord", 'fusionVerticale="2"')
    table = (
        f'<Tableau><Rangée type="header">{cell("Zone")}{cell("Saison")}{cell("Prix")}</Rangée>'
        f"<Rangée>{north}{cell('Été')}{cell('5 €')}</Rangée>"
        f"<Rangée>{cell('Hiver')}{cell('3 €')}</Rangée></Tableau>"
    )
    import_guide(archives.zip({"F1": archives.xml("Tarifs", table)}))
    assert texts(open_guide().sheet("F1")) == [
        "Nord, Saison : Été, Prix : 5 €",
        "Nord, Saison : Hiver, Prix : 3 €",
    ]


@pytest.mark.parametrize(
    "save",
    [
        lambda xml: xml.encode("utf-8-sig"),
        lambda xml: xml.encode("utf-16"),
        lambda xml: xml.encode("cp1252"),
        lambda xml: xml.replace("UTF-8", "windows-1252").encode("cp1252"),
        lambda xml: unicodedata.normalize("NFD", xml).replace("\n", "\r\n").encode(),
    ],
)
def test_a_sheet_saved_in_another_way_reads_the_same(archives, save):
    xml = archives.sheets["F90001"]
    import_guide(archives.folder({"F1": xml, "F2": save(xml)}))
    assert open_guide().sheet("F2").blocks == open_guide().sheet("F1").blocks


def test_progress_rises_to_the_end(archives):
    steps = []
    import_guide(archives.npm(), lambda done, sheets: steps.append((done, sheets)))
    assert steps == sorted(steps)
    assert steps[-1] == (1.0, len(archives.sheets))


BAD_SHEETS = {
    "invalid XML": "<Publication><dc:title>",
    "no Publication": "<html/>",
    "no dc:title": "<Publication/>",
    "DOCTYPE": '<!DOCTYPE a [<!ENTITY b "c">]><Publication>&b;</Publication>',
    "nested more than": "<Publication>" + "<a>" * 200 + "</a>" * 200 + "</Publication>",
    "elements": "<Publication>" + "<a/>" * 400_001 + "</Publication>",
}


@pytest.mark.parametrize("cause", BAD_SHEETS)
def test_a_bad_sheet_is_named_and_the_old_guide_stays(archives, imported, home, cause):
    with pytest.raises(CausetteError, match=rf"F2\.xml.*{cause}"):
        import_guide(archives.zip({"F1": archives.xml("Autre"), "F2": BAD_SHEETS[cause]}))
    assert set(open_guide().numbers) == set(archives.sheets)
    assert list(home.iterdir()) == [imported.path]


@pytest.mark.parametrize("form", ["zip", "npm"])
@pytest.mark.parametrize("missing", [4, 200])
def test_a_download_cut_short_is_refused(archives, form, missing):
    path = getattr(archives, form)()
    path.write_bytes(path.read_bytes()[:-missing])
    with pytest.raises(CausetteError, match="damaged or cut short"):
        import_guide(path)
    assert open_guide() is None


def test_what_is_no_guide_is_refused(archives, tmp_path):
    (tmp_path / "notes.txt").write_text("Bonjour")
    for source, cause in [
        (tmp_path / "notes.txt", "not a zip"),
        (tmp_path / "absent.zip", "cannot read"),
        (archives.zip({}), r"no service-public\.fr sheet"),
    ]:
        with pytest.raises(CausetteError, match=cause):
            import_guide(source)


@pytest.mark.parametrize("form", ["zip", "npm", "folder"])
@pytest.mark.parametrize(
    ("limit", "cause"),
    [("MAX_SHEET_BYTES", "at most"), ("MAX_UNPACKED_BYTES", "unpacks to"), ("MAX_FILES", "files")],
)
def test_each_limit_is_enforced(archives, monkeypatch, form, limit, cause):
    monkeypatch.setattr(archive_limits, limit, 3)
    with pytest.raises(CausetteError, match=cause):
        import_guide(getattr(archives, form)())


def test_a_guide_from_a_newer_version_is_refused(imported):
    with closing(sqlite3.connect(imported.path)) as database:
        database.execute("PRAGMA user_version = 99")
    with pytest.raises(CausetteError, match="newer Causette"):
        open_guide()


def test_a_damaged_guide_is_mended_by_importing_again(archives, imported):
    guide_path().write_bytes(b"x" * 5000)
    with pytest.raises(CausetteError, match=r"damaged.*import"):
        open_guide()
    import_guide(archives.zip())
    assert open_guide().heading("F612")


TAGS = "Texte Chapitre Titre Paragraphe BlocCas Cas Liste Item Tableau Rangée Cellule ANoter Neuf"
trees = st.recursive(
    st.sampled_from(["", "mot", "5 €"]),
    lambda inner: st.builds(
        lambda tag, children: f"<{tag}>{''.join(children)}</{tag}>",
        st.sampled_from(TAGS.split()),
        st.lists(inner, max_size=4),
    ),
)


@given(trees)
def test_any_arrangement_of_the_schema_gives_answerable_branches(tree):
    xml = f'<Publication xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>T</dc:title><Texte>{tree}</Texte></Publication>'
    sheet = read_sheet(parse_document(xml.encode(), "F1.xml"), "F1.xml")
    for block in walk(sheet.blocks):
        assert block.text or block.children
        assert block.kind != "branches" or len(block.children) > 1


@given(st.binary(max_size=60), st.sampled_from(["F1.xml", "F1.json"]))
def test_any_bytes_give_a_sheet_or_our_own_error(data, name):
    with suppress(CausetteError):
        assert parse_document(data, name).tag == "Publication"
