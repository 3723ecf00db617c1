"""Runs the commands in the tools' pages, and compares their output with what the pages show."""

import io
import re
import shlex
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def loosely(text):
    """Without what moves whenever a default rule is added: line numbers and column widths."""
    return " ".join(re.sub(r"\.(labels|py):\d+", r".\1", text).split())


@pytest.mark.parametrize("page", ["tutorial.md", "tools.md", "plugins.md"])
def test_the_commands_give_what_the_page_shows(cli, logic, monkeypatch, page):
    Path("examples").symlink_to(ROOT / "examples")
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    commands = 0
    for kind, name, body in re.findall(r"^```(\w*) ?(.*)\n((?s:.*?))^```$", text, re.MULTILINE):
        if name:
            Path(name).write_text(body, encoding="utf-8")
        for entry in re.split(r"^\$ ", body, flags=re.MULTILINE)[1:] if kind == "console" else ():
            line, _, shown = entry.partition("\n")
            out = ""
            for command in line.split(" | "):
                monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(out.encode())))
                status, out, err = cli(*shlex.split(command)[1:])
                assert status == int("error:" in shown), f"{command}\n{out}{err}"
            pattern = ".*".join(re.escape(part.strip()) for part in loosely(shown).split("..."))
            assert re.fullmatch(pattern, loosely(out)), f"{line}\n{out}"
            commands += 1
    assert commands > 3


def anchors(page):
    titles = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles}


@pytest.mark.parametrize("page", sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]))
def test_the_links_within_the_repository_lead_somewhere(page):
    text = page.read_text(encoding="utf-8")
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", text):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"
