#include "core/profile/records.h"

#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/profile/annotations.h"
#include "core/rdf/prefixes.h"
#include "core/shacl/subclasses.h"

namespace steward {
namespace {

/// How far up from a nested node its record is sought. Chains and rings of blank nodes go on.
constexpr int longestRoute = 12;

Triple firstUseOf(const Graph &graph, Term node)
{
    const auto uses = graph.incoming(node);
    return uses.empty() ? Triple()
                        : Triple{uses.front().values.front(), uses.front().predicate, node};
}

} // namespace

Records::Records(const Graph &graph, const Profile &profile, Prefixes prefixes)
    : m_graph(graph)
    , m_profile(profile)
    , m_prefixes(std::move(prefixes))
{}

const RecordClass *Records::classOf(Term node) const
{
    if (const RecordClass *typed = classByType(node))
        return typed;
    if (m_graph.outgoing(node).empty() && !node.isBlank())
        return nullptr;
    const RecordClass *used = classByUse(node, deepestUntyped);
    return used ? used : classByTarget(node);
}

const RecordClass *Records::classByType(Term node) const
{
    const RecordClass *best = nullptr;
    const auto consider = [&](Term type) {
        const RecordClass *known = m_profile.classByIri(type);
        if (known
            && (!best || known->isA(*best) || (!best->isA(*known) && known->order < best->order)))
            best = known;
    };
    for (const Term type : m_graph.objects(node, rdf::type)) {
        if (!m_graph.object(type, rdfs::subClassOf))
            consider(type);
        else
            std::ranges::for_each(Subclasses(m_graph).ancestry(type), consider);
    }
    return best;
}

const RecordClass *Records::classByUse(Term node, int levelsLeft) const
{
    for (const Graph::Property &use : m_graph.incoming(node)) {
        const Term user = use.values.front();
        const RecordClass *userClass = classByType(user);
        // Only one untyped user is followed up, or a tangle of them would take for ever.
        if (!userClass && levelsLeft > 0)
            userClass = classByUse(user, std::exchange(levelsLeft, 0) - 1);
        const Field *field = userClass ? userClass->field(use.predicate) : nullptr;
        if (field && !field->targets.isEmpty()
            && (field->editor != Editor::Choice || node.isBlank()))
            return field->targets.first();
    }
    return nullptr;
}

const RecordClass *Records::classByTarget(Term node) const
{
    for (const RecordClass *candidate : m_profile.classes()) {
        if (candidate->iri)
            continue;
        const Targets &targets = candidate->shapes.front()->targets;
        const auto isSubject = [&](Term property) { return bool(m_graph.object(node, property)); };
        const auto isObject = [&](Term property) {
            return !m_graph.subjects(property, node).empty();
        };
        if (targets.nodes.contains(node) || std::ranges::any_of(targets.subjectsOf, isSubject)
            || std::ranges::any_of(targets.objectsOf, isObject))
            return candidate;
    }
    return nullptr;
}

const Field *Records::fieldOf(Term node, Term property) const
{
    const RecordClass *recordClass = classOf(node);
    return recordClass ? recordClass->field(property) : nullptr;
}

QString Records::kindOf(Term node) const
{
    if (const RecordClass *recordClass = classOf(node))
        return recordClass->label;
    const Term type = m_graph.object(node, rdf::type);
    return type.isIri() ? labelFromIri(type) : Tr::tr("Record");
}

QString Records::titleOf(Term node) const
{
    return titleIn(node, displayLanguage());
}

QString Records::stableTitleOf(Term node) const
{
    return titleIn(node, QStringLiteral("en"));
}

QString Records::titleIn(Term node, const QString &language) const
{
    static const QList<Term> usual{expandName("dct:title"),      expandName("foaf:name"),
                                   expandName("schema:name"),    expandName("vcard:fn"),
                                   expandName("skos:prefLabel"), rdfs::label};
    const RecordClass *recordClass = classOf(node);
    const QList<Term> own = recordClass ? recordClass->titleProperties : QList<Term>();
    QStringList parts;
    for (const Term property : own + usual) {
        if (!parts.isEmpty() && !(recordClass && recordClass->joinsTitle && own.contains(property)))
            break;
        const Term title = preferredText(m_graph.objects(node, property), language);
        if (const QString text = title.text().left(500).simplified();
            title.isLiteral() && !text.isEmpty())
            parts.append(text);
    }
    return parts.join(u' ');
}

QString Records::nameOf(Term node) const
{
    if (QString title = titleOf(node); !title.isEmpty())
        return title;
    const bool isTelling =
        !node.isBlank() && !node.utf8().empty() && !node.utf8().starts_with("urn:uuid:");
    return isTelling ? node.text() : Tr::tr("Untitled");
}

bool Records::isRecord(Term node) const
{
    if (!node.isNode() || m_graph.outgoing(node).empty())
        return false;
    if (node.isIri() || m_graph.referenceCount(node) != 1)
        return true;
    if (const RecordClass *recordClass = classOf(node);
        recordClass && recordClass->role == Role::Main)
        return true;
    // A ring of blank nodes has no record above it, so each of them counts as one.
    Term above = node;
    for (int step = 0; step < longestRoute && above.isBlank(); ++step) {
        above = firstUseOf(m_graph, above).subject;
        if (above == node)
            return true;
    }
    return false;
}

QList<Triple> Records::routeTo(Term node) const
{
    QList<Triple> route;
    while (route.size() < longestRoute && !isRecord(node) && !m_graph.incoming(node).empty()) {
        route.prepend(firstUseOf(m_graph, node));
        node = route.first().subject;
    }
    return route;
}

Term Records::ownerOf(Term node) const
{
    const QList<Triple> route = routeTo(node);
    return route.isEmpty() ? node : route.first().subject;
}

bool Records::isListedConcept(Term node) const
{
    return node.isIri()
           && std::ranges::any_of(m_graph.incoming(node), [&](const Graph::Property &use) {
                  const Field *field = fieldOf(use.values.front(), use.predicate);
                  return field
                         && (field->conceptOf(node)
                             || std::ranges::any_of(field->vocabularies, [&](const auto &list) {
                                    return list->tolerates(node);
                                }));
              });
}

qsizetype Records::userCount(Term node) const
{
    QSet<Term> users;
    for (const Triple &use : m_graph.triplesTo(node))
        users.insert(ownerOf(use.subject));
    return users.size();
}

QList<Term> Records::candidatesFor(const Field &field) const
{
    QList<Term> candidates = m_graph.subjects();
    candidates.removeIf([&](Term node) {
        if (field.targets.isEmpty()) {
            return field.requiredClass ? !m_graph.contains({node, rdf::type, field.requiredClass})
                                       : !node.isIri();
        }
        const RecordClass *own = classOf(node);
        return !own || std::ranges::none_of(field.targets, [&](const RecordClass *target) {
            return own->isA(*target);
        });
    });
    return candidates;
}

WritingOrder Records::writingOrder() const
{
    const Records records = *this;
    return {
        [records](Term subject) {
            const qsizetype rank = records.m_profile.classes().indexOf(records.classOf(subject));
            return rank < 0 ? INT_MAX : int(rank);
        },
        [records](Term subject, Term property) {
            const RecordClass *recordClass = records.classOf(subject);
            const Field *field = recordClass ? recordClass->field(property) : nullptr;
            return field ? int(field - recordClass->fields.data()) : INT_MAX;
        },
    };
}

} // namespace steward
