#pragma once

#include "core/profile/profile.h"
#include "core/rdf/turtlewriter.h"

namespace steward {

/// A graph as a profile sees it: which nodes are records, of what class, and what they are called.
/// It keeps nothing of the graph, so it is always up to date.
class Records
{
public:
    /// How many untyped nodes may lie between a node and the typed one that tells its class.
    static constexpr int deepestUntyped = 3;

    Records(const Graph &graph, const Profile &profile, Prefixes prefixes = {});

    const Graph &graph() const { return m_graph; }
    const Profile &profile() const { return m_profile; }
    /// The file's own.
    const Prefixes &prefixes() const { return m_prefixes; }

    /// By its type or, failing that, by the field that it is a value of. Null where unknown.
    const RecordClass *classOf(Term node) const;
    const Field *fieldOf(Term node, Term property) const;
    /// The class's label, or a name for a type that the profile does not know.
    QString kindOf(Term node) const;
    /// Empty where it has none.
    QString titleOf(Term node) const;
    /// The title to store or compare, which does not follow the display language.
    QString stableTitleOf(Term node) const;
    /// The title, or else something else by which to recognise the node.
    QString nameOf(Term node) const;

    /// Whether a node stands by itself, rather than as a part of the one record that uses it.
    bool isRecord(Term node) const;
    /// The links from the record that holds `node` down to it. Empty where it is a record.
    QList<Triple> routeTo(Term node) const;
    Term ownerOf(Term node) const;
    /// Whether a node is a choice from a list, which the file merely says something about.
    bool isListedConcept(Term node) const;
    /// The number of records that use `node`.
    qsizetype userCount(Term node) const;
    /// The nodes that could be a value of a link or a nested field.
    QList<Term> candidatesFor(const Field &field) const;

    /// Records by class, fields in form order. It refers to the graph and the profile.
    WritingOrder writingOrder() const;

private:
    QString titleIn(Term node, const QString &language) const;

    const RecordClass *classByType(Term node) const;
    const RecordClass *classByUse(Term node, int levelsLeft) const;
    const RecordClass *classByTarget(Term node) const;

    const Graph &m_graph;
    const Profile &m_profile;
    Prefixes m_prefixes;
};

} // namespace steward
