#pragma once

#include "core/rdf/term.h"
#include "core/remote/httprequest.h"

#include <QList>

namespace steward {

enum class Service { Ror, Orcid, Wikidata, Ols };

struct ServiceAddresses
{
    QUrl ror{QStringLiteral("https://api.ror.org/v2/organizations")};
    QUrl orcid{QStringLiteral("https://pub.orcid.org/v3.0/expanded-search/")};
    QUrl wikidata{QStringLiteral("https://www.wikidata.org/w/api.php")};
    QUrl ols{QStringLiteral("https://www.ebi.ac.uk/ols4/api/search")};
    QString rorClientId; ///< Optional, and no secret. With it, ROR allows more searches.
};

struct LookUpHit
{
    Term iri;
    QString name;
    QString detail; ///< A place, an affiliation or a description, to tell namesakes apart.
    Term homepage;
    QString givenName; ///< These two only for a person.
    QString familyName;
};

QString serviceName(Service service);

HttpRequest searchRequest(Service service, const QString &text, const ServiceAddresses &addresses);

/// The hits in a service's answer, each once; or the error that the answer reports.
Result<QList<LookUpHit>> readHits(Service service, const QByteArray &json);

} // namespace steward
