#!/usr/bin/env python3
"""Makes the tables of languages, countries and media types from the system's data and ours."""

import argparse
import gettext
import json
import re
import unicodedata
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

HEADINGS = "code\tenglish\tdutch\tother names\tstatus"
REGISTERED_MEDIA_TYPE = re.compile(
    r"(application|audio|font|image|message|model|multipart|text|video)/(?!x-)"
)


@dataclass
class Row:
    code: str
    english: str = ""
    dutch: str = ""
    other_names: list[str] = field(default_factory=list)
    status: str = ""
    well_known: bool = False

    def keys(self) -> set[str]:
        return set(map(search_key, (self.code, self.english, self.dutch, *self.other_names)))

    def drop_repeated_names(self) -> None:
        known = ("", self.code, self.english, self.dutch)
        self.other_names = [name for name in dict.fromkeys(self.other_names) if name not in known]
        if self.dutch == self.english:
            self.dutch = ""

    def line(self) -> str:
        cells = [self.code, self.english, self.dutch, "|".join(self.other_names), self.status]
        return "\t".join(cells).rstrip()


Table = dict[str, Row]


@dataclass
class IsoCodes:
    json_folder: Path
    dutch_folder: Path

    def table(self, standard: str) -> Table:
        text = (self.json_folder / f"iso_{standard}.json").read_text(encoding="utf-8")
        with (self.dutch_folder / f"iso_{standard}.mo").open("rb") as file:
            dutch = gettext.GNUTranslations(file)
        table: Table = {}
        for entry in json.loads(text)[standard]:
            code = entry["alpha_3"].upper()
            name = entry.get("common_name", entry["name"])
            others = [entry.get(key, "") for key in ("alpha_2", "bibliographic", "name")]
            table[code] = Row(code, name, dutch.gettext(name), others)
            table[code].well_known = "alpha_2" in entry
        return table


def read_additions(path: Path) -> list[Row]:
    rows = []
    for line in path.read_text(encoding="utf-8").splitlines()[1:]:
        code, english, dutch, others, status = (line.split("\t") + [""] * 4)[:5]
        rows.append(Row(code, english, dutch, others.split("|"), status))
    return rows


def read_media_types(path: Path) -> Table:
    """Leaves out the types that IANA does not register, since they have no IRI."""
    rows: Table = {}
    for line in path.read_text(encoding="utf-8").splitlines():
        if REGISTERED_MEDIA_TYPE.match(line):
            name, *extensions = line.split()
            row = rows.setdefault(search_key(name), Row(name))
            row.other_names += [f".{extension}" for extension in extensions]
    return {row.code: row for row in rows.values()}


def read_languages(iso_codes: IsoCodes, additions: list[Row]) -> Table:
    """ISO 639-2 supplies the families that the EU lists, and Dutch names that 639-3 lacks."""
    languages = iso_codes.table("639-3")
    added = {row.code for row in additions}
    for code, older in iso_codes.table("639-2").items():
        if code in languages or code in added:
            row = languages.setdefault(code, older)
            if row.dutch == row.english and older.dutch != older.english:
                row.dutch = older.dutch
            row.dutch = row.dutch.split(";")[0]
    return languages


def search_key(name: str) -> str:
    """What searchKey() in core/vocabulary makes of a name."""
    letters = unicodedata.normalize("NFKD", name).casefold()
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(re.findall(r"[^\W_]+|\+", plain))


def merged(table: Table, additions: list[Row]) -> list[Row]:
    """Common choices come first, in our order; then well-known ones and the rest, by name."""
    for addition in additions:
        row = table.setdefault(addition.code, Row(addition.code))
        row.other_names += [*addition.other_names, row.english, row.dutch]
        row.english = addition.english or row.english
        row.dutch = addition.dutch or row.dutch
        row.status = addition.status
    for row in table.values():
        row.drop_repeated_names()
    common = [table[row.code] for row in additions if row.status == "common"]
    rest = [row for row in table.values() if row.status != "common"]
    rest.sort(key=lambda row: (not row.well_known, search_key(row.english or row.code)))
    return common + rest


def tell_apart(rows: list[Row]) -> list[Row]:
    """Adds the code to a label that names another row too: "Ko (fuj)", as "ko" is Korean."""
    uses = Counter(key for row in rows for key in row.keys())

    def distinct(label: str, row: Row) -> str:
        return f"{label} ({row.code.lower()})" if label and uses[search_key(label)] > 1 else label

    for row in rows:
        if row.status != "common":
            row.english, row.dutch = distinct(row.english, row), distinct(row.dutch, row)
    return rows


def write_table(path: Path, rows: list[Row]) -> None:
    lines = [HEADINGS, *(row.line() for row in rows), ""]
    path.write_bytes("\n".join(lines).encode())


def write_language_names(path: Path, languages: list[Row]) -> None:
    """Dutch names by two-letter code, for languageName() in core/base; Qt has only English."""
    names = {
        code: row.dutch or row.english
        for row in reversed(languages)
        for code in row.other_names
        if row.well_known and re.fullmatch("[a-z]{2}", code)
    }
    path.write_bytes(json.dumps(names, sort_keys=True).encode())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for option in ("--iso-codes", "--dutch", "--mime-types", "--additions", "--output"):
        parser.add_argument(option, type=Path, required=True)
    options = parser.parse_args()
    iso_codes = IsoCodes(options.iso_codes, options.dutch)
    options.output.mkdir(parents=True, exist_ok=True)

    additions = read_additions(options.additions / "eu-language.tsv")
    languages = merged(read_languages(iso_codes, additions), additions)
    write_language_names(options.output / "language-names_nl.json", languages)
    write_table(options.output / "eu-language.tsv", tell_apart(languages))

    additions = read_additions(options.additions / "eu-country.tsv")
    countries = merged(iso_codes.table("3166-1"), additions)
    write_table(options.output / "eu-country.tsv", countries)

    additions = read_additions(options.additions / "iana-media-type.tsv")
    media_types = merged(read_media_types(options.mime_types), additions)
    write_table(options.output / "iana-media-type.tsv", media_types)


if __name__ == "__main__":
    main()
