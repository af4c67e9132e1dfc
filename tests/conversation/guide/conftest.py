"""A small guide of invented sheets, in each form that the importer reads."""

import io
import json
import tarfile
import zipfile
from xml.etree import ElementTree

import pytest

from dialog.conversation.guide.importer import import_guide


def paragraphs(*texts):
    return "".join(f"<Paragraphe>{text}</Paragraphe>" for text in texts)


def chapter(title, body):
    return f"<Chapitre><Titre>{paragraphs(title)}</Titre>{body}</Chapitre>"


def items(*texts):
    return "<Liste>" + "".join(f"<Item>{paragraphs(text)}</Item>" for text in texts) + "</Liste>"


def cases(bodies):
    listed = "".join(f"<Cas><Titre>{title}</Titre>{body}</Cas>" for title, body in bodies.items())
    return f"<BlocCas>{listed}</BlocCas>"


def sheet_xml(title, body="", date="2020-03-01", description="", kind="Fiche d'information"):
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<Publication xmlns:dc="http://purl.org/dc/elements/1.1/" type="{kind}">'
        f"<dc:title>{title}</dc:title><dc:description>{description}</dc:description>"
        f"<dc:date>modified {date}</dc:date><Texte>{body}</Texte></Publication>"
    )


def as_json(xml):
    """The layout of the npm package, which drops the blanks between elements."""

    def node(element):
        children = [{"type": "text", "text": element.text}] if (element.text or "").strip() else []
        for child in element:
            children.append(node(child))
            if (child.tail or "").strip():
                children.append({"type": "text", "text": child.tail})
        name = element.tag.replace("{http://purl.org/dc/elements/1.1/}", "dc:")
        return {"type": "element", "name": name, "attributes": element.attrib, "children": children}

    return json.dumps({"children": [node(ElementTree.fromstring(xml))]}, ensure_ascii=False)


HIVES = sheet_xml(
    "Déclaration de ruches",
    paragraphs("Tout apiculteur déclare ses ruches <MiseEnEvidence>chaque</MiseEnEvidence> année.")
    + chapter("Où faire la déclaration ?", paragraphs("Elle se fait au guichet des abeilles."))
    + chapter(
        "Pièces à fournir",
        cases(
            {
                "Vous êtes amateur": items("Plan du rucher", "Pièce d'identité"),
                "Vous êtes professionnel": items("Numéro Siret") + items("Registre d'élevage"),
            }
        ),
    )
    + chapter(
        "Coût",
        cases(
            {
                "Vous êtes amateur": paragraphs("Elle coûte <Valeur>12 €</Valeur>."),
                "Vous êtes professionnel": paragraphs("Elle coûte <Valeur>40 €</Valeur>."),
            }
        ),
    )
    + chapter(
        "Durée de validité",
        cases(
            {
                "Cas général": paragraphs("Elle vaut 1 an."),
                "En Corse": paragraphs("Elle vaut 2 ans."),
            }
        ),
    )
    + chapter(
        "Sanctions", paragraphs(*(f"Le rappel numéro {n} part par la poste." for n in range(12)))
    ),
    description="L'apiculteur doit déclarer ses ruches.",
)
SHEETS = {
    "F90001": HIVES,
    "F90002": sheet_xml("Déclaration de ruches", kind="Recherche guidée"),
    "F90003": sheet_xml("Licence de montgolfière à Lyon", paragraphs("Voyez la tour de Lyon.")),
    "F90004": sheet_xml("Licence de montgolfière à Brest", paragraphs("Voyez le port de Brest.")),
    "F612": sheet_xml(
        "Troubles de voisinage : bruits", paragraphs("Parlez d'abord au voisin qui fait du bruit.")
    ),
    "F1986": sheet_xml("Permis de construire", paragraphs("Il se dépose à la mairie.")),
}


class Archives:
    """Writes sheets, given as id -> XML, in each of the forms."""

    sheets = SHEETS
    xml = staticmethod(sheet_xml)
    chapter = staticmethod(chapter)
    paragraphs = staticmethod(paragraphs)

    def __init__(self, folder):
        self.root = folder

    def zip(self, sheets=SHEETS):
        path = self.root / "vosdroits.zip"
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("N19810.xml", "<Publication/>")
            for name, xml in sheets.items():
                archive.writestr(f"{name}.xml", xml)
        return path

    def npm(self, sheets=SHEETS):
        path = self.root / "fiches.tgz"
        files = {f"particuliers/{name}.json": as_json(xml) for name, xml in sheets.items()}
        files["professionnels/F77.json"] = as_json(sheet_xml("Pour les entreprises"))
        with tarfile.open(path, "w:gz") as archive:
            for name, text in files.items():
                entry = tarfile.TarInfo(f"package/data/{name}")
                entry.size = len(text.encode())
                archive.addfile(entry, io.BytesIO(text.encode()))
        return path

    def folder(self, sheets=SHEETS):
        path = self.root / "sheets"
        path.mkdir(exist_ok=True)
        for name, xml in sheets.items():
            (path / f"{name}.xml").write_bytes(xml if isinstance(xml, bytes) else xml.encode())
        return path


@pytest.fixture
def archives(tmp_path, home):
    return Archives(tmp_path)


@pytest.fixture
def imported(archives):
    return import_guide(archives.zip())


@pytest.fixture
def call(home):
    """The replies to a caller's turns."""
    from dialog.conversation.session import Session

    def run(*turns):
        session = Session("admin")
        session.greeting()
        # Through JSON at each turn, as a server keeps it.
        replies = []
        for turn in turns:
            replies.append(session.reply(turn))
            session = Session.load(json.loads(json.dumps(session.dump())))
        return replies

    return run
