#include "core/profile/typedaddress.h"

#include "core/rdf/iri.h"
#include "core/rdf/prefixes.h"

#include <QRegularExpression>

namespace steward {
namespace {

QString withoutAngleBrackets(const QString &text)
{
    return text.startsWith(u'<') && text.endsWith(u'>') ? text.mid(1, text.size() - 2).trimmed()
                                                        : text;
}

} // namespace

Term readWebAddress(const QString &typed)
{
    static const QRegularExpression doi(R"(\A(?:doi:\s*)?(10\.\d{4,9}/\S+)\z)",
                                        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression host(
        R"(\A(?:[\p{L}\d-]+\.)+\p{L}{2,}(?::\d+)?(?:[/?#]\S*)?\z)");
    static const QRegularExpression withHost(R"(\A[A-Za-z][A-Za-z0-9+.-]*://[^\s]\V*\z)");
    static const QRegularExpression withoutHost(
        R"(\A(?!https?:)[A-Za-z][A-Za-z0-9+.-]+:[^\s\\]+\z)");

    const QString text = withoutAngleBrackets(typed);
    if (holdsSeveralAddresses(text))
        return {};
    if (const QRegularExpressionMatch match = doi.match(text); match.hasMatch())
        return Term::iri(encodedIri("https://doi.org/" + match.captured(1)));
    if (text.contains(host))
        return Term::iri(encodedIri("https://" + text));
    if (text.contains(withHost))
        return Term::iri(encodedIri(text));
    if (!text.contains(withoutHost))
        return {};
    const Term expanded = expandName(text);
    return expanded ? expanded : Term::iri(encodedIri(text));
}

bool isSurelyAnAddress(const QString &text)
{
    static const QRegularExpression sure(
        R"(\A<?(?:[a-z][a-z0-9+.-]*://|(?:mailto|urn|doi|tel):|www\.|10\.\d{4,9}/|[\w.-]+\.(?:org|com|net|eu|nl|be|de|fr|it|es|uk|gov|edu|int|io|info)(?:[/?#]|\z)))",
        QRegularExpression::CaseInsensitiveOption);
    return text.contains(sure);
}

bool holdsSeveralAddresses(const QString &text)
{
    static const QRegularExpression second(R"((?:[\s,;|]|%20|%7C)(?:https?://|www\.))");
    return text.contains(second);
}

QString readEmailAddress(const QString &typed)
{
    static const QRegularExpression address(
        R"(\A(?:mailto:\s*)?([^\s@<>,;:"{}|^`\\]+@(?:[\p{L}\d-]+\.)+[\p{L}\d-]{2,}(?:\?[^\s<>"{}|^`\\]*)?)\z)",
        QRegularExpression::CaseInsensitiveOption);
    return address.match(withoutAngleBrackets(typed)).captured(1);
}

} // namespace steward
