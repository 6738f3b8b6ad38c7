#include "forms/table/celleditor.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "forms/fieldview.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QScrollArea>
#include <QToolButton>

namespace steward {

CellEditor::CellEditor(EditSession &session, Term record, const Field &field, const QRect &cell,
                       QWidget *parent)
    : QFrame(parent)
    , m_anchor{record, session.records().classOf(record)}
    , m_cell(cell)
    , m_scroll(new QScrollArea)
    , m_view(FieldView::create(session, m_anchor, field))
{
    setObjectName("cellEditor");
    setFrameStyle(int(QFrame::Box) | int(QFrame::Plain));
    setAutoFillBackground(true);
    setAttribute(Qt::WA_NoMousePropagation);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setWidgetResizable(true);
    m_scroll->setWidget(m_view);
    QToolButton *done = linkButton(Tr::tr("Done"), "cellDone");
    connect(done, &QToolButton::clicked, this, &CellEditor::finished);
    auto *heading = new QHBoxLayout;
    heading->addWidget(plainLabel(shortened(session.records().nameOf(record)), Tone::Muted), 1);
    heading->addWidget(done);
    QVBoxLayout *column = columnIn(this, 2);
    column->setContentsMargins(8, 4, 8, 6);
    column->addLayout(heading);
    column->addWidget(m_scroll, 1);

    m_view->installEventFilter(this);
    parent->installEventFilter(this);
    show();
    place();
    m_view->focusValue();
}

/// As tall as the field needs, and within the table.
void CellEditor::place()
{
    const QSize room = parentWidget()->size();
    const int wide = std::min(room.width(), fontMetrics().averageCharWidth() * 105);
    const int needed = m_view->hasHeightForWidth() ? m_view->heightForWidth(wide - 20)
                                                   : m_view->sizeHint().height();
    const int tall = std::min(room.height(), needed + 3 * fontMetrics().height());
    setGeometry(std::clamp(m_cell.left(), 0, room.width() - wide),
                std::clamp(m_cell.top(), 0, room.height() - tall), wide, tall);
}

bool CellEditor::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == (watched == m_view ? QEvent::LayoutRequest : QEvent::Resize))
        place();
    return false;
}

// These are the keys that the field had no use for; the table beneath must not get them.
void CellEditor::keyPressEvent(QKeyEvent *event)
{
    if (QList<int>{Qt::Key_Escape, Qt::Key_Return, Qt::Key_Enter}.contains(event->key()))
        emit finished();
}

bool CellEditor::focusNextPrevChild(bool next)
{
    const QWidgetList stops = tabStopsIn(this);
    if (!stops.isEmpty() && (next ? stops.last() : stops.first())->hasFocus()) {
        emit finished();
        return true;
    }
    chainTabOrder(this);
    return stepAlong(stops, next) || QFrame::focusNextPrevChild(next);
}

} // namespace steward
