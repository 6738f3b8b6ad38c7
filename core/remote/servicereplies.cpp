#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/rdf/iri.h"
#include "core/remote/services.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSet>

namespace steward {
namespace {

/// No term unless `text` is a web address.
Term webIri(const QString &text)
{
    const QString address = encodedIri(text.trimmed());
    return checkIsWebAddress(QUrl(address)) ? Term::iri(address) : Term();
}

QString joinedParts(QStringList parts, const QString &separator)
{
    parts.removeAll(QString());
    return parts.join(separator).simplified();
}

LookUpHit rorHit(const QJsonValue &item)
{
    const QJsonValue place = item[u"locations"][0][u"geonames_details"];
    LookUpHit hit{.iri = webIri(item[u"id"].toString()),
                  .name = item[u"names"][0][u"value"].toString(),
                  .detail = joinedParts(
                      {place[u"name"].toString(), place[u"country_name"].toString()}, ", ")};
    const QJsonArray names = item[u"names"].toArray();
    for (const QJsonValue name : names) {
        if (name[u"types"].toArray().contains("ror_display"))
            hit.name = name[u"value"].toString();
    }
    const QJsonArray links = item[u"links"].toArray();
    for (const QJsonValue link : links) {
        if (!hit.homepage && link[u"type"].toString() == u"website")
            hit.homepage = webIri(link[u"value"].toString());
    }
    return hit;
}

LookUpHit orcidHit(const QJsonValue &item)
{
    const QString id = item[u"orcid-id"].toString();
    const QString creditName = item[u"credit-name"].toString();
    const QString fullName =
        joinedParts({item[u"given-names"].toString(), item[u"family-names"].toString()}, " ");
    return {.iri = id.isEmpty() ? Term() : webIri("https://orcid.org/" + id),
            .name = creditName.isEmpty() ? fullName : creditName,
            .detail = joinedParts(item[u"institution-name"].toVariant().toStringList(), ", "),
            .givenName = item[u"given-names"].toString(),
            .familyName = item[u"family-names"].toString()};
}

LookUpHit wikidataHit(const QJsonValue &item)
{
    return {.iri = webIri(item[u"concepturi"].toString()),
            .name = item[u"label"].toString(),
            .detail = item[u"description"].toString()};
}

LookUpHit olsHit(const QJsonValue &item)
{
    return {.iri = webIri(item[u"iri"].toString()),
            .name = item[u"label"].toString(),
            .detail = joinedParts({item[u"obo_id"].toString(), item[u"description"][0].toString()},
                                  ": ")};
}

struct ReplyForm
{
    QJsonValue items; ///< Null where there are no hits, and undefined in another kind of answer.
    QJsonValue complaint;
    LookUpHit (*readHit)(const QJsonValue &item);
};

ReplyForm formOf(Service service, const QJsonValue &reply)
{
    switch (service) {
    case Service::Ror:
        return {reply[u"items"], reply[u"errors"][0], rorHit};
    case Service::Orcid:
        return {reply[u"expanded-result"], reply[u"user-message"], orcidHit};
    case Service::Wikidata:
        return {reply[u"search"], reply[u"error"][u"info"], wikidataHit};
    case Service::Ols:
        break;
    }
    return {reply[u"response"][u"docs"], reply[u"message"], olsHit};
}

} // namespace

QString serviceName(Service service)
{
    switch (service) {
    case Service::Ror:
        return QStringLiteral("ROR");
    case Service::Orcid:
        return QStringLiteral("ORCID");
    case Service::Wikidata:
        return QStringLiteral("Wikidata");
    case Service::Ols:
        break;
    }
    return QStringLiteral("OLS");
}

Result<QList<LookUpHit>> readHits(Service service, const QByteArray &json)
{
    const ReplyForm form = formOf(service, QJsonDocument::fromJson(json).object());
    if (form.complaint.isString()) {
        return Error{Tr::tr("%1 refused the search: %2")
                         .arg(serviceName(service), shortened(form.complaint.toString(), 200))};
    }
    if (!form.items.isArray() && !form.items.isNull()) {
        return Error{
            Tr::tr("The answer of %1 is not understood. Check its address in the settings.")
                .arg(serviceName(service))};
    }
    QList<LookUpHit> hits;
    QSet<Term> listed;
    const QJsonArray items = form.items.toArray();
    for (const QJsonValue item : items) {
        LookUpHit hit = form.readHit(item);
        if (!hit.iri || listed.contains(hit.iri))
            continue;
        if (hit.name.isEmpty())
            hit.name = localName(hit.iri);
        listed.insert(hit.iri);
        hits.append(hit);
    }
    return hits;
}

} // namespace steward
