#pragma once

#include <QJsonObject>
#include <QMap>

namespace steward::testing::standin {

struct User
{
    QString email;
    QString password;
    bool isAdmin = false;

    QString uuid() const;
    QJsonObject json() const;
};

/// Who may sign in, and the tokens and API keys that they hold.
class Accounts
{
public:
    void add(const User &user) { m_users.insert(user.email, user); }
    const User *withPassword(const QString &email, const QString &password) const;
    const User *withSecret(const QByteArray &secret) const;

    QByteArray newToken(const QString &email);
    QByteArray apiKey(const QString &email);
    void expireTokens() { m_tokens.clear(); }

private:
    const User *find(const QString &email) const;

    QMap<QString, User> m_users;
    QMap<QByteArray, QString> m_tokens;
    QMap<QByteArray, QString> m_keys;
};

} // namespace steward::testing::standin
