#include "forms/table/tablerows.h"

#include "core/base/text.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/xsd.h"
#include "core/vocabulary/searchkey.h"
#include "forms/table/tablecells.h"

#include <QDateTime>

namespace steward {
namespace {

/// Most values of a column come back in many rows, so each is put in words once.
class ColumnTexts
{
public:
    ColumnTexts(const Records &records, const Field *field)
        : m_records(records)
        , m_field(field)
    {}

    /// One empty text where the record has no value.
    QStringList of(Term node)
    {
        QStringList texts;
        for (const Triple &triple : m_field->triplesOn(m_records.graph(), node)) {
            QString &text = m_texts[triple.object];
            if (text.isNull())
                text = tableValueText(m_records, *m_field, triple.object);
            texts.append(text);
        }
        texts.removeDuplicates();
        return texts.isEmpty() ? QStringList(QString()) : texts;
    }

private:
    const Records &m_records;
    const Field *m_field;
    QHash<Term, QString> m_texts;
};

std::optional<double> magnitudeOf(Term value)
{
    const Term datatype = value.datatype();
    if (isIntegerType(datatype) || isFractionType(datatype)) {
        bool isNumber = false;
        const double number = value.text().toDouble(&isNumber);
        return isNumber && !qIsNaN(number) ? std::optional(number) : std::nullopt;
    }
    if (!isCalendarType(datatype))
        return std::nullopt;
    // A year, a month or a day counts from its start.
    const QString text = value.text();
    const QString start = QStringLiteral("0000-01-01T00:00:00Z");
    const QDateTime moment = QDateTime::fromString(text + start.mid(text.size()), Qt::ISODate);
    return moment.isValid() ? std::optional(double(moment.toSecsSinceEpoch())) : std::nullopt;
}

} // namespace

TableRows::TableRows(const Document &document, const RecordClass &recordClass)
    : m_document(document)
    , m_class(recordClass)
{
    catchUp();
}

void TableRows::noteEdit(const Edit &edit)
{
    for (const auto &[subject, predicate, object] : edit.removed + edit.added) {
        m_changed.insert(subject);
        m_mentioned.insert(subject);
        // A node without a type gets its class from the field that uses it.
        if (object.isNode())
            m_mentioned.insert(object);
        m_haveClassesChanged |= predicate == rdfs::subClassOf;
    }
}

bool TableRows::catchUp()
{
    const Records records = m_document.records();
    QList<Term> nodes = std::exchange(m_mentioned, {}).values();
    std::ranges::sort(nodes, {}, &Term::serial);
    if (std::exchange(m_haveClassesChanged, false))
        nodes = records.graph().subjects() + nodes;
    bool hasChanged = false;
    for (const Term node : std::as_const(nodes))
        hasChanged |= updateMembership(records, node);
    return hasChanged;
}

bool TableRows::isMember(const Records &records, Term node) const
{
    const RecordClass *own =
        records.graph().outgoing(node).empty() ? nullptr : records.classOf(node);
    return own && own->isA(m_class);
}

bool TableRows::updateMembership(const Records &records, Term node)
{
    if (!isMember(records, node))
        return m_members.remove(node);
    if (m_members.contains(node))
        return false;
    m_members.insert(node);
    if (!m_ordered.contains(node)) {
        m_ordered.insert(node);
        m_order.append(node);
    }
    return true;
}

/// A cell also shows the name of what it links to, so the users of a changed node change too.
void TableRows::forgetChanged()
{
    const auto forget = [this](Term node) {
        m_sortKeys.remove(node);
        m_searchTexts.remove(node);
    };
    for (const Term node : std::exchange(m_changed, {})) {
        forget(node);
        for (const Graph::Property &use : m_document.graph().incoming(node))
            std::ranges::for_each(use.values, forget);
    }
}

TableRows::SortKey TableRows::sortKeyOf(const Records &records, Term node) const
{
    if (!m_sortField)
        return {{}, records.nameOf(node)};
    const Term first = m_sortField->triplesOn(records.graph(), node).value(0).object;
    if (const std::optional<double> number = first.isLiteral() ? magnitudeOf(first) : std::nullopt)
        return {number, {}};
    return {{}, shownCellText(records, *m_sortField, node)};
}

void TableRows::sortBy(const Field *field, Qt::SortOrder order)
{
    forgetChanged();
    if (std::exchange(m_sortField, field) != field)
        m_sortKeys.clear();
    const Records records = m_document.records();
    std::vector<std::pair<SortKey, Term>> keyed;
    keyed.reserve(size_t(m_order.size()));
    for (const Term node : std::as_const(m_order)) {
        auto known = m_sortKeys.find(node);
        if (known == m_sortKeys.end())
            known = m_sortKeys.insert(node, sortKeyOf(records, node));
        keyed.emplace_back(*known, node);
    }
    const auto rank = [](const SortKey &key) {
        return key.number ? 0 : key.text.isEmpty() ? 2 : 1;
    };
    const auto isBefore = [&](const SortKey &left, const SortKey &right) {
        if (rank(left) != rank(right))
            return rank(left) < rank(right);
        const SortKey &low = order == Qt::AscendingOrder ? left : right;
        const SortKey &high = order == Qt::AscendingOrder ? right : left;
        return low.number ? low.number < high.number : naturallyBefore(low.text, high.text);
    };
    std::ranges::stable_sort(keyed, isBefore, &std::pair<SortKey, Term>::first);
    std::ranges::transform(keyed, m_order.begin(), &std::pair<SortKey, Term>::second);
}

void TableRows::sortByNumber(const std::function<double(Term)> &numberOf, Qt::SortOrder order)
{
    std::vector<std::pair<double, Term>> keyed;
    keyed.reserve(size_t(m_order.size()));
    for (const Term node : std::as_const(m_order))
        keyed.emplace_back(order == Qt::AscendingOrder ? numberOf(node) : -numberOf(node), node);
    std::ranges::stable_sort(keyed, {}, &std::pair<double, Term>::first);
    std::ranges::transform(keyed, m_order.begin(), &std::pair<double, Term>::second);
}

void TableRows::setSearchedFields(const QList<const Field *> &fields)
{
    m_searchedFields = fields;
    m_searchTexts.clear();
}

const QString &TableRows::searchTextOf(const Records &records, Term node)
{
    auto known = m_searchTexts.find(node);
    if (known == m_searchTexts.end()) {
        QString text = records.nameOf(node);
        for (const Field *field : std::as_const(m_searchedFields)) {
            for (const Triple &triple : field->triplesOn(records.graph(), node))
                text += u' ' + tableValueText(records, *field, triple.object);
        }
        known = m_searchTexts.insert(node, searchKey(text));
    }
    return *known;
}

bool TableRows::prepareSearch(QDeadlineTimer deadline)
{
    forgetChanged();
    const Records records = m_document.records();
    for (const Term node : std::as_const(m_order)) {
        if (m_searchTexts.contains(node))
            continue;
        searchTextOf(records, node);
        if (deadline.hasExpired())
            return false;
    }
    return true;
}

bool TableRows::meetsProblems(const Records &records, const RowFilter &filter, Term node) const
{
    if (filter.problems == RowFilter::Problems::Any)
        return true;
    const QList<Finding> problems = cellProblems(m_document, records, filter.problemField, node);
    if (problems.isEmpty())
        return filter.problems == RowFilter::Problems::None;
    return filter.problems == RowFilter::Problems::ErrorsOrWarnings
           || (filter.problems == RowFilter::Problems::Errors
               && problems.first().severity == Severity::Error);
}

QList<Term> TableRows::matching(const RowFilter &filter)
{
    forgetChanged();
    const Records records = m_document.records();
    const QStringList words = searchKey(filter.text).split(u' ', Qt::SkipEmptyParts);
    ColumnTexts values(records, filter.valueField);
    QList<Term> rows;
    for (const Term node : std::as_const(m_order)) {
        const auto isFound = [&](const QString &word) {
            return searchTextOf(records, node).contains(word);
        };
        if (m_members.contains(node) && std::ranges::all_of(words, isFound)
            && (!filter.valueField || values.of(node).contains(filter.value))
            && meetsProblems(records, filter, node))
            rows.append(node);
    }
    return rows;
}

QHash<QString, int> TableRows::valueCounts(const Field &field) const
{
    const Records records = m_document.records();
    ColumnTexts values(records, &field);
    QHash<QString, int> counts;
    for (const Term node : m_members) {
        for (const QString &text : values.of(node))
            ++counts[text];
    }
    return counts;
}

} // namespace steward
