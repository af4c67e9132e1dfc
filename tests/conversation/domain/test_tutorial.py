import re
from pathlib import Path

TUTORIAL = (Path(__file__).parents[3] / "docs" / "domain-tutorial.md").read_text(encoding="utf-8")


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", TUTORIAL, re.DOTALL)


def test_the_tutorial_runs_as_written_in_under_fifty_lines(tmp_path, causette):
    [domain], [action] = blocks("yaml"), blocks("python")
    assert len((domain + action).splitlines()) < 50
    (tmp_path / "pizzeria.yaml").write_text(domain, encoding="utf-8")
    (tmp_path / "pizzeria.py").write_text(action, encoding="utf-8")
    transcripts = blocks("text")
    assert len(transcripts) == 2
    for transcript in transcripts:
        command, *lines = transcript.splitlines()
        typed = "".join(f"{line[2:]}\n" for line in lines if line.startswith("> "))
        result = causette(*command.split()[2:], input=typed, cwd=tmp_path)
        assert result.stdout.splitlines() == [line for line in lines if not line.startswith("> ")]
