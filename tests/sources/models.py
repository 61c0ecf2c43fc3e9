"""Small invented sources in other models."""

DOREMUS_HEAD = """
@prefix mus: <http://data.doremus.org/ontology#> .
@prefix ecrm: <http://erlangen-crm.org/current/> .
@prefix efrbroo: <http://erlangen-crm.org/efrbroo/> .
@prefix genre: <http://data.doremus.org/vocabulary/iaml/genre/> .
@prefix mop: <http://data.doremus.org/vocabulary/iaml/mop/> .
@prefix their-key: <http://data.doremus.org/vocabulary/key/> .
@prefix foaf: <http://xmlns.com/foaf/0.1/> .
@prefix schema: <http://schema.org/> .
:anne foaf:name "Anne Lefébure" ; foaf:surname "Lefébure" ; schema:birthDate "1850"^^xsd:gYear .
:paul foaf:name "Paul de la Tour" ; foaf:surname "de la Tour" ; schema:birthDate "1901"^^xsd:gYear .
"""


def expression(name, facts, composer="anne", span="18800101/18811231"):
    return f"""
    :{name} a efrbroo:F22_Self-Contained_Expression ; {facts} .
    :{name}-creation efrbroo:R17_created :{name} ;
        ecrm:P4_has_time-span [ ecrm:P82_at_some_time_within "{span}" ] ;
        ecrm:P9_consists_of [ mus:U31_had_function_of_type "compositeur"@fr ;
            ecrm:P14_carried_out_by :{composer} ] .
    """


def casting(*media):
    """A code, or words in quotation marks."""
    terms = [f"[ ecrm:P1_is_identified_by {m} ]" if m[0] == '"' else f"mop:{m}" for m in media]
    details = [f"[ mus:U2_foresees_use_of_medium_of_performance_of_type {term} ]" for term in terms]
    return f"mus:U13_has_casting [ mus:U23_has_casting_detail {' , '.join(details)} ]"


def opus(note):
    return f'mus:U17_has_opus_statement [ mus:U42_has_opus_number "1" ; ecrm:P3_has_note "{note}" ]'


DOREMUS = (
    DOREMUS_HEAD
    + expression(
        "sonata", f"mus:U12_has_genre genre:sn ; {casting('svl', 'kpf')} ; {opus('Op. 12, no 2')}"
    )
    + expression("night", f'ecrm:P102_has_title "La nuit" ; {opus("Op. 3")}')
    + expression("other-night", f'ecrm:P102_has_title "La nuit" ; {opus("Op. 4")}')
    + expression(
        "duo", "mus:U12_has_genre genre:dui ; " + casting('"altos (2)"'), "paul", "1925/9999"
    )
)

HOUSE = """
:piece a :Piece ; :by "Clara Schumann" ; :name "Trio" ; :for "Violine, Cello und Klavier" ;
    :opus 17 .
:shelf a :Shelf ; :name "Kammermusik" .
"""
HOUSE_MAPPING = """
PREFIX : <https://example.org/>
CONSTRUCT { ?w a rakm:Work ; rakm:composer ?by ; rakm:title ?name ;
    rakm:scoring ?for ; rakm:opusNumber ?opus }
WHERE { ?w a :Piece ; :by ?by ; :name ?name ; :for ?for OPTIONAL { ?w :opus ?opus } }
"""
