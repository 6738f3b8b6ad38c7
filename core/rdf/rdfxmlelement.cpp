#include "core/rdf/rdfxmlelement.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/rdf/iri.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/xmltext.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace steward {
namespace {

using Role = RdfXmlElement::Role;

Result<> addAttribute(RdfXmlElement &element, const QXmlStreamAttribute &attribute)
{
    static const QRegularExpression languageTag(R"(\A([a-zA-Z]+(-[a-zA-Z0-9]+)*)?\z)");
    // The first version of RDF/XML allowed these without a prefix.
    static const QStringList unprefixed{"about", "ID", "parseType", "resource", "type"};
    const QString name = attribute.name().toString();
    const QString value = attribute.value().toString();

    if (attribute.qualifiedName() == u"xml:base") {
        element.base = resolveIri(element.base, value.toStdString());
    } else if (attribute.qualifiedName() == u"xml:lang") {
        if (!value.contains(languageTag))
            return Error{Tr::tr("'%1' is not a valid language code. Write it as nl or en-GB.")
                             .arg(shortened(value))};
        element.language = value;
    } else if (attribute.prefix() != u"xml") {
        const bool isBare = attribute.namespaceUri().isEmpty();
        if (isBare && !unprefixed.contains(name))
            return Error{
                Tr::tr("The attribute '%1' of <%2> needs a prefix.").arg(name, element.name)};
        const Term iri = isBare ? rdf::ns(name.toStdString())
                                : Term::iri(attribute.namespaceUri().toString() + name);
        if (isRdfXmlSyntax(iri))
            element.syntax.insert(name, value);
        else
            element.properties.append({iri, value});
    }
    return {};
}

Result<> checkElementName(const RdfXmlElement &element, Role role)
{
    const Term allowed = rdf::ns(role == Role::Root   ? "RDF"
                                 : role == Role::Node ? "Description"
                                                      : "li");
    if (isRdfXmlSyntax(element.iri) && element.iri != allowed) {
        return Error{(role == Role::Node ? Tr::tr("<%1> cannot stand where a record is expected.")
                                         : Tr::tr("<%1> cannot stand where a field is expected."))
                         .arg(element.name)};
    }
    return {};
}

Result<> checkSyntaxAttributes(const RdfXmlElement &element, Role role, const QString &parentName)
{
    static const QStringList ofNode{"about", "ID", "nodeID"};
    static const QStringList ofProperty{"resource", "nodeID", "datatype", "parseType", "ID"};
    for (const auto [name, value] : element.syntax.asKeyValueRange()) {
        if (role == Role::Node && !ofNode.contains(name)) {
            return Error{Tr::tr("<%1> has rdf:%2, as a field does, but stands directly in <%3>, "
                                "where a record is expected. Put an <rdf:Description> around it.")
                             .arg(element.name, name, parentName)};
        }
        if (role == Role::Property && !ofProperty.contains(name)) {
            return Error{Tr::tr("The field <%1> cannot have rdf:%2. Use rdf:resource to give an "
                                "address.")
                             .arg(element.name, name)};
        }
        if ((name == u"ID" || name == u"nodeID") && !isXmlName(value)) {
            return Error{Tr::tr("rdf:%1 takes a short name, not '%2'. Use rdf:about or "
                                "rdf:resource to give an address.")
                             .arg(name, shortened(value))};
        }
    }
    return {};
}

Result<> checkAttributesAgree(const RdfXmlElement &element, Role role)
{
    QStringList rivals = element.syntax.keys();
    if (role == Role::Property)
        rivals.removeOne("ID"); // There it names the statement, not the value.
    if (rivals.size() > 1) {
        return Error{Tr::tr("<%1> cannot have both rdf:%2 and rdf:%3.")
                         .arg(element.name, rivals[0], rivals[1])};
    }
    if ((rivals.contains("datatype") || rivals.contains("parseType"))
        && !element.properties.isEmpty()) {
        return Error{Tr::tr("<%1> cannot have other attributes beside rdf:%2.")
                         .arg(element.name, rivals[0])};
    }
    return {};
}

} // namespace

bool isRdfXmlSyntax(Term iri)
{
    static constexpr auto names = std::to_array<std::string_view>(
        {"RDF", "Description", "li", "about", "ID", "nodeID", "resource", "datatype", "parseType",
         "aboutEach", "aboutEachPrefix", "bagID"});
    return std::ranges::find(names, rdf::ns.nameOf(iri)) != names.end();
}

Result<RdfXmlElement> RdfXmlElement::read(const QXmlStreamReader &reader, Role role,
                                          const RdfXmlElement &parent)
{
    RdfXmlElement element{.name = reader.qualifiedName().toString(),
                          .iri = Term::iri(reader.namespaceUri().toString().append(reader.name())),
                          .base = parent.base,
                          .language = parent.language};
    if (reader.namespaceUri().isEmpty()) {
        return Error{Tr::tr("<%1> needs a prefix. If it is part of a text, write '<' as &lt;.")
                         .arg(element.name)};
    }
    const QXmlStreamAttributes attributes = reader.attributes();
    for (const QXmlStreamAttribute &attribute : attributes) {
        if (const Result<> added = addAttribute(element, attribute); !added)
            return added.error();
    }
    for (const Result<> &checked :
         {checkElementName(element, role), checkSyntaxAttributes(element, role, parent.name),
          checkAttributesAgree(element, role)}) {
        if (!checked)
            return checked.error();
    }
    return element;
}

bool RdfXmlElement::namesItsValue() const
{
    return syntax.contains("resource") || syntax.contains("nodeID") || !properties.isEmpty();
}

} // namespace steward
