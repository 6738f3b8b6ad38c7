#pragma once

#include "app/gui/settings.h"
#include "core/profile/profilelibrary.h"
#include "forms/editsession.h"

namespace steward {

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
    /// `fresh` is a record that was just made, if there is one.
    void open(ParsedRdf content, const QString &path, Term fresh = {});
    void close();

    Term current() const { return m_current; }
    Term firstRecord() const;
    /// Shows a record; for one that is gone, the first record there is.
    void show(Term record);
    /// Shows a record with the cursor in its first field.
    void showNew(Term record);
    void reveal(const Finding &finding);

signals:
    /// The session is about to go; let go of it.
    void closing();
    void sessionChanged();
    void currentChanged();
    void revealRequested(const steward::Finding &finding);
    /// A new record is shown, and the cursor should go to its first field.
    void typingInvited();
    /// Forms and findings are about to lose their meaning; let go of them.
    void rulesAboutToChange();
    void rulesChanged();
    /// Something to say in passing, and something that stays until it is dismissed.
    void statusMessage(const QString &text);
    void noticeRaised(const QString &text);

private:
    Settings &m_settings;
    ProfileLibrary m_library;
    ProfilePointer m_profile;
    RuleChoice m_rules;
    std::unique_ptr<Document> m_document;
    std::unique_ptr<EditSession> m_session;
    Term m_current;
};

} // namespace steward
