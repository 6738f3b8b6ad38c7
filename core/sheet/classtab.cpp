#include "core/sheet/classtab.h"

#include "core/rdf/iri.h"
#include "core/sheet/sheetnames.h"

#include <QRegularExpression>

#include <algorithm>

namespace steward {
namespace {

struct Headings
{
    int row = -1;
    QList<int> columns;
};

Headings findHeadings(const Tab &tab, const Baseline &baseline)
{
    constexpr int mostRowsAbove = 50;
    QHash<QString, qsizetype> meanings;
    const QList<QStringList> known = sheetHeadingsInEveryLanguage() << baseline.headings;
    for (const QStringList &texts : known) {
        for (qsizetype index = 0; index < std::min<qsizetype>(texts.size(), SheetPlan::ColumnCount);
             ++index)
            meanings.insert(looseKey(texts[index]), index);
    }
    int tried = 0;
    for (auto row = tab.rows.begin(); row != tab.rows.end() && tried < mostRowsAbove;
         ++row, ++tried) {
        QList<int> columns(SheetPlan::ColumnCount, -1);
        for (const auto &[column, cell] : row->second) {
            if (const qsizetype index = meanings.value(looseKey(cell.text), -1);
                index >= 0 && columns[index] < 0)
                columns[index] = column;
        }
        if (columns[SheetPlan::Property] >= 0
            || (columns[SheetPlan::Label] >= 0 && columns.count(-1) + 1 < columns.size()))
            return {row->first, columns};
    }
    return {};
}

QString withoutNumber(const QString &key)
{
    static const QRegularExpression number(R"(\d+\z)");
    return QString(key).remove(number);
}

} // namespace

bool ClassTab::isOne(const Tab &tab, const Baseline &baseline)
{
    return findHeadings(tab, baseline).row >= 0;
}

ClassTab::ClassTab(const Tab &tab, const Profile &profile, const Baseline &baseline)
    : m_tab(tab)
    , m_prefixes(baseline.prefixes)
{
    const Headings headings = findHeadings(tab, baseline);
    m_headingRow = headings.row;
    m_columns = headings.columns;
    findAddressRow();
    m_statedClass = termNamed(description(m_addressRow, SheetPlan::Range), m_prefixes);
    m_class = findClass(profile);
    findFields();
}

QList<Term> ClassTab::types() const
{
    QList<Term> all = m_class ? QList{m_class->iri} + m_class->parents : QList<Term>();
    if (!all.contains(m_statedClass)
        && (!m_class
            || m_class->iri.text().compare(m_statedClass.text(), Qt::CaseInsensitive) != 0))
        all.prepend(m_statedClass);
    all.removeAll(Term());
    return all;
}

bool ClassTab::isDescription(int column) const
{
    static const QRegularExpression official(
        R"(\A(value)?controlledvocab|\Ausagenote|\Ahistorysameas|\Asourceofconstraint|\Ackandataset)");
    return m_columns.contains(column)
           || (!hasAddress(column) && looseKey(headingOf(column)).contains(official));
}

bool ClassTab::isForRemarks(int column) const
{
    static const QRegularExpression remarks(
        R"(\b(notes?|remarks?|comments?|questions?|checked|examples?|opmerking(en)?|notities?|toelichting|vragen|voorbeeld)\b)",
        QRegularExpression::CaseInsensitiveOption);
    const QString heading = looseKey(headingOf(column));
    if (hasAddress(column) || heading.startsWith(u"value")
        || (m_class && startsWithAName(heading, m_class->names)))
        return false;
    const auto isTitled = [&](const auto &row) {
        return m_class->titleProperties.contains(row.second.field->property())
               && !m_tab.at(row.first, column).text.isEmpty();
    };
    if (column < std::ranges::max(m_columns)
        || (headingOf(column).contains(remarks) && headingOf(column).count(u' ') < 3))
        return true;
    return m_class && m_class->role == Role::Main && !m_class->titleProperties.isEmpty()
           && std::ranges::none_of(m_fieldRows, isTitled);
}

QString ClassTab::description(int row, SheetPlan::Column column) const
{
    return m_tab.at(row, m_columns[column]).text.trimmed();
}

QList<int> ClassTab::rowsBelowHeadings() const
{
    QList<int> rows;
    for (auto row = m_tab.rows.upper_bound(m_headingRow); row != m_tab.rows.end(); ++row)
        rows.append(row->first);
    return rows;
}

void ClassTab::findAddressRow()
{
    static const QStringList names = addressRowLabel.forms() << "IRI"
                                                             << "URI"
                                                             << "Record IRI"
                                                             << "Record URI";
    for (const int row : rowsBelowHeadings()) {
        const QString property = description(row, SheetPlan::Property);
        if (property.size() < 12
            && isAmongNames(
                looseKey(property.isEmpty() ? description(row, SheetPlan::Label) : property),
                names)) {
            m_addressRow = row;
            return;
        }
    }
}

/// By what the tab states, else by its name, else by its fields.
const RecordClass *ClassTab::findClass(const Profile &profile) const
{
    if (const RecordClass *stated = profile.classByIri(m_statedClass); stated && m_statedClass)
        return stated;
    const QStringList names{looseKey(description(m_addressRow, SheetPlan::Range)),
                            withoutNumber(looseKey(m_tab.name))};
    for (const QString &name : names) {
        for (const RecordClass *candidate : profile.classes()) {
            if (isAmongNames(name, candidate->names
                                       + QStringList{compactName(candidate->iri),
                                                     localName(candidate->iri)}))
                return candidate;
        }
    }
    const QList<int> rows = rowsBelowHeadings().mid(0, 200);
    const RecordClass *best = nullptr;
    qsizetype most = rows.size() / 2;
    for (const RecordClass *candidate : profile.classes()) {
        const qsizetype count =
            std::ranges::count_if(rows, [&](int row) { return fieldAt(row, *candidate); });
        // Classes share many fields, so one that is only like it must have nearly all.
        if (count > most && (m_statedClass || count * 10 >= rows.size() * 9)) {
            most = count;
            best = candidate;
        }
    }
    return best;
}

/// Health-RI's workbook misprints some properties in their letter case.
const Field *ClassTab::fieldAt(int row, const RecordClass &recordClass) const
{
    const QString name = description(row, SheetPlan::Property);
    const Term property = termNamed(name, m_prefixes);
    if (const Field *exact = recordClass.field(property))
        return exact;
    const QString label = withoutNumber(looseKey(description(row, SheetPlan::Label)));
    const auto found = std::ranges::find_if(recordClass.fields, [&](const Field &field) {
        if (name.isEmpty())
            return isAmongNames(label, field.names)
                   || label == looseKey(localName(field.property()));
        return name.compare(termName(field.property(), m_prefixes), Qt::CaseInsensitive) == 0
               || name.compare(compactName(field.property()), Qt::CaseInsensitive) == 0
               || property.text().compare(field.property().text(), Qt::CaseInsensitive) == 0;
    });
    return found == recordClass.fields.end() ? nullptr : &*found;
}

void ClassTab::findFields()
{
    for (const int row : rowsBelowHeadings()) {
        if (row == m_addressRow)
            continue;
        FieldRow found{m_class ? fieldAt(row, *m_class) : nullptr,
                       description(row, SheetPlan::Label), description(row, SheetPlan::Language)};
        const QString name = description(row, SheetPlan::Property);
        if (const Term property = found.field ? Term() : termNamed(name, m_prefixes)) {
            found.field = &m_unknownFields.emplace_back(Field::unknown(property));
            found.isKnown = false;
        }
        // A row that was inserted for one more value says nothing of its own.
        const auto above = m_fieldRows.find(row - 1);
        if (name.isEmpty() && found.label.isEmpty() && above != m_fieldRows.end()
            && above->second.field->max != 1) {
            const QString language = found.language;
            found = above->second;
            found.language = language.isEmpty() ? found.language : language;
        }
        if (found.field)
            m_fieldRows.emplace(row, found);
    }
}

bool ClassTab::hasAddress(int column) const
{
    const QString &text = m_tab.at(m_addressRow, column).text;
    return text.contains(u':') || text.startsWith(u'<');
}

} // namespace steward
