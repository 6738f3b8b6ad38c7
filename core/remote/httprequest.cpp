#include "core/remote/httprequest.h"

#include "core/base/tr.h"

namespace steward {

Result<> checkIsWebAddress(const QUrl &url)
{
    if (url.isValid() && !url.host().isEmpty()
        && (url.scheme() == u"http" || url.scheme() == u"https"))
        return {};
    return Error{Tr::tr("'%1' is not a web address. It must start with https:// or http://.")
                     .arg(url.toDisplayString(QUrl::RemoveQuery))};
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
    request.url = target;
    return request;
}

} // namespace steward
