#include "core/rdf/turtlereader.h"

#include "core/base/platform.h"
#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/rdf/graphbuilder.h"
#include "core/rdf/iri.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/sizelimit.h"
#include "core/rdf/turtlefaults.h"

#include <serd/serd.h>

#include <array>
#include <cstring>
#include <memory>
#include <unordered_map>

namespace steward {
namespace {

std::string_view textOf(const SerdNode *node)
{
    return {reinterpret_cast<const char *>(node->buf), node->n_bytes};
}

std::string_view withoutPrefixGuard(std::string_view name)
{
    constexpr std::string_view guard = TurtleOutline::prefixGuard;
    return name.starts_with(guard) ? name.substr(guard.size()) : name;
}

/// Hands Serd the text with the outline's insertions, without making a copy of it.
class PatchedSource
{
public:
    PatchedSource(std::string_view text, std::span<const TurtleOutline::Insertion> insertions)
        : m_text(text)
        , m_insertions(insertions)
    {}

    size_t read(char *buffer, size_t capacity)
    {
        size_t filled = 0;
        while (filled < capacity && m_at < m_text.size()) {
            const size_t stop = m_insertions.empty() ? m_text.size() : m_insertions.front().offset;
            if (m_at == stop) {
                buffer[filled++] = m_insertions.front().byte;
                m_insertions = m_insertions.subspan(1);
                continue;
            }
            const size_t length = std::min(capacity - filled, stop - m_at);
            std::memcpy(buffer + filled, m_text.data() + m_at, length);
            filled += length;
            m_at += length;
        }
        return filled;
    }

    size_t offset() const { return m_at; }

private:
    std::string_view m_text;
    std::span<const TurtleOutline::Insertion> m_insertions;
    size_t m_at = 0;
};

struct TextHash
{
    using is_transparent = void;
    size_t operator()(std::string_view text) const { return qHashBits(text.data(), text.size()); }
};

template <typename Value>
using TextMap = std::unordered_map<std::string, Value, TextHash, std::equal_to<>>;

/// The terms of the names that were seen last. Properties, subjects and choices recur all the
/// time, and need not be expanded and interned for each triple.
class RecentNames
{
public:
    template <typename Make>
    Term termFor(SerdType type, std::string_view text, Make make)
    {
        quint64 tail = 0;
        const size_t length = std::min(text.size(), sizeof tail);
        std::memcpy(&tail, text.data() + text.size() - length, length);
        Entry &entry = m_entries[(tail + text.size()) * 0x9E3779B97F4A7C15 >> 56];
        if (entry.type != type || entry.text != text || entry.scope != m_scope) {
            entry.type = type;
            entry.text = text;
            entry.scope = m_scope;
            entry.term = make();
        }
        return entry.term;
    }

    /// After a directive the same name may mean something else.
    void forget() { ++m_scope; }

private:
    struct Entry
    {
        SerdType type = SERD_NOTHING;
        std::string text;
        size_t scope = 0;
        Term term;
    };

    std::array<Entry, 256> m_entries;
    size_t m_scope = 0;
};

/// Turns what Serd reports into terms and triples.
class SerdSession
{
public:
    SerdSession(std::string_view text, const TurtleOutline &outline, std::string_view base)
        : m_source(text, {outline.insertions.constData(), size_t(outline.insertions.size())})
        , m_base(base)
    {
        triples.reserve(outline.statements.size());
        platform::preferLargePages(triples.data(), triples.capacity() * sizeof(Triple));
    }

    /// Serd reads ahead by a page, so only a page of one byte tells where it stopped.
    void read(size_t pageSize)
    {
        const std::unique_ptr<SerdReader, decltype(&serd_reader_free)> reader(
            serd_reader_new(SERD_TURTLE, this, nullptr, onBase, onPrefix, onStatement, nullptr),
            serd_reader_free);
        serd_reader_set_strict(reader.get(), true);
        serd_reader_set_error_sink(reader.get(), onError, this);
        const SerdStatus status = serd_reader_read_source(
            reader.get(), onRead, [](void *) { return 0; }, this, nullptr, pageSize);
        if (status > SERD_FAILURE)
            fail();
    }

    QList<Triple> triples;
    GraphBuilder builder;
    Layout layout;
    std::optional<size_t> failureOffset;
    std::optional<std::string> undeclaredPrefix;

private:
    static SerdSession &self(void *handle) { return *static_cast<SerdSession *>(handle); }

    static size_t onRead(void *buffer, size_t size, size_t count, void *handle)
    {
        const size_t length = self(handle).m_source.read(static_cast<char *>(buffer), size * count);
        return Progress::current().advance(qint64(length)) ? length : 0;
    }

    static SerdStatus onError(void *handle, const SerdError *) { return self(handle).fail(); }

    static SerdStatus onBase(void *handle, const SerdNode *iri)
    {
        SerdSession &session = self(handle);
        session.m_recent.forget();
        session.m_base = resolveIri(session.m_base, textOf(iri));
        if (isAbsoluteIri(session.m_base))
            session.layout.base = session.m_base;
        return SERD_SUCCESS;
    }

    static SerdStatus onPrefix(void *handle, const SerdNode *name, const SerdNode *iri)
    {
        SerdSession &session = self(handle);
        session.m_recent.forget();
        const Prefix prefix{std::string(withoutPrefixGuard(textOf(name))),
                            std::string(session.reference(iri).utf8())};
        if (!session.m_namespaces.insert_or_assign(prefix.name, prefix.iri).second) {
            session.layout.prefixes.removeIf(
                [&](const Prefix &earlier) { return earlier.name == prefix.name; });
        }
        session.layout.prefixes.append(prefix);
        return SERD_SUCCESS;
    }

    static SerdStatus onStatement(void *handle, SerdStatementFlags, const SerdNode *,
                                  const SerdNode *subject, const SerdNode *predicate,
                                  const SerdNode *object, const SerdNode *datatype,
                                  const SerdNode *language)
    {
        SerdSession &session = self(handle);
        Triple triple{session.node(subject), session.node(predicate)};
        const Term type = datatype && datatype->buf ? session.node(datatype) : Term();
        if (object->type != SERD_LITERAL)
            triple.object = session.node(object);
        else if (language && language->buf)
            triple.object = Term::tagged(textOf(object), textOf(language));
        else
            triple.object = Term::literal(textOf(object), type);
        if (session.undeclaredPrefix)
            return session.fail();
        if (type == xsd::string)
            session.layout.explicitStrings.insert(triple);
        session.triples.append(triple);
        session.builder.add(triple);
        return SERD_SUCCESS;
    }

    SerdStatus fail()
    {
        if (!failureOffset)
            failureOffset = m_source.offset();
        return SERD_ERR_BAD_SYNTAX;
    }

    Term node(const SerdNode *source)
    {
        return m_recent.termFor(source->type, textOf(source), [&] { return freshNode(source); });
    }

    Term freshNode(const SerdNode *source)
    {
        if (source->type == SERD_BLANK)
            return blank(textOf(source));
        return source->type == SERD_CURIE ? prefixedName(withoutPrefixGuard(textOf(source)))
                                          : reference(source);
    }

    Term reference(const SerdNode *source)
    {
        const std::string_view text = textOf(source);
        if (m_base.empty() || isAbsoluteIri(text))
            return Term::iri(text);
        const Term term = Term::iri(resolveIri(m_base, text));
        layout.relativeSpellings.insert(term, std::string(text));
        return term;
    }

    Term prefixedName(std::string_view text)
    {
        const size_t colon = text.find(':');
        const auto found = m_namespaces.find(text.substr(0, colon));
        if (found == m_namespaces.end() || colon == std::string_view::npos) {
            if (!undeclaredPrefix)
                undeclaredPrefix = text.substr(0, colon);
            return {};
        }
        return Term::iri(m_scratch.assign(found->second).append(text.substr(colon + 1)));
    }

    Term blank(std::string_view label)
    {
        if (const auto found = m_blanks.find(label); found != m_blanks.end())
            return found->second;
        const bool isWritten = label.starts_with(TurtleOutline::labelGuard);
        const Term term = Term::blank(isWritten ? label.substr(1) : std::string_view());
        m_blanks.emplace(label, term);
        return term;
    }

    PatchedSource m_source;
    RecentNames m_recent;
    std::string m_base;
    std::string m_scratch;
    TextMap<std::string> m_namespaces;
    TextMap<Term> m_blanks;
};

Error undeclaredPrefixError(std::string_view text, const std::string &prefix)
{
    TurtleLexer lexer(text);
    Token token = lexer.next();
    while (token.kind != Token::Kind::End
           && (token.kind != Token::Kind::PrefixedName
               || !lexer.textOf(token).starts_with(prefix + ':')))
        token = lexer.next();
    return errorAt(text, token.begin, describeUndeclaredPrefix(QString::fromStdString(prefix)));
}

/// The outline has vouched for the structure, so what Serd refuses is the spelling of one token.
Error misspellingError(std::string_view text, const TurtleOutline &outline, std::string_view base)
{
    SerdSession byteByByte(text, outline, base);
    byteByByte.read(1);
    const size_t stop = byteByByte.failureOffset.value_or(text.size());
    TurtleLexer lexer(text);
    Token token = lexer.next();
    for (Token next = token; next.kind != Token::Kind::End && next.begin + 1 < stop;
         next = lexer.next())
        token = next;
    const QString found = QString::fromStdString(std::string(lexer.textOf(token).substr(0, 200)));
    return errorAt(text, token.begin,
                   Tr::tr("'%1' is not a valid name, number or language code.").arg(found));
}

void keepComments(std::string_view text, const TurtleOutline &outline, SerdSession &session)
{
    for (const auto &[token, statement] : outline.comments) {
        const QByteArray comment(text.data() + token.begin, token.end - token.begin);
        if (statement < 0)
            session.layout.header.append(comment);
        else
            session.layout.comments.append({session.triples.value(statement).subject, comment});
    }
}

} // namespace

Result<ParsedRdf> readTurtle(const QByteArray &text, std::string_view base)
{
    if (const Result<> size = checkRdfSize(text.size()); !size)
        return size.error();
    const std::string_view view(text.constData(), text.size());
    Progress::current().begin(Tr::tr("Reading"), text.size());
    Result<TurtleOutline> outline = outlineTurtle(view);
    if (!outline)
        return outline.error();

    SerdSession session(view, *outline, base);
    session.read(64 * 1024);
    if (Progress::current().isCancelled())
        return Error{Tr::tr("Reading was cancelled.")};
    if (session.undeclaredPrefix)
        return undeclaredPrefixError(view, *session.undeclaredPrefix);
    // A count that differs would mean that Serd skipped something without a word.
    if (session.failureOffset || session.triples.size() != outline->statements.size())
        return misspellingError(view, *outline, base);

    keepComments(view, *outline, session);
    ParsedRdf parsed{.graph = session.builder.finish(), .turtle = text};
    parsed.layout = std::move(session.layout);
    parsed.sourceMap = SourceMap(text, std::move(session.triples), std::move(outline->statements));
    return parsed;
}

} // namespace steward
