#include "app/secrets/secretstore.h"
#include "tests/support/testing.h"

namespace steward::testing {

class SecretStoreTest : public QObject
{
    Q_OBJECT

private:
    struct FakeKeychain final : Keychain
    {
        QByteArray read(const QString &key) override { return entries.value(key); }
        bool write(const QString &key, const QByteArray &secret) override
        {
            if (isWritable)
                entries.insert(key, secret);
            return isWritable;
        }
        bool remove(const QString &key) override
        {
            if (isWritable)
                entries.remove(key);
            return isWritable;
        }

        QHash<QString, QByteArray> entries;
        bool isWritable = true;
    };
    using Place = SecretStore::Place;

    const QUrl m_server{"https://fdp.example.org/a"};
    std::shared_ptr<FakeKeychain> m_keychain;

private slots:
    void init() { m_keychain = std::make_shared<FakeKeychain>(); }

    void testsHaveNoSystemKeychain() { QVERIFY(!systemKeychain()); }

    void keepsASecretForTheNextRunUntilItIsForgotten()
    {
        QCOMPARE(SecretStore(m_keychain).keep(m_server, "key"), Place::Keychain);
        SecretStore next(m_keychain);
        QCOMPARE(next.find(m_server), "key");
        QCOMPARE(next.placeOf(m_server), Place::Keychain);
        QVERIFY(next.forget(m_server));
        QCOMPARE(next.placeOf(m_server), Place::Nowhere);
        QVERIFY(m_keychain->entries.isEmpty());
    }

    void usesMemoryWhereTheKeychainIsAbsentOrRefuses()
    {
        m_keychain->isWritable = false;
        for (SecretStore store : {SecretStore(nullptr), SecretStore(m_keychain)}) {
            QCOMPARE(store.keep(m_server, "key"), Place::Memory);
            QCOMPARE(store.find(m_server), "key");
            QVERIFY(store.forget(m_server));
            QCOMPARE(store.find(m_server), "");
        }
    }

    void saysWhenTheKeychainStillHoldsASecret()
    {
        SecretStore store(m_keychain);
        store.keep(m_server, "key");
        m_keychain->isWritable = false;
        QVERIFY(!store.forget(m_server));
        QCOMPARE(store.find(m_server), "");
    }

    void givesASecretOnlyForItsOwnServer()
    {
        SecretStore store(m_keychain);
        store.keep(m_server, "key");
        QCOMPARE(store.find(QUrl("HTTPS://FDP.example.org:443/a/?b#c")), "key");
        for (const char *other :
             {"http://fdp.example.org/a", "https://fdp.example.org:8443/a",
              "https://fdp.example.org/b", "https://fdp.example.org", "https://example.org/a"})
            QVERIFY2(store.find(QUrl(other)).isEmpty(), other);
    }
};

STEWARD_TEST(SecretStoreTest)

} // namespace steward::testing

#include "secretstoretest.moc"
