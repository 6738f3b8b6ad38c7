#pragma once

#include "core/document/document.h"
#include "core/remote/services.h"
#include "core/safety/unsavedwork.h"
#include "forms/anchor.h"
#include "forms/linkcandidates.h"

#include <QUndoStack>
#include <QWidgetList>

namespace steward {

/// A document as it is being edited: the undo history, text that is still being typed, and which
/// records are too new to be scolded.
class EditSession final : public QObject
{
    Q_OBJECT

public:
    struct Step
    {
        QString text;
        /// The records to show after undoing and after redoing the step.
        Term before;
        Term after;
        /// Steps with the same number above 0 merge into one.
        quint64 typingRun = 0;
    };

    explicit EditSession(Document &document);
    ~EditSession() final;
    Q_DISABLE_COPY_MOVE(EditSession)

    Document &document() const { return m_document; }
    const Graph &graph() const { return m_document.graph(); }
    Records records() const { return m_document.records(); }
    const QUndoStack &history() const { return m_history; }
    const LinkCandidates &linkCandidates() const { return m_linkCandidates; }

    /// Asked anew for each look-up, since the steward may change them in between.
    std::function<ServiceAddresses()> serviceAddresses = [] { return ServiceAddresses(); };

    /// Every change to the document goes through here.
    void submit(const Edit &edit, const Step &step);
    /// Makes `text` the source, whether or not it parses. While it does not, submit() does nothing.
    void submitText(const QByteArray &text, const Step &step);
    /// The same, for what Document::changeToText() has made of the text already.
    void submitChange(const Change &change, const Step &step);
    /// Follows the file, which now holds `bytes`, in one step. Undoing it forgets that it does.
    void submitFile(const QList<Change> &changes, const QByteArray &bytes, const Step &step);
    void undo();
    void redo();

    void noteTyping();
    /// Makes editors hand over what is still being typed. Call it before reading the document.
    void commitTyping();
    /// What commitTyping() would hand over, found out without disturbing the typing.
    Draft draft();
    bool isTyping() const { return m_isTyping; }
    bool isModified() const { return m_isTyping || !m_history.isClean(); }
    void markSaved();
    /// No step of the history equals the file any more.
    void markUnsaved();

    /// Until the next save, what a fresh node lacks is still to do, rather than wrong.
    void markFresh(Term node) { m_fresh.insert(node); }
    bool isFresh(Term node) const { return m_fresh.contains(node); }
    bool isToDo(const Finding &finding) const;

signals:
    void commitRequested();
    void draftRequested(steward::Draft &draft);
    /// An edit is on its way, and source that is still being typed must get in before it.
    void aboutToEdit();
    /// Comes with each key.
    void typed();
    /// The history, isTyping() or isModified() has changed.
    void stateChanged();
    /// Views of findings should look again.
    void findingsChanged();
    void showRequested(steward::Term record);
    /// A form has made a record, which is now to be filled in.
    void recordCreated(steward::Term record);
    /// A field is being laid out, and the window may add buttons of its own that fill it. The
    /// anchor and the field live as long as those buttons.
    void fieldButtonsRequested(const steward::Anchor &anchor, const steward::Field &field,
                               QWidgetList &buttons);

private:
    class Command;
    class FileCommand;

    Document &m_document;
    LinkCandidates m_linkCandidates;
    QUndoStack m_history;
    QSet<Term> m_fresh;
    bool m_isTyping = false;
};

} // namespace steward
