from dialog.conversation.domain.loading import load_domain
from dialog.conversation.understanding import Understanding
from dialog.server.summary import summary_of


def test_no_home_intent_is_shown_to_the_caller_by_its_identifier():
    domain = load_domain("home")
    intents = domain.spec.frames
    assert len(intents) > 20
    assert [name for name in intents if name in summary_of(Understanding(name), domain)] == []
