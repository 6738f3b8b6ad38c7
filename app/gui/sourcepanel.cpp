#include "app/gui/sourcepanel.h"

#include "app/gui/background.h"
#include "app/gui/sourceedit.h"
#include "core/base/tr.h"
#include "core/document/problems.h"
#include "core/document/wording.h"
#include "core/repair/syntax/syntaxrepair.h"
#include "forms/messagelist.h"
#include "forms/widgets/parts.h"

#include <QBoxLayout>
#include <QLabel>
#include <QScopedValueRollback>
#include <QToolButton>

namespace steward {
namespace {

/// Writing more than this out after every edit would hold the form up.
constexpr qsizetype mostTriplesFollowed = 10'000;

/// A text box lays out a whole line at once, which for megabytes takes minutes.
bool hasOverlongLine(const QByteArray &text)
{
    constexpr qsizetype longestLine = 200'000;
    for (qsizetype start = 0; text.size() - start > longestLine;) {
        const qsizetype end = text.lastIndexOf('\n', start + longestLine);
        if (end < start)
            return true;
        start = end + 1;
    }
    return false;
}

} // namespace

SourcePanel::SourcePanel(Workspace &workspace)
    : m_workspace(workspace)
    , m_edit(new SourceEdit)
    , m_messages(plainLabel({}))
    , m_updateButton(linkButton(Tr::tr("Show the latest changes"), "updateSource"))
{
    m_messages->setObjectName("sourceMessages");
    m_messages->setAlignment(Qt::AlignTop);
    m_messages->setFixedHeight(4 * fontMetrics().lineSpacing());
    QVBoxLayout *layout = columnIn(this, 4);
    layout->setContentsMargins(2, 2, 6, 2);
    layout->addWidget(m_updateButton);
    m_updateButton->hide();
    layout->addWidget(m_edit, 1);
    layout->addWidget(m_messages);
    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(600));

    connect(m_updateButton, &QToolButton::clicked, this, &SourcePanel::catchUp);
    connect(&m_pause, &QTimer::timeout, this, &SourcePanel::commit);
    // Colouring the text counts as a change too, but leaves it unmodified.
    connect(m_edit, &QPlainTextEdit::textChanged, this, [this] {
        if (m_isSyncing || !m_workspace.session() || !m_edit->document()->isModified())
            return;
        m_isTyping = true;
        m_pause.start();
        m_workspace.session()->noteTyping();
    });
    connect(m_edit, &QPlainTextEdit::cursorPositionChanged, this, &SourcePanel::showLineMessages);
    connect(m_edit, &QPlainTextEdit::cursorPositionChanged, this, &SourcePanel::showRecordAtCursor,
            Qt::QueuedConnection);
    connect(&workspace, &Workspace::sessionChanged, this, [this] {
        if (EditSession *session = m_workspace.session())
            follow(*session);
    });
    connect(&workspace, &Workspace::currentChanged, this,
            [this] { showPlace({m_workspace.current()}); });
    connect(&workspace, &Workspace::revealRequested, this,
            [this](const Finding &finding) { showPlace(shownPlace(finding)); });
}

void SourcePanel::goToFault()
{
    refresh();
    if (const std::optional<Error> error = m_workspace.session()->document().source()->error)
        m_edit->goTo(error->line, error->column);
    m_edit->setFocus();
}

void SourcePanel::showEvent(QShowEvent *)
{
    refresh();
    showPlace({m_workspace.current()});
}

void SourcePanel::follow(EditSession &session)
{
    m_isTyping = false;
    {
        const QScopedValueRollback syncing(m_isSyncing, true);
        m_edit->setText({});
        m_edit->document()->setModified(false);
    }
    connect(&session, &EditSession::commitRequested, this, &SourcePanel::commit);
    connect(&session, &EditSession::aboutToEdit, this, &SourcePanel::commit);
    connect(&session, &EditSession::draftRequested, this, [this](Draft &draft) {
        if (m_isTyping)
            draft.text = m_edit->text();
    });
    connect(&session, &EditSession::findingsChanged, this, &SourcePanel::refresh);
    connect(&session.document(), &Document::changed, this,
            [this](const Edit &edit) { showPlace((edit.added + edit.removed).value(0)); });
    refresh();
}

bool SourcePanel::isBehind() const
{
    const Document &document = m_workspace.session()->document();
    return !document.isSourceWritten() && document.graph().size() > mostTriplesFollowed;
}

void SourcePanel::catchUp()
{
    m_workspace.session()->commitTyping();
    const Document &document = m_workspace.session()->document();
    if (runInBackground(Tr::tr("Writing the source…"), [&] { document.source(); })) {
        refresh();
        showPlace({m_workspace.current()});
    }
}

// Writing a large file out for a pane that nobody sees would slow every edit down.
void SourcePanel::refresh()
{
    if (!m_workspace.session() || !isVisible())
        return;
    m_updateButton->setVisible(isBehind());
    m_edit->setEnabled(!isBehind());
    if (isBehind()) {
        m_edit->setReadOnly(true);
        m_messages->setText(
            Tr::tr("This file is large, so its source is brought up to date only when you ask."));
        return;
    }
    const SourcePointer source = m_workspace.session()->document().source();
    if (!m_isSyncing && !m_isTyping) {
        const QScopedValueRollback syncing(m_isSyncing, true);
        const QByteArray text = source->text.value_or(QByteArray());
        const bool isWithheld = hasOverlongLine(text);
        m_edit->setReadOnly(isWithheld);
        m_edit->setPlaceholderText(
            isWithheld ? Tr::tr("This file has a line that is too long to show here.") : QString());
        m_edit->setText(isWithheld ? QByteArray() : text);
        m_edit->document()->setModified(false);
    }
    if (!m_edit->isReadOnly())
        showMarks(*source);
}

void SourcePanel::showMarks(const Source &source)
{
    QHash<int, SourceEdit::Mark> marks;
    const auto add = [&marks](int line, Glyph glyph, const QString &message) {
        marks[line].glyph = std::min(marks[line].glyph, glyph);
        marks[line].messages.append(message);
    };
    const EditSession &session = *m_workspace.session();
    if (source.error) {
        for (const SyntaxFault &fault : repairSyntax(source.text.value_or(QByteArray())).faults)
            add(fault.error.line, Glyph::Error, fault.error.text);
        if (!marks.contains(source.error->line))
            add(source.error->line, Glyph::Error, source.error->text);
    } else {
        for (const Finding &problem : session.document().findings().problems())
            add(source.map.lineOf(shownPlace(problem)), glyphOf(session, problem),
                messageText(session.records(), problem));
    }
    m_edit->setMarks(marks);
    showLineMessages();
}

void SourcePanel::showLineMessages()
{
    m_messages->setText(m_edit->markAt(m_edit->currentLine()).messages.join(u'\n'));
}

void SourcePanel::commit()
{
    m_pause.stop();
    EditSession *session = m_workspace.session();
    if (!std::exchange(m_isTyping, false) || !session)
        return;
    {
        const QScopedValueRollback syncing(m_isSyncing, true);
        m_edit->document()->setModified(false);
        session->submitText(m_edit->text(),
                            {Tr::tr("Edit Source"), m_workspace.current(), m_workspace.current()});
    }
    m_workspace.show(m_workspace.current());
}

void SourcePanel::showPlace(const Triple &place)
{
    if (!m_workspace.session() || !isVisible() || m_edit->hasFocus() || m_isSyncing
        || m_edit->isReadOnly())
        return;
    if (const int line = m_workspace.session()->document().source()->map.lineOf(place))
        m_edit->goTo(line);
}

void SourcePanel::showRecordAtCursor()
{
    const EditSession *session = m_workspace.session();
    if (!session || m_isTyping || !m_edit->hasFocus() || m_edit->isReadOnly())
        return;
    if (const Term subject = session->document().source()->map.subjectAt(m_edit->currentLine()))
        m_workspace.show(session->records().ownerOf(subject));
}

} // namespace steward
