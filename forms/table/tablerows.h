#pragma once

#include "core/document/document.h"

#include <QDeadlineTimer>
#include <QSet>

#include <functional>

namespace steward {

struct RowFilter
{
    enum class Problems { Any, Errors, ErrorsOrWarnings, None };

    QString text; ///< Each of its words must be in the name or in a column.
    const Field *valueField = nullptr;
    QString value; ///< As tableValueText() gives it; empty for rows without a value.
    Problems problems = Problems::Any;
    const Field *problemField = nullptr; ///< Null for problems anywhere in the record.
};

/// The records of a class in their order, with what sorting and searching have worked out about
/// them. An edit is only noted, and catchUp() deals with the nodes that it names.
class TableRows
{
public:
    TableRows(const Document &document, const RecordClass &recordClass);

    qsizetype count() const { return m_members.size(); }
    void noteEdit(const Edit &edit);
    /// Whether records have come or gone since it was last called.
    bool catchUp();

    /// By a field or, without one, by name. Rows without a value come last either way.
    void sortBy(const Field *field, Qt::SortOrder order);
    /// All that a sorting asks about, which includes records that were deleted.
    const QList<Term> &ordered() const { return m_order; }
    void sortByNumber(const std::function<double(Term)> &numberOf, Qt::SortOrder order);
    void setSearchedFields(const QList<const Field *> &fields);
    /// Works ahead for a filter on text until the deadline, and says whether that is done.
    bool prepareSearch(QDeadlineTimer deadline);
    QList<Term> matching(const RowFilter &filter);
    /// How many records have each value; the empty text counts those without any.
    QHash<QString, int> valueCounts(const Field &field) const;

private:
    struct SortKey
    {
        std::optional<double> number;
        QString text;
    };

    bool isMember(const Records &records, Term node) const;
    bool updateMembership(const Records &records, Term node);
    void forgetChanged();
    SortKey sortKeyOf(const Records &records, Term node) const;
    const QString &searchTextOf(const Records &records, Term node);
    bool meetsProblems(const Records &records, const RowFilter &filter, Term node) const;

    const Document &m_document;
    const RecordClass &m_class;
    /// Deleted records stay in the order, so that undo brings them back in their place.
    QList<Term> m_order;
    QSet<Term> m_ordered;
    QSet<Term> m_members;
    QSet<Term> m_mentioned;
    QSet<Term> m_changed;
    bool m_haveClassesChanged = true;

    const Field *m_sortField = nullptr;
    QHash<Term, SortKey> m_sortKeys;
    QList<const Field *> m_searchedFields;
    QHash<Term, QString> m_searchTexts;
};

} // namespace steward
