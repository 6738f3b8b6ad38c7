#pragma once

#include <QByteArray>
#include <QString>

#include <memory>

namespace steward {

/// Where secrets outlast the program.
class Keychain
{
public:
    virtual ~Keychain() = default;

    /// Empty where there is none, or the keychain does not answer.
    virtual QByteArray read(const QString &key) = 0;
    virtual bool write(const QString &key, const QByteArray &secret) = 0;
    /// Whether it is gone, or never was there.
    virtual bool remove(const QString &key) = 0;
};

/// The system's own; null where DCAT_STEWARD_KEYCHAIN is `off`. Its calls wait for the answer, on
/// the main thread or on a worker while the main thread handles events.
std::shared_ptr<Keychain> systemKeychain();

} // namespace steward
