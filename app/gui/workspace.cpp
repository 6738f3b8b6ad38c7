#include "app/gui/workspace.h"

#include "app/gui/background.h"
#include "core/base/tr.h"
#include "core/document/recordedits.h"
#include "core/document/recordtree.h"

namespace steward {

Workspace::Workspace(Settings &settings)
    : m_settings(settings)
    , m_library(VocabularyLibrary(settings.vocabularyFolder()))
    , m_profile(m_library.builtIn({}))
    , m_rules{m_profile->id()}
{}

Result<> Workspace::chooseRules(const RuleChoice &choice)
{
    const Result<ProfilePointer> profile = m_library.load(choice);
    if (!profile)
        return profile.error();
    useRules(*profile, choice);
    return {};
}

void Workspace::useRules(const ProfilePointer &profile, const RuleChoice &choice)
{
    if (m_session)
        m_session->commitTyping();
    emit rulesAboutToChange();
    m_profile = profile;
    m_rules = {m_profile->id(), choice.shapesFiles};
    if (m_document)
        m_document->setProfile(m_profile);
    emit rulesChanged();
    emit currentChanged();
}

Result<> Workspace::reloadLists()
{
    m_library = ProfileLibrary(VocabularyLibrary(m_settings.vocabularyFolder()));
    return chooseRules(rules());
}

void Workspace::open(ParsedRdf content, const QString &path, Term fresh)
{
    close();
    startSession(std::make_unique<Document>(m_profile, std::move(content), path), fresh);
}

void Workspace::open(std::unique_ptr<Document> document, const ProfilePointer &profile,
                     const RuleChoice &choice)
{
    close();
    useRules(profile, choice);
    startSession(std::move(document), {});
}

void Workspace::startSession(std::unique_ptr<Document> document, Term fresh)
{
    m_document = std::move(document);
    m_document->setCheckRunner([](const std::function<void()> &check) {
        std::ignore = runInBackground(Tr::tr("Checking the records…"), check, Cancelling::Refused);
    });
    m_scores = std::make_unique<LiveScores>(*m_document, m_library);
    m_session = std::make_unique<EditSession>(*m_document);
    connect(m_session.get(), &EditSession::showRequested, this, &Workspace::show);
    connect(m_session.get(), &EditSession::recordCreated, this, &Workspace::showNew);
    m_session->serviceAddresses = [this] { return m_settings.serviceAddresses(); };
    m_session->markFresh(fresh);
    emit sessionChanged();
    if (fresh)
        showNew(fresh);
    else
        show({});
}

void Workspace::close()
{
    if (!m_session)
        return;
    emit closing();
    m_session.reset();
    m_scores.reset();
    m_document.reset();
    m_current = {};
    emit sessionChanged();
    emit currentChanged();
}

void Workspace::show(Term record)
{
    m_session->commitTyping();
    const Term shown = m_document->graph().outgoing(record).empty() ? firstRecord() : record;
    if (std::exchange(m_current, shown) != shown || !shown)
        emit currentChanged();
}

void Workspace::showNew(Term record)
{
    emit formNeeded();
    show(record);
    emit typingInvited();
}

void Workspace::submitNew(const NewRecord &made, const QString &stepText, Term before)
{
    m_session->markFresh(made.node);
    m_session->submit(made.edit, {stepText, before, made.node});
    showNew(made.node);
}

void Workspace::reveal(const Finding &finding)
{
    if (m_document->graph().mentions(finding.focus)) {
        emit formNeeded();
        show(m_document->records().ownerOf(finding.focus));
        emit revealRequested(finding);
    }
}

Term Workspace::firstRecord() const
{
    return RecordTree::firstRecordOf(m_document->records());
}

} // namespace steward
