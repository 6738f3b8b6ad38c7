#include "core/fdp/publishinglinks.h"

#include "tests/core/fdp/publishingfixture.h"

#include <QDir>
#include <QJsonDocument>

using namespace steward;
using namespace steward::testing;

class PublishingLinksTest : public QObject
{
    Q_OBJECT

private slots:
    void readsAndWritesFormatOne()
    {
        const QByteArray text =
            QByteArray(
                "{'format': 1, 'servers': {'https://example.org/fdp': {'urn:mine': "
                "{'remote': 'r', 'parent': 'p', 'title': 'Één', 'sent': '1', 'seen': '2'}}}}")
                .replace('\'', '"');
        const QTemporaryDir folder;
        writeFile(folder.filePath("a.ttl.fdp.json"), text);
        PublishingLinks links = required(PublishingLinks::load(folder.filePath("a.ttl")));
        const PublishingLinks::Link link = links.on(term("ex:fdp")).value("urn:mine");
        QCOMPARE((QStringList{link.remote, link.parent, link.title, link.sent, link.seen}),
                 (QStringList{"r", "p", "Één", "1", "2"}));
        QVERIFY(links.on(term("ex:other")).isEmpty());

        links.moveTo(folder.filePath("b.ttl"));
        VERIFY_OK(links.save());
        QCOMPARE(QJsonDocument::fromJson(readFile(folder.filePath("b.ttl.fdp.json"))),
                 QJsonDocument::fromJson(text));
    }

    void setsADamagedFileAside_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::newRow("cut off") << QByteArray(R"({"format": 1, "servers": {)");
        QTest::newRow("no format") << QByteArray(R"({"servers": {}})");
        QTest::newRow("a list") << QByteArray("[1]");
        QTest::newRow("no records") << QByteArray(R"({"format": 1, "servers": {"s": 3}})");
        QTest::newRow("no link") << QByteArray(R"({"format": 1, "servers": {"s": {"r": 3}}})");
    }

    void setsADamagedFileAside()
    {
        QFETCH(QByteArray, text);
        const QTemporaryDir folder;
        const QString path = writeFile(folder.filePath("a.ttl.fdp.json"), text);
        const PublishingLinks links = required(PublishingLinks::load(folder.filePath("a.ttl")));
        QVERIFY(links.isEmpty());
        VERIFY_SAYS(links.notice(), "damaged");
        QVERIFY(!QFileInfo::exists(path));
        QCOMPARE(readFile(folder.filePath(QDir(folder.path()).entryList(QDir::Files).value(0))),
                 text);
    }

    void leavesALaterFormatAlone()
    {
        const QTemporaryDir folder;
        const QByteArray text = R"({"format": 2})";
        const QString path = writeFile(folder.filePath("a.ttl.fdp.json"), text);
        VERIFY_SAYS(faultIn(PublishingLinks::load(folder.filePath("a.ttl"))), "later version");
        QCOMPARE(readFile(path), text);
    }

    void needsAFileToStandBeside()
    {
        VERIFY_SAYS(faultIn(PublishingLinks().save()), "Save the file");
    }
};

STEWARD_TEST(PublishingLinksTest)
#include "publishinglinkstest.moc"
