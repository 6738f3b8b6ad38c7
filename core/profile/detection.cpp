#include "core/profile/detection.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/prefixes.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QResource>
#include <QSet>

namespace steward {
namespace {

class UsedTerms
{
public:
    explicit UsedTerms(const Graph &graph)
    {
        const auto note = [this](Term iri) {
            if (iri.isIri() && !m_all.contains(iri)) {
                m_all.insert(iri);
                m_inOrder.append(iri);
            }
        };
        for (const Term subject : graph.subjects()) {
            for (const Graph::Property &property : graph.outgoing(subject)) {
                note(property.predicate);
                std::ranges::for_each(property.values, note);
            }
        }
    }

    /// A sign is a prefixed name, or `~` and a part of an IRI.
    Term find(const QString &sign) const
    {
        if (!sign.startsWith(u'~'))
            return m_all.contains(expandName(sign)) ? expandName(sign) : Term();
        const std::string part = sign.mid(1).toStdString();
        const auto found = std::ranges::find_if(
            m_inOrder, [&](Term iri) { return iri.utf8().find(part) != std::string_view::npos; });
        return found == m_inOrder.end() ? Term() : *found;
    }

    Term findAny(const QJsonValue &signs) const
    {
        for (const QString &sign : signs.toVariant().toStringList()) {
            if (const Term found = find(sign))
                return found;
        }
        return {};
    }

private:
    QSet<Term> m_all;
    QList<Term> m_inOrder;
};

} // namespace

Detection detectProfile(const Graph &graph)
{
    static const QJsonArray rules =
        QJsonDocument::fromJson(QResource(":/profiles/detection.json").uncompressedData())[u"rules"]
            .toArray();
    const UsedTerms used(graph);
    for (const QJsonValue rule : rules) {
        const Term evidence = used.findAny(rule[u"any"]);
        const auto isUsed = [&](const QString &sign) { return bool(used.find(sign)); };
        if (evidence && !used.findAny(rule[u"none"])
            && std::ranges::all_of(rule[u"all"].toVariant().toStringList(), isUsed))
            return {rule[u"profile"].toString(), compactName(evidence)};
    }
    return {};
}

QString detectionText(const Detection &detection, const QString &profileLabel)
{
    if (detection.profileId.isEmpty())
        return Tr::tr("Nothing in this file points to a profile, so it is checked against %1.")
            .arg(profileLabel);
    return Tr::tr("This file looks like %1 (it uses %2), so it is checked against that.")
        .arg(profileLabel, shortened(detection.evidence, 80));
}

} // namespace steward
