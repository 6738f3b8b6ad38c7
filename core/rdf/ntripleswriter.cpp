#include "core/rdf/ntripleswriter.h"

#include "core/rdf/iri.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/termspelling.h"
#include "core/rdf/turtlelexer.h"

namespace steward {

QByteArray writeNTriples(const Graph &graph, const Layout &layout, std::string_view base)
{
    BlankLabels labels;
    const auto spell = [&](Term term) {
        if (term.isLiteral())
            return quoted(term.utf8(), false);
        return term.isBlank() ? labels(term) : bracketed(resolved(term, base).utf8());
    };
    QByteArray text;
    for (const Triple &triple : graph.triples()) {
        const Term object = triple.object;
        text.append(spell(triple.subject)).append(' ').append(spell(triple.predicate)).append(' ');
        text += spell(object);
        if (object.hasLanguage())
            text += '@' + object.language().toUtf8();
        else if (object.isLiteral()
                 && (object.datatype() != xsd::string || layout.explicitStrings.contains(triple)))
            text += "^^" + spell(object.datatype());
        text += " .\n";
    }
    return text;
}

bool isNTriples(const QByteArray &turtle)
{
    using enum Token::Kind;
    const std::string_view text(turtle.constData(), turtle.size());
    TurtleLexer lexer(text);
    Token previous{.kind = Dot};
    for (Token token = lexer.next(); token.kind != End; token = lexer.next()) {
        if (token.kind == Comment)
            continue;
        const std::string_view word = lexer.textOf(token);
        const bool startsLine =
            previous.end == 0
            || text.substr(previous.end, token.begin - previous.end).find_first_of("\r\n")
                   != std::string_view::npos;
        const bool isAllowed =
            token.kind == BlankLabel || token.kind == Carets || token.kind == Dot
            || (token.kind == Iri && isAbsoluteIri(word.substr(1)))
            || (token.kind == String && word.starts_with('"') && !word.starts_with(R"(""")"))
            || (token.kind == AtWord && previous.kind == String);
        if (!isAllowed || startsLine != (previous.kind == Dot))
            return false;
        previous = token;
    }
    return true;
}

} // namespace steward
