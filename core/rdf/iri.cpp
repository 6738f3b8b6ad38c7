#include "core/rdf/iri.h"

#include <cctype>

namespace steward {
namespace {

/// Each part keeps its delimiter, so that an absent part differs from an empty one.
struct IriParts
{
    std::string_view scheme;
    std::string_view authority;
    std::string_view path;
    std::string_view query;
    std::string_view fragment;
};

IriParts splitIri(std::string_view iri)
{
    const auto take = [&iri](size_t length) {
        const std::string_view part = iri.substr(0, length);
        iri.remove_prefix(part.size());
        return part;
    };
    IriParts parts;
    if (isAbsoluteIri(iri))
        parts.scheme = take(iri.find(':') + 1);
    if (iri.starts_with("//"))
        parts.authority = take(iri.find_first_of("/?#", 2));
    parts.path = take(iri.find_first_of("?#"));
    parts.query = take(iri.find('#'));
    parts.fragment = iri;
    return parts;
}

std::string withoutDotSegments(std::string_view path)
{
    std::string clean;
    while (!path.empty()) {
        const std::string_view segment = path.substr(0, path.find('/', 1));
        path.remove_prefix(segment.size());
        if (segment == "." || segment == "..") {
            path.remove_prefix(path.empty() ? 0 : 1);
        } else if (segment == "/." || segment == "/..") {
            if (segment == "/..")
                clean.erase(clean.rfind('/') == std::string::npos ? 0 : clean.rfind('/'));
            if (path.empty())
                clean += '/';
        } else {
            clean += segment;
        }
    }
    return clean;
}

} // namespace

bool isAbsoluteIri(std::string_view iri)
{
    if (iri.empty() || !std::isalpha(uchar(iri.front())))
        return false;
    for (const char byte : iri) {
        if (!std::isalnum(uchar(byte)) && byte != '+' && byte != '-' && byte != '.')
            return byte == ':';
    }
    return false;
}

std::string resolveIri(std::string_view base, std::string_view reference)
{
    if (base.empty() || isAbsoluteIri(reference))
        return std::string(reference);

    const IriParts from = splitIri(base);
    IriParts to = splitIri(reference);
    std::string path(to.path);
    if (to.authority.empty()) {
        to.authority = from.authority;
        if (to.path.empty()) {
            path = from.path;
            to.query = to.query.empty() ? from.query : to.query;
        } else if (!to.path.starts_with('/')) {
            const bool bareHost = from.path.empty() && !from.authority.empty();
            path.insert(0, bareHost ? "/" : from.path.substr(0, from.path.rfind('/') + 1));
        }
    }
    // Against a relative base, ".." still has work to do when the file is read elsewhere.
    if (!from.scheme.empty() && !to.path.empty())
        path = withoutDotSegments(path);
    std::string iri(from.scheme);
    return iri.append(to.authority).append(path).append(to.query).append(to.fragment);
}

Term resolved(Term term, std::string_view base)
{
    if (term.isIri() && !isAbsoluteIri(term.utf8()))
        return Term::iri(resolveIri(base, term.utf8()));
    if (term.isLiteral() && !isAbsoluteIri(term.datatype().utf8()))
        return Term::literal(term.utf8(), resolved(term.datatype(), base));
    return term;
}

Graph withIrisResolved(const Graph &graph, std::string_view base)
{
    Graph result;
    for (const auto &[subject, predicate, object] : graph.triples())
        result.add({resolved(subject, base), resolved(predicate, base), resolved(object, base)});
    return result;
}

QString encodedIri(const QString &text)
{
    QString encoded;
    for (const QChar character : text) {
        if (character.unicode() < 0x80 && isForbiddenInIri(character.toLatin1()))
            encoded += QString::asprintf("%%%02X", character.unicode());
        else
            encoded += character;
    }
    return encoded;
}

QString localName(Term iri)
{
    const std::string_view text = iri.utf8();
    const size_t start = text.find_last_of("#/:") + 1;
    return start < text.size() ? QString::fromStdString(std::string(text.substr(start)))
                               : iri.text();
}

} // namespace steward
