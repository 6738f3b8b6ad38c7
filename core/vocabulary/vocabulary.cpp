#include "core/vocabulary/vocabulary.h"

#include "core/base/language.h"
#include "core/vocabulary/concepttable.h"
#include "core/vocabulary/nameindex.h"
#include "core/vocabulary/vocabularyindex.h"

#include <algorithm>

namespace steward {

QString Concept::label() const
{
    if (!dutch.isEmpty() && displayLanguage() == u"nl")
        return dutch;
    return english.isEmpty() ? code : english;
}

Vocabulary::Vocabulary(QString id, QString label, QList<Concept> concepts, IriRules rules)
    : m_id(std::move(id))
    , m_label(std::move(label))
    , m_table(std::make_unique<ConceptTable>(std::move(concepts)))
    , m_rules(std::move(rules))
{}

Vocabulary::Vocabulary(const VocabularyDescription &description, QByteArray table)
    : m_id(description.id)
    , m_label(description.label())
    , m_table(std::make_unique<ConceptTable>(std::move(table), description.namespaceIri))
    , m_rules(description.rules)
{}

Vocabulary::~Vocabulary() = default;

QString Vocabulary::id() const
{
    return m_id;
}

QString Vocabulary::label() const
{
    return m_label;
}

const QList<Concept> &Vocabulary::concepts() const
{
    return m_table->all();
}

bool Vocabulary::isHierarchy() const
{
    return std::ranges::any_of(concepts(),
                               [](const Concept &choice) { return bool(choice.broader); });
}

const Concept *Vocabulary::find(Term iri) const
{
    if (const Concept *listed = m_table->find(iri))
        return listed;
    if (!iri.isIri() || m_rules.spellings.isEmpty())
        return nullptr;
    const QMutexLocker lock(&m_respellingMutex);
    Term &respelled = m_respellings[iri];
    if (!respelled)
        respelled = Term::iri(m_rules.respelled(iri.text()));
    return m_table->find(respelled);
}

bool Vocabulary::tolerates(Term iri) const
{
    return iri.isIri() && m_rules.tolerates(iri.text());
}

QList<const Concept *> Vocabulary::named(const QString &text) const
{
    if (!text.contains(u"://"))
        return names().named(text);
    const QString iri = text.trimmed();
    if (const Concept *listed = find(Term::iri(iri)))
        return {listed};
    const QString code = m_rules.equivalentCode(iri);
    return names().named(code.isEmpty() ? text : code);
}

QList<const Concept *> Vocabulary::search(const QString &text) const
{
    if (!text.contains(u"://"))
        return names().search(text);
    QList<const Concept *> found = named(text);
    found.removeIf([](const Concept *choice) { return choice->deprecated; });
    return found;
}

const NameIndex &Vocabulary::names() const
{
    std::call_once(m_namesMade, [this] { m_names = std::make_unique<NameIndex>(concepts()); });
    return *m_names;
}

} // namespace steward
