#include "forms/widgets/links.h"

#include <QDesktopServices>
#include <QUrl>

namespace steward {

bool isOpenable(const QString &address)
{
    const QUrl url(address, QUrl::StrictMode);
    if (!url.isValid())
        return false;
    if (url.scheme() == u"mailto")
        return !url.path().isEmpty();
    return (url.scheme() == u"http" || url.scheme() == u"https") && !url.host().isEmpty();
}

bool openLink(const QString &address)
{
    if (!isOpenable(address))
        return false;
    const QUrl url(address, QUrl::StrictMode);
    // Some mail programs attach a local file that the query names.
    return QDesktopServices::openUrl(url.scheme() == u"mailto" ? url.adjusted(QUrl::RemoveQuery)
                                                               : url);
}

} // namespace steward
