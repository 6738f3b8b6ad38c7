#pragma once

#include <QList>
#include <QRegularExpression>

namespace steward {

/// What a list knows about IRIs that it does not hold.
struct IriRules
{
    struct Spelling
    {
        QRegularExpression pattern;
        QString replacement;
    };

    QList<Spelling> spellings;             ///< Applied in turn, they give the list's own spelling.
    QList<QRegularExpression> tolerated;   ///< Sources that may stand in for the list.
    QList<QRegularExpression> equivalents; ///< Other lists of the same things; captures the code.

    QString respelled(QString iri) const;
    bool tolerates(const QString &iri) const;
    /// The code that `iri` has in an equivalent list; empty where it is from none.
    QString equivalentCode(const QString &iri) const;
};

} // namespace steward
