#include "core/sheet/fieldrows.h"

#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/sheet/sheetnames.h"

#include <algorithm>

namespace steward {
namespace {

using Need = SheetPlan::Row::Need;
using RowEntry = SheetPlan::Row::Entry;

std::pair<Need, QString> needOf(const Field &field)
{
    switch (field.obligation) {
    case Obligation::Mandatory:
        return {Need::Mandatory, Tr::tr("Mandatory")};
    case Obligation::Conditional:
        return {Need::Conditional, Tr::tr("Conditional")};
    case Obligation::Recommended:
        return {Need::Recommended, Tr::tr("Recommended")};
    case Obligation::Optional:
        break;
    }
    return {Need::Optional, Tr::tr("Optional")};
}

QString rangeText(const Field &field)
{
    const QString target = field.targets.isEmpty() ? QString() : field.targets.first()->label;
    switch (field.editor) {
    case Editor::Keywords:
        return Tr::tr("Words, with ; between them");
    case Editor::Url:
        return Tr::tr("Web address");
    case Editor::Email:
        return Tr::tr("E-mail address");
    case Editor::Integer:
        return Tr::tr("Whole number");
    case Editor::Decimal:
        return Tr::tr("Number");
    case Editor::Boolean:
        return Tr::tr("Yes or no");
    case Editor::ByteSize:
        return Tr::tr("Size, such as 2.5 GB");
    case Editor::Date:
    case Editor::DateTime:
        return Tr::tr("Date, such as 2024-03-15");
    case Editor::Duration:
        return Tr::tr("Length of time, such as 1 day");
    case Editor::Geometry:
        return Tr::tr("West, south, east, north");
    case Editor::Choice:
        return Tr::tr("Pick from the list");
    case Editor::Link:
    case Editor::Nested:
        return target.isEmpty() ? Tr::tr("Web address")
                                : Tr::tr("Pick a column of the tab '%1'").arg(target);
    default:
        return Tr::tr("Text");
    }
}

QString cardinalityText(const Field &field)
{
    const qsizetype min =
        std::max<qsizetype>(field.min, field.obligation == Obligation::Mandatory ? 1 : 0);
    if (field.max == min)
        return QString::number(min);
    return QStringLiteral("%1..%2").arg(min).arg(field.max ? QString::number(*field.max) : "n");
}

/// Where values are picked, each needs a row; typed ones can share a cell or are seldom many.
qsizetype rowCount(const Field &field, qsizetype used)
{
    const bool isPicked = field.editor == Editor::Choice || !field.targets.isEmpty();
    const bool needsRoom = isPicked && (used > 0 || field.obligation == Obligation::Mandatory);
    const bool addsOne = needsRoom || (used > 0 && !field.isTagged)
                         || (used > 0 && field.editor == Editor::Keywords);
    const qsizetype wanted = std::max<qsizetype>(used + (addsOne ? 1 : 0), needsRoom ? 2 : 1);
    return std::max(used, std::min(wanted, std::max<qsizetype>(1, field.max.value_or(wanted))));
}

void addUsualLanguages(const Field &field, LanguageCounts &used)
{
    for (const QString &language :
         field.isTagged ? usualLanguagesOf(field) : QStringList{QString()}) {
        const bool isFull = field.isTagged && field.max && used.size() >= *field.max;
        if (!isFull && std::ranges::count(used, language, &LanguageCounts::value_type::first) == 0)
            used.append({language, 0});
    }
    if (used.isEmpty())
        used.append({{}, 0});
}

} // namespace

QList<SheetPlan::Row> rowsForField(const Field &field, LanguageCounts used,
                                   const Prefixes &prefixes)
{
    addUsualLanguages(field, used);
    const auto [need, needText] = needOf(field);
    const bool isDate = field.editor == Editor::Date || field.editor == Editor::DateTime;
    const RowEntry entry = isDate                             ? RowEntry::Date
                           : field.editor == Editor::LongText ? RowEntry::Prose
                                                              : RowEntry::Line;
    const QString property = termName(field.property(), prefixes);

    QList<SheetPlan::Row> rows;
    for (const auto &[language, count] : std::as_const(used)) {
        const QString label = language.isEmpty()
                                  ? field.label
                                  : Tr::tr("%1 in %2").arg(field.label, languageName(language));
        for (qsizetype number = 1; number <= rowCount(field, count); ++number) {
            const QString numbered = QStringLiteral("%1 (%2)").arg(label, QString::number(number));
            rows.append({{number == 1 ? label : numbered, {}, property, {}, {}, {}, language},
                         need,
                         entry});
        }
    }
    SheetPlan::Row &first = rows.first();
    first.rowsOfField = int(rows.size());
    first.description[SheetPlan::Help] = (field.help + u' ' + field.condition).trimmed();
    first.description[SheetPlan::Requirement] = needText;
    first.description[SheetPlan::Range] = rangeText(field);
    first.description[SheetPlan::Cardinality] = cardinalityText(field);
    return rows;
}

SheetPlan::Row addressRow(const RecordClass &recordClass, const Prefixes &prefixes)
{
    return {
        .description = {addressRowLabel.shown(),
                        Tr::tr("Identifies the record. Leave it as it is, or empty for a new one."),
                        addressRowName,
                        {},
                        recordClass.iri ? termName(recordClass.iri, prefixes) : recordClass.label,
                        QStringLiteral("0..1"),
                        {}},
        .need = Need::Address,
        .rowsOfField = 1};
}

} // namespace steward
