#include "app/secrets/secretstore.h"

namespace steward {
namespace {

/// The path counts, since one host can serve the servers of several owners.
QString secretKeyOf(QUrl server)
{
    if (server.port() == (server.scheme() == u"https" ? 443 : 80))
        server.setPort(-1);
    server = server.adjusted(QUrl::RemoveUserInfo | QUrl::RemoveQuery | QUrl::RemoveFragment
                             | QUrl::NormalizePathSegments);
    QString key = server.toString(QUrl::FullyEncoded);
    while (key.endsWith(u'/'))
        key.chop(1);
    return key;
}

} // namespace

SecretStore::SecretStore(std::shared_ptr<Keychain> keychain)
    : m_keychain(std::move(keychain))
{}

QByteArray SecretStore::find(const QUrl &server)
{
    return entryFor(server).secret;
}

SecretStore::Place SecretStore::keep(const QUrl &server, const QByteArray &secret)
{
    if (secret.isEmpty()) {
        forget(server);
        return Place::Nowhere;
    }
    const QString key = secretKeyOf(server);
    const Place place =
        m_keychain && m_keychain->write(key, secret) ? Place::Keychain : Place::Memory;
    m_entries.insert(key, {secret, place});
    return place;
}

bool SecretStore::forget(const QUrl &server)
{
    const QString key = secretKeyOf(server);
    m_entries.insert(key, {});
    // Removing also fails where no keychain runs, and then nothing is left behind.
    return !m_keychain || m_keychain->remove(key) || m_keychain->read(key).isEmpty();
}

SecretStore::Place SecretStore::placeOf(const QUrl &server)
{
    return entryFor(server).place;
}

SecretStore::Entry SecretStore::entryFor(const QUrl &server)
{
    const QString key = secretKeyOf(server);
    if (m_keychain && !m_entries.contains(key)) {
        if (const QByteArray secret = m_keychain->read(key); !secret.isEmpty())
            m_entries.insert(key, {secret, Place::Keychain});
    }
    return m_entries.value(key);
}

} // namespace steward
