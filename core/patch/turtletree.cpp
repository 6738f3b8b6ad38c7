#include "core/patch/turtletree.h"

#include "core/rdf/iri.h"
#include "core/rdf/namespaces.h"

#include <QMap>

#include <algorithm>

namespace steward {
namespace {

/// Counts the ways in which a text does one thing.
class Habit
{
public:
    void note(std::string_view way) { ++m_counts[way]; }
    QByteArray commonest(const QByteArray &otherwise) const
    {
        const auto most = std::max_element(m_counts.cbegin(), m_counts.cend());
        return most == m_counts.cend() ? otherwise : QByteArrayView(most.key()).toByteArray();
    }

private:
    QMap<std::string_view, qsizetype> m_counts;
};

QByteArray lineEndOf(std::string_view text)
{
    // A line end in a long string is part of a value, and need not be the file's.
    TurtleLexer lexer(text);
    for (Token token{.kind = Token::Kind::Dot}; token.kind != Token::Kind::End;) {
        const quint32 gapBegin = token.end;
        token = lexer.next();
        const std::string_view gap = text.substr(gapBegin, token.begin - gapBegin);
        if (const size_t at = gap.find_first_of("\r\n"); at != std::string_view::npos)
            return gap.substr(at).starts_with("\r\n") ? "\r\n" : QByteArray(1, gap[at]);
    }
    return "\n";
}

/// The text is known to parse, so nothing is checked here.
class TreeReader
{
public:
    TreeReader(TurtleTree &tree, std::string_view text, const QList<Triple> &triples)
        : m_tree(tree)
        , m_lexer(text)
        , m_triples(triples)
        , m_token(m_lexer.next())
    {}

    void read(const Layout &layout, const std::function<bool(const Triple &)> &isWanted)
    {
        m_scope = std::make_shared<Layout>(Layout{.relativeSpellings = layout.relativeSpellings,
                                                  .explicitStrings = layout.explicitStrings});
        while (!at(End)) {
            const Index first = m_tree.marked.size();
            const qsizetype firstTriple = m_nextTriple;
            if (at(AtWord) || at(Word)) {
                directive();
            } else if (TurtleTree::Block found = block();
                       std::any_of(m_triples.begin() + firstTriple,
                                   m_triples.begin() + m_nextTriple, isWanted)) {
                m_tree.blocks.push_back(std::move(found));
                continue;
            }
            m_tree.marked.collapseFrom(m_tree.marked.kindOf(first) == Comment ? first + 1 : first);
        }
        m_tree.marked.append(m_token);
        m_tree.lastScope = m_scope;
        m_tree.style.indent = m_indents.commonest(m_tree.style.indent);
        m_tree.style.beforeSemicolon = m_semicolons.commonest(" ");
        m_tree.style.beforeDot = m_dots.commonest(" ");
    }

private:
    using enum Token::Kind;
    using Index = MarkedText::Index;
    using Node = TurtleTree::Node;

    bool at(Token::Kind kind)
    {
        while (m_token.kind == Comment)
            m_tree.marked.append(std::exchange(m_token, m_lexer.next()));
        return m_token.kind == kind;
    }

    Index take()
    {
        at(End);
        return m_last = m_tree.marked.append(std::exchange(m_token, m_lexer.next()));
    }

    bool accept(Token::Kind kind) { return at(kind) && take() >= 0; }

    void directive()
    {
        const bool needsDot = at(AtWord);
        take();
        std::optional<std::string> name;
        if (accept(PrefixedName)) {
            name = m_tree.marked.textOf(m_last);
            name->pop_back();
        }
        const std::string_view address = m_tree.marked.textOf(take());
        const std::string iri = resolveIri(m_scope->base, address.substr(1, address.size() - 2));
        if (needsDot)
            take();

        if (m_scope.use_count() > 1)
            m_scope = std::make_shared<Layout>(*m_scope);
        if (!name) {
            m_scope->base = iri;
            return;
        }
        m_scope->prefixes.removeIf([&](const Prefix &earlier) { return earlier.name == name; });
        m_scope->prefixes.append({*name, iri});
    }

    TurtleTree::Block block()
    {
        TurtleTree::Block found;
        found.scope = m_scope;
        const Term firstSubject = m_triples[m_nextTriple].subject;
        found.subject = node({{}, {}, firstSubject});
        found.first = found.subject.first;
        found.entries = entries();
        found.last = take();
        if (!m_tree.marked.startsLine(found.last))
            m_dots.note(m_tree.marked.gapOf(found.last));
        if (!found.entries.empty() && m_tree.marked.startsLine(found.entries.back().first))
            m_indents.note(m_tree.marked.lineBefore(found.entries.back().first));
        return found;
    }

    std::vector<TurtleTree::Entry> entries()
    {
        std::vector<TurtleTree::Entry> all;
        while (!at(Dot) && !at(CloseBracket)) {
            TurtleTree::Entry &entry = all.emplace_back();
            entry.first = take();
            do {
                entry.values.push_back(node(m_triples[m_nextTriple++]));
            } while (accept(Comma));
            entry.last = entry.values.back().last;
            entry.property = entry.values.back().triple.predicate;
            while (accept(Semicolon)) {
                if (!m_tree.marked.startsLine(m_last))
                    m_semicolons.note(m_tree.marked.gapOf(m_last));
            }
        }
        return all;
    }

    Node node(const Triple &triple)
    {
        Node found;
        found.triple = triple;
        found.first = take();
        const Token::Kind kind = m_tree.marked.kindOf(found.first);
        if (kind == OpenBracket) {
            found.form = Node::Form::Brackets;
            found.entries = entries();
            take();
        } else if (kind == OpenParenthesis) {
            found.form = Node::Form::List;
            while (!accept(CloseParenthesis)) {
                found.items.push_back(node(m_triples[m_nextTriple++]));
                found.links.append(m_triples[m_nextTriple++]);
            }
        } else if (kind == String && !accept(AtWord) && accept(Carets)) {
            take();
        } else if (kind == BlankLabel) {
            m_tree.labels.reserve(triple.object, m_tree.marked.textOf(found.first));
            m_tree.labelled.insert(triple.object);
        }
        found.last = m_last;
        return found;
    }

    TurtleTree &m_tree;
    TurtleLexer m_lexer;
    const QList<Triple> &m_triples;
    Token m_token;
    Index m_last = 0;
    qsizetype m_nextTriple = 0;
    std::shared_ptr<Layout> m_scope;
    Habit m_indents;
    Habit m_semicolons;
    Habit m_dots;
};

} // namespace

TurtleTree::TurtleTree(std::string_view text, const QList<Triple> &triples, const Layout &layout,
                       const std::function<bool(const Triple &)> &isWanted)
    : marked(text)
{
    style.lineEnd = lineEndOf(text);
    TreeReader(*this, text, triples).read(layout, isWanted);
}

} // namespace steward
