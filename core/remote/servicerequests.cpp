#include "core/base/language.h"
#include "core/remote/services.h"

#include <QRegularExpression>

namespace steward {
namespace {

using QueryItems = QList<std::pair<QString, QString>>;

/// Makes text mean just itself to Elasticsearch and Solr, which share Lucene's syntax.
QString escapedForLucene(QString text)
{
    static const QRegularExpression special(R"(([-+=&|!(){}\[\]^\x22~*?:\\/]))");
    static const QRegularExpression operatorWord(R"(\b(AND|OR|NOT)\b)");
    static const QRegularExpression beyondEscaping("[<>]");
    text.remove(beyondEscaping).replace(special, R"(\\1)");
    for (auto match = operatorWord.match(text); match.hasMatch(); match = operatorWord.match(text))
        text.replace(match.capturedStart(), match.capturedLength(), match.captured().toLower());
    return text.simplified();
}

QString rorQuery(const QString &text)
{
    static const QRegularExpression id(R"(\A(?:(?:https?://)?ror\.org/)?(0\w{6}\d\d)\z)");
    const QRegularExpressionMatch match = id.match(text);
    return match.hasMatch() ? match.captured(1) : escapedForLucene(text);
}

QString orcidQuery(const QString &text)
{
    static const QRegularExpression id(R"((\d{4}-){3}\d{3}[\dX])");
    const QRegularExpressionMatch match = id.match(text);
    return match.hasMatch() ? "orcid:" + match.captured()
                            : escapedForLucene(text).replace(u' ', " AND ");
}

/// QUrlQuery would leave a plus as it is, and servers read that as a space.
HttpRequest jsonRequest(QUrl url, const QueryItems &items)
{
    QStringList parts = url.query(QUrl::FullyEncoded).split(u'&', Qt::SkipEmptyParts);
    for (const auto &[name, value] : items)
        parts.append(name + u'=' + QUrl::toPercentEncoding(value));
    url.setQuery(parts.join(u'&'));
    return {url, {{"Accept", "application/json"}}};
}

} // namespace

HttpRequest searchRequest(Service service, const QString &text, const ServiceAddresses &addresses)
{
    const QString words = text.simplified();
    switch (service) {
    case Service::Ror: {
        HttpRequest request = jsonRequest(addresses.ror, {{"query", rorQuery(words)}});
        if (const QString client = addresses.rorClientId.simplified(); !client.isEmpty())
            request.headers.insert("Client-Id", client.toUtf8());
        return request;
    }
    case Service::Orcid:
        return jsonRequest(addresses.orcid, {{"q", orcidQuery(words)}, {"rows", "20"}});
    case Service::Wikidata:
        return jsonRequest(addresses.wikidata, {{"action", "wbsearchentities"},
                                                {"format", "json"},
                                                {"type", "item"},
                                                {"search", words},
                                                {"language", displayLanguage()},
                                                {"uselang", displayLanguage()},
                                                {"limit", "20"}});
    case Service::Ols:
        return jsonRequest(addresses.ols, {{"q", words}, {"type", "class"}, {"rows", "20"}});
    }
    return {};
}

} // namespace steward
