#include "app/gui/lineends.h"

#include <QRegularExpression>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>

#include <algorithm>

namespace steward {

LineEnds::LineEnds(QTextDocument *document)
    : QObject(document)
    , m_document(document)
{
    connect(document, &QTextDocument::contentsChange, this,
            [this](int position, int, int added) { follow(position, added); });
}

void LineEnds::remember(const QString &text)
{
    // All that starts a new block in a QTextDocument.
    static const QRegularExpression lineEnd(R"(\r\n|[\n\r\x{2029}\x{FDD0}\x{FDD1}])");
    m_shown = m_document->toRawText();
    m_ends.clear();
    for (const QRegularExpressionMatch &match : lineEnd.globalMatch(text))
        m_ends.append(match.captured());
    m_usualEnd = m_ends.count(u"\r\n") > m_ends.count(u"\n") ? "\r\n" : "\n";
}

QString LineEnds::text() const
{
    QString text;
    qsizetype line = 0;
    for (QTextBlock block = m_document->begin(); block.isValid(); block = block.next())
        text += block.text() + m_ends.value(line++);
    return text;
}

void LineEnds::follow(int position, int added)
{
    const int length = m_document->characterCount() - 1;
    const int end = std::min(position + added, length);
    QTextCursor cursor(m_document);
    cursor.setPosition(std::min(position, end));
    cursor.setPosition(end, QTextCursor::KeepAnchor);
    const QString inserted = cursor.selectedText();
    const qsizetype replacedLength = m_shown.size() - length + inserted.size();

    // Qt may report more than what changed, such as all of the text for a paste at its start.
    QStringView before = QStringView(m_shown).mid(cursor.anchor(), replacedLength);
    QStringView after = inserted;
    const auto head = std::ranges::mismatch(before, after).in1 - before.begin();
    before = before.sliced(head);
    after = after.sliced(head);
    while (!before.isEmpty() && after.endsWith(before.back())) {
        before.chop(1);
        after.chop(1);
    }

    const int line = m_document->findBlock(cursor.anchor() + int(head)).blockNumber();
    m_ends.remove(line, before.count(QChar::ParagraphSeparator));
    m_ends.insert(line, after.count(QChar::ParagraphSeparator), m_usualEnd);
    m_shown.replace(cursor.anchor(), replacedLength, inserted);
}

} // namespace steward
