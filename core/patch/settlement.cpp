#include "core/patch/settlement.h"

#include <algorithm>

namespace steward {
namespace {

class Settler
{
public:
    explicit Settler(const NetChange &change)
        : m_change(change)
    {
        for (const Triple &triple : change.added) {
            ++m_newUses[triple.object];
            ++m_newFields[triple.subject];
        }
    }

    void settle(TurtleTree::Block &block)
    {
        Node &subject = block.subject;
        const Term old = subject.triple.object;
        if (!subject.items.empty() || (!subject.entries.empty() && m_newUses.contains(old))) {
            takeOutContent(subject);
            takeOut(block.entries);
            block.isGone = true;
            return;
        }
        const Term name = subject.entries.empty() ? subjectOf(block.entries, old) : old;
        if (name != old || (subject.form == Node::Form::Brackets && m_newUses.contains(old)))
            subject.successor.object = name;
        else if (subject.form == Node::Form::Brackets)
            m_result.bracketed.insert(old);
        settle(subject.entries, name);
        settle(block.entries, name);
    }

    Settlement finish()
    {
        for (const Triple &triple : m_change.added)
            dislodge(triple);
        m_result.homeless.removeIf([this](const Triple &each) { return m_placed.contains(each); });
        return std::move(m_result);
    }

private:
    using Node = TurtleTree::Node;
    using Entries = std::vector<TurtleTree::Entry>;

    /// Empty where the triple is gone.
    Triple fateOf(const Triple &triple) const { return m_change.successors.value(triple, triple); }

    /// The old subject as long as any value stays with it; else the IRI that it was renamed to.
    Term subjectOf(const Entries &entries, Term old) const
    {
        Term renamed;
        for (const TurtleTree::Entry &entry : entries) {
            for (const Node &value : entry.values) {
                const Term subject = fateOf(value.triple).subject;
                if (subject == old)
                    return old;
                if (!renamed && subject.isIri())
                    renamed = subject;
            }
        }
        return renamed ? renamed : old;
    }

    Term propertyOf(const TurtleTree::Entry &entry, Term subject) const
    {
        Term renamed;
        for (const Node &value : entry.values) {
            const Triple fate = fateOf(value.triple);
            if (fate.subject == subject && (!renamed || fate.predicate == entry.property))
                renamed = fate.predicate;
        }
        return renamed ? renamed : entry.property;
    }

    void settle(Entries &entries, Term subject)
    {
        for (TurtleTree::Entry &entry : entries) {
            entry.property = propertyOf(entry, subject);
            for (Node &value : entry.values) {
                const Triple fate = fateOf(value.triple);
                // A triple that the text states twice is replaced once.
                const bool isSpare = fate != value.triple && m_placed.contains(fate);
                if (fate.subject == subject && fate.predicate == entry.property && !isSpare)
                    keep(value, fate);
                else
                    takeOut(value);
            }
            entry.isGone = std::ranges::all_of(entry.values, &Node::isGone);
        }
    }

    void keep(Node &value, const Triple &fate)
    {
        const bool isNew = fate != value.triple;
        if (isNew)
            m_placed.insert(fate);
        const Term node = value.triple.object;
        const bool hasContent = value.form == Node::Form::Brackets || !value.items.empty();
        if (fate.object != node || (hasContent && m_newUses.value(node) > (isNew ? 1 : 0))
            || !keepsItsCells(value)) {
            takeOutContent(value);
            value.successor = fate;
        } else if (value.form == Node::Form::Brackets) {
            m_result.bracketed.insert(node);
            settle(value.entries, node);
        } else {
            for (Node &item : value.items)
                keep(item, fateOf(item.triple));
        }
    }

    /// Whether nothing happens to a list but that items are replaced.
    bool keepsItsCells(const Node &list) const
    {
        return std::ranges::none_of(list.links,
                                    [this](const Triple &link) {
                                        return m_change.successors.contains(link)
                                               || (link.object.isBlank()
                                                   && m_newUses.contains(link.object));
                                    })
               && std::ranges::all_of(list.items, [this](const Node &item) {
                      const Triple fate = fateOf(item.triple);
                      return fate.subject == item.triple.subject
                             && fate.predicate == item.triple.predicate
                             && m_newFields.value(fate.subject) == (fate == item.triple ? 0 : 1);
                  });
    }

    void takeOut(Entries &entries)
    {
        for (TurtleTree::Entry &entry : entries) {
            entry.isGone = true;
            for (Node &value : entry.values)
                takeOut(value);
        }
    }

    void takeOut(Node &value)
    {
        value.isGone = true;
        dislodge(fateOf(value.triple));
        takeOutContent(value);
    }

    void takeOutContent(Node &node)
    {
        takeOut(node.entries);
        for (Node &item : node.items)
            takeOut(item);
        for (const Triple &link : std::as_const(node.links))
            dislodge(fateOf(link));
    }

    void dislodge(const Triple &triple)
    {
        if (triple.subject && !m_dislodged.contains(triple)) {
            m_dislodged.insert(triple);
            m_result.homeless.append(triple);
        }
    }

    const NetChange &m_change;
    QHash<Term, qsizetype> m_newUses;
    QHash<Term, qsizetype> m_newFields;
    QSet<Triple> m_placed;
    QSet<Triple> m_dislodged;
    Settlement m_result;
};

} // namespace

Settlement settle(TurtleTree &tree, const NetChange &change)
{
    Settler settler(change);
    for (TurtleTree::Block &block : tree.blocks)
        settler.settle(block);
    return settler.finish();
}

} // namespace steward
