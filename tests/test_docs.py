"""The examples of the docs and docstrings run, and print what they show."""

import doctest
import importlib
import os
import re
import shlex
import subprocess
from pathlib import Path

import click
import pytest

from dialog.cli.main import causette as command_tree

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def pages_with(language, mark=""):
    found = [page for page in PAGES if any(mark in block for block in blocks(page, language))]
    return pytest.mark.parametrize("page", found, ids=lambda page: page.name)


@pages_with("python", ">>>")
def test_python_examples(page, home, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = "\n".join(block for block in blocks(page, "python") if ">>>" in block)
    examples = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
    assert doctest.DocTestRunner(optionflags=FLAGS).run(examples).failed == 0


@pages_with("console")
def test_shell_sessions(page, home, tmp_path, causette_program):
    path = os.pathsep.join([str(Path(causette_program).parent), os.environ["PATH"]])
    for block in blocks(page, "console"):
        for step in re.split(r"^\$ ", block, flags=re.M)[1:]:
            command, _, shown = step.partition("\n")
            result = subprocess.run(
                ["bash", "-o", "pipefail", "-c", command],
                cwd=tmp_path,
                env={**os.environ, "PATH": path, "COLUMNS": "100"},
                stdin=subprocess.DEVNULL,
                capture_output=True,
                encoding="utf-8",
                timeout=180,
            )
            assert result.returncode == 0, f"{command}\n{result.stderr}"
            printed = result.stdout or result.stderr
            fits = doctest.OutputChecker().check_output(shown, printed, FLAGS)
            assert fits or not shown.strip(), f"{command}\n{printed}"


@pages_with("sh", "causette ")
def test_commands_that_need_a_device_or_a_download_still_parse(page):
    """The tests of each feature run these against virtual devices and local servers."""
    text = "".join(blocks(page, "sh")).replace("\\\n", " ").replace("scripts/run ", "causette ")
    lines = re.findall(r"(?:^|[ |(])causette ([a-z][^|&;>)\n]*)", text, re.M)
    assert lines
    for line in lines:
        command, words = command_tree, shlex.split(line, comments=True)
        context = click.Context(command)
        while isinstance(command, click.Group) and words and not words[0].startswith("-"):
            command = command.get_command(context, words.pop(0))
            assert command is not None, line
        command.make_parser(click.Context(command)).parse_args(words)


def test_docstring_examples(home):
    sources = [p for p in (ROOT / "dialog").rglob("*.py") if ">>> " in p.read_text("utf-8")]
    names = [".".join(p.relative_to(ROOT).with_suffix("").parts) for p in sources]
    modules = [importlib.import_module(name.removesuffix(".__init__")) for name in names]
    results = [doctest.testmod(module, optionflags=FLAGS) for module in modules]
    assert sum(result.attempted for result in results) > 0
    assert sum(result.failed for result in results) == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"`[^`\n]+`", "", page.read_text("utf-8"))
    targets = re.findall(r"\]\((?!https?:|#)([^)#\s]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []
