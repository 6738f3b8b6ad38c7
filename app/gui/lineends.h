#pragma once

#include <QObject>
#include <QStringList>

class QTextDocument;

namespace steward {

/// Remembers how each line of a text ended, which a QTextDocument forgets, and follows its edits.
class LineEnds final : public QObject
{
public:
    explicit LineEnds(QTextDocument *document);

    /// Call it with the text that the document has just been given.
    void remember(const QString &text);
    /// The document's text. Lines that were added end as most of the others do.
    QString text() const;

private:
    void follow(int position, int added);

    QTextDocument *m_document;
    QString m_shown; ///< The document's raw text before the change that is being reported.
    QStringList m_ends;
    QString m_usualEnd = QStringLiteral("\n");
};

} // namespace steward
