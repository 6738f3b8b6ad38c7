#include "app/gui/sourceedit.h"

#include "app/gui/lineends.h"
#include "app/gui/turtlehighlighter.h"
#include "core/base/tr.h"
#include "forms/widgets/parts.h"

#include <QFontDatabase>
#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QTextBlock>
#include <QToolTip>

namespace steward {
namespace {

constexpr int markSize = 14;

} // namespace

SourceEdit::SourceEdit()
    : m_lineEnds(new LineEnds(document()))
    , m_margin(new QWidget(this))
    , m_highlighter(new TurtleHighlighter(document()))
{
    setObjectName("source");
    setAccessibleName(Tr::tr("Source text"));
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setLineWrapMode(NoWrap);
    setTabChangesFocus(true);
    setUndoRedoEnabled(false);
    m_margin->installEventFilter(this);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &SourceEdit::fitMargin);
    connect(this, &QPlainTextEdit::updateRequest, m_margin, qOverload<>(&QWidget::update));
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, &SourceEdit::tintCurrentLine);
}

void SourceEdit::tintCurrentLine()
{
    QTextEdit::ExtraSelection line{textCursor()};
    line.cursor.clearSelection();
    line.format.setBackground(tintOf(Tone::Accent, 0.1F));
    line.format.setProperty(QTextFormat::FullWidthSelection, true);
    setExtraSelections({line});
}

void SourceEdit::changeEvent(QEvent *event)
{
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        const QSignalBlocker notTyping(this);
        m_highlighter->rehighlight();
        tintCurrentLine();
    }
}

void SourceEdit::setMarks(const QHash<int, Mark> &marks)
{
    m_marks = marks;
    m_margin->update();
}

void SourceEdit::setText(const QByteArray &text)
{
    if (text == this->text())
        return;
    const int position = textCursor().position();
    const int scrolled = verticalScrollBar()->value();
    const QString decoded = QString::fromUtf8(text);
    setPlainText(decoded);
    m_lineEnds->remember(decoded);
    QTextCursor cursor = textCursor();
    cursor.setPosition(std::min(position, document()->characterCount() - 1));
    setTextCursor(cursor);
    verticalScrollBar()->setValue(scrolled);
}

QByteArray SourceEdit::text() const
{
    return m_lineEnds->text().toUtf8();
}

void SourceEdit::goTo(int line, int column)
{
    const QTextBlock block = document()->findBlockByNumber(std::clamp(line, 1, blockCount()) - 1);
    QTextCursor cursor(block);
    cursor.setPosition(block.position() + std::clamp(column, 1, block.length()) - 1);
    setTextCursor(cursor);
    centerCursor();
}

bool SourceEdit::event(QEvent *event)
{
    return offersUndoKey(event) || QPlainTextEdit::event(event);
}

bool SourceEdit::eventFilter(QObject *watched, QEvent *event)
{
    if (watched == m_margin && event->type() == QEvent::Paint) {
        paintMargin();
    } else if (watched == m_margin && event->type() == QEvent::ToolTip) {
        const auto *help = static_cast<QHelpEvent *>(event);
        const int line = cursorForPosition({0, help->y()}).blockNumber() + 1;
        QToolTip::showText(help->globalPos(), plainToolTip(markAt(line).messages.join(u'\n')));
        return true;
    }
    return QPlainTextEdit::eventFilter(watched, event);
}

void SourceEdit::keyPressEvent(QKeyEvent *event)
{
    // Qt would insert U+2028, which looks like a line end and is none in Turtle.
    if (event->matches(QKeySequence::InsertLineSeparator) && !isReadOnly())
        insertPlainText(QStringLiteral("\n"));
    else
        QPlainTextEdit::keyPressEvent(event);
}

void SourceEdit::resizeEvent(QResizeEvent *event)
{
    QPlainTextEdit::resizeEvent(event);
    fitMargin();
}

void SourceEdit::fitMargin()
{
    const int width =
        markSize + 10 + fontMetrics().horizontalAdvance(QString::number(blockCount()));
    setViewportMargins(width, 0, 0, 0);
    m_margin->setGeometry(QRect(contentsRect().topLeft(), QSize(width, viewport()->height())));
}

void SourceEdit::paintMargin()
{
    QPainter painter(m_margin);
    painter.fillRect(m_margin->rect(), tintOf(Tone::Plain, 0.05F));
    painter.setPen(colourOf(Tone::Muted));
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const QRect row = blockBoundingGeometry(block).translated(contentOffset()).toRect();
        if (row.top() > m_margin->height())
            break;
        const int line = block.blockNumber() + 1;
        painter.drawText(0, row.top(), m_margin->width() - 4, row.height(), Qt::AlignRight,
                         QString::number(line));
        if (m_marks.contains(line))
            iconOf(m_marks[line].glyph).paint(&painter, 2, row.top(), markSize, markSize);
    }
}

} // namespace steward
