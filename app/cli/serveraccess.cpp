#include "app/cli/serveraccess.h"

#include "app/secrets/secretstore.h"
#include "core/base/tr.h"
#include "core/remote/httprequest.h"

namespace steward {

Result<QUrl> addressArgument(const QString &text)
{
    const QUrl address(text.trimmed());
    if (!address.userInfo().isEmpty())
        return Error{Tr::tr("Leave the name and password out of the address. Put a token or an "
                            "API key in DCAT_STEWARD_TOKEN instead.")};
    if (address.host().isEmpty() || !checkIsWebAddress(address))
        return Error{Tr::tr("Give a whole web address, such as https://fdp.example.org.")};
    return address;
}

QByteArray tokenFor(const QUrl &server)
{
    const QByteArray given = qgetenv("DCAT_STEWARD_TOKEN").trimmed();
    return given.isEmpty() ? SecretStore().find(server) : given;
}

} // namespace steward
