"""Headers, statuses, names and layouts in eight languages, as other tools word them."""

import pytest

from events.registrants.mapping import map_columns
from events.registrants.statuses import Standing, standing_of
from events.tests.importing import as_xlsx, read, values_read

HEADERS = {
    "email": """E-mail address *|What is your email address?|Your e-mail|EmailAddress
        |user_email|Ihre E-Mail-Adresse|Mailadresse|E-Mail (geschäftlich)|E-Mail Teilnehmer*in
        |Teilnehmer-E-Mail|Votre adresse courriel|E-mail du participant|Adresse mail
        |Tu correo electrónico|Email del asistente|Endereço de e-mail|Seu melhor e-mail
        |Indirizzo e-mail|Il tuo indirizzo email|E-mailadres|Wat is je e-mailadres?
        |E-mailadres deelnemer|メールアドレス|ご連絡先メールアドレス|Ｅメール（必須）|ﾒｰﾙｱﾄﾞﾚｽ
        |参加者のメールアドレス|Email / Courriel|3. Email|Q2 - Email address""",
    "given_name": """First Name(s)|Name (First)|Name - First Name|attendee_first_name
        |Ihr Vorname|Vorname des Teilnehmers|Name: Vorname|Prénom du participant|Votre prénom
        |Nombre de pila|Primeiro nome|Voornaam deelnemer|Vorname / First name
        |Ticket Holder First Name""",
    "family_name": """Last name (as in your passport)|Surname/Family name|Familienname
        |Nom de famille|Apellido(s)|Apellidos del asistente|Sobrenome|Cognome del partecipante
        |Achternaam|姓|お名前（姓）|名字""",
    "full_name": """What's your name?|Full Name (required)|First and last name|Name & Surname
        |Vor- und Nachname|Teilnehmername|Ihr vollständiger Name|Nom et prénom|NOM Prénom
        |Nombre y apellidos|Nombre(s) y apellido(s)|Qual é o seu nome?|Nome completo
        |Nome e cognome|Voor- en achternaam|Naam deelnemer|お名前|氏名|参加者氏名
        |お名前をご記入ください|【必須】お名前""",
    "affiliations": """Company / Organisation|Name of your organization
        |Which company do you work for?|Institutional affiliation|Firmenname
        |Unternehmen/Organisation|Nom de l'entreprise|Nombre de la empresa|Nome da empresa
        |Azienda/Ente|Empresa onde trabalha
        |Associated Company|Bedrijfsnaam|Naam organisatie|会社名|ご所属|会社・団体名|貴社名""",
    "professional_title": """Job Title / Role|Your position|Position im Unternehmen|Funktion
        |Fonction|Puesto que ocupa|Cargo|Ruolo|Functie|役職|役職名""",
    "phone": """Mobile No.|Phone #|Contact number|Cell phone number|Telefonnummer|Handynummer
        |Tel.-Nr.|Numéro de téléphone|N° de portable|Teléfono móvil|Número de celular
        |Telefone (com DDD)|Numero di telefono|Mobiel nummer|Telefoonnummer|電話番号
        |携帯電話番号|TEL""",
    "postal_code": """Postal/Zip|ZIP / Postcode|Address - Zip Code|PLZ|Code postal|C.P.|CEP|CAP
        |郵便番号""",
    "city": "Town / City|Address (City)|Wohnort|Ville|Ciudad de residencia|Cidade|Città|Woonplaats",
    "country": "Country of residence|Land|Pays|País|Paese|国名|国/地域",
    "ticket": """Product Name|Ticket title|Ticket Category|Registration Type|Ticketart
        |Ticket-Typ|Type de billet|Tarif|Tipo de entrada|Tipo de ingresso|Tipo di biglietto
        |Tickettype|Soort ticket|チケット名|チケット種別""",
    "status": """Registration state|Booking status|Payment Status|Anmeldestatus|Bestellstatus
        |Status der Anmeldung|Statut de la commande|État de l'inscription|Estado del pedido
        |Estado de pagamento|Situação|Stato dell'ordine|Betaalstatus|ステータス|申込状況""",
    "external_registration_id": "Attendee no.|Registration number|Teilnehmer-ID|Teilnehmernummer",
    "ticket_id": "Ticket ID|Ticketnummer|Numéro de billet|Nº ingresso|チケット番号",
    "answer": """Event name|Emergency contact name|Emergency contact: Phone|Name of your talk
        |Middle name|Company size|Company website|Country of birth|Number of tickets
        |Ticket price|Marital status|Registration date|Email opt-in|Manager's email
        |Billing address|Order name|Name der Veranstaltung|Rechnungsadresse|Notfallkontakt
        |Geburtsort|Nom de l'acheteur|Nombre del evento|Nome do comprador|Data di nascita
        |Naam evenement|フリガナ|氏名（カナ）|緊急連絡先|イベント名|Dietary needs|Title|ID
        |Check-in status""",
}
STATUSES = {
    Standing.GONE: """Canceled by user|Wait-listed|Not going|Won't attend|Storniert|Abgesagt
        |Nicht genehmigt|Annulée|Refusé|Liste d'attente|Anulada|Rechazado|No asistirá|Cancelada
        |Não aprovado|Estornado|Annullato|Rimborsato|Geannuleerd|Afgemeld|キャンセル済み|不参加
        |キャンセル待ち|返金済み""",
    Standing.PENDING: """Pending approval|Awaiting payment|Not paid|Not yet approved
        |Partially paid|Zahlung ausstehend|Nicht bezahlt|En attente de paiement|Pendiente
        |Aguardando pagamento|In attesa|Nog niet betaald|未入金|承認待ち""",
    Standing.COMING: """Checked In|Not checked in|Bestätigt|Nicht storniert|Validée|Pagado
        |Aprovado|Confermato|Betaald|参加|支払い済み|Teilweise erstattet""",
    Standing.UNKNOWN: "Blue|Student|7",
}


def each_of(table):
    return [(text.strip(), key) for key, texts in table.items() for text in texts.split("|")]


def people(content):
    return [(v.get("given_name"), v.get("family_name"), v["email"]) for v in values_read(content)]


def reasons(content):
    reading = read(content)
    return [note.reason for note in (*reading.doubts, *reading.warnings)]


def test_headers_are_read_by_their_words():
    def target(header, field):
        beside = {"email": [], "answer": ["Email", "Name"]}.get(field, ["Email"])
        return map_columns([header, *beside])[0].target

    assert [(h, got) for h, field in each_of(HEADERS) if (got := target(h, field)) != field] == []


def test_statuses_are_read_by_their_words():
    assert [(s, standing_of(s)) for s, want in each_of(STATUSES) if standing_of(s) != want] == []


ADA = ("Ada", "Ames", "ada@example.org")
BO = ("Bo", "Birch", "bo@example.org")
LAYOUTS = {
    "name beside a family name": "Nombre,Apellidos,Correo\nAda,Ames,ada@example.org",
    "name beside a given name": "Voornaam;Naam;E-mail\nAda;Ames;ada@example.org",
    "japanese parts": "姓,名,メール\nAmes,Ada,ada@example.org",
    "whole name beside a given name": "Name,First name,Email\nAda Ames,Ada,ada@example.org",
    "nickname": "Nome,Apelido,E-mail\nAda Ames,Addy,ada@example.org",
    "family name first": "Cognome e nome,Email\nAmes Ada,ada@example.org",
    "bare words": 'Participant,Adresse\n"Ames, Ada",ada@example.org',
    "a count called nombre": "Nombre,Nom,Prénom,Mail\n2,Ames,Ada,ada@example.org",
    "buyer and attendee": (
        "Nom acheteur;Prénom acheteur;Email acheteur;Nom participant;Prénom participant\n"
        "Payer;Pat;ada@example.org;Ames;Ada"
    ),
    "only buyers": (
        "Order ID,Billing First Name,Billing Last Name,Billing Email\n1,Ada,Ames,ada@example.org"
    ),
    "another's address first": (
        "Manager email,Name,Contact\nboss@example.org,Ada Ames,ada@example.org"
    ),
    "address in the title": "Export by,host@example.org\n\nName,Mail\nAda Ames,ada@example.org",
    "survey with two header rows": (
        "Respondent ID,Email Address,Contact information,,,Diet\n"
        ",,Name,Company,Email Address,Response\n"
        "11,,Ada Ames,Labs,ada@example.org,Vegan"
    ),
    "keys above labels": (
        "Q1,Q2,Q3\nFirst name,Last name,Your email\n{x},{y},{z}\nAda,Ames,ada@example.org"
    ),
    "meeting report": (
        "1. Summary\nMeeting title\tWorkshop\nAttended participants\t1\n\n2. Participants\n"
        "Name\tFirst Join\tEmail\tParticipant ID (UPN)\tRole\n"
        "Ada Ames\t1/5/31\tada@example.org\tada@example.org\tAttendee\n\n3. In-Meeting Activities\n"
        "Name\tJoin Time\tEmail\nAda\t1/5/31\tada@example.org\nAda\t1/5/31\tada@example.org"
    ),
    "hosts in japanese": (
        "ホストの詳細\n参加済み,ユーザー名（オリジナル名）,メール\nはい,Hugo,host@example.org\n"
        "参加者の詳細\n参加済み,名,姓,メール\nはい,Ada,Ames,ada@example.org"
    ),
    "waiting list below": (
        "Name,Email\nAda Ames,ada@example.org\n\nWarteliste\nName,Email\nBo Birch,bo@example.org"
    ),
    "another table below": (
        "Name,Email\nAda Ames,ada@example.org\n\nCompany,Email,Phone\nCatering,food@example.org,1"
    ),
    "cancelled column": (
        "Name,Email,Storniert\nAda Ames,ada@example.org,nein\nBo Birch,bo@example.org,ja"
    ),
    "cancellation date": (
        "Name,Email,Cancelled at\nAda Ames,ada@example.org,\nBo Birch,bo@example.org,2031-01-05"
    ),
    "rsvp": (
        'Name,Email,Will you be attending?\nAda Ames,ada@example.org,"Yes, I will"\n'
        'Bo Birch,bo@example.org,"No, sorry"'
    ),
    "estado is a status": (
        "Nombre,Email,Estado\nAda Ames,ada@example.org,Pagado\nBo B,bo@example.org,Anulado"
    ),
    "name pasted with the address": 'Email\n"""Ames, Ada"" <Ada@Example.org>"',
    "companion": "Name,Email,Guest name,Guest email\nAda Ames,ada@example.org,Bo B,bo@example.org",
    "parties above the headers": (
        "Buyer,,Attendee,\nName,Email,Name,Email\nPat P,pat@example.org,Ada Ames,ada@example.org"
    ),
    "numbered copies": "ID,Email,Name,Name2,Email2\n1,anonymous,,Ada Ames,ada@example.org",
    "chatty form": "Say hello with a first name,Now a surname,Email\nAda,Ames,ada@example.org",
    "address in full width": "Name,Email\nAda Ames,ａｄａ＠ｅｘａｍｐｌｅ．ｏｒｇ",
    "question about a name": "Email,Which name do you go by?\nada@example.org,Ada Ames",
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layout_gives_ada_and_nobody_else(layout):
    assert people(LAYOUTS[layout]) == [ADA]


@pytest.mark.parametrize(
    ("header", "cells", "parts"),
    [
        ("Voornaam,Tussenvoegsel,Achternaam", "Eva,van der,Demo", ("Eva", "van der Demo")),
        ("Nombre,Primer apellido,Segundo apellido", "Ana,Abad,Baz", ("Ana", "Abad Baz")),
        ("Nom", "AUBERT Anne", ("Anne", "AUBERT")),
        ("Nom et prénom", "Anne AUBERT", ("Anne", "AUBERT")),
        ("氏名", "見本　花子", ("花子", "見本")),
        ("Name", '"Ada Ames, PhD"', ("Ada", "Ames, PhD")),
        ("Name", '"Ada Ames, CPA"', ("Ada", "Ames, CPA")),
        ("Name", '"van der Demo, Eva, Jr."', ("Eva", "van der Demo, Jr.")),
        ("Name", "Ada Ames [they/them]", ("Ada", "Ames")),
        ("Name", "Ada Ames (R/D)", ("Ada", "Ames (R/D)")),
        ("First name,Last name", "Nan,Null", ("Nan", "Null")),
    ],
)
def test_name_is_taken_apart(header, cells, parts):
    assert people(f"{header},Email\n{cells},a@example.org") == [(*parts, "a@example.org")]


def test_state_that_is_a_place_stays_one():
    found = values_read("Email,State\na@example.org,OK\nb@example.org,Bahia")

    assert [values["state_province"] for values in found] == ["OK", "Bahia"]


def test_header_repeated_on_each_page_loses_nobody():
    pages = "Name,Email\nAda Ames,ada@example.org\n\nName,Email\nBo Birch,bo@example.org\nC,c@x.org"

    assert people(pages)[:2] == [ADA, BO]


@pytest.mark.parametrize("top", ["", "Lista\n", "Lista gości,2031\n\n"])
@pytest.mark.parametrize("header", ["Imię,Nazwisko,Poczta\n", ""])
def test_address_is_found_in_no_known_language_and_the_rest_is_reported(top, header):
    content = f"{top}{header}Ada,Ames,ada@example.org\nCy,Cole,brak\nBo,Birch,bo@example.org"

    assert [email for *_, email in people(content)] == [ADA[2], BO[2]]
    by_values, no_name = reasons(content)
    assert "by its values" in by_values
    assert ("Nazwisko" if header else "Column 2") in no_name


def test_each_doubtful_status_is_reported_once_with_its_count():
    statuses = ["Paid", "Pending", "Blue", "pending", "Cancelled"]
    rows = [[f"p{n}@example.org", "A B", status] for n, status in enumerate(statuses)]

    assert reasons([["Email", "Name", "Status"], *rows]) == [
        'The status "Pending" is pending, and was taken as coming in 2 rows.',
        'The status "Blue" is not understood, and was taken as coming in 1 row.',
    ]


@pytest.mark.parametrize(
    ("content", "word"),
    [
        ("Email,Name,Stage\na@x.org,A B,confirmed\nb@x.org,B C,cancelled", "not read as a status"),
        ("Email,Name,Email address\na@x.org,A B,b@x.org", "other addresses"),
        ("Email,Name\na@x.org,A B\nb@x.org,", "No name was found in 1 row"),
        ("Email,Vorname,Nazwisko\na@x.org,A,B", "No column of family names"),
        ("Email,Name,Guest 2 email\na@x.org,A B,b@x.org", "further people"),
        ("Email,Name,Structure / Service\na@x.org,A B,Mairie", "may be the organization"),
        ("Email,First name,Last name\na@x.org,,A\nb@x.org,,B", "given names is empty"),
        ("Buyer email,Buyer name\na@x.org,A B", "buyers'"),
    ],
)
def test_doubt_is_reported(content, word):
    assert [word in reason for reason in reasons(content)] == [True]


@pytest.mark.parametrize(("first", "second"), [("Teilnehmer", "Sheet2"), ("Sheet1", "Waitlist")])
def test_sheets_name_counts_for_more_than_its_size(first, second):
    def add_sheet(workbook):
        workbook.active.title = first
        sheet = workbook.create_sheet(second)
        for row in (["Name", "Email"], *(["A B", f"p{n}@example.org"] for n in range(20))):
            sheet.append(row)

    assert people(as_xlsx([["Name", "Email"], ["Ada Ames", ADA[2]]], add_sheet)) == [ADA]


@pytest.mark.parametrize(
    ("cells", "wanted", "answers"),
    [
        ("Seeweg;12a;01067 Dresden", ("Seeweg 12a", "01067", "Dresden"), []),
        ("Kade;3;1012 AB Den Haag", ("Kade 3", "1012 AB", "Den Haag"), []),
        (";;CH-9000 ST GALLEN", (None, "CH-9000", "ST GALLEN"), []),
        ("Seeweg;;Frankfurt/Oder, 15230", ("Seeweg", "15230", "Frankfurt/Oder"), []),
        ("Seeweg 12;12;bei Bonn", ("Seeweg 12", None, None), ["12", "bei Bonn"]),
        (";12;", (None, None, None), ["12"]),
    ],
)
def test_house_number_joins_the_street_and_a_place_is_split(cells, wanted, answers):
    content = f"E-Mail;Name;Straße;Haus-Nr.;PLZ / Ort\na@x.org;A B;{cells}"

    (person,) = read(content).registrants.values()

    assert tuple(map(person.values.get, ("address_line_1", "postal_code", "city"))) == wanted
    assert list(person.answers.values()) == answers


def test_sum_in_a_name_is_not_a_companion():
    (values,) = values_read("Email,First name,Last name\na@x.org,=1+1,Ames")

    assert values["given_name"] == "=1+1"
