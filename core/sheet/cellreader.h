#pragma once

#include "core/profile/reading.h"
#include "core/sheet/otherdata.h"
#include "core/sheet/recordcolumns.h"

namespace steward {

/// Turns filled cells into triples. What cannot be read is kept as text, with a finding.
class CellReader
{
public:
    CellReader(RecordColumns &columns, const Profile &profile, SheetContent &content);

    void read(const RecordColumn &column);
    void read(const QString &tabName, const QList<OtherDatum> &data);

private:
    /// A part of a cell, and all that is known about where it stands.
    struct Entry
    {
        const RecordColumn &column;
        const Field &field;
        int row;
        QString language;
    };

    void readCell(const RecordColumn &column, int row);
    void readPart(const Entry &entry, const QString &text);
    bool restore(Term node, const Baseline::Record *exported, Term rowProperty,
                 const QString &digest, const CellPlace &place);
    Reading interpret(const Entry &entry, const QString &text) const;
    QString complaintAbout(const Entry &entry, const QString &text, const Reading &reading) const;
    void add(const Triple &triple, const CellPlace &place);

    RecordColumns &m_columns;
    SheetContent &m_content;
    const Records m_records;
    /// The exported values of a record that no cell has stood for yet, by property and digest.
    using Unclaimed = QHash<std::pair<Term, QString>, QList<const Baseline::Value *>>;
    QHash<std::pair<Term, const Baseline::Record *>, Unclaimed> m_unclaimed;
};

} // namespace steward
