#pragma once

#include "app/gui/background.h"
#include "app/gui/server/signindialog.h"
#include "app/secrets/secretstore.h"
#include "core/fdp/fdpclient.h"

namespace steward {

class Settings;

/// The server that the window speaks to: choosing it, signing in, and signing in again.
class ServerAccess
{
public:
    /// Tries an address that is no FAIR Data Point's own.
    using OtherAddress = std::function<AttemptDialog::Outcome(const QUrl &)>;

    ServerAccess(Settings &settings, QWidget *window);

    /// These three return whether the steward went through with it.
    bool connectToRead(const OtherAddress &tryOther);
    bool connectToWrite();
    bool signInAgain();

    const FdpClient &client() const { return m_client; }
    /// The record whose address was given; the root for the server's own.
    Term addressedRecord() const { return m_addressed; }
    bool meansSignInExpired(const Error &error) const;

    /// As inBackground(), for work that only reads: it starts anew after signing in again.
    template <typename Work>
    std::optional<std::invoke_result_t<Work>> read(const QString &title, const Work &work)
    {
        while (true) {
            auto result = inBackground(title, work);
            if (!result || *result || !meansSignInExpired(result->error()) || !signInAgain())
                return result;
        }
    }

private:
    bool ask(SignInDialog::Setup setup, const OtherAddress &tryOther = {});
    AttemptDialog::Outcome connect(const SignIn &signIn, const OtherAddress &tryOther);
    AttemptDialog::Outcome signInTo(FdpClient &server, const SignIn &signIn);
    /// The known server that `address` is on, or else `address` itself.
    QUrl serverAt(const QUrl &address) const;

    Settings &m_settings;
    SecretStore m_secrets;
    QWidget *m_window;
    FdpClient m_client;
    Term m_addressed;
};

} // namespace steward
