#include "core/vocabulary/concepttable.h"

#include <algorithm>

namespace steward {
namespace {

/// Takes what precedes `separator`, and the separator, off the front of `text`.
std::string_view takeUntil(std::string_view &text, char separator)
{
    const std::string_view taken = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(taken.size() + 1, text.size()));
    return taken;
}

QString cellText(std::string_view cell)
{
    return cell.empty() ? QString() : QString::fromUtf8(cell.data(), qsizetype(cell.size()));
}

Concept readRow(std::string_view row, Namespace codes)
{
    const auto nextCell = [&row] { return takeUntil(row, '\t'); };

    Concept choice;
    const std::string_view code = nextCell();
    choice.iri = codes(code);
    choice.code = cellText(code);
    choice.english = cellText(nextCell());
    choice.dutch = cellText(nextCell());
    for (std::string_view names = nextCell(); !names.empty();)
        choice.otherNames.append(cellText(takeUntil(names, '|')));
    const std::string_view status = nextCell();
    choice.common = status == "common";
    choice.deprecated = status == "deprecated";
    if (const std::string_view broader = nextCell(); !broader.empty())
        choice.broader = codes(broader);
    for (std::string_view iris = nextCell(); !iris.empty();)
        choice.otherIris.append(Term::iri(takeUntil(iris, '|')));
    return choice;
}

} // namespace

QList<Concept> readConceptTable(std::string_view table, Namespace codes)
{
    QList<Concept> concepts;
    concepts.reserve(std::ranges::count(table, '\n'));
    takeUntil(table, '\n'); // The headings.
    while (!table.empty()) {
        std::string_view row = takeUntil(table, '\n');
        if (row.ends_with('\r')) // Git may check the tables out that way on Windows.
            row.remove_suffix(1);
        if (!row.empty())
            concepts.append(readRow(row, codes));
    }
    return concepts;
}

} // namespace steward
