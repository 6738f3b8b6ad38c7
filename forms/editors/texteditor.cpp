#include "forms/editors/texteditor.h"

#include "core/profile/typedtext.h"
#include "core/rdf/namespaces.h"
#include "forms/editors/languagebox.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScopedValueRollback>

namespace steward {
namespace {

void showLanguage(LanguageBox *box, const Field &field, Term value)
{
    if (value)
        box->setTag(value.language());
    // Once shown it stays, so that a language that was removed can be put back.
    if (field.isTagged || value.hasLanguage())
        box->show();
}

/// The same text, to the last space, in another language.
Term retagged(Term value, const QString &tag)
{
    return value ? Term::tagged(value.text(), tag) : Term();
}

} // namespace

TextEditor::TextEditor(const Field &field, const QString &newTag)
    : LineEditor(field)
    , m_language(new LanguageBox(field))
{
    m_language->setTag(newTag);
    row()->addWidget(m_language);
    m_language->hide();
    connect(m_language, &QComboBox::activated, this, [this] {
        commit();
        if (value().language() != m_language->tag())
            choose(retagged(value(), m_language->tag()));
    });
}

void TextEditor::display(Term value)
{
    showLanguage(m_language, field(), value);
    LineEditor::display(value);
}

Reading TextEditor::read(const QString &text) const
{
    return readTypedText(field(), text, m_language->tag());
}

bool TextEditor::hasOtherChanges() const
{
    return m_language->tag() != displayedValue().language();
}

LongTextEditor::LongTextEditor(const Field &field, const QString &newTag)
    : ValueEditor(field)
    , m_text(new QPlainTextEdit)
    , m_language(new LanguageBox(field))
{
    m_text->setTabChangesFocus(true);
    m_text->setUndoRedoEnabled(false);
    m_text->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff); // The text wraps.
    m_text->setPlaceholderText(examplePlaceholder(field));
    m_text->document()->setDocumentMargin(2);
    m_language->setTag(newTag);
    QHBoxLayout *layout = rowIn(this, 6);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_language, 0, Qt::AlignTop);
    m_language->hide();
    setInput(m_text);

    connect(m_text, &QPlainTextEdit::textChanged, this, [this] {
        fitHeight();
        if (!m_isDisplaying)
            noteTyping();
    });
    connect(m_language, &QComboBox::activated, this, [this] {
        commit();
        if (value().language() != m_language->tag())
            choose(retagged(value(), m_language->tag()));
    });
    fitHeight();
}

void LongTextEditor::display(Term value)
{
    const QScopedValueRollback displaying(m_isDisplaying, true);
    showLanguage(m_language, field(), value);
    if (text() != value.text())
        m_text->setPlainText(value.text());
    m_displayed = value;
    m_displayedText = text();
}

Term LongTextEditor::typedValue()
{
    if (text() == m_displayedText && m_language->tag() == m_displayed.language() && !hasError())
        return m_displayed;
    QString typed = text();
    if (m_displayed.utf8().find("\r\n") != std::string_view::npos)
        typed.replace(u'\n', QLatin1String("\r\n"));
    const Term datatype = m_displayed.datatype();
    const bool hasOwnDatatype = datatype && datatype != xsd::string && !m_displayed.hasLanguage()
                                && field().datatypes.isEmpty();
    if (hasOwnDatatype && m_language->tag().isEmpty() && !typed.trimmed().isEmpty())
        return Term::literal(typed, datatype);
    return readTypedText(field(), typed, m_language->tag()).value;
}

QString LongTextEditor::text() const
{
    // toPlainText() would turn no-break spaces into plain ones.
    return m_text->document()
        ->toRawText()
        .replace(QChar::ParagraphSeparator, u'\n')
        .replace(QChar::LineSeparator, u'\n');
}

void LongTextEditor::resizeEvent(QResizeEvent *)
{
    fitHeight();
}

void LongTextEditor::fitHeight()
{
    const QFontMetrics metrics = m_text->fontMetrics();
    const int wrapped =
        metrics.boundingRect(0, 0, m_text->width() - 12, 0, Qt::TextWordWrap, text().left(3000))
            .height();
    const int lines = std::clamp(qRound(double(wrapped) / metrics.lineSpacing()), 3, 14);
    m_text->setFixedHeight(lines * (metrics.lineSpacing() + 1) + 12);
}

} // namespace steward
