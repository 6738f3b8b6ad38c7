#include "core/document/slips.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/advice.h"
#include "core/profile/knownterms.h"
#include "core/profile/typedaddress.h"
#include "core/rdf/iri.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/prefixes.h"

namespace steward {
namespace {

struct Slip
{
    QLatin1String check;
    QString text;
};

bool hasStraySpace(Term value)
{
    // Nearly every value starts and ends in a plain letter, and needs no decoding to tell.
    const std::string_view text = value.utf8();
    const auto isPlain = [](uchar byte) { return byte > ' ' && byte < 0x80; };
    if (text.empty() || (isPlain(text.front()) && isPlain(text.back())))
        return false;
    return value.text().trimmed() != value.text();
}

std::optional<Slip> slipInAddress(const Records &records, Term iri)
{
    const auto shown = [iri] { return shortened(iri.text(), 100); };
    if (expandedPrefixedName(records, iri))
        return Slip{
            checks::address,
            Tr::tr("'%1' is a short name written as if it were a whole address.").arg(shown())};
    if (iri.utf8().find("http", 1) != std::string_view::npos && holdsSeveralAddresses(iri.text()))
        return Slip{checks::severalValues,
                    Tr::tr("'%1' is several addresses in one. Give each separately.").arg(shown())};
    if (std::ranges::any_of(iri.utf8(), [](char byte) { return isForbiddenInIri(byte); })
        || iri.utf8().ends_with("%20"))
        return Slip{checks::address,
                    Tr::tr("The address '%1' holds a space or another sign that an address cannot "
                           "have. Such a sign is saved in its % form.")
                        .arg(shown())};
    // A relative address is fine for something that the file itself describes.
    const bool isOwn = iri.utf8().starts_with('#') || !records.graph().outgoing(iri).empty();
    if (!isAbsoluteIri(iri.utf8()) && (!isOwn || isSurelyAnAddress(iri.text())))
        return Slip{checks::address,
                    Tr::tr("The address '%1' is incomplete. Start it with https:// or mailto:.")
                        .arg(shown())};
    return std::nullopt;
}

std::optional<Slip> slipInTerm(const Records &records, Term term, TermUse use)
{
    const std::optional<QList<Term>> corrections = correctionsOf(term, use, records.profile());
    if (!corrections)
        return expandedPrefixedName(records, term) ? slipInAddress(records, term) : std::nullopt;
    const QString name = shortened(compactName(term), 100);
    return Slip{
        checks::unknownTerm,
        corrections->size() == 1
            ? Tr::tr("There is no term %1 for this, so a catalogue ignores it. It should probably "
                     "be %2.")
                  .arg(name, compactName(corrections->first()))
            : Tr::tr("There is no term %1 for this, so a catalogue ignores it. Check its spelling.")
                  .arg(name)};
}

std::optional<Slip> slipInValue(const Records &records, const Field *field, const Triple &triple)
{
    const Term value = triple.object;
    if (value.isIri())
        return triple.predicate == rdf::type ? slipInTerm(records, value, TermUse::Class)
                                             : slipInAddress(records, value);
    if (!value.isLiteral())
        return std::nullopt;
    if (triple.predicate == rdf::type)
        return Slip{checks::unknownTerm,
                    Tr::tr("The kind of record '%1' is written as text, so a catalogue ignores it.")
                        .arg(shortened(value.text()))};
    const bool hasSpace = hasStraySpace(value);
    if (value.utf8().empty() || (hasSpace && value.text().trimmed().isEmpty()))
        return Slip{checks::emptyValue, Tr::tr("This value is empty. Fill it in, or remove it.")};
    if (hasSpace)
        return Slip{checks::straySpace, Tr::tr("'%1' has spaces before or after it. Remove them.")
                                            .arg(shortened(value.text()))};
    const bool mayList = field && field->editor == Editor::Keywords
                         && value.utf8().find_first_of(",;") != std::string_view::npos;
    if (mayList && !keywordsListedIn(value.text()).isEmpty())
        return Slip{
            checks::severalValues,
            Tr::tr(
                "'%1' looks like several keywords. Give each separately, so that it can be found.")
                .arg(shortened(value.text()))};
    return value.datatype() == xsd::string || value.hasLanguage()
               ? std::nullopt
               : slipInTerm(records, value.datatype(), TermUse::Datatype);
}

} // namespace

QList<Finding> slipsOn(const Records &records, Term node, Suspects suspects)
{
    const Graph &graph = records.graph();
    const RecordClass *recordClass = records.classOf(node);
    QList<Finding> findings;
    const auto note = [&](const std::optional<Slip> &slip, Term property, Term value) {
        if (slip)
            findings.append({.severity = Severity::Warning,
                             .focus = node,
                             .property = property,
                             .value = value,
                             .constraint = slip->check,
                             .text = slip->text});
    };
    for (const Graph::Property &property : graph.outgoing(node)) {
        const Field *field = recordClass ? recordClass->field(property.predicate) : nullptr;
        if (!field)
            note(slipInTerm(records, property.predicate, TermUse::Property), property.predicate,
                 {});
        for (const Term value : property.values) {
            if (!suspects.clears(value, property.values.size()))
                note(slipInValue(records, field, {node, property.predicate, value}),
                     property.predicate, value);
        }
    }
    // The address of a record that others link to is flagged at those links.
    if (node.isIri() && graph.incoming(node).empty() && !graph.outgoing(node).empty())
        note(slipInAddress(records, node), {}, node);
    if (!graph.outgoing(node).empty() && !graph.object(node, rdf::type)) {
        // A nested form is checked through the field that uses it; a record needs its type.
        if (recordClass ? recordClass->role == Role::Main && recordClass->iri
                        : graph.incoming(node).empty() && !records.titleOf(node).isEmpty())
            note(Slip{checks::missingType,
                      Tr::tr("This record does not say what kind it is, so a catalogue skips it.")},
                 {}, {});
    }
    return findings;
}

Term expandedPrefixedName(const Records &records, Term iri)
{
    const std::string_view text = iri.utf8();
    const size_t colon = iri.isIri() ? text.find(':') : std::string_view::npos;
    if (colon == std::string_view::npos || text.substr(colon).starts_with("://"))
        return {};
    // These are real schemes, though files declare prefixes of the same name.
    const std::string_view name = text.substr(0, colon);
    if (name == "mailto" || name == "urn" || name == "geo" || name == "tel" || name == "http")
        return {};
    std::string start = namespaceOf(name, records.prefixes());
    if (start.empty())
        start = namespaceOf(name, wellKnownPrefixes());
    const Term expanded =
        start.empty() ? Term() : Term::iri(start + std::string(text.substr(colon + 1)));
    return expanded == iri ? Term() : expanded;
}

QStringList keywordsListedIn(const QString &text)
{
    // A comma between digits is chemistry, and a single one is usually "Diabetes, type 2".
    static const QRegularExpression separator(R"(\s*(?:;|,(?!\d)|(?<!\d),)\s*)");
    const QStringList parts = text.trimmed().split(separator, Qt::SkipEmptyParts);
    return parts.size() > (text.contains(u';') ? 1 : 2) ? parts : QStringList();
}

} // namespace steward
