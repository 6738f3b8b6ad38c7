#pragma once

#include "core/sheet/classtab.h"
#include "core/sheet/sheetimport.h"

namespace steward {

/// A column that holds a record.
struct RecordColumn
{
    const ClassTab *tab = nullptr;
    int index = 0;
    QString name;    ///< Its heading, without "Values for".
    QList<int> rows; ///< Those in which it has a value.
    Term node;
    const Baseline::Record *exported = nullptr; ///< What it was exported as, or copied from.
    bool isNew = true;
    bool hasMadeAddress = false;

    const RecordClass *recordClass() const { return tab->recordClass(); }
    bool isOneOf(const QList<const RecordClass *> &classes) const;
    const ClassTab::FieldRow &fieldRow(int row) const { return tab->fieldRows().at(row); }
    const Cell &cell(int row) const { return tab->cells().at(row, index); }
    CellPlace place(int row) const { return {tab->cells().name, row, index}; }
};

/// The records of a workbook, each with its node, and the names by which cells refer to them.
class RecordColumns
{
public:
    /// Cells that belong to no record, and addresses that cannot be used, become findings.
    RecordColumns(const std::deque<ClassTab> &tabs, const Baseline &baseline,
                  SheetContent &content);

    const std::deque<RecordColumn> &all() const { return m_columns; }
    /// By heading; failing that by title, and for a new record by any address that it holds.
    QList<const RecordColumn *> named(const QString &name) const;
    /// Whether `name` is the heading of a column in which nothing was filled in.
    bool isUntouched(const QString &name) const;
    /// The node for the text of an address cell; none where it is no address.
    Term nodeAt(const QString &address);
    const Baseline::Record *exportedAt(const QString &address) const
    {
        return m_exportedByAddress.value(address);
    }
    /// What an exported node is now: another where its address was changed, and none where it was
    /// a part whose column is gone.
    Term successorOf(Term node) const { return m_successors.value(node, node); }

private:
    void collect(const ClassTab &tab);
    void claimAddress(RecordColumn &column, bool onlyIfUnmoved);
    void giveAddress(RecordColumn &column);
    void indexNames(const RecordColumn &column);

    SheetContent &m_content;
    std::deque<RecordColumn> m_columns;
    QHash<QString, const Baseline::Record *> m_exportedByAddress;
    QHash<QString, const Baseline::Record *> m_exportedByHeading;
    QHash<QString, Term> m_labelledNodes;
    QHash<Term, const RecordColumn *> m_owners;
    QHash<Term, Term> m_successors;
    QHash<QString, QList<const RecordColumn *>> m_byHeading;
    QHash<QString, QList<const RecordColumn *>> m_byContent;
    QSet<QString> m_untouched;
    QByteArray m_fingerprint; ///< Of all values, so that one workbook always gives the same IRIs.
};

} // namespace steward
