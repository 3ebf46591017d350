import pytest

from esdkit.registry.library import Library
from esdkit.web.search import search


@pytest.fixture(scope="module")
def found():
    library = Library()
    models = [library.load(document.id) for document in library.scenarios()]
    return lambda text: [hit.model.id for hit in search(models, text)]


def test_a_document_that_is_about_the_words_comes_before_one_that_lists_them(found):
    ids = found("biocide metalworking")
    assert ids[0] == "pt13.emulsifiable"
    assert ids.index("pt13.soluble") < ids.index("lubricants.emulsion_treatment")


@pytest.mark.parametrize(
    ("text", "scenario"),
    [
        ("tire", "rubber.abrasion"),
        ("Tires", "rubber.processing"),
        ("paint", "sperc.release"),
        ("varnish", "sperc.release"),
        ("pt13.soluble", "pt13.soluble"),
    ],
)
def test_the_words_that_people_use_find_a_scenario(found, text, scenario):
    assert scenario in found(text)[:3]


def test_every_word_must_be_there(found):
    assert found("tyre (cyanide") == []
