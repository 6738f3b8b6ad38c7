#!/usr/bin/env python3
"""Fails where a translation is missing, is no longer used, or has other placeholders."""

import argparse
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
PLACEHOLDER = re.compile(r"%L?(?:\d+|n)")
MNEMONIC = re.compile(r"&(?!\w+;)\w")

# A message is known by its context, its source and the comment that tells two meanings apart.
Key = tuple[str, str, str]
Messages = dict[Key, ElementTree.Element]


def read_messages(path: Path) -> Messages:
    messages: Messages = {}
    for context in ElementTree.parse(path).iter("context"):
        name = context.findtext("name", "")
        for message in context.iter("message"):
            key = (name, message.findtext("source", ""), message.findtext("comment", ""))
            messages[key] = message
    return messages


def messages_in_source(lupdate: str) -> Messages:
    with tempfile.TemporaryDirectory() as folder:
        found = Path(folder) / "found.ts"
        command = [lupdate, "-I", ".", "-silent", "app", "core", "forms", "-ts", str(found)]
        subprocess.run(command, cwd=ROOT, check=True)
        return read_messages(found)


def is_plural(message: ElementTree.Element) -> bool:
    return message.get("numerus") == "yes"


def faults_of(source: str, message: ElementTree.Element) -> Iterator[str]:
    translation = message.find("translation")
    if translation is None or translation.get("type"):
        yield "not translated"
        return
    forms = list(translation) if is_plural(message) else [translation]
    texts = [form.text or "" for form in forms]
    if len(texts) != (2 if is_plural(message) else 1) or not all(map(str.strip, texts)):
        yield "not translated"
        return
    for text in texts:
        if set(PLACEHOLDER.findall(text)) != set(PLACEHOLDER.findall(source)):
            yield "other placeholders"
        if len(MNEMONIC.findall(text)) != len(MNEMONIC.findall(source)):
            yield "a mnemonic too few or too many"


def faults_in(path: Path, wanted: Messages) -> Iterator[str]:
    present = read_messages(path)
    for key in sorted(wanted.keys() | present.keys()):
        if key not in wanted:
            faults = ["no longer in the source"]
        elif key not in present or is_plural(present[key]) != is_plural(wanted[key]):
            faults = ["not translated"]
        else:
            faults = list(faults_of(key[1], present[key]))
        yield from (f"{path.name}: {fault}: {key[1]!r}" for fault in faults)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lupdate", default="/usr/lib/qt6/bin/lupdate")
    messages = messages_in_source(parser.parse_args().lupdate)
    plurals = {key: message for key, message in messages.items() if is_plural(message)}

    faults: list[str] = []
    for path in sorted((ROOT / "translations").glob("*.ts")):
        faults += faults_in(path, plurals if path.stem.endswith("_en") else messages)
    if not faults:
        return 0
    print(*faults, "Build the target update-translations, and mend these.", sep="\n")
    return 1


if __name__ == "__main__":
    sys.exit(main())
