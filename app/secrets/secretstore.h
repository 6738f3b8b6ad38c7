#pragma once

#include "app/secrets/keychain.h"

#include <QHash>
#include <QUrl>

namespace steward {

/// The token or API key for each server: in the keychain, or where that fails in this object.
///
/// A call waits for the keychain, which may ask to be unlocked. Use it from one thread at a time.
class SecretStore
{
public:
    enum class Place { Nowhere, Memory, Keychain };

    /// With null, it keeps everything in memory.
    explicit SecretStore(std::shared_ptr<Keychain> keychain = systemKeychain());

    /// `server` is FdpClient::address(). Empty where nothing is kept for it.
    QByteArray find(const QUrl &server);
    Place keep(const QUrl &server, const QByteArray &secret);
    /// False where the keychain still holds it; find() no longer gives it either way.
    bool forget(const QUrl &server);
    Place placeOf(const QUrl &server);

private:
    struct Entry
    {
        QByteArray secret;
        Place place = Place::Nowhere;
    };

    Entry entryFor(const QUrl &server);

    std::shared_ptr<Keychain> m_keychain;
    QHash<QString, Entry> m_entries;
};

} // namespace steward
