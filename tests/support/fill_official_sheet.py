"""Fills in a copy of Health-RI's workbook as a researcher would: fill_official_sheet.py IN OUT."""

import sys
from datetime import date

import openpyxl  # type: ignore[import]

LEGISLATION = "http://data.europa.eu/eli/reg/2025/327/oj"

# By tab and column: the label of a row, and what is typed in it.
ENTRIES: dict[tuple[str, str], dict[str, object]] = {
    ("Dataset", "L"): {
        "access rights": "Restricted",
        "applicable legislation": LEGISLATION,
        "description": "Lung function, measured yearly.\nSpirometry; 1,2-dichloroethane exposure.",
        "frequency": "annual",
        "geographical coverage": "Netherlands",
        "identifier": "https://example.org/lungs",
        "keyword": "asthma; copd; lung",
        "language": "Dutch",
        "minimum typical age": 18,
        "number of records": 1200000,
        "number of unique infividuals": 950,
        "release date": date(2024, 3, 15),
        "theme": "Health",
        "title": "Lung cohort",
        "version": "1.10",
    },
    ("Dataset", "M"): {
        "access rights": "public",
        "applicable legislation": LEGISLATION,
        "description": "Sleep diaries of shift workers.",
        "geographical coverage": "België",
        "identifier": "SLEEP-007",
        "keyword": "sleep",
        "language": "Engels",
        "modification date": "28-02-2023",
        "theme": "Gezondheid",
        "title": "Sleep diaries",
    },
    ("Kind", "M"): {"has email": "lungs@example.org", "formatted name": "Lung desk"},
    ("Kind", "N"): {"has email": "sleep@example.org", "formatted name": "Sleep desk"},
    ("Distribution", "L"): {
        "access url": "https://example.org/request",
        "byte size": 52428800,
        "format": "CSV",
        "license": "https://creativecommons.org/licenses/by/4.0/",
        "rights": "https://example.org/rights",
        "title": "Yearly measurements",
    },
    ("Checksum", "L"): {"algorithm": "MD5", "checksum value": "0cc175b9c0f1b6a831c399e269772661"},
    ("PeriodOfTime", "L"): {"start date": date(2021, 1, 1), "end date": date(2040, 12, 31)},
    ("PeriodOfTime", "M"): {"start date": date(2010, 1, 1), "end date": date(2020, 6, 30)},
    ("PeriodOfTime", "O"): {"start date": "1 May 2019"},
}
AGENTS = {"N": "Ada Visser", "O": "Example UMC", "P": "Bram Smit", "Q": "Sleep Institute"}


def agent(name: str) -> dict[str, object]:
    word = name.split()[0].lower()
    return {
        "name": name,
        "email": f"{word}@example.org",
        "identifier": f"https://example.org/id/{word}",
        "URL": f"https://example.org/{word}",
    }


def main() -> None:
    workbook = openpyxl.load_workbook(sys.argv[1])
    entries = ENTRIES | {("Agent", column): agent(name) for column, name in AGENTS.items()}
    for (name, column), values in entries.items():
        tab = workbook[name]
        rows = {cell.value.strip(): cell.row for cell in tab["A"] if cell.value}
        for label, value in values.items():
            tab[f"{column}{rows[label]}"] = value
    # Geographical coverage spans five rows, which are merged in column L alone.
    workbook["Dataset"]["M15"] = "Germany"
    workbook.save(sys.argv[2])


if __name__ == "__main__":
    main()
