#pragma once

#include "app/gui/settings.h"
#include "core/profile/profilelibrary.h"
#include "core/quality/livescores.h"
#include "core/repair/reports/foreignreport.h"
#include "forms/editsession.h"

#include <functional>

namespace steward {

struct NewRecord;

/// What one window has open: the rules, at most one document, and the record that is shown.
/// The panels and commands know this, and not each other.
class Workspace final : public QObject
{
    Q_OBJECT

public:
    explicit Workspace(Settings &settings);

    Settings &settings() const { return m_settings; }
    const ProfileLibrary &library() const { return m_library; }
    /// The rules of the open document, or those that a new one would get.
    ProfilePointer profile() const { return m_profile; }
    RuleChoice rules() const { return m_rules; }
    /// After a failure the rules are as they were.
    Result<> chooseRules(const RuleChoice &choice);

    /// Takes up lists that were imported, updated or removed.
    Result<> reloadLists();

    /// Null while no document is open.
    EditSession *session() const { return m_session.get(); }
    /// False too while the source does not parse: the records are then out of date.
    bool isEditable() const { return m_document && !m_document->hasSyntaxError(); }
    LiveScores *scores() const { return m_scores.get(); }
    /// `fresh` is a record that was just made, if there is one.
    void open(ParsedRdf content, const QString &path, Term fresh = {});
    /// Takes over a document that was checked already, with the rules that it was checked by.
    void open(std::unique_ptr<Document> document, const ProfilePointer &profile,
              const RuleChoice &choice);
    void close();

    Term current() const { return m_current; }
    /// What a command on chosen records acts on: the table's selected rows while it shows, and
    /// otherwise the current record.
    QList<Term> selection() const
    {
        return m_selection ? m_selection() : m_current ? QList{m_current} : QList<Term>();
    }
    /// The table gives one while it shows, and takes it back with an empty one.
    void setSelectionSource(std::function<QList<Term>()> source)
    {
        m_selection = std::move(source);
    }
    Term firstRecord() const;
    /// Shows a record; for one that is gone, the first record there is.
    void show(Term record);
    /// Shows a record with the cursor in its first field.
    void showNew(Term record);
    /// Adds a record in one step and shows it as new. Undoing that shows `before`.
    void submitNew(const NewRecord &made, const QString &stepText, Term before);
    void reveal(const Finding &finding);

signals:
    /// The session is about to go; let go of it.
    void closing();
    void sessionChanged();
    void currentChanged();
    /// What follows can be seen only in the form, so no other page may cover it.
    void formNeeded();
    void revealRequested(const steward::Finding &finding);
    /// A new record is shown, and the cursor should go to its first field.
    void typingInvited();
    /// Forms and findings are about to lose their meaning; let go of them.
    void rulesAboutToChange();
    void rulesChanged();
    /// A server has refused the records, for these reasons.
    void reportReceived(const steward::ForeignReport &report);
    /// Something to say in passing, and something that stays until it is dismissed.
    void statusMessage(const QString &text);
    void noticeRaised(const QString &text);

private:
    void useRules(const ProfilePointer &profile, const RuleChoice &choice);
    void startSession(std::unique_ptr<Document> document, Term fresh);

    Settings &m_settings;
    ProfileLibrary m_library;
    ProfilePointer m_profile;
    RuleChoice m_rules;
    std::unique_ptr<Document> m_document;
    std::unique_ptr<EditSession> m_session;
    std::unique_ptr<LiveScores> m_scores;
    Term m_current;
    std::function<QList<Term>()> m_selection;
};

} // namespace steward
