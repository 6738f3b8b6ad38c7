#pragma once

#include "core/base/result.h"
#include "core/profile/records.h"

#include <QMultiHash>

namespace steward {

/// Gathers the one edit that puts text into cells. It reads what copiedCellText() writes, and
/// whatever a form reads; a value whose text is still the same stays exactly as it is.
class CellPaster
{
public:
    explicit CellPaster(Records records);

    /// Fails where the text could mean several things, or names a part that is not there.
    Result<> paste(Term node, const Field &field, const QString &text);

    Edit edit() const;
    int changedCells() const { return m_changedCells; }
    /// What was assumed, and what was kept as text.
    QStringList notices() const { return m_notices; }

private:
    struct Piece
    {
        QString text;
        QString language; ///< Empty where the cell does not say.
    };

    static QList<Piece> piecesOf(const Field &field, const QString &text);
    Result<Term> read(const Field &field, const Piece &piece, const QList<Triple> &old);
    Result<Term> readNode(const Field &field, const QString &text);
    Term copyOfPart(Term part);
    void notice(const QString &text);

    Records m_records;
    Edit m_edit;
    int m_changedCells = 0;
    QStringList m_notices;
    QHash<const Field *, QMultiHash<QString, Term>> m_nodesByName;
};

} // namespace steward
