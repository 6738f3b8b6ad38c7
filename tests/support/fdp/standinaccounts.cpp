#include "tests/support/fdp/standinaccounts.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QJsonDocument>
#include <QUuid>

namespace steward::testing::standin {

QString User::uuid() const
{
    return QUuid::createUuidV5(QUuid(), email).toString(QUuid::WithoutBraces);
}

QJsonObject User::json() const
{
    return {{"uuid", uuid()}, {"email", email}, {"role", isAdmin ? "ADMIN" : "USER"}};
}

const User *Accounts::find(const QString &email) const
{
    const auto found = m_users.find(email);
    return found == m_users.end() ? nullptr : &*found;
}

const User *Accounts::withPassword(const QString &email, const QString &password) const
{
    const User *user = find(email);
    return user && user->password == password ? user : nullptr;
}

const User *Accounts::withSecret(const QByteArray &secret) const
{
    return find(m_tokens.value(secret, m_keys.value(secret)));
}

QByteArray Accounts::newToken(const QString &email)
{
    const auto encoded = [](const QByteArray &part) {
        return part.toBase64(QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals);
    };
    const QJsonObject claims{{"sub", m_users.value(email).uuid()},
                             {"exp", QDateTime::currentDateTime().addDays(14).toSecsSinceEpoch()}};
    QByteArray token = encoded(R"({"alg":"HS256"})") + '.'
                       + encoded(QJsonDocument(claims).toJson(QJsonDocument::Compact)) + '.'
                       + encoded(QUuid::createUuid().toRfc4122());
    m_tokens.insert(token, email);
    return token;
}

QByteArray Accounts::apiKey(const QString &email)
{
    if (m_keys.key(email).isEmpty()) {
        const QByteArray seed = QUuid::createUuid().toRfc4122();
        m_keys.insert(QCryptographicHash::hash(seed, QCryptographicHash::Sha512).toHex(), email);
    }
    return m_keys.key(email);
}

} // namespace steward::testing::standin
