#include "core/rdf/blankmatching.h"

#include "core/rdf/blankcontents.h"

#include <algorithm>

namespace steward {
namespace {

QList<Term> blanksAmong(Graph::Terms terms)
{
    QList<Term> blanks = toList(terms);
    blanks.removeIf([](Term term) { return !term.isBlank(); });
    return blanks;
}

QList<Term> unreferencedBlanks(const Graph &graph)
{
    QList<Term> blanks = graph.subjects();
    blanks.removeIf([&](Term term) { return !term.isBlank() || !graph.incoming(term).empty(); });
    return blanks;
}

/// Walks both graphs from their named nodes, and pairs the blank values of each property.
/// Any one-to-one match keeps the graph the same; a good one keeps the change small.
class BlankMatcher
{
public:
    BlankMatcher(const Graph &later, const Graph &earlier, BlankLikeness likeness)
        : m_later(later)
        , m_earlier(earlier)
        , m_laterContents(later)
        , m_earlierContents(earlier)
        , m_likeness(likeness)
        , m_pending(later.subjects())
    {
        m_pending.removeIf([](Term term) { return term.isBlank(); });
    }

    QHash<Term, Term> match()
    {
        pairUp(unreferencedBlanks(m_later), unreferencedBlanks(m_earlier));
        descend();
        // No named node need lead to a ring.
        pairEqual(m_laterContents.entangled(), m_earlierContents.entangled());
        descend();
        return m_matches;
    }

private:
    /// A value that more nodes than this have says nothing about which is which.
    static constexpr qsizetype mostHolders = 32;

    void descend()
    {
        while (!m_pending.isEmpty()) {
            const Term node = m_pending.takeFirst();
            const Term twin = m_matches.value(node, node);
            for (const Graph::Property &property : m_later.outgoing(node)) {
                if (std::ranges::any_of(property.values, &Term::isBlank))
                    pairUp(blanksAmong(m_later.objects(node, property.predicate)),
                           blanksAmong(m_earlier.objects(twin, property.predicate)));
            }
        }
    }

    void pairUp(QList<Term> fresh, QList<Term> known)
    {
        const auto areLeft = [&] {
            fresh.removeIf([this](Term node) { return m_matches.contains(node); });
            known.removeIf([this](Term node) { return m_taken.contains(node); });
            return !fresh.isEmpty() && !known.isEmpty();
        };
        pairEqual(fresh, known);
        if (areLeft())
            pairAlike(fresh, known);
        if (m_likeness == BlankLikeness::ContentOrPlace && areLeft()) {
            for (qsizetype index = 0; index < std::min(fresh.size(), known.size()); ++index)
                pair(fresh[index], known[index]);
        }
    }

    void pairEqual(const QList<Term> &fresh, const QList<Term> &known)
    {
        QHash<size_t, QList<Term>> byDigest;
        for (const Term node : known) {
            if (!m_taken.contains(node))
                byDigest[m_earlierContents.digestOf(node)].append(node);
        }
        for (const Term node : fresh) {
            QList<Term> &equals = byDigest[m_laterContents.digestOf(node)];
            if (!equals.isEmpty() && !m_matches.contains(node))
                pair(node, equals.takeFirst());
        }
    }

    /// Pairs nodes that are each other's one best match, and keep at least half of what was said.
    void pairAlike(const QList<Term> &fresh, const QList<Term> &known)
    {
        struct Best
        {
            Term node;
            qsizetype shared = 0;

            void consider(Term other, qsizetype count)
            {
                if (count >= shared)
                    *this = {count > shared ? other : Term(), count};
            }
        };
        QHash<size_t, QList<Term>> holders;
        for (const Term node : known) {
            for (const size_t trait : m_earlierContents.traitsOf(node))
                holders[trait].append(node);
        }
        holders.removeIf([](const auto &entry) { return entry.value().size() > mostHolders; });
        QHash<Term, Best> best;
        for (const Term node : fresh) {
            QHash<Term, qsizetype> shared;
            for (const size_t trait : m_laterContents.traitsOf(node)) {
                for (const Term holder : holders.value(trait))
                    ++shared[holder];
            }
            for (const auto [holder, count] : shared.asKeyValueRange()) {
                best[node].consider(holder, count);
                best[holder].consider(node, count);
            }
        }
        for (const Term node : fresh) {
            const Best twin = best.value(node);
            if (twin.node && best.value(twin.node).node == node
                && 2 * twin.shared >= m_earlierContents.traitsOf(twin.node).size())
                pair(node, twin.node);
        }
    }

    void pair(Term fresh, Term known)
    {
        m_matches.insert(fresh, known);
        m_taken.insert(known);
        m_pending.append(fresh);
    }

    const Graph &m_later;
    const Graph &m_earlier;
    BlankContents m_laterContents;
    BlankContents m_earlierContents;
    BlankLikeness m_likeness;
    QList<Term> m_pending;
    QHash<Term, Term> m_matches;
    QSet<Term> m_taken;
};

} // namespace

void adoptBlankNodes(ParsedRdf &parsed, const Graph &earlier)
{
    adoptBlankNodes(parsed, earlier, BlankLikeness::ContentOrPlace);
}

void adoptBlankNodes(ParsedRdf &parsed, const Graph &earlier, BlankLikeness likeness)
{
    const QHash<Term, Term> matches = matchBlankNodes(parsed.graph, earlier, likeness);
    const auto renamed = [&](const Triple &triple) { return withNodesRenamed(triple, matches); };
    parsed.graph = withNodesRenamed(parsed.graph, matches);
    parsed.sourceMap.rename(renamed);
    for (Layout::Comment &comment : parsed.layout.comments)
        comment.subject = matches.value(comment.subject, comment.subject);
    for (const Triple &triple : std::exchange(parsed.layout.explicitStrings, {}))
        parsed.layout.explicitStrings.insert(renamed(triple));
}

QHash<Term, Term> matchBlankNodes(const Graph &later, const Graph &earlier, BlankLikeness likeness)
{
    return BlankMatcher(later, earlier, likeness).match();
}

Triple withNodesRenamed(const Triple &triple, const QHash<Term, Term> &names)
{
    return {names.value(triple.subject, triple.subject), triple.predicate,
            names.value(triple.object, triple.object)};
}

Graph withNodesRenamed(const Graph &graph, const QHash<Term, Term> &names)
{
    Graph renamed;
    for (const Triple &triple : graph.triples())
        renamed.add(withNodesRenamed(triple, names));
    return renamed;
}

Edit difference(const Graph &from, const Graph &to)
{
    Edit edit{from.triples(), to.triples()};
    edit.removed.removeIf([&](const Triple &triple) { return to.contains(triple); });
    edit.added.removeIf([&](const Triple &triple) { return from.contains(triple); });
    return edit;
}

} // namespace steward
