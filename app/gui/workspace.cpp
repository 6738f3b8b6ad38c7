#include "app/gui/workspace.h"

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
    if (m_session)
        m_session->commitTyping();
    emit rulesAboutToChange();
    m_profile = *profile;
    m_rules = {m_profile->id(), choice.shapesFiles};
    if (m_document)
        m_document->setProfile(m_profile);
    emit rulesChanged();
    emit currentChanged();
    return {};
}

Result<> Workspace::reloadLists()
{
    m_library = ProfileLibrary(VocabularyLibrary(m_settings.vocabularyFolder()));
    return chooseRules(rules());
}

void Workspace::open(ParsedRdf content, const QString &path, Term fresh)
{
    close();
    m_document = std::make_unique<Document>(m_profile, std::move(content), path);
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
    show(record);
    emit typingInvited();
}

void Workspace::reveal(const Finding &finding)
{
    if (m_document->graph().mentions(finding.focus)) {
        show(m_document->records().ownerOf(finding.focus));
        emit revealRequested(finding);
    }
}

Term Workspace::firstRecord() const
{
    const RecordTree tree(m_document->records());
    int index = RecordTree::root;
    while (!tree.item(index).record && !tree.item(index).children.isEmpty())
        index = tree.item(index).children.first();
    return tree.item(index).record;
}

} // namespace steward
