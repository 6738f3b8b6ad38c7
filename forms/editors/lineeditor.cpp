#include "forms/editors/lineeditor.h"

#include "core/base/tr.h"
#include "core/profile/typedtext.h"
#include "forms/widgets/links.h"
#include "forms/widgets/parts.h"

#include <QAction>
#include <QBoxLayout>
#include <QLineEdit>

namespace steward {

LineEditor::LineEditor(const Field &field)
    : ValueEditor(field)
    , m_line(new QLineEdit)
    , m_row(new QHBoxLayout)
{
    m_line->setMaxLength(INT_MAX); // By default Qt cuts text off at 32,767 characters.
    m_line->setPlaceholderText(examplePlaceholder(field));
    m_line->setTextMargins(2, 1, 0, 1);
    m_row->setSpacing(6);
    m_row->addWidget(m_line, 1);
    columnIn(this, 4)->addLayout(m_row);
    setInput(m_line);
    if (field.editor == Editor::Url) {
        m_openAction = addLineAction(Glyph::Right, Tr::tr("Open this address"), "openLink");
        m_openAction->setVisible(false);
        m_openAction->setShortcut(Qt::CTRL | Qt::Key_Return);
        m_openAction->setShortcutContext(Qt::WidgetShortcut);
        connect(m_openAction, &QAction::triggered, this, [this] { openLink(m_displayed.text()); });
    }

    connect(m_line, &QLineEdit::textEdited, this, [this] {
        m_wasFlagged = m_wasFlagged.value_or(hasError());
        onTextEdited();
    });
    connect(m_line, &QLineEdit::returnPressed, this, [this] {
        // On a flagged value, Enter reads the same text anew, which mends how it is stored.
        if (isFlagged() && !m_wasFlagged) {
            m_wasFlagged = true;
            noteTyping();
        }
        commit();
    });
}

bool LineEditor::canShow(Term value) const
{
    return !value.isBlank() && value.utf8().find_first_of("\r\n") == std::string_view::npos;
}

QAction *LineEditor::addLineAction(Glyph glyph, const QString &purpose, const QString &objectName)
{
    QAction *action = m_line->addAction(iconOf(glyph), QLineEdit::TrailingPosition);
    action->setText(purpose);
    action->setObjectName(objectName);
    return action;
}

void LineEditor::display(Term value)
{
    m_displayed = value;
    m_displayedText = textOf(value);
    m_wasFlagged.reset();
    m_line->setText(m_displayedText);
    m_line->setCursorPosition(0);
    if (m_openAction)
        m_openAction->setVisible(isOpenable(value.text()));
    m_line->setToolTip(m_displayedText == value.text() ? QString() : plainToolTip(value.text()));
}

Term LineEditor::typedValue()
{
    // A letter typed and deleted again leaves a sound value exactly as it was.
    if (m_line->text() == m_displayedText && !m_wasFlagged.value_or(false) && !hasOtherChanges())
        return m_displayed;
    return read(m_line->text()).value;
}

QString LineEditor::textOf(Term value) const
{
    return displayText(field(), value);
}

Reading LineEditor::read(const QString &text) const
{
    return readTypedText(field(), text);
}

void LineEditor::onTextEdited()
{
    noteTyping();
}

QString examplePlaceholder(const Field &field)
{
    return field.example.isEmpty() ? QString() : Tr::tr("For example: %1").arg(field.example);
}

} // namespace steward
