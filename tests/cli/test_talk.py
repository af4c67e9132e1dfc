import json
import wave


def lines_of(result):
    return [json.loads(line) for line in result.stdout.splitlines()]


def test_json_gives_the_greeting_then_one_line_a_turn(causette):
    turns = "Où faire une carte d'identité ?\n\nau revoir\nbonjour\n"
    replies = lines_of(causette("talk", "--mute", "--json", input=turns))
    assert [reply["act"] for reply in replies] == ["greet", "inform", "ask", "goodbye", "greet"]
    assert replies[1]["sources"][0] == "F1341"


def test_a_muted_call_is_still_recorded_and_ends_at_goodbye(causette, tmp_path):
    sound = tmp_path / "call.wav"
    result = causette(
        "talk", "--domain", "home", "--mute", "--record", sound, input="au revoir\nbonjour\n"
    )
    assert len(result.stdout.splitlines()) == 2
    with wave.open(str(sound)) as recording:
        assert 2 < recording.getnframes() / recording.getframerate() < 10


def test_with_no_audio_device_talk_says_so_once_and_goes_on(monkeypatch, capsys):
    from dialog.cli.conversing import Conversation, Said, open_mouth
    from dialog.conversation.session import Session
    from dialog.settings import DEFAULTS
    from dialog.synthesis import playback

    def no_device(rate):
        raise playback.NoAudioDevice("no audio device")

    monkeypatch.setattr(playback, "open_sink", no_device)
    with open_mouth(DEFAULTS, mute=False, record=None) as mouth:
        Conversation(Session("home"), mouth, as_json=False).run([Said("aide"), Said("merci")])
    output = capsys.readouterr()
    assert len(output.out.splitlines()) == 3
    assert output.err.count("no audio device") == 1


def test_understand_answers_every_line(causette):
    text = "ferme les volets\n\n" + "x" * 2000 + "\nbonjour\n"
    results = lines_of(causette("understand", "--domain", "home", "--json", input=text))
    assert [result["intent"] for result in results] == ["HassTurnOff", None, None, None]
    assert results[0]["slots"] == {"domain": "cover", "device_class": "shutter"}
    assert results[0]["sources"] == []
    assert "at most" in results[2]["error"]


def test_domain_check_lists_the_mistakes_and_fails(causette, tmp_path):
    path = tmp_path / "bad.yaml"
    path.write_text("version: 1\ngreeting: Bonjour.\nframes:\n  A: {forms: {verb: b}, say: c}\n")
    result = causette("domain", "check", path)
    assert result.returncode == 1
    assert result.stdout == f"{path}:4: unknown concept 'b'\n"


def test_an_unknown_domain_is_one_line(causette):
    result = causette("talk", "--domain", "nowhere")
    assert result.returncode == 1
    assert (
        result.stderr
        == "causette: unknown domain 'nowhere': give a YAML file, or one of admin, home\n"
    )
