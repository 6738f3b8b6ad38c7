#include "core/rdf/termspelling.h"

#include "core/rdf/iri.h"
#include "core/rdf/namespaces.h"

#include <QRegularExpression>

#include <algorithm>

namespace steward {
namespace {

QByteArray bytesOf(std::string_view text)
{
    return {text.data(), qsizetype(text.size())};
}

/// Whether Turtle reads the bare text back as exactly this literal.
bool canStandBare(Term literal)
{
    static const QHash<Term, QRegularExpression> patterns{
        {xsd::boolean, QRegularExpression(R"(\A(true|false)\z)")},
        {xsd::integer, QRegularExpression(R"(\A[+-]?[0-9]+\z)")},
        {xsd::decimal, QRegularExpression(R"(\A[+-]?[0-9]+\.[0-9]+\z)")},
    };
    const auto pattern = patterns.constFind(literal.datatype());
    return pattern != patterns.cend() && literal.text().contains(*pattern);
}

} // namespace

QByteArray quoted(std::string_view text, bool allowLong)
{
    const bool isLong = allowLong && text.find('\n') != std::string_view::npos;
    const QByteArrayView quotes = isLong ? R"(""")" : R"(")";
    QByteArray result = quotes.toByteArray();
    for (size_t index = 0; index < text.size(); ++index) {
        const char byte = text[index];
        const uchar next = index + 1 < text.size() ? text[index + 1] : '"';
        // In long text a quote needs no escape, unless a quote or an escape comes next.
        const bool isSafeQuote =
            isLong && next != '"' && next != '\\' && next >= ' ' && next != 0x7F;
        if (byte == '\\' || (byte == '"' && !isSafeQuote))
            result.append('\\').append(byte);
        else if (byte == '\n')
            result += isLong ? "\n" : "\\n";
        else if (byte == '\r')
            result += "\\r";
        else if (byte == '\t')
            result += "\\t";
        else if (uchar(byte) < ' ' || byte == 0x7F)
            result += "\\u" + QByteArray::number(byte, 16).toUpper().rightJustified(4, '0');
        else
            result += byte;
    }
    return result.append(quotes);
}

QByteArray bracketed(std::string_view iri)
{
    return '<' + bytesOf(iri) + '>';
}

QByteArray BlankLabels::operator()(Term blank)
{
    QByteArray &label = m_labels[blank];
    if (label.isEmpty()) {
        QByteArray name = bytesOf(blank.utf8());
        while (name.isEmpty() || m_taken.contains(name))
            name = "node" + QByteArray::number(++m_lastNumber);
        m_taken.insert(name);
        label = "_:" + name;
    }
    return label;
}

void BlankLabels::reserve(Term blank, std::string_view label)
{
    m_labels.insert(blank, bytesOf(label));
    m_taken.insert(bytesOf(label.substr(2)));
}

TurtleSpelling::TurtleSpelling(const Layout &layout, TurtleStyle style, BlankLabels &labels)
    : m_layout(layout)
    , m_declared(layout.prefixes)
    , m_style(std::move(style))
    , m_sharedLabels(&labels)
{}

TurtleSpelling::TurtleSpelling(const Layout &layout)
    : m_layout(layout)
    , m_declared(layout.prefixes)
    , m_available(wellKnownPrefixes())
{
    m_available.removeIf([this](const Prefix &known) {
        return std::ranges::any_of(std::as_const(m_declared), [&](const Prefix &own) {
            return own.name == known.name || own.iri == known.iri;
        });
    });
}

QByteArray TurtleSpelling::node(Term term)
{
    if (!term.isBlank())
        return iri(term);
    return m_sharedLabels ? (*m_sharedLabels)(term) : m_blankLabels(term);
}

QByteArray TurtleSpelling::predicate(Term term)
{
    return term == rdf::type && !m_style.isNTriples ? "a" : iri(term);
}

QByteArray TurtleSpelling::object(const Triple &triple)
{
    const Term term = triple.object;
    if (!term.isLiteral())
        return node(term);
    if (canStandBare(term) && !m_style.isNTriples)
        return bytesOf(term.utf8());
    const QByteArray text = quotedText(term);
    if (term.hasLanguage())
        return text + '@' + term.language().toUtf8();
    if (term.datatype() == xsd::string && !m_layout.explicitStrings.contains(triple))
        return text;
    return text + "^^" + iri(term.datatype());
}

QByteArray TurtleSpelling::quotedText(Term literal) const
{
    // The line ends in long text are part of the value, so they must suit the file's own.
    return quoted(literal.utf8(), m_style.lineEnd == "\n" && !m_style.isNTriples);
}

QByteArray TurtleSpelling::directives() const
{
    QByteArray lines;
    if (!m_layout.base.empty())
        lines += "@base " + bracketed(m_layout.base) + " .\n";
    Prefixes prefixes = m_declared;
    std::ranges::sort(prefixes.begin() + m_layout.prefixes.size(), prefixes.end(), {},
                      &Prefix::name);
    for (const Prefix &prefix : std::as_const(prefixes))
        lines +=
            "@prefix " + bytesOf(prefix.name) + ": " + reference(Term::iri(prefix.iri)) + " .\n";
    return lines;
}

QByteArray TurtleSpelling::iri(Term term)
{
    QByteArray &spelling = m_iris[term];
    if (!spelling.isEmpty())
        return spelling;
    const std::string_view text = term.utf8();
    const Prefix *prefix = bestPrefix(text, m_declared);
    if (const Prefix *known = prefix ? nullptr : bestPrefix(text, m_available))
        prefix = &m_declared.emplaceBack(*known);
    spelling = prefix ? bytesOf(prefix->name) + ':' + bytesOf(text.substr(prefix->iri.size()))
                      : reference(term);
    return spelling;
}

QByteArray TurtleSpelling::reference(Term term) const
{
    const auto relative = m_layout.relativeSpellings.constFind(term);
    if (relative != m_layout.relativeSpellings.cend() && !m_layout.base.empty()
        && resolveIri(m_layout.base, *relative) == term.utf8())
        return bracketed(*relative);
    return bracketed(term.utf8());
}

} // namespace steward
