"""Writes a man page from what a program says of itself, so that the two cannot disagree.

    manpage.py PROGRAM TEMPLATE OUTPUT

In the template, @VERSION@, @OPTIONS@, @COMMANDS@ and @PROFILES@ are filled in.
"""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from os import environ
from pathlib import Path

OPTION_ROW = re.compile(r"(-[-\w]+(?:, -[-\w]+)*)(?: <?([A-Z]{2,})>?)? +(.+)")


def ask(program: str, *arguments: str) -> str:
    """The program's answer in English, whatever the builder's language and settings."""
    with tempfile.TemporaryDirectory() as empty:
        neutral = {"LC_ALL": "C.UTF-8", "LANGUAGE": "en", "XDG_CONFIG_HOME": empty}
        return subprocess.check_output(
            [program, *arguments], env={**environ, **neutral}, encoding="utf-8"
        )


def roff(text: str) -> str:
    """Text that roff prints as it is, with hyphens and quotes that can be pasted into a shell."""
    escaped = text.replace("\\", r"\e").replace("-", r"\-").replace("'", r"\(aq")
    return r"\&" + escaped if escaped.startswith(".") else escaped


def rows(help_text: str) -> list[str]:
    """The indented rows of a help text, each on one line again."""
    return re.findall(r"^  (\S.*)", re.sub(r"\n {3,}", " ", help_text), re.MULTILINE)


def entry(term: str, description: str, value: str = "") -> str:
    operand = rf" \fI{value}\fR" if value else ""
    return f".TP\n\\fB{roff(term)}\\fR{operand}\n{roff(description)}"


def option_entry(row: str) -> str:
    match = OPTION_ROW.fullmatch(row)
    if not match:
        sys.exit(f"This row of --help is not understood: {row}")
    names, value, description = match.groups("")
    return entry(names, description, value)


def options(help_text: str) -> list[str]:
    return [option_entry(row) for row in rows(help_text) if row.startswith("-")]


def command_section(program: str, name: str) -> str:
    help_text = ask(program, name, "--help")
    usage, summary = help_text.split("\n\n")[:2]
    operands = roff(usage.partition(f" {name} ")[2])
    synopsis = rf"\fB{roff(Path(program).name)} {roff(name)}\fR {operands}"
    return "\n".join([f".SS {roff(name)}", synopsis, ".PP", roff(summary), *options(help_text)])


def commands(program: str) -> list[str]:
    names = [row.split()[0] for row in rows(ask(program, "--help")) if not row.startswith("-")]
    return [command_section(program, name) for name in names]


def profiles(program: str) -> list[str]:
    listed = json.loads(ask(program, "profiles", "--format", "json"))
    return [entry(profile["id"], profile["label"]) for profile in listed]


def main(program: str, template: str, output: str) -> None:
    parts: dict[str, Callable[[], list[str]]] = {
        "VERSION": lambda: ask(program, "--version").split()[-1:],
        "OPTIONS": lambda: options(ask(program, "--help")),
        "COMMANDS": lambda: commands(program),
        "PROFILES": lambda: profiles(program),
    }

    def fill(placeholder: re.Match[str]) -> str:
        return "\n".join(parts[placeholder[1]]()) or sys.exit(f"{placeholder[0]} came out empty.")

    page = re.sub(r"@([A-Z]+)@", fill, Path(template).read_text(encoding="utf-8"))
    Path(output).write_text(page, encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
