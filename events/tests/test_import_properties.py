"""A random list imports as the same people, however it is written."""

import random

import pytest

from events.tests.importing import as_csv, as_xlsx, read
from tests.support.workbooks import as_html, as_ods, as_xls

FIELDS = ("email", "given_name", "family_name", "affiliations", "phone", "city", "ticket", "status")
# By language: the headers of `FIELDS`, other columns, two statuses, and a code page.
LANGUAGES = {
    "en": (
        "Email/Your e-mail address|First name/Given name|Last name/Surname"
        "|Company/Organisation name|Phone/Mobile number|City/Town|Ticket type/Product name"
        "|Status/Registration state",
        "Timestamp|Event name|Emergency contact phone|Billing city",
        "Confirmed|Withdrawn", "cp1252",
    ),
    "de": (
        "E-Mail/Ihre E-Mail-Adresse|Vorname|Nachname/Name|Firma/Firmenname|Telefon/Handynummer"
        "|Ort/Stadt|Ticketart/Produkt|Status/Anmeldestatus",
        "Zeitstempel|Bemerkung|Rechnungsadresse|Geburtsort", "Bestätigt|Storniert", "cp1252",
    ),
    "fr": (
        "Courriel/Adresse e-mail|Prénom/Votre prénom|Nom/Nom de famille|Société/Entreprise"
        "|Téléphone/Numéro de portable|Ville|Type de billet/Tarif|Statut/État",
        "Horodateur|Régime|Nom de l'acheteur|Montant", "Validé|Annulé", "cp1252",
    ),
    "es": (
        "Correo/Dirección de correo electrónico|Nombre|Apellidos/Apellido|Empresa/Organización"
        "|Teléfono/Móvil|Ciudad|Tipo de entrada|Estado/Estado del pedido",
        "Marca temporal|Alergias|Nombre del evento|Precio", "Pagado|Cancelado", "cp1252",
    ),
    "pt": (
        "E-mail/Endereço de e-mail|Nome/Primeiro nome|Sobrenome|Empresa/Instituição"
        "|Telefone/Celular|Cidade|Tipo de ingresso|Situação/Estado de pagamento",
        "Carimbo|Observações|Nome do comprador|Valor", "Aprovado|Recusado", "cp1252",
    ),
    "it": (
        "Email/Indirizzo e-mail|Nome|Cognome|Azienda/Società|Telefono/Numero di cellulare"
        "|Città|Biglietto/Tipo di biglietto|Stato/Stato iscrizione",
        "Note|Codice fiscale|Nome evento|Prezzo", "Confermato|Annullato", "cp1252",
    ),
    "nl": (
        "E-mailadres/Je e-mail|Voornaam|Achternaam/Naam|Bedrijf/Bedrijfsnaam"
        "|Telefoonnummer/Mobiel|Woonplaats/Plaats|Tickettype|Status/Betaalstatus",
        "Tijdstempel|Dieetwensen|Factuuradres|Prijs", "Betaald|Geannuleerd", "cp1252",
    ),
    "ja": (
        "メールアドレス/Ｅメール|名/お名前（名）|姓/お名前（姓）|会社名/ご所属|電話番号/携帯電話"
        "|市区町村|チケット名/チケット種別|ステータス/申込状況",
        "タイムスタンプ|備考|フリガナ|緊急連絡先", "確定|キャンセル", "cp932",
    ),
}  # fmt: skip
UNKNOWN = ("Poczta", "Imię", "Nazwisko", "Zakład", "Komórka", "Miasto", "Wejściówka")
WORDS = {
    "cp1252": ["Zoé", "O'Demo", "Müller", "Li", "de la Demo", "Ana María", "Probe; Test", "Muñoz"],
    "cp932": ["見本", "花子", "太郎", "さくら", "山田"],
}
DRESSINGS = (str, str, str.upper, str.lower, "{} *".format, " {}: ".format, "{} (required)".format)


def random_people(chance, code_page):
    words = WORDS[code_page]
    return [
        {
            **{field: chance.choice(words) for field in FIELDS[1:-1]},
            "email": f"p{number}@example.org",
            "phone": f"0{chance.getrandbits(30)}",
        }
        for number in range(chance.randint(1, 8))
    ]


def written(chance, header, rows, code_page):
    order = chance.sample(range(len(header)), len(header))
    titles = chance.choices(
        [["Summit 2031"], [], ["Exported", "2031-01-05"]], k=chance.randrange(4)
    )
    rows = [*titles, *([row[at] for at in order] for row in (header, *rows))]
    write = chance.choices([as_csv, as_xlsx, as_ods, as_html, as_xls], [30, 6, 6, 3, 1])[0]
    if write is not as_csv:
        return write(rows)
    encoding = chance.choice(["utf-8", "utf-8-sig", "utf-16", code_page])
    return as_csv(rows, encoding, delimiter=chance.choice(",;\t|"), quoting=chance.randrange(2))


@pytest.mark.parametrize("language", LANGUAGES)
def test_list_imports_as_the_same_people_however_it_is_written(language):
    names, others, statuses, code_page = LANGUAGES[language]
    coming, gone = statuses.split("|")
    for seed in range(25):
        chance = random.Random(f"{language}{seed}")
        people = random_people(chance, code_page)
        extra = chance.sample(others.split("|"), chance.randrange(5))
        header = [chance.choice(DRESSINGS)(chance.choice(n.split("/"))) for n in names.split("|")]
        rows = [[*(person[field] for field in FIELDS[:-1]), coming] for person in people]
        rows.insert(chance.randint(0, len(rows)), ["gone@example.org", *rows[0][1:-1], gone])
        rows = [[*row, *chance.choices(["", "Email", "12", "x"], k=len(extra))] for row in rows]

        reading = read(written(chance, [*header, *extra], rows, code_page))

        assert [each.values for each in reading.registrants.values()] == people, (seed, header)
        assert (len(reading.skipped), reading.doubts) == (1, []), seed


def test_addresses_are_found_under_unknown_headers_with_a_warning_of_the_rest():
    for seed in range(40):
        chance = random.Random(seed)
        people = random_people(chance, "cp1252")
        rows = [[person[field] for field in FIELDS[:-1]] for person in people]

        reading = read(written(chance, UNKNOWN, rows, "utf-8"))

        assert list(reading.registrants) == [person["email"] for person in people], seed
        assert any("No name" in n.reason and "Imię" in n.reason for n in reading.doubts), seed
