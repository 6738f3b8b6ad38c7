#include "core/document/recordtree.h"
#include "core/rdf/graphcomparison.h"
#include "tests/support/gui/driver.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

/// Every public record opens in the real window, shows each of its forms, and saves unchanged.
class PublicRecordsTest final : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { REQUIRE_SHARED(); }

    void opensShowsAndSaves_data()
    {
        QTest::addColumn<QString>("path");
        QVERIFY(sharedRecords().size() >= 76);
        for (const QString &path : sharedRecords())
            QTest::newRow(qPrintable(QFileInfo(path).fileName())) << path;
    }

    void opensShowsAndSaves()
    {
        QFETCH(QString, path);
        Driver driver;
        QVERIFY(driver.window.files().open(path));
        const Records records = driver.session().records();
        const RecordTree tree(records);
        for (const Term subject : driver.graph().subjects()) {
            QVERIFY(tree.indexOf(records.ownerOf(subject)) != RecordTree::root);
            if (records.isRecord(subject)) {
                driver.select(subject);
                QCOMPARE(driver.form()->record(), subject);
            }
        }
        QVERIFY(!driver.window.isWindowModified());
        driver.dialogs.paths = {driver.filePath()};
        driver.trigger("saveAs");
        QCOMPARE(driver.dialogs.errors, QStringList());
        QVERIFY(sameGraph(driver.savedGraph(), readRdfFile(path)->graph));
    }
};

STEWARD_TEST(PublicRecordsTest)
#include "publicrecordstest.moc"
