#include "app/secrets/keychain.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QThread>

#include <qt6keychain/keychain.h>

#include <functional>

namespace steward {
namespace {

constexpr QLatin1String keychainService("DCAT Steward");

/// QtKeychain queues all jobs in one object, which no lock guards.
void onMainThread(const std::function<void()> &work)
{
    if (QThread::currentThread() == QCoreApplication::instance()->thread())
        work();
    else
        QMetaObject::invokeMethod(QCoreApplication::instance(), work, Qt::BlockingQueuedConnection);
}

QKeychain::Error finishJob(QKeychain::Job &job, const QString &key)
{
    job.setKey(key);
    job.setAutoDelete(false);
    job.setInsecureFallback(false);
    QEventLoop loop;
    QObject::connect(&job, &QKeychain::Job::finished, &loop, &QEventLoop::quit);
    job.start();
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    return job.error();
}

class SystemKeychain final : public Keychain
{
public:
    QByteArray read(const QString &key) override
    {
        QByteArray secret;
        onMainThread([&] {
            QKeychain::ReadPasswordJob job(keychainService);
            if (finishJob(job, key) == QKeychain::NoError)
                secret = job.textData().toUtf8();
        });
        return secret;
    }

    bool write(const QString &key, const QByteArray &secret) override
    {
        bool isWritten = false;
        onMainThread([&] {
            QKeychain::WritePasswordJob job(keychainService);
            job.setTextData(QString::fromUtf8(secret));
            isWritten = finishJob(job, key) == QKeychain::NoError;
        });
        return isWritten;
    }

    bool remove(const QString &key) override
    {
        bool isGone = false;
        onMainThread([&] {
            QKeychain::DeletePasswordJob job(keychainService);
            const QKeychain::Error error = finishJob(job, key);
            isGone = error == QKeychain::NoError || error == QKeychain::EntryNotFound;
        });
        return isGone;
    }
};

} // namespace

std::shared_ptr<Keychain> systemKeychain()
{
    return qgetenv("DCAT_STEWARD_KEYCHAIN") == "off" ? nullptr : std::make_shared<SystemKeychain>();
}

} // namespace steward
