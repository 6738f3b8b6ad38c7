#include "app/gui/server/serveraccess.h"

#include "app/gui/settings.h"
#include "core/base/tr.h"

#include <QApplication>

namespace steward {
namespace {

bool isExpiry(const FdpClient &server, const Error &error)
{
    return error.text.contains(server.faultOf({.status = 401}).text);
}

} // namespace

ServerAccess::ServerAccess(Settings &settings, QWidget *window)
    : m_settings(settings)
    , m_window(window)
{}

bool ServerAccess::connectToRead(const OtherAddress &tryOther)
{
    return ask({.title = Tr::tr("Open from a Server"),
                .introduction =
                    Tr::tr("Give the address of a FAIR Data Point, of one of its records, or of "
                           "any metadata file on the web. Sign in to see drafts too."),
                .addresses = m_settings.recentServers()},
               tryOther);
}

bool ServerAccess::connectToWrite()
{
    return ask({.title = Tr::tr("Publish"),
                .introduction = Tr::tr("Which FAIR Data Point do you want to publish to? You will "
                                       "see the plan before anything is sent."),
                .addresses = m_settings.recentServers(),
                .needsSignIn = true});
}

bool ServerAccess::signInAgain()
{
    m_secrets.forget(m_client.address());
    return ask(
        {.title = Tr::tr("Sign In Again"),
         .introduction =
             Tr::tr(
                 "%1 no longer accepts your sign-in; it may have expired. Sign in again to go on.")
                 .arg(m_client.address().toDisplayString()),
         .addresses = {m_client.address().toString()},
         .isAddressFixed = true,
         .needsSignIn = true});
}

bool ServerAccess::meansSignInExpired(const Error &error) const
{
    return isExpiry(m_client, error);
}

bool ServerAccess::ask(SignInDialog::Setup setup, const OtherAddress &tryOther)
{
    setup.isKept = [this](const QUrl &address) {
        return !address.host().isEmpty() && !m_secrets.find(serverAt(address)).isEmpty();
    };
    setup.forget = [this](const QUrl &address) { return m_secrets.forget(serverAt(address)); };
    setup.connect = [&](const SignIn &signIn) { return connect(signIn, tryOther); };
    QWidget *above = QApplication::activeModalWidget();
    return SignInDialog(std::move(setup), above ? above : m_window).exec() == QDialog::Accepted;
}

AttemptDialog::Outcome ServerAccess::connect(const SignIn &signIn, const OtherAddress &tryOther)
{
    std::optional<Result<FdpClient>> opened =
        inBackground(Tr::tr("Connecting to %1…").arg(signIn.address.host()),
                     [&] { return FdpClient::open(signIn.address); });
    if (!opened)
        return std::nullopt;
    Result<FdpClient> &server = *opened;
    const Term record =
        server ? server->recordAt(signIn.address.toString(QUrl::RemoveUserInfo)) : Term();
    if (!record && tryOther)
        return tryOther(signIn.address);
    if (!server)
        return server.error();
    if (AttemptDialog::Outcome signedIn = signInTo(*server, signIn); !signedIn || !*signedIn)
        return signedIn;
    m_client = *server;
    m_addressed = record;
    m_settings.addRecentServer(m_client.address());
    return Result<>();
}

AttemptDialog::Outcome ServerAccess::signInTo(FdpClient &server, const SignIn &signIn)
{
    if (signIn.way == SignIn::Way::None)
        return Result<>();
    const bool usesKept = signIn.way == SignIn::Way::Kept;
    const QByteArray secret = usesKept ? m_secrets.find(server.address()) : signIn.secret.toUtf8();
    if (secret.isEmpty())
        return Error{Tr::tr("No sign-in is kept for this server. Choose another way to sign in.")};
    AttemptDialog::Outcome outcome = inBackground(Tr::tr("Signing in…"), [&] {
        return signIn.way == SignIn::Way::Password ? server.signIn(signIn.email, signIn.secret)
                                                   : server.useSecret(secret);
    });
    if (outcome && *outcome && !usesKept)
        m_secrets.keep(server.address(), server.secret());
    else if (outcome && !*outcome && usesKept && isExpiry(server, outcome->error()))
        m_secrets.forget(server.address());
    return outcome;
}

QUrl ServerAccess::serverAt(const QUrl &address) const
{
    QUrl bare = address.adjusted(QUrl::StripTrailingSlash);
    const QStringList known = m_settings.recentServers();
    if (known.contains(bare.toString()))
        return bare;
    // A record's address is the server's, a prefix and an id.
    const QString above = bare.toString().section(u'/', 0, -3);
    return known.contains(above) ? QUrl(above) : bare;
}

} // namespace steward
