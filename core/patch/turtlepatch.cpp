#include "core/patch/turtlepatch.h"

#include "core/patch/fieldhabits.h"
#include "core/patch/removal.h"
#include "core/patch/settlement.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/turtlecomposer.h"

#include <algorithm>

#include <QScopedValueRollback>

namespace steward {
namespace {

using Block = TurtleTree::Block;
using Entries = std::vector<TurtleTree::Entry>;

/// Says which triples have to do with a change: those of its subjects, and of its blank nodes.
std::function<bool(const Triple &)> concernOf(const NetChange &change)
{
    QSet<Term> nodes;
    for (const Triple &triple : change.successors.keys() + change.added) {
        nodes.insert(triple.subject);
        if (triple.object.isBlank())
            nodes.insert(triple.object);
    }
    return [nodes](const Triple &triple) {
        return nodes.contains(triple.subject)
               || (triple.object.isBlank() && nodes.contains(triple.object));
    };
}

/// The scope of a block, with the prefixes that it uses before others for the same namespace.
Layout scopeOf(const MarkedText &marked, const Block &block)
{
    QSet<QByteArrayView> used;
    for (MarkedText::Index piece = block.first; piece <= block.last; ++piece) {
        if (const std::string_view name = marked.textOf(piece);
            marked.kindOf(piece) == Token::Kind::PrefixedName)
            used.insert(name.substr(0, name.find(':')));
    }
    Layout scope = *block.scope;
    std::ranges::stable_partition(scope.prefixes,
                                  [&](const Prefix &prefix) { return used.contains(prefix.name); });
    return scope;
}

bool areAllGone(const Entries &entries)
{
    return std::ranges::all_of(entries, &TurtleTree::Entry::isGone);
}

class Patcher
{
public:
    Patcher(const ReadText &original, const NetChange &change, const WritingOrder &order)
        : m_tree({original.text.constData(), size_t(original.text.size())}, original.triples,
                 original.layout, concernOf(change))
        , m_marked(m_tree.marked)
        , m_settlement(settle(m_tree, change))
        , m_composer(m_new, m_tree.style, order)
    {
        m_tree.style.isNTriples = original.format == RdfFormat::NTriples;
    }

    QByteArray run()
    {
        for (const Triple &triple : std::as_const(m_settlement.homeless))
            m_new.add(triple);
        for (const Block &block : m_tree.blocks)
            survey(block);
        for (const Term node : std::as_const(m_tree.labelled))
            m_composer.keepLabelled(node);
        for (const Term node : std::as_const(m_settlement.bracketed))
            m_composer.keepLabelled(node);
        for (const Block &block : m_tree.blocks)
            rewrite(block);
        return withNewRecords(m_marked.text());
    }

private:
    using Node = TurtleTree::Node;
    using Entry = TurtleTree::Entry;

    /// Where the fields of a node are written.
    struct Home
    {
        const Entries *entries = nullptr;
        qsizetype size = -1;
    };

    static Term subjectOf(const Block &block)
    {
        const Node &subject = block.subject;
        return subject.successor.object ? subject.successor.object : subject.triple.object;
    }

    /// Finds the places where new fields and values can go, and the values that are replaced.
    void survey(const Block &block)
    {
        if (block.isGone)
            return;
        const Term subject = subjectOf(block);
        if (block.subject.successor.object)
            m_composer.keepLabelled(subject);
        if (!block.subject.entries.empty())
            survey(block.subject.entries, subject);
        if (!block.entries.empty())
            survey(block.entries, subject);
        ++m_blockCounts[subject];
    }

    void survey(const Entries &entries, Term subject)
    {
        qsizetype size = 0;
        for (const Entry &entry : entries) {
            if (entry.isGone)
                continue;
            ++size;
            m_lastEntries.insert({subject, entry.property, {}}, &entry);
            for (const Node &value : entry.values)
                survey(value);
        }
        if (Home &home = m_homes[subject]; size >= home.size)
            home = {&entries, size};
    }

    void survey(const Node &value)
    {
        if (value.isGone)
            return;
        if (value.successor.object) {
            m_composer.countUse(value.successor.object);
        } else if (value.form == Node::Form::Brackets) {
            survey(value.entries, value.triple.object);
        } else {
            for (const Node &item : value.items)
                survey(item);
        }
    }

    void rewrite(const Block &block)
    {
        const Node &subject = block.subject;
        const Term name = subjectOf(block);
        const Entries *home = !m_new.outgoing(name).empty() ? m_homes.value(name).entries : nullptr;
        const bool isEmptied = areAllGone(subject.entries) && areAllGone(block.entries)
                               && home != &subject.entries && home != &block.entries;
        if (block.isGone || isEmptied) {
            m_marked.remove(block.first, block.last);
            return;
        }
        const Layout scope = scopeOf(m_marked, block);
        TurtleSpelling spelling(scope, m_tree.style, m_tree.labels);
        m_composer.useSpelling(spelling);
        m_spelling = &spelling;
        m_depth = 0;

        if (subject.successor.object)
            replace(subject, spelling.node(name));
        if (!subject.entries.empty())
            rewrite(subject.entries, name, subject.first, subject.last);
        if (!block.entries.empty())
            rewrite(block.entries, name, subject.successor.object ? subject.first : subject.last,
                    block.last, isOneOfMany(block));
    }

    /// Whether a block is a whole statement on one line, among more of the same subject.
    bool isOneOfMany(const Block &block) const
    {
        return m_tree.style.isNTriples
               || (block.entries.size() == 1 && block.entries.front().values.size() == 1
                   && !m_marked.startsLine(block.entries.front().first)
                   && block.subject.form == Node::Form::Plain
                   && m_blockCounts.value(subjectOf(block)) > 1);
    }

    void rewrite(const Entries &entries, Term subject, MarkedText::Index opener,
                 MarkedText::Index closer, bool repeatsSubject = false)
    {
        const QScopedValueRollback deeper(m_depth, m_depth + 1);
        strikeOutGone(m_marked, entries, closer);
        const FieldHabits habits(m_tree, entries, opener, closer);
        const Lead lead{habits, repeatsSubject ? m_spelling->node(subject) : QByteArray(),
                        m_marked.marginOf(opener)};
        for (const Entry &entry : entries) {
            if (entry.isGone)
                continue;
            if (entry.property != entry.values.front().triple.predicate)
                m_marked.replace(entry.first, m_spelling->predicate(entry.property));
            for (const Node &value : entry.values)
                rewrite(value);
            if (m_lastEntries.value({subject, entry.property, {}}) == &entry)
                addValues(entry, subject, lead);
        }
        if (m_homes.value(subject).entries == &entries)
            addFields(entries, subject, opener, lead);
    }

    void rewrite(const Node &value)
    {
        if (value.isGone)
            return;
        if (keepsItsSuffix(value)) {
            m_marked.replace(value.first, m_spelling->quotedText(value.successor.object));
        } else if (value.successor.object) {
            replace(value,
                    m_composer.value(value.successor, m_marked.marginOf(value.first), m_depth));
        } else if (value.form == Node::Form::Brackets) {
            rewrite(value.entries, value.triple.object, value.first, value.last);
        } else {
            const QScopedValueRollback deeper(m_depth, m_depth + 1);
            for (const Node &item : value.items)
                rewrite(item);
        }
    }

    /// Whether only the words of a value change, and not its language or datatype.
    bool keepsItsSuffix(const Node &value) const
    {
        const Term old = value.triple.object;
        const Term fresh = value.successor.object;
        return m_marked.kindOf(value.first) == Token::Kind::String && fresh.isLiteral()
               && fresh.datatype() == old.datatype() && fresh.language() == old.language();
    }

    void replace(const Node &node, const QByteArray &text)
    {
        m_marked.replace(node.first, text);
        m_marked.remove(node.first + 1, node.last);
    }

    /// The piece with which the last value that stays now ends.
    MarkedText::Index endOf(const Entry &entry) const
    {
        const Node &last = *std::find_if_not(entry.values.rbegin(), entry.values.rend(),
                                             std::mem_fn(&Node::isGone));
        return last.successor.object && !keepsItsSuffix(last) ? last.first : last.last;
    }

    /// What goes before a new field.
    struct Lead
    {
        const FieldHabits &habits;
        QByteArray subject; ///< Where each statement repeats it.
        QByteArray subjectMargin;
    };

    void addValues(const Entry &entry, Term subject, const Lead &lead)
    {
        for (const Term value : m_new.objects(subject, entry.property)) {
            const Triple triple{subject, entry.property, value};
            if (!lead.subject.isEmpty() || lead.habits.repeatsProperties()) {
                addField(endOf(entry), {triple}, lead);
                continue;
            }
            const QByteArray text =
                m_composer.value(triple, m_marked.marginOf(entry.first), m_depth);
            const qsizetype lineLength = text.contains('\n') ? text.indexOf('\n') : text.size();
            m_marked.insertAfter(endOf(entry), ",",
                                 lead.habits.nextValueGap(entry, lineLength) + text);
        }
    }

    void addFields(const Entries &entries, Term subject, MarkedText::Index opener, const Lead &lead)
    {
        const auto last =
            std::find_if_not(entries.rbegin(), entries.rend(), std::mem_fn(&Entry::isGone));
        bool isFirst = last == entries.rend();
        const MarkedText::Index anchor = isFirst ? opener : endOf(*last);
        for (const QList<Triple> &field : m_composer.fieldsOf(subject)) {
            if (m_lastEntries.contains({subject, field.first().predicate, {}}))
                continue;
            const bool isOnePerLine = !lead.subject.isEmpty() || lead.habits.repeatsProperties();
            for (qsizetype index = 0; index < field.size();
                 index += isOnePerLine ? 1 : field.size()) {
                const QList<Triple> values = isOnePerLine ? field.mid(index, 1) : field;
                if (std::exchange(isFirst, false))
                    m_marked.insertAfter(anchor, {}, ' ' + fieldText(values, lead));
                else if (!addTypeInFront(entries, values, lead))
                    addField(anchor, values, lead);
            }
        }
    }

    bool addTypeInFront(const Entries &entries, const QList<Triple> &values, const Lead &lead)
    {
        if (values.first().predicate != rdf::type || !lead.subject.isEmpty() || entries.empty()
            || entries.front().isGone)
            return false;
        m_marked.insertBefore(entries.front().first, fieldText(values, lead)
                                                         + lead.habits.separator()
                                                         + lead.habits.fieldGap());
        return true;
    }

    void addField(MarkedText::Index anchor, const QList<Triple> &values, const Lead &lead)
    {
        const TurtleStyle &style = m_tree.style;
        if (lead.subject.isEmpty()) {
            m_marked.insertAfter(anchor, lead.habits.separator(),
                                 lead.habits.fieldGap() + fieldText(values, lead));
        } else {
            m_marked.insertAfter(anchor, style.beforeDot + '.',
                                 style.lineEnd + lead.subjectMargin + lead.subject + ' '
                                     + fieldText(values, lead));
        }
    }

    QByteArray fieldText(const QList<Triple> &values, const Lead &lead)
    {
        const QByteArray property = m_spelling->predicate(values.first().predicate);
        return property + lead.habits.valueGap(property)
               + m_composer.values(values, lead.habits.margin(), m_depth);
    }

    QByteArray withNewRecords(QByteArray text)
    {
        TurtleSpelling spelling(*m_tree.lastScope, m_tree.style, m_tree.labels);
        m_composer.useSpelling(spelling);
        for (auto housed = m_homes.keyBegin(); housed != m_homes.keyEnd(); ++housed)
            m_composer.markWritten(*housed);
        const QByteArray records = m_composer.remainingRecords();
        if (records.isEmpty())
            return text;
        const QByteArray &lineEnd = m_tree.style.lineEnd;
        if (!text.isEmpty() && !text.endsWith('\n') && !text.endsWith('\r'))
            text += lineEnd;
        const bool needsNoBlankLine = text.isEmpty() || text.endsWith(lineEnd + lineEnd);
        return text
               + (needsNoBlankLine && records.startsWith(lineEnd) ? records.mid(lineEnd.size())
                                                                  : records);
    }

    TurtleTree m_tree;
    MarkedText &m_marked;
    Settlement m_settlement;
    Graph m_new; ///< The homeless triples.
    TurtleComposer m_composer;
    QHash<Term, Home> m_homes;
    QHash<Triple, const Entry *> m_lastEntries; ///< By subject and property.
    QHash<Term, qsizetype> m_blockCounts;
    TurtleSpelling *m_spelling = nullptr; ///< Of the block that is being rewritten.
    int m_depth = 0;
};

} // namespace

QByteArray patchTurtle(const ReadText &original, const NetChange &change, const WritingOrder &order)
{
    return change.isEmpty() ? original.text : Patcher(original, change, order).run();
}

} // namespace steward
