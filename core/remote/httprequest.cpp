#include "core/remote/httprequest.h"

#include "core/base/tr.h"

#include <QHostAddress>

namespace steward {

Result<> checkIsWebAddress(const QUrl &url)
{
    if (url.isValid() && !url.host().isEmpty()
        && (url.scheme() == u"http" || url.scheme() == u"https"))
        return {};
    return Error{Tr::tr("'%1' is not a web address. It must start with https:// or http://.")
                     .arg(url.toDisplayString(QUrl::RemoveQuery))};
}

Result<> checkIsSafeForSecrets(const QUrl &url)
{
    if (Result<> isWeb = checkIsWebAddress(url); !isWeb)
        return isWeb;
    if (url.scheme() == u"https" || url.host() == u"localhost"
        || QHostAddress(url.host()).isLoopback())
        return {};
    return Error{Tr::tr("Signing in to %1 needs an address that starts with https://. Otherwise "
                        "anyone on the way could read your password or key.")
                     .arg(url.host())};
}

Result<HttpRequest> redirected(HttpRequest request, const QUrl &location)
{
    const QUrl target = request.url.resolved(location);
    if (!checkIsWebAddress(target)) {
        return Error{Tr::tr("%1 points on to '%2', which is not a web address.")
                         .arg(request.url.host(), target.toDisplayString())};
    }
    if (request.url.scheme() == u"https" && target.scheme() == u"http"
        && !request.mayLoseEncryption) {
        return Error{Tr::tr("%1 points on to an address that is not encrypted, so it was not "
                            "followed.")
                         .arg(request.url.host())};
    }
    const auto originOf = [](const QUrl &url) {
        return std::tuple(url.scheme(), url.host(), url.port(url.scheme() == u"https" ? 443 : 80));
    };
    if (originOf(target) != originOf(request.url))
        request.headers.remove("Authorization");
    request.url = target;
    return request;
}

} // namespace steward
