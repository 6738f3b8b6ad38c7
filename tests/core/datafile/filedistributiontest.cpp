#include "core/datafile/filedistribution.h"
#include "core/base/progress.h"
#include "core/datafile/filedigest.h"
#include "core/datafile/filetypes.h"
#include "core/profile/typedtext.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

class FileDistributionTest final : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    static QString codeIn(const Document &document, Term node, const QByteArray &property)
    {
        const Field *field = document.records().fieldOf(node, term(property));
        const Term value = document.graph().object(node, term(property));
        const Concept *choice = field && value ? field->conceptOf(value) : nullptr;
        return choice ? choice->code : value.text();
    }

private slots:
    void meetsEveryProfile_data()
    {
        QTest::addColumn<QString>("profile");
        QTest::addColumn<QString>("checksum");
        // The digests of "abc" in FIPS 180.
        const QString sha1 = "a9993e364706816aba3e25717850c26c9cd0d89d";
        const QString sha256 = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
        const QHash<QString, QString> unusual{
            {"health-ri-1", {}}, {"dcat-ap-1.1", sha1}, {"epos-1", sha1}};
        const ProfileLibrary library;
        for (const ProfileLibrary::Entry &entry : library.entries())
            QTest::newRow(qPrintable(entry.id)) << entry.id << unusual.value(entry.id, sha256);
    }

    void meetsEveryProfile()
    {
        QFETCH(QString, profile);
        QFETCH(QString, checksum);
        for (const char *name : {"visits.csv", "visits.csv.gz", "all.zip"}) {
            const auto document = documentOf("", profile);
            const Result<FileDistribution> made = distributionFromFile(
                document->records(), writeFile(m_folder.filePath(name), "abc"));
            VERIFY_OK(made);
            document->apply(made->record.edit);
            const Graph &graph = document->graph();
            const Term node = made->record.node;
            QCOMPARE(document->records().titleOf(node), name);
            QVERIFY(graph.object(node, term("dcat:mediaType")));
            QCOMPARE(bool(graph.object(node, term("dct:format"))), profile != "health-ri-1");
            QCOMPARE(codeIn(*document, node, "dcat:byteSize"), profile == "health-ri-1" ? "" : "3");
            const Term part = graph.object(node, term("spdx:checksum"));
            QCOMPARE(graph.object(part, term("spdx:checksumValue")).text(), checksum);
            for (const Finding &finding : document->findings().problems()) {
                const bool isAboutAnEmptyField =
                    finding.focus == node && !graph.object(node, finding.property);
                QVERIFY2(isAboutAnEmptyField, qPrintable(finding.property.text()));
            }
            for (const Triple &triple : graph.triples())
                QVERIFY(!triple.object.text().contains(m_folder.path()));
        }
    }

    void tellsTypesByName_data()
    {
        QTest::addColumn<QString>("profile");
        QTest::addColumn<QString>("types");
        QTest::addColumn<bool>("remarks");
        const QString usual = "health-ri-2";
        QTest::newRow("A.CSV") << usual << "CSV|text/csv||" << false;
        QTest::newRow("a.csv.gz") << usual << "CSV|text/csv|application/gzip|" << false;
        QTest::newRow("a.csv.zip") << usual << "CSV|text/csv||application/zip" << false;
        QTest::newRow("a.zip") << usual << "ZIP|application/zip||application/zip" << false;
        QTest::newRow("a.tar.gz") << usual << "TAR_GZ|application/gzip|application/gzip|" << false;
        QTest::newRow("a.vcf.gz") << usual << "GZIP|application/gzip|application/gzip|" << false;
        QTest::newRow("a.csv.xz") << usual << "XZ|||" << true;
        QTest::newRow("a.dcm") << usual << "|application/dicom||" << true;
        QTest::newRow("a.vcf") << usual << "|||" << true;
        QTest::newRow("csv") << usual << "|||" << true;
        QTest::newRow("b.csv.gz") << "dcat-ap-1.1"
                                  << "GZIP|application/gzip||" << true;
    }

    void tellsTypesByName()
    {
        QFETCH(QString, profile);
        QFETCH(QString, types);
        QFETCH(bool, remarks);
        const auto document = documentOf("", profile);
        const Result<FileDistribution> made = distributionFromFile(
            document->records(), writeFile(m_folder.filePath(QTest::currentDataTag()), "abc"));
        VERIFY_OK(made);
        document->apply(made->record.edit);
        QStringList found;
        for (const char *property :
             {"dct:format", "dcat:mediaType", "dcat:compressFormat", "dcat:packageFormat"})
            found.append(codeIn(*document, made->record.node, property));
        QCOMPARE(found.join(u'|'), types);
        QCOMPARE(!made->remarks.isEmpty(), remarks);
    }

    void namesOnlyTypesThatTheListsHave()
    {
        QVERIFY(!knownFileTypes().isEmpty());
        for (const FileType &type : knownFileTypes()) {
            for (const auto &[property, code] : {std::pair("dct:format", type.format),
                                                 std::pair("dcat:mediaType", type.mediaType)}) {
                const Field &field = fieldOf("dcat:Distribution", property);
                const Concept *choice = field.conceptOf(readTypedText(field, code).value);
                QCOMPARE(choice ? choice->code : QString(), code);
            }
        }
    }

    void readsInPiecesAndCanBeCancelled()
    {
        const QByteArray content = QByteArray("0123456789").repeated(350'000);
        const QString path = writeFile(m_folder.filePath("large.txt"), content);
        Progress progress;
        const Progress::Scope scope(progress);
        const Result<FileDigest> digest = digestOfFile(path, QCryptographicHash::Sha256);
        VERIFY_OK(digest);
        QCOMPARE(digest->size, content.size());
        QCOMPARE(digest->checksum.toLatin1(),
                 QCryptographicHash::hash(content, QCryptographicHash::Sha256).toHex());
        QCOMPARE(progress.percent(), 100);
        progress.cancel();
        QVERIFY(!digestOfFile(path, QCryptographicHash::Sha256));
        QVERIFY(progress.percent() < 50);
    }

    void refusesWhatIsNoFile()
    {
        const auto document = documentOf("");
        for (const QString &path : {m_folder.path(), m_folder.filePath("absent.csv")}) {
            const Result<FileDistribution> made = distributionFromFile(document->records(), path);
            QVERIFY(!made);
            QVERIFY(made.error().text.startsWith("Cannot read"));
        }
    }
};

STEWARD_TEST(FileDistributionTest)
#include "filedistributiontest.moc"
