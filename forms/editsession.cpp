#include "forms/editsession.h"

#include <algorithm>

namespace steward {

/// Typing, a fix and a deletion are all this one command.
class EditSession::Command : public QUndoCommand
{
public:
    Command(Document &edited, Change change, Step what)
        : QUndoCommand(what.text)
        , step(std::move(what))
        , m_document(edited)
        , m_next(std::move(change))
    {}

    void redo() override { m_next = m_document.apply(m_next); }
    void undo() override { m_next = m_document.apply(m_next); }

    int id() const final { return step.typingRun == 0 ? -1 : 1; }
    bool mergeWith(const QUndoCommand *other) final
    {
        const auto *later = static_cast<const Command *>(other);
        if (later->step.typingRun != step.typingRun)
            return false;
        m_next.edit = later->m_next.edit.followedBy(m_next.edit);
        // Typing that ends where it began is no step, and leaves the text as it was.
        setObsolete(m_next.edit.isEmpty());
        if (isObsolete())
            undo();
        return true;
    }

    const Step step;

protected:
    Document &document() const { return m_document; }

private:
    Document &m_document;
    Change m_next; ///< What undoes the step while it is done, and redoes it while it is undone.
};

/// A reload or a merge. Once it is undone the document lacks the outside change again, and the
/// next save must ask before it overwrites that.
class EditSession::FileCommand final : public Command
{
public:
    FileCommand(Document &edited, QList<Change> changes, const QByteArray &bytes, Step what)
        : Command(edited, {}, std::move(what))
        , m_changes(std::move(changes))
        , m_path(edited.path())
        , m_otherFile(bytes)
    {}

    void redo() final { turn(); }
    void undo() final { turn(); }

private:
    void turn()
    {
        if (document().path() == m_path)
            document().setKnownFile(std::exchange(m_otherFile, document().knownFile()));
        for (Change &change : m_changes)
            change = document().apply(change);
        std::ranges::reverse(m_changes);
    }

    QList<Change> m_changes;
    QString m_path;
    std::optional<QByteArray> m_otherFile;
};

EditSession::EditSession(Document &document)
    : m_document(document)
    , m_linkCandidates(document)
{
    connect(&m_history, &QUndoStack::indexChanged, this, &EditSession::stateChanged);
    connect(&document, &Document::changed, this, &EditSession::findingsChanged);
    connect(&document, &Document::profileChanged, this, &EditSession::findingsChanged);
}

EditSession::~EditSession()
{
    // The history signals once more while it is destroyed.
    m_history.disconnect(this);
}

void EditSession::submit(const Edit &edit, const Step &step)
{
    emit aboutToEdit();
    // Pushing a step that changes nothing would still throw away what could be redone.
    const auto isThere = [this](const Triple &triple) { return graph().contains(triple); };
    const bool isRestated = edit.removed == edit.added;
    if (!isRestated && !m_document.hasSyntaxError()
        && (std::ranges::any_of(edit.removed, isThere)
            || !std::ranges::all_of(edit.added, isThere))) {
        m_isTyping = false;
        m_history.push(new Command(m_document, {edit}, step));
    }
}

void EditSession::submitText(const QByteArray &text, const Step &step)
{
    m_isTyping = false;
    if (m_document.source()->text != text)
        submitChange(m_document.changeToText(text), step);
}

void EditSession::submitChange(const Change &change, const Step &step)
{
    m_history.push(new Command(m_document, change, step));
}

void EditSession::submitFile(const QList<Change> &changes, const QByteArray &bytes,
                             const Step &step)
{
    m_history.push(new FileCommand(m_document, changes, bytes, step));
}

void EditSession::undo()
{
    commitTyping();
    if (const auto *command =
            static_cast<const Command *>(m_history.command(m_history.index() - 1))) {
        const Term record = command->step.before;
        m_history.undo();
        emit showRequested(record);
    }
}

void EditSession::redo()
{
    commitTyping();
    if (const auto *command = static_cast<const Command *>(m_history.command(m_history.index()))) {
        const Term record = command->step.after;
        m_history.redo();
        emit showRequested(record);
    }
}

void EditSession::noteTyping()
{
    if (!std::exchange(m_isTyping, true))
        emit stateChanged();
    emit typed();
}

Draft EditSession::draft()
{
    Draft pending;
    emit draftRequested(pending);
    return pending;
}

void EditSession::commitTyping()
{
    emit commitRequested();
    if (std::exchange(m_isTyping, false))
        emit stateChanged();
}

void EditSession::markSaved()
{
    m_history.setClean();
    m_fresh.clear();
    emit stateChanged();
    emit findingsChanged();
}

void EditSession::markUnsaved()
{
    m_history.resetClean();
    emit stateChanged();
}

bool EditSession::isToDo(const Finding &finding) const
{
    return finding.is(Component::MinCount) && m_fresh.contains(finding.focus);
}

} // namespace steward
