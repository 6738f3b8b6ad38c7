#include "core/repair/syntax/prefixmender.h"

#include "core/base/tr.h"
#include "core/rdf/iri.h"
#include "core/rdf/prefixes.h"
#include "core/rdf/turtlefaults.h"
#include "core/repair/syntax/textscan.h"

#include <unordered_map>
#include <unordered_set>

namespace steward::syntax {

using enum Token::Kind;

namespace {

struct Declaration
{
    size_t index;
    std::string_view iri; ///< Empty where it cannot be copied as it stands.
};
using Declarations = std::unordered_map<std::string_view, Declaration>;

std::string_view prefixOf(std::string_view name)
{
    return name.substr(0, name.find(':'));
}

Declarations firstDeclarations(const Pieces &pieces)
{
    Declarations declarations;
    for (size_t index = 0; !pieces.is(index, End); ++index) {
        if (!pieces.isPrefixDirective(index))
            continue;
        const std::string_view address = pieces.textOf(index + 2);
        const bool isPlain = address.starts_with('<') && address.ends_with('>');
        const std::string_view iri = isPlain ? address.substr(1, address.size() - 2) : "";
        declarations.emplace(prefixOf(pieces.textOf(index + 1)),
                             Declaration{index, isAbsoluteIri(iri) ? iri : ""});
    }
    return declarations;
}

std::string intendedNamespace(std::string_view prefix, const Declarations &declarations)
{
    const std::string lower = QByteArrayView(prefix).toByteArray().toLower().toStdString();
    for (const std::string_view name : {prefix, std::string_view(lower)}) {
        if (const auto found = declarations.find(name); found != declarations.end())
            return std::string(found->second.iri);
    }
    return namespaceOf(lower, wellKnownPrefixes());
}

} // namespace

void mendPrefixes(const Pieces &pieces, RepairLog &log)
{
    const Declarations declarations = firstDeclarations(pieces);
    const std::string_view lineBreak = lineBreakOf(log.text());
    std::unordered_set<std::string_view> seen;
    std::string lines;
    for (size_t index = 0; !pieces.is(index, End); ++index) {
        if (pieces.isPrefixDirective(index)) {
            // The colon may stand apart from the name.
            index += pieces.textOf(index + 2) == ":" ? 2 : 1;
            continue;
        }
        const std::string_view prefix = prefixOf(pieces.textOf(index));
        if (!pieces.is(index, PrefixedName) || !seen.insert(prefix).second)
            continue;
        const auto declared = declarations.find(prefix);
        if (declared != declarations.end() && declared->second.index < index)
            continue;

        const QString name = QString::fromStdString(std::string(prefix));
        const std::string iri = intendedNamespace(prefix, declarations);
        if (iri.empty()) {
            log.report(pieces[index].begin, describeUndeclaredPrefix(name));
            continue;
        }
        lines.append("@prefix ").append(prefix).append(": <" + iri + "> .").append(lineBreak);
        log.report(pieces[index].begin, Tr::tr("The prefix '%1:' is not declared.").arg(name),
                   Tr::tr("Declared it at the top as <%1>.").arg(QString::fromStdString(iri)));
    }
    log.insertFirst(pieces[0].begin, lines);
}

} // namespace steward::syntax
