"""The columns that OpenRefine can fetch for a reconciled work."""

from rakm_ld.facts.agents import gnd_number
from rakm_ld.facts.model import Resource
from rakm_ld.publishing import views
from rakm_ld.publishing.publication import Publication
from rakm_ld.support.messages import Message, say
from rakm_ld.titles.profiles import PROFILES

_FACTS = (
    *("title", "german_title", "nickname", "incipit", "form", "scoring"),
    *("opus", "catalogue", "number", "key", "year"),
)


def properties() -> dict[str, str]:
    """Each id with its name. Facts are called as the columns of a table are."""
    return {
        "composer": say("page.composer"),
        **{
            f"uniform_title_{name}": say(
                "server.title-by", profile=Message(f"profile-line.{name}-name")
            )
            for name in PROFILES
        },
        "status": say("server.status"),
        "gnd": say("server.gnd-id"),
        "composer_gnd": say("server.composer-gnd-id"),
        **{name: say(f"fact.{name}") for name in _FACTS},
    }


def values(publication: Publication, resource: Resource, name: str) -> list[str]:
    composer = publication.composer(resource)
    if name in _FACTS:
        return views.facts_of(resource).get(name, [])
    if name == "composer":
        return [composer.name] if composer else []
    if name == "composer_gnd":
        links = views.agent_links(publication, composer) if composer else []
        return [address.rpartition("/")[2] for _, address in links]
    if name == "gnd":
        value = gnd_number(publication.graph, resource.term)
    elif name == "status":
        value = publication.labels[resource.term].status
    else:
        profile = PROFILES[name.removeprefix("uniform_title_")]
        value = publication.corpus.under(profile).written(resource)
    return [value] if value else []
